//! Spheres of radius 1, in few triangles and in many. Each has a corner at either pole.

use glam::{Vec3, vec3};
use std::collections::BTreeMap;
use std::f32::consts::{PI, TAU};
use std::sync::LazyLock;

/// How a sphere is divided into triangles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SphereShape {
    /// 8 triangles.
    Octahedron,
    /// 20 triangles.
    Icosahedron,
    /// An icosahedron with each face split in four: 80 triangles.
    SplitOnce,
    /// The same split again: 320 triangles.
    SplitTwice,
}

/// A closed surface round the origin.
pub struct Sphere {
    /// Unit vectors.
    pub corners: Vec<Vec3>,
    /// Wound anticlockwise, seen from outside.
    pub triangles: Vec<[u32; 3]>,
    /// Flat faces cut inside a true sphere. Enlarged by this along each axis, it has about a true
    /// sphere's area, and so on average covers as much of a picture.
    pub enlargement: Vec3,
}

impl SphereShape {
    /// The sphere of this shape, which is made only once.
    pub fn sphere(self) -> &'static Sphere {
        static OCTAHEDRON: LazyLock<Sphere> = LazyLock::new(octahedron);
        static ICOSAHEDRON: LazyLock<Sphere> = LazyLock::new(icosahedron);
        static SPLIT_ONCE: LazyLock<Sphere> = LazyLock::new(|| ICOSAHEDRON.split());
        static SPLIT_TWICE: LazyLock<Sphere> = LazyLock::new(|| SPLIT_ONCE.split());
        match self {
            Self::Octahedron => &OCTAHEDRON,
            Self::Icosahedron => &ICOSAHEDRON,
            Self::SplitOnce => &SPLIT_ONCE,
            Self::SplitTwice => &SPLIT_TWICE,
        }
    }
}

impl Sphere {
    fn new(corners: Vec<Vec3>, triangles: Vec<[u32; 3]>) -> Self {
        let mut area = 0.0;
        for triangle in &triangles {
            let [a, b, c] = triangle.map(|index| corners[index as usize]);
            area += (b - a).cross(c - a).length() / 2.0;
        }
        let even_enlargement = (4.0 * PI / area).sqrt();
        // The poles reach as far as a true sphere already, so the sides get more of it.
        let upward = even_enlargement.sqrt();
        let sideways = even_enlargement * upward.sqrt();
        Self {
            corners,
            triangles,
            enlargement: vec3(sideways, upward, sideways),
        }
    }

    /// The sphere with a new corner at the middle of each edge.
    fn split(&self) -> Self {
        let mut corners = self.corners.clone();
        let mut middles = BTreeMap::new();
        let mut middle = |a: u32, b: u32| {
            *middles.entry((a.min(b), a.max(b))).or_insert_with(|| {
                corners.push((corners[a as usize] + corners[b as usize]).normalize());
                corners.len() as u32 - 1
            })
        };
        let mut triangles = Vec::new();
        for &[a, b, c] in &self.triangles {
            let ab = middle(a, b);
            let bc = middle(b, c);
            let ca = middle(c, a);
            triangles.extend([[a, ab, ca], [b, bc, ab], [c, ca, bc], [ab, bc, ca]]);
        }
        Self::new(corners, triangles)
    }
}

/// The indices of the poles. The rings of corners follow them.
const TOP: u32 = 0;
const BOTTOM: u32 = 1;
const FIRST_RING: u32 = 2;

/// The unit vector at height `y` that is some turns round, anticlockwise from above.
fn on_ring(turns: f32, y: f32) -> Vec3 {
    let (sin, cos) = (turns * TAU).sin_cos();
    let radius = (1.0 - y * y).sqrt();
    vec3(sin * radius, y, cos * radius)
}

/// Two pyramids on a square.
fn octahedron() -> Sphere {
    const SIDES: u32 = 4;
    let mut corners = vec![Vec3::Y, Vec3::NEG_Y];
    let mut triangles = Vec::new();
    for side in 0..SIDES {
        corners.push(on_ring(side as f32 / SIDES as f32, 0.0));
        let this = FIRST_RING + side;
        let next = FIRST_RING + (side + 1) % SIDES;
        triangles.extend([[TOP, this, next], [BOTTOM, next, this]]);
    }
    Sphere::new(corners, triangles)
}

/// Two pyramids on pentagons, with a band between. The pentagons' corners alternate round it.
fn icosahedron() -> Sphere {
    const BAND_CORNERS: u32 = 10;
    let pentagon_height = 5f32.sqrt().recip();
    let band = |index: u32| FIRST_RING + index % BAND_CORNERS;
    let mut corners = vec![Vec3::Y, Vec3::NEG_Y];
    let mut triangles = Vec::new();
    for index in 0..BAND_CORNERS {
        let turns = index as f32 / BAND_CORNERS as f32;
        let [this, between, next] = [index, index + 1, index + 2].map(band);
        if index % 2 == 0 {
            corners.push(on_ring(turns, pentagon_height));
            triangles.extend([[TOP, this, next], [this, between, next]]);
        } else {
            corners.push(on_ring(turns, -pentagon_height));
            triangles.extend([[BOTTOM, next, this], [next, between, this]]);
        }
    }
    Sphere::new(corners, triangles)
}
