//! Gives each vertex of a tile the material and the paint of its ground.

use super::material::ShaderMaterial;
use super::paint::Paint;
use super::vertex::Vertex;
use crate::land::{Ground, Pattern, TilePlan};
use crate::preset::Look;
use crate::terrain::Material;
use glam::{Vec3, Vec3Swizzles};

/// The ground's colour fades out this far down a tile's wall.
const LIP_DEPTH: f32 = 0.04;

/// The vertex at a point of a lifted tile, where its field says that there is `material`.
pub fn tile_vertex(plan: &TilePlan, point: Vec3, normal: Vec3, material: Material) -> Vertex {
    let position = point.xz() - 0.5;
    let pattern = plan.ground().pattern;
    let paint = match (material, pattern) {
        (Material::Ground, Pattern::Salt) => {
            let scorching = plan.scorching(position);
            let lowness = plan.lowness(position);
            Paint::of_salt(plan.greyness, scorching, lowness, plan.wear(position))
        }
        (Material::Ground, _) => Paint::of_light(plan.colour(position), plan.wear(position)),
        (Material::Strata, Pattern::Salt) => Paint::default(),
        // Finding the top of the wall is dear, and most of a wall is far below it.
        (Material::Strata, _) if point.y > plan.lowest_edge() - LIP_DEPTH => {
            let lip = 1.0 - (plan.ground_height(position) - point.y) / LIP_DEPTH;
            Paint::of_light(plan.colour(position), lip.clamp(0.0, 1.0))
        }
        _ => Paint::default(),
    };
    let shader_material = match material {
        Material::Ground => material_of(pattern),
        other => other.into(),
    };
    Vertex::new(point, normal, shader_material)
        .along(plan.axis)
        .painted(paint)
}

fn material_of(pattern: Pattern) -> ShaderMaterial {
    match pattern {
        Pattern::Salt => ShaderMaterial::Ground,
        Pattern::Crust => ShaderMaterial::Crust,
        Pattern::Grass => ShaderMaterial::Grass,
        Pattern::Furrows => ShaderMaterial::Furrows,
        Pattern::Moor => ShaderMaterial::Moor,
        Pattern::Rock => ShaderMaterial::Rock,
        Pattern::Drifts => ShaderMaterial::Drifts,
    }
}

/// The colour of a ground from afar, as amounts of light.
pub fn bounce_colour(ground: &Ground, look: &Look) -> Vec3 {
    match ground.pattern {
        Pattern::Salt => look.palette.ground.linear(),
        _ => ground.colour.linear(),
    }
}
