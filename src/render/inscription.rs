//! Etches runes into a marker and the ground round it, as thin ribbons laid on the surface.

use super::model::{Paint, Sketch};
use crate::dice::Dice;
use crate::lsystem::{Alphabet, Rune};
use crate::terrain::{Field, Geometry, Material};
use glam::{Vec2, Vec3, vec3};

/// Strokes are cut into pieces this long, to follow the surface.
const PIECE: f32 = 0.014;
const GROUND_RUNES: usize = 4;

/// Where one rune is cut.
struct Panel {
    /// The middle of the rune, somewhat outside the surface.
    centre: Vec3,
    up: Vec3,
    /// The way that the chisel points, and how far it reaches.
    inward: Vec3,
    height: f32,
    /// The shape that it belongs on; `None` is the ground.
    shape: Option<usize>,
}

fn panels(field: &Field, dice: &mut Dice) -> Vec<Panel> {
    let mut panels = Vec::new();
    for (index, shape) in field
        .shapes
        .iter()
        .enumerate()
        .filter(|(_, shape)| shape.inscribed && !shape.carve)
    {
        let mut add = |at: Vec3, up: Vec3, out: Vec3, depth: f32, height: f32| {
            panels.push(Panel {
                centre: field.origin() + at + out * depth,
                up,
                inward: -out * (depth + 0.01),
                height,
                shape: Some(index),
            });
        };
        match &shape.geometry {
            Geometry::Slab(slab) => {
                let (turn, height) = (slab.rotation(), (slab.size.x * 0.5).min(0.125));
                let levels = (0..3)
                    .map(|row| slab.size.y - height * (0.85 + 1.28 * row as f32))
                    .filter(|level| slab.foot.y + level > height * 0.7);
                for (level, side) in levels.flat_map(|level| [(level, 1.0), (level, -1.0)]) {
                    add(
                        slab.foot + turn * Vec3::Y * level,
                        turn * Vec3::Y,
                        turn * Vec3::Z * side,
                        slab.size.z / 2.0 + 0.01,
                        height,
                    );
                }
            }
            Geometry::Thorn(thorn) => {
                let (axis, length) = (thorn.apex - thorn.base).normalize_and_length();
                // On the side that the game's camera sees.
                let out = vec3(0.0, 0.6, 0.8).reject_from(axis).normalize_or(Vec3::Z);
                for share in [0.4, 0.53] {
                    let radius = (1.0 - share) * length * thorn.half_angle.to_radians().tan();
                    add(
                        thorn.base.lerp(thorn.apex, share),
                        axis,
                        out,
                        radius + 0.02,
                        (radius * 1.25).min(length * 0.1),
                    );
                }
            }
            _ => {}
        }
    }
    let start = dice.between(0.0, 72.0);
    panels.extend((0..GROUND_RUNES).map(|index| {
        let at =
            Vec2::from_angle((start + 360.0 * index as f32 / GROUND_RUNES as f32).to_radians())
                * 0.345
                + 0.5;
        Panel {
            centre: vec3(at.x, field.ground_height(at.x, at.y) + 0.05, at.y),
            up: Vec3::NEG_Z,
            inward: Vec3::NEG_Y * 0.1,
            height: 0.125,
            shape: None,
        }
    }));
    panels
}

fn etch(rune: &Rune, panel: &Panel, weight: f32, field: &Field, sketch: &mut Sketch) {
    let (inward, reach) = panel.inward.normalize_and_length();
    let right = inward.cross(panel.up);
    let on_surface = |point: Vec2| {
        let from = panel.centre + (right * point.x + panel.up * (point.y - 0.5)) * panel.height;
        field
            .hit(from, inward, reach)
            .filter(|hit| hit.1 == panel.shape)
            .map(|hit| hit.0)
    };
    // The ground's mesh strays further from its field than a smooth shape's does.
    let lift = if panel.shape.is_none() { 0.005 } else { 0.002 };
    let trace = |[from, to]: &[Vec2; 2]| {
        let pieces = (from.distance(*to) * panel.height / PIECE).ceil().max(1.0);
        (0..=pieces as usize)
            .map(|piece| on_surface(from.lerp(*to, piece as f32 / pieces)))
            .collect::<Vec<_>>()
    };
    let strokes: Vec<_> = rune.0.iter().map(trace).collect();
    // A rune that runs off its surface would be read as another.
    if strokes
        .iter()
        .flatten()
        .filter(|point| point.is_none())
        .count()
        * 8
        > strokes.iter().flatten().count()
    {
        return;
    }
    for points in strokes {
        for (from, to) in points.windows(2).filter_map(|pair| pair[0].zip(pair[1])) {
            for (material, width, lift) in [
                (Material::Black, 1.9, lift),
                (Material::Glow, 0.6, lift + 0.0022),
            ] {
                let along = (to - from).normalize_or(right) * weight * panel.height * width / 2.0;
                let across = along.cross(inward);
                let corners = [
                    from - along - across,
                    to + along - across,
                    to + along + across,
                    from - along + across,
                ];
                sketch.polygon(
                    corners.map(|corner| (corner - inward * lift, -inward)),
                    Paint::of(material),
                );
            }
        }
    }
}

/// Adds a run of the world's words to a tile.
pub fn inscribe(field: &Field, alphabet: &Alphabet, weight: f32, seed: u64, sketch: &mut Sketch) {
    let mut dice = Dice::new(seed, "inscription");
    for panel in panels(field, &mut dice).iter().take(64) {
        if let Some((_, rune)) = alphabet.runes.get_index(dice.below(alphabet.runes.len())) {
            etch(rune, panel, weight, field, sketch);
        }
    }
}
