//! The Rust and the WGSL agree on what passes between them. These tests need no adapter.

use crate::render::haze::Haze;
use crate::render::material::ShaderMaterial;
use crate::render::shaders;
use crate::render::uniforms::{BloomUniforms, FinishUniforms, ShadeUniforms, SpriteUniforms};
use crate::render::veil::Veil;
use crate::render::vertex::{DIRECTION_SHIFT, SUNKEN_FLAG, WIREFRAME_FLAG};
use crate::terrain::Material;
use std::collections::BTreeMap;
use wgpu::naga;

fn parse(source: &str) -> naga::Module {
    naga::front::wgsl::parse_str(source)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(source)))
}

/// A shader's constants of type `u32`, by name.
fn whole_number_constants(source: &str) -> BTreeMap<String, u32> {
    let module = parse(source);
    let mut constants = BTreeMap::new();
    for (_, constant) in module.constants.iter() {
        let value = &module.global_expressions[constant.init];
        if let naga::Expression::Literal(naga::Literal::U32(value)) = value {
            constants.insert(constant.name.clone().unwrap(), *value);
        }
    }
    constants
}

/// A struct's size, and the name and offset of each field but padding, in bytes.
#[derive(Debug, PartialEq)]
struct StructLayout {
    size: usize,
    fields: Vec<(String, usize)>,
}

fn wgsl_layout(source: &str, name: &str) -> StructLayout {
    let module = parse(source);
    let mut types = module.types.iter().map(|(_, each)| each);
    let found = types.find(|each| each.name.as_deref() == Some(name));
    let naga::TypeInner::Struct { members, span } = &found.unwrap().inner else {
        panic!("{name} is not a struct");
    };
    StructLayout {
        size: *span as usize,
        fields: (members.iter())
            .map(|member| (member.name.clone().unwrap(), member.offset as usize))
            .collect(),
    }
}

/// Asserts that a shader's struct has just these fields, where the Rust struct has them.
macro_rules! assert_same_layout {
    ($source:expr, $name:ident { $($field:ident),* $(,)? }) => {
        let in_rust = StructLayout {
            size: size_of::<$name>(),
            fields: vec![$((stringify!($field).to_owned(), std::mem::offset_of!($name, $field))),*],
        };
        assert_eq!(in_rust, wgsl_layout($source, stringify!($name)));
    };
}

#[test]
fn every_shader_is_valid() {
    use shaders::{BLOOM, CARRIAGE, COVERAGE, DEPTH, FINISH, SHADE, SPRITE, SURFACE};
    for source in [
        DEPTH, SURFACE, COVERAGE, SHADE, SPRITE, CARRIAGE, BLOOM, FINISH,
    ] {
        let mut validator = naga::valid::Validator::new(Default::default(), Default::default());
        if let Err(error) = validator.validate(&parse(source)) {
            panic!("{}", error.emit_to_string(source));
        }
    }
}

#[test]
fn materials_have_the_same_numbers() {
    let beyond_terrain = [
        ("SHADOW_CATCHER", ShaderMaterial::ShadowCatcher),
        ("HORSEHIDE", ShaderMaterial::Horsehide),
        ("LACQUER", ShaderMaterial::Lacquer),
        ("CANVAS", ShaderMaterial::Canvas),
        ("CRUST", ShaderMaterial::Crust),
        ("GRASS", ShaderMaterial::Grass),
        ("FURROWS", ShaderMaterial::Furrows),
        ("MOOR", ShaderMaterial::Moor),
        ("ROCK", ShaderMaterial::Rock),
        ("DRIFTS", ShaderMaterial::Drifts),
        ("OPEN_WATER", ShaderMaterial::OpenWater),
        ("FOLIAGE", ShaderMaterial::Foliage),
        ("GLASS", ShaderMaterial::Glass),
        ("PAINTED", ShaderMaterial::Painted),
    ];
    let mut in_rust =
        BTreeMap::from(beyond_terrain.map(|(name, material)| (name.to_owned(), material as u32)));
    for &material in Material::ALL {
        in_rust.insert(
            material.name().to_uppercase(),
            ShaderMaterial::from(material) as u32,
        );
    }
    let mut in_wgsl = BTreeMap::new();
    for (name, number) in whole_number_constants(shaders::SHADE) {
        if let Some(material) = name.strip_prefix("MATERIAL_") {
            in_wgsl.insert(material.to_owned(), number);
        }
    }
    let mask = in_wgsl.remove("MASK").unwrap();
    assert_eq!(in_rust, in_wgsl);
    assert!(
        in_rust.values().all(|number| *number <= mask),
        "each fits in the G-buffer"
    );
}

#[test]
fn a_style_has_the_same_bits() {
    let constants = whole_number_constants(shaders::SURFACE);
    assert_eq!(constants["WIREFRAME_FLAG"], WIREFRAME_FLAG);
    assert_eq!(constants["SUNKEN_FLAG"], SUNKEN_FLAG);
    assert_eq!(constants["DIRECTION_SHIFT"], DIRECTION_SHIFT);
}

#[test]
fn uniforms_have_the_same_layouts() {
    assert_same_layout!(
        shaders::SHADE,
        Haze {
            colour,
            thickness,
            centre,
            inverse_radii,
            mist_top,
            mist_bottom
        }
    );
    assert_same_layout!(
        shaders::SHADE,
        ShadeUniforms {
            world_from_clip,
            sun_map_from_world,
            overhead_map_from_world,
            to_sun,
            shadow_softness,
            sunlight,
            sun_share,
            skylight,
            occlusion,
            ground_colour,
            crack_depth,
            far_ground_colour,
            pixel_size,
            strata_colour,
            shadow_taps,
            concrete_colour,
            shades_every_sample,
            glow_colour,
            catcher_depth_bias,
            texture_origin,
            is_draft,
            track_colour,
            bounce_colour,
            haze,
        }
    );
    assert_same_layout!(shaders::SPRITE, SpriteUniforms { uv_per_pixel });
    assert_same_layout!(
        shaders::FINISH,
        Veil {
            haze_centre,
            haze_inverse_radii,
            lantern_centre,
            lantern_inverse_radii,
            haze_thickness,
            lantern_gain,
        }
    );
    assert_same_layout!(
        shaders::BLOOM,
        BloomUniforms {
            tap_step,
            threshold,
            is_gathering,
            least_uv,
            greatest_uv
        }
    );
    assert_same_layout!(
        shaders::FINISH,
        FinishUniforms {
            background,
            background_alpha,
            piece_corner,
            piece_size,
            blood_colour,
            strain,
            beat,
            exposure,
            bloom_strength,
            source_corner,
            piece_pixels,
            bloom_corner,
            bloom_size,
            veil,
        }
    );
}
