//! A list of points laid out for vector instructions, each with a running sum of noise.

use glam::{Vec3, vec3};

/// How many points the noise is computed for at once.
pub(super) const LANES: usize = 16;

/// The room that a batch starts with. Any multiple of [`LANES`] would do.
const FIRST_CAPACITY: usize = 32 * LANES;

/// Points stored as one column for each coordinate, so that sixteen load as one vector.
///
/// The columns are always a whole number of vectors long. Entries past `len` hold stale values,
/// which are computed with and never read back.
#[derive(Clone, Debug, Default)]
pub struct PointBatch {
    pub(super) x: Vec<f32>,
    pub(super) y: Vec<f32>,
    pub(super) z: Vec<f32>,
    /// What octaves add their values to.
    pub(super) sums: Vec<f32>,
    /// The caller's own number for each point.
    tags: Vec<u32>,
    /// What octaves add their gradients to: a column for each axis.
    pub(super) slopes: [Vec<f32>; 3],
    len: usize,
}

impl PointBatch {
    /// How many points it holds.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Forgets the points, and keeps the memory.
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Adds a point whose sum starts at `sum`, and which the caller will know by `tag`.
    #[inline]
    pub fn push(&mut self, point: Vec3, sum: f32, tag: u32) {
        let index = self.len;
        if index == self.tags.len() {
            self.grow();
        }
        self.x[index] = point.x;
        self.y[index] = point.y;
        self.z[index] = point.z;
        self.sums[index] = sum;
        self.tags[index] = tag;
        self.len += 1;
    }

    #[cold]
    fn grow(&mut self) {
        let capacity = (self.len * 2).max(FIRST_CAPACITY);
        for column in [&mut self.x, &mut self.y, &mut self.z, &mut self.sums] {
            column.resize(capacity, 0.0);
        }
        for column in &mut self.slopes {
            column.resize(capacity, 0.0);
        }
        self.tags.resize(capacity, 0);
    }

    /// Each point's sum so far.
    #[inline]
    pub fn sums(&self) -> &[f32] {
        &self.sums[..self.len]
    }

    /// The tag that each point was pushed with.
    #[inline]
    pub fn tags(&self) -> &[u32] {
        &self.tags[..self.len]
    }

    /// Zeroes every point's slope, which [`Self::push`] does not. Call it before adding slopes.
    pub fn clear_slopes(&mut self) {
        for column in &mut self.slopes {
            column[..self.len].fill(0.0);
        }
    }

    /// The summed gradient, at one point, of the octaves that were added with their slopes.
    pub fn slope(&self, index: usize) -> Vec3 {
        let [x, y, z] = &self.slopes;
        vec3(x[index], y[index], z[index])
    }

    /// Keeps only the points whose sum is within `doubt` of zero. Their slopes are not kept.
    ///
    /// `report` is called for every point, kept or not, with its tag and whether its sum is
    /// negative beyond doubt.
    #[inline]
    pub fn retain_doubtful(&mut self, doubt: f32, mut report: impl FnMut(u32, bool)) {
        // Slices of one known length spare the loop most of its bounds checks.
        let len = self.len;
        let x = &mut self.x[..len];
        let y = &mut self.y[..len];
        let z = &mut self.z[..len];
        let sums = &mut self.sums[..len];
        let tags = &mut self.tags[..len];

        let mut kept = 0;
        for index in 0..len {
            let sum = sums[index];
            let tag = tags[index];
            report(tag, sum < -doubt);

            // The processor cannot predict which points stay, so there is no branch: every point
            // is copied down, and one that does not stay is overwritten by the next.
            x[kept] = x[index];
            y[kept] = y[index];
            z[kept] = z[index];
            sums[kept] = sum;
            tags[kept] = tag;
            let stays = sum.abs() <= doubt;
            kept += usize::from(stays);
        }
        self.len = kept;
    }
}
