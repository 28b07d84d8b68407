//! Pictures of the cases of marching cubes.
//!
//! A *pattern* has a bit for each of a cube's eight corners, set where the corner is solid. The 256
//! patterns fall into fifteen families, the *fundamental cases*, within which they differ only by
//! a rotation or by swapping solid with empty.
//!
//! A cube is drawn without perspective by the painter's algorithm: its dots, edges and triangles
//! are sorted by depth, and the far ones are drawn first. Sizes are in units of the cube's side.

use super::mesher::cases::{CUBE_CASES, corner_offset, edge_midpoint, pattern_families};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{Quat, Vec2, Vec3, vec2, vec3};

const BACKGROUND: Rgb = Rgb::hex(0x171b21);
const OFF_WHITE: Rgb = Rgb::hex(0xece4d0);
const EMPTY_CORNER_COLOUR: Rgb = Rgb::hex(0x5b6675);
const EDGE_COLOUR: Rgb = Rgb::hex(0x6c7888);
/// The side of a triangle that faces the air is green.
const AIR_SIDE_COLOUR: Rgb = Rgb::hex(0xb9dc62);
/// The side of a triangle that faces the solid is a darker blue.
const SOLID_SIDE_COLOUR: Rgb = Rgb::hex(0x5d8aa8);

const SOLID_CORNER_WIDTH: f32 = 0.15;
const EMPTY_CORNER_WIDTH: f32 = 0.07;
const EDGE_WIDTH: f32 = 0.014;
const TRIANGLE_BORDER_WIDTH: f32 = 0.012;

/// Towards the light, which is above the viewer's left shoulder.
const TO_LIGHT: Vec3 = vec3(-0.4, 0.6, 0.7);
/// How far a triangle that is edge-on to the light fades towards the background.
const MAX_FADE: f32 = 0.45;

// The triangles lie within the cube, so its near edges belong in front of them all and its far
// edges behind. Stretching the depths of edges, and of corners further still, sorts them so.
const EDGE_DEPTH_STRETCH: f32 = 5.0;
const CORNER_DEPTH_STRETCH: f32 = 10.0;

const CORNER_COUNT: u8 = 8;
/// The bits of a corner's number that say whether it is at the far end of x, y and z.
const AXIS_BITS: [u8; 3] = [0b001, 0b010, 0b100];

const CHART_COLUMNS: usize = 5;
const CHART_ROWS: usize = 3;
/// From one case to the next along a row, and from one row to the next.
const CHART_STEP: Vec2 = vec2(2.1, -2.3);
/// How far below the middle of a cube its label stands.
const LABEL_DROP: f32 = 1.08;
const LABEL_SIZE: f32 = 0.2;

/// The fifteen fundamental cases, seen from a direction given in degrees.
pub fn cube_case_chart(turn: f32, tilt: f32) -> Picture {
    // The first cube is centred on the origin.
    let side_margin = 1.2;
    let top_margin = 1.1;
    let last_column_x = (CHART_COLUMNS - 1) as f32 * CHART_STEP.x;
    // The last row is two steps down, and its labels need 0.6 of another.
    let bottom = 2.6 * CHART_STEP.y;
    let bounds = Bounds {
        min: vec2(-side_margin, bottom),
        max: vec2(last_column_x + side_margin, top_margin),
    };

    let mut picture = Picture::new(bounds, BACKGROUND);
    for (index, family) in pattern_families().iter().enumerate() {
        let column = index % CHART_COLUMNS;
        let row = index / CHART_COLUMNS;
        let centre = vec2(column as f32, row as f32) * CHART_STEP;
        let simplest_pattern = family[0];
        let view = CubeView::new(centre, turn, tilt);
        draw_case(&mut picture, simplest_pattern, &view);
        let label = format!("{index}: {} patterns", family.len());
        picture.add_label(label, centre - Vec2::Y * LABEL_DROP, LABEL_SIZE, OFF_WHITE);
    }
    picture
}

/// The fundamental case that the chart shows at a point.
pub fn cube_case_at(point: Vec2) -> Option<usize> {
    let [column, row] = (point / CHART_STEP).round().to_array();
    let is_in_a_column = (0.0..CHART_COLUMNS as f32).contains(&column);
    let is_in_a_row = (0.0..CHART_ROWS as f32).contains(&row);
    if is_in_a_column && is_in_a_row {
        Some(row as usize * CHART_COLUMNS + column as usize)
    } else {
        None
    }
}

