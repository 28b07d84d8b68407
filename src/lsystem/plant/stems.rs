//! Sorts a drawing's segments into stems.
//!
//! Of the children that start where a segment ends, the widest carries its stem on, and among
//! equals the straightest. Every other child starts a stem of its own, from inside its parent. So
//! `F[+F]F` is two stems: one of two segments, and a side shoot.

use crate::lsystem::drawing::{NO_PARENT, Segment};
use glam::Vec3;

/// The cosine of the sharpest bend within a stem, about 100°. A mitred joint grows a spike beyond.
const SHARPEST_BEND_COSINE: f32 = -0.18;
/// A child starts at its parent's end if it is within this share of the parent's width.
const ATTACHED_SHARE: f32 = 0.01;

/// The stems of a drawing. Segments with no length or no width are in none.
pub struct Stems<'a> {
    segments: &'a [Segment],
    /// For each segment, the index of the child that carries its stem on, or [`NO_PARENT`].
    successors: Vec<u32>,
}

impl<'a> Stems<'a> {
    /// Finds the stems among segments whose parents come before them.
    pub fn new(segments: &'a [Segment]) -> Self {
        let mut successors = vec![NO_PARENT; segments.len()];
        for (index, child) in segments.iter().enumerate() {
            let Some(parent) = segments.get(child.parent as usize) else {
                continue;
            };
            let Some(claim) = claim_to_follow(parent, child) else {
                continue;
            };
            let successor = &mut successors[child.parent as usize];
            let rival = segments.get(*successor as usize);
            if Some(claim) > rival.and_then(|rival| claim_to_follow(parent, rival)) {
                *successor = index as u32;
            }
        }
        Self {
            segments,
            successors,
        }
    }

    /// Each stem, as its segments from its foot to its tip.
    pub fn iter(&self) -> impl Iterator<Item = Vec<&'a Segment>> {
        let feet = (0..self.segments.len()).filter(|&index| self.is_foot(index));
        feet.map(|foot| self.stem_from(foot))
    }

    fn is_foot(&self, index: usize) -> bool {
        let segment = &self.segments[index];
        let follows_parent = self.successors.get(segment.parent as usize) == Some(&(index as u32));
        !follows_parent && direction(segment).is_some()
    }

    fn stem_from(&self, foot: usize) -> Vec<&'a Segment> {
        let mut stem = Vec::new();
        let mut index = foot;
        while let Some(segment) = self.segments.get(index) {
            stem.push(segment);
            index = self.successors[index] as usize;
        }
        stem
    }
}

/// The unit vector along a segment, unless there is nothing to see of it.
pub fn direction(segment: &Segment) -> Option<Vec3> {
    let [from, to] = segment.precise_ends();
    let direction = (to - from).try_normalize()?;
    (segment.width > 0.0).then(|| direction.as_vec3())
}

/// The child's width and then its straightness, by which rivals are compared, or `None` if it
/// cannot carry on its parent's stem.
fn claim_to_follow(parent: &Segment, child: &Segment) -> Option<(f32, f32)> {
    let straightness = direction(parent)?.dot(direction(child)?);
    let gap = parent.ends()[1].distance(child.ends()[0]);
    let can_follow = gap <= parent.width * ATTACHED_SHARE && straightness >= SHARPEST_BEND_COSINE;
    can_follow.then_some((child.width, straightness))
}
