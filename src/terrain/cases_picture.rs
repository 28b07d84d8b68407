//! Pictures of the cube cases.

use super::mesher::cases::{CUBES, corner_offset, families, midpoint};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use glam::{Quat, Vec2, Vec3, vec2};

const BACKGROUND: Rgb = Rgb::hex(0x171b21);
const BONE: Rgb = Rgb::hex(0xece4d0);
/// The chart's columns, and the step from one case to the next.
const COLUMNS: usize = 5;
const STEP: Vec2 = vec2(2.1, -2.3);

/// Draws one cube, far parts first. The side of a triangle that faces the solid is darker.
fn draw_case(picture: &mut Picture, pattern: u8, centre: Vec2, (turn, tilt): (f32, f32)) {
    let seen = |point: Vec3| {
        Quat::from_rotation_x(tilt.to_radians())
            * Quat::from_rotation_y(-turn.to_radians())
            * (point - 0.5)
            + centre.extend(0.0)
    };
    let corner = |index: u8| seen(corner_offset(index).as_vec3());
    let line = |from: Vec3, to: Vec3, width, colour| {
        Stroke::new(from.truncate(), to.truncate(), width, colour)
    };
    let mut parts: Vec<(f32, Vec<Mark>)> = Vec::new();
    for index in 0..8 {
        let (at, is_solid) = (corner(index), pattern >> index & 1 == 1);
        let dot = if is_solid {
            line(at, at, 0.15, BONE)
        } else {
            line(at, at, 0.07, Rgb::hex(0x5b6675))
        };
        parts.push((at.z * 10.0, vec![Mark::Strokes(vec![dot])]));
        for other in [1, 2, 4]
            .into_iter()
            .filter(|bit| index & bit == 0)
            .map(|bit| corner(index | bit))
        {
            parts.push((
                at.z.min(other.z).midpoint(at.z.max(other.z)) * 5.0,
                vec![Mark::Strokes(vec![line(
                    at,
                    other,
                    0.014,
                    Rgb::hex(0x6c7888),
                )])],
            ));
        }
    }
    for edges in &CUBES[usize::from(pattern)] {
        for [a, b, c] in edges[1..]
            .windows(2)
            .map(|pair| [edges[0], pair[0], pair[1]].map(|edge| seen(midpoint(edge))))
        {
            let facing = (b - a).cross(c - a).normalize_or_zero();
            let colour = Rgb::hex(if facing.z > 0.0 { 0xb9dc62 } else { 0x5d8aa8 }).mix(
                BACKGROUND,
                0.45 - 0.45 * facing.dot(Vec3::new(-0.4, 0.6, 0.7)).abs(),
            );
            let outline =
                [(a, b), (b, c), (c, a)].map(|(from, to)| line(from, to, 0.012, BACKGROUND));
            parts.push((
                (a.z + b.z + c.z) / 3.0,
                vec![
                    Mark::Fill {
                        polygons: vec![[a, b, c].map(Vec3::truncate).into()],
                        colour,
                    },
                    Mark::Strokes(outline.into()),
                ],
            ));
        }
    }
    parts.sort_by(|a, b| a.0.total_cmp(&b.0));
    picture
        .marks
        .extend(parts.into_iter().flat_map(|part| part.1));
}

/// The fifteen fundamental cases, seen from a direction given in degrees.
pub fn cube_case_chart(turn: f32, tilt: f32) -> Picture {
    let mut picture = Picture::new(
        Bounds {
            min: vec2(-1.2, 2.6 * STEP.y),
            max: vec2(4.0 * STEP.x + 1.2, 1.1),
        },
        BACKGROUND,
    );
    for (index, family) in families().iter().enumerate() {
        let centre = vec2((index % COLUMNS) as f32, (index / COLUMNS) as f32) * STEP;
        draw_case(&mut picture, family[0], centre, (turn, tilt));
        picture.label(
            format!("{index}: {} patterns", family.len()),
            centre - Vec2::Y * 1.08,
            0.2,
            BONE,
        );
    }
    picture
}

/// The fundamental case that the chart shows at a point.
pub fn cube_case_at(point: Vec2) -> Option<usize> {
    let cell = (point / STEP).round();
    (cell.min_element() >= 0.0 && cell.x < COLUMNS as f32 && cell.y < 3.0)
        .then(|| cell.y as usize * COLUMNS + cell.x as usize)
}

pub fn cube_case_picture(pattern: u8, turn: f32, tilt: f32) -> Picture {
    let mut picture = Picture::new(
        Bounds {
            min: -Vec2::ONE,
            max: Vec2::ONE,
        },
        BACKGROUND,
    );
    draw_case(&mut picture, pattern, Vec2::ZERO, (turn, tilt));
    picture
}