/// One pattern of solid corners and its triangles, seen from a direction given in degrees.
pub fn cube_case_picture(pattern: u8, turn: f32, tilt: f32) -> Picture {
    let bounds = Bounds {
        min: Vec2::NEG_ONE,
        max: Vec2::ONE,
    };
    let mut picture = Picture::new(bounds, BACKGROUND);
    draw_case(
        &mut picture,
        pattern,
        &CubeView::new(Vec2::ZERO, turn, tilt),
    );
    picture
}

/// Where a cube stands in a picture, and which way it faces.
struct CubeView {
    centre: Vec2,
    rotation: Quat,
}

impl CubeView {
    fn new(centre: Vec2, turn_degrees: f32, tilt_degrees: f32) -> Self {
        let turn = Quat::from_rotation_y(-turn_degrees.to_radians());
        let tilt = Quat::from_rotation_x(tilt_degrees.to_radians());
        Self {
            centre,
            rotation: tilt * turn,
        }
    }

    /// Takes a point of the unit cube to the picture's x and y, with z towards the viewer.
    fn project(&self, point: Vec3) -> Vec3 {
        let from_middle = point - 0.5;
        self.rotation * from_middle + self.centre.extend(0.0)
    }

    fn project_corner(&self, corner: u8) -> Vec3 {
        self.project(corner_offset(corner).as_vec3())
    }
}

/// The marks of one dot, edge or triangle, and their place in the drawing order.
struct DepthLayer {
    /// Greater is nearer to the viewer, and drawn later.
    nearness: f32,
    marks: Vec<Mark>,
}

/// Draws one cube with the triangles of a pattern.
fn draw_case(picture: &mut Picture, pattern: u8, view: &CubeView) {
    let mut layers = Vec::new();
    for corner in 0..CORNER_COUNT {
        let at = view.project_corner(corner);
        let is_solid = pattern & (1 << corner) != 0;
        layers.push(corner_layer(at, is_solid));
        // Each edge is drawn once, from the end that lacks its axis's bit.
        for axis_bit in AXIS_BITS {
            if corner & axis_bit == 0 {
                layers.push(edge_layer(at, view.project_corner(corner | axis_bit)));
            }
        }
    }
    for cut_edges in &CUBE_CASES[usize::from(pattern)] {
        // Each loop of cut edges is filled as a fan about its first.
        let hub = cut_edges[0];
        for rim in cut_edges[1..].windows(2) {
            let triangle = [hub, rim[0], rim[1]].map(|edge| view.project(edge_midpoint(edge)));
            layers.push(triangle_layer(triangle));
        }
    }
    layers.sort_by(|a, b| a.nearness.total_cmp(&b.nearness));
    for layer in layers {
        picture.marks.extend(layer.marks);
    }
}

fn corner_layer(at: Vec3, is_solid: bool) -> DepthLayer {
    let dot = if is_solid {
        stroke(at, at, SOLID_CORNER_WIDTH, OFF_WHITE)
    } else {
        stroke(at, at, EMPTY_CORNER_WIDTH, EMPTY_CORNER_COLOUR)
    };
    DepthLayer {
        nearness: at.z * CORNER_DEPTH_STRETCH,
        marks: vec![Mark::Strokes(vec![dot])],
    }
}

fn edge_layer(from: Vec3, to: Vec3) -> DepthLayer {
    let line = stroke(from, to, EDGE_WIDTH, EDGE_COLOUR);
    DepthLayer {
        nearness: from.z.midpoint(to.z) * EDGE_DEPTH_STRETCH,
        marks: vec![Mark::Strokes(vec![line])],
    }
}

fn triangle_layer([a, b, c]: [Vec3; 3]) -> DepthLayer {
    let normal = (b - a).cross(c - a).normalize_or_zero();
    let shows_air_side = normal.z > 0.0;
    let lit_colour = if shows_air_side {
        AIR_SIDE_COLOUR
    } else {
        SOLID_SIDE_COLOUR
    };
    let fade = MAX_FADE - MAX_FADE * normal.dot(TO_LIGHT).abs();
    let fill = Mark::Fill {
        polygons: vec![vec![a.truncate(), b.truncate(), c.truncate()]],
        colour: lit_colour.mix(BACKGROUND, fade),
    };
    let sides = [[a, b], [b, c], [c, a]];
    let border = sides.map(|[from, to]| stroke(from, to, TRIANGLE_BORDER_WIDTH, BACKGROUND));
    DepthLayer {
        nearness: (a.z + b.z + c.z) / 3.0,
        marks: vec![fill, Mark::Strokes(border.to_vec())],
    }
}

/// A line between two projected points, whose depths are dropped.
fn stroke(from: Vec3, to: Vec3, width: f32, colour: Rgb) -> Stroke {
    Stroke::new(from.truncate(), to.truncate(), width, colour)
}
