//! Shadows, occlusion, textures, bloom and the tone curve, on a block that stands on a floor.

use super::support::{RENDERER, default_camera, empty_scene, export, plain_look};
use crate::preset::Look;
use crate::render::Camera;
use crate::render::bounds::Aabb;
use crate::render::material::ShaderMaterial::{self, Black, Concrete, Glow, Ground, Plaster};
use crate::render::model::Model;
use crate::render::model_builder::{Cuboid, ModelBuilder};
use crate::render::scene::{ModelInstance, RenderScene, Visibility};
use crate::testing::assert_near;
use glam::{Vec2, Vec3, vec3};
use image::RgbaImage;

/// The picture is two tiles wide, so a pixel is 0.01 of a tile.
const SIDE: u32 = 200;
/// The row and the column that pass through the middle of the block.
const MIDDLE: u32 = 100;
/// The first column of the floor to the east of the block, where its shadow begins.
const BLOCK_EAST: u32 = 110;

const FLOOR: Cuboid = Cuboid {
    centre: vec3(0.0, -0.1, 0.0),
    half_size: vec3(0.9, 0.1, 0.9),
};
/// 20 pixels wide, and as high as 40 are long.
const BLOCK: Cuboid = Cuboid {
    centre: vec3(0.0, 0.2, 0.0),
    half_size: vec3(0.1, 0.2, 0.1),
};

/// The floor and the block, from straight above.
fn block_on_floor(look: &Look, floor: ShaderMaterial, block: ShaderMaterial) -> RgbaImage {
    let mut builder = ModelBuilder::default();
    builder.add_cuboid(FLOOR, floor);
    builder.add_cuboid(BLOCK, block);
    let model = Model::new(&RENDERER.gpu, &builder);
    let instance = ModelInstance::new(model, Vec3::ZERO, Visibility::Full);
    let bounds = Aabb {
        min: vec3(-1.0, -0.2, -1.0),
        max: vec3(1.0, 0.4, 1.0),
    };
    let scene = RenderScene::new(vec![instance], bounds, look);
    let camera = Camera::orthographic(Vec3::ZERO, 90.0, -Vec2::ONE, Vec2::ONE);
    export(&scene, &camera, [SIDE, SIDE])
}

/// The same, all of plaster, which is nearly even in colour.
fn in_plaster(look: &Look) -> RgbaImage {
    block_on_floor(look, Plaster, Plaster)
}

fn green(image: &RgbaImage, x: u32, y: u32) -> f64 {
    image[(x, y)][1].into()
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_shadow_is_as_long_as_the_sun_says() {
    // The length is 40 pixels over the tangent of the sun's height.
    for (sun_height, length) in [(45.0, 40.0), (30.0, 69.3)] {
        let mut look = plain_look();
        look.sun.height = sun_height;
        let image = in_plaster(&look);
        let dark_to_the_east = (BLOCK_EAST..190).filter(|x| green(&image, *x, MIDDLE) < 80.0);
        assert_near(dark_to_the_east.count() as f64, length, 3.0);
        let is_lit_to_the_west = (12..88).all(|x| green(&image, x, MIDDLE) > 120.0);
        assert!(is_lit_to_the_west);
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_shadow_softens_with_distance() {
    let mut look = plain_look();
    look.sun.height = 30.0;
    look.sun.softness = 1.0;
    let image = in_plaster(&look);
    let half_lit_pixels = |x| {
        let across_shadow = MIDDLE - 30..MIDDLE + 30;
        let is_half_lit = |y: &u32| (20.0..140.0).contains(&green(&image, x, *y));
        across_shadow.filter(is_half_lit).count()
    };
    let near = half_lit_pixels(BLOCK_EAST + 4);
    let far = half_lit_pixels(BLOCK_EAST + 55);
    assert!(far >= near + 3, "{far} and {near}");
}

#[test]
#[ignore = "needs a graphics adapter"]
fn light_goes_through_the_tone_curve() {
    let tone_map = |light: f64| light * (6.2 * light + 0.5) / (light * (6.2 * light + 1.7) + 0.06);
    // Plaster reflects 0.52 of green, and the sun meets it at 45°.
    let light = 0.52 * 45f64.to_radians().cos();
    for exposure in [-2.0, 0.0, 2.0] {
        let image = in_plaster(&Look {
            exposure,
            ..plain_look()
        });
        let expected = 255.0 * tone_map(light * f64::from(exposure).exp2());
        assert_near(green(&image, MIDDLE, MIDDLE), expected, 5.0);
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn the_background_has_the_colour_of_the_haze() {
    let look = plain_look();
    let image = export(&empty_scene(&look), &default_camera(), [9, 9]);
    let middle = image[(4, 4)];
    for channel in 0..3 {
        assert_near(middle[channel], look.haze_colour.0[channel].into(), 1.5);
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn corners_are_occluded_and_open_floor_is_not() {
    let under_sky_alone = |occlusion| {
        let mut look = plain_look();
        look.sun.strength = 0.0;
        look.ambient = 0.4;
        look.occlusion = occlusion;
        in_plaster(&look)
    };
    let without = under_sky_alone(0.0);
    let with = under_sky_alone(1.0);
    let darkening = |x| green(&without, x, MIDDLE) - green(&with, x, MIDDLE);
    assert!(darkening(BLOCK_EAST + 1) > 10.0);
    assert_near(darkening(BLOCK_EAST + 50), 0.0, 1.0);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn only_what_glows_blooms() {
    let beside_block = |block, bloom| {
        let look = Look {
            bloom,
            ..plain_look()
        };
        green(&block_on_floor(&look, Black, block), BLOCK_EAST + 2, MIDDLE)
    };
    assert!(beside_block(Glow, 1.0) > beside_block(Glow, 0.0) + 30.0);
    assert_eq!(beside_block(Plaster, 1.0), beside_block(Plaster, 0.0));
}

/// How many pixels of the sunlit floor differ sharply from the next.
fn sharp_steps(floor: ShaderMaterial, cracks: f32) -> usize {
    let look = Look {
        cracks,
        ..plain_look()
    };
    let image = block_on_floor(&look, floor, floor);
    let west_of_block = (20..80).flat_map(|x| (20..180).map(move |y| (x, y)));
    west_of_block
        .filter(|&(x, y)| (green(&image, x, y) - green(&image, x + 1, y)).abs() > 12.0)
        .count()
}

#[test]
#[ignore = "needs a graphics adapter"]
fn salt_is_cracked_and_concrete_is_not() {
    let cracked_salt = sharp_steps(Ground, 1.0);
    let whole_salt = sharp_steps(Ground, 0.0);
    let concrete = sharp_steps(Concrete, 1.0);
    assert!(cracked_salt > 10 * (concrete + whole_salt + 1));
}
