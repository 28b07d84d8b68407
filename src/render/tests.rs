//! Each pass is held to what geometry or arithmetic says that it must draw, within a tolerance.

use super::model::{Model, Paint, Sketch};
use super::stage::{Placed, Presence, Stage};
use super::*;
use crate::export::{alphabet, scenery};
use crate::land::{Direction, Hex, Site};
use crate::picture::Rgb;
use crate::preset::{Content, Look, Preset};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::terrain::Material;
use crate::testing::assert_near;
use glam::{Vec2, Vec3, vec3};
use image::RgbaImage;
use std::sync::LazyLock;

static RENDERER: LazyLock<Renderer> = LazyLock::new(|| Renderer::new(Gpu::headless().unwrap()));
const SIDE: u32 = 200;

/// A white sun in the west at 45°, and nothing else.
fn plain() -> Look {
    let mut look = Look {
        ambient: 0.0,
        occlusion: 0.0,
        bloom: 0.0,
        haze: 0.0,
        sky: Rgb::WHITE,
        ..Look::default()
    };
    (
        look.sun.bearing,
        look.sun.height,
        look.sun.softness,
        look.sun.strength,
        look.sun.colour,
    ) = (270.0, 45.0, 0.0, 1.0, Rgb::WHITE);
    look
}

/// A floor from −0.9 to 0.9 with a block 0.2 wide and 0.4 high in the middle, from above. A pixel is 0.01.
fn yard(look: &Look, floor: Material, block: Material) -> RgbaImage {
    let mut sketch = Sketch::default();
    sketch.block(vec3(0.0, -0.1, 0.0), vec3(0.9, 0.1, 0.9), Paint::of(floor));
    sketch.block(vec3(0.0, 0.2, 0.0), vec3(0.1, 0.2, 0.1), Paint::of(block));
    let stage = Stage::new(
        vec![Placed::new(
            &Model::new(&RENDERER.gpu, &sketch, false),
            Vec3::ZERO,
            Presence::Whole,
        )],
        [vec3(-1.0, -0.2, -1.0), vec3(1.0, 0.4, 1.0)],
        look,
    );
    RENDERER
        .photograph(
            (
                &stage,
                &Camera::orthographic(Vec3::ZERO, 90.0, -Vec2::ONE, Vec2::ONE),
            ),
            [SIDE; 2],
            None,
            false,
            &Progress::default(),
        )
        .unwrap()
}

fn green(image: &RgbaImage, x: u32, y: u32) -> f64 {
    image[(x, y)][1].into()
}

/// The mean difference in a channel, out of 255.
fn difference(a: &RgbaImage, b: &RgbaImage) -> f64 {
    assert_eq!(a.dimensions(), b.dimensions());
    a.pixels()
        .zip(b.pixels())
        .map(|(a, b)| {
            (0..3)
                .map(|channel| f64::from(a[channel].abs_diff(b[channel])))
                .sum::<f64>()
        })
        .sum::<f64>()
        / f64::from(a.width() * a.height() * 3)
}

fn shown(screen: &Screen) -> RgbaImage {
    RENDERER.gpu.read(screen.output.as_ref().unwrap()).unwrap()
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_shadow_is_as_long_as_the_sun_says_and_softens_with_distance() {
    let mut look = plain();
    for (height, length) in [(45.0, 40.0), (30.0, 69.3)] {
        look.sun.height = height;
        let image = yard(&look, Material::Plaster, Material::Plaster);
        assert_near(
            (110..190).filter(|x| green(&image, *x, 100) < 80.0).count() as f64,
            length,
            3.0,
        );
        assert!((12..88).all(|x| green(&image, x, 100) > 120.0));
    }
    look.sun.softness = 1.0;
    let image = yard(&look, Material::Plaster, Material::Plaster);
    let penumbra = |x| {
        (70..130)
            .filter(|y| (20.0..140.0).contains(&green(&image, x, *y)))
            .count()
    };
    assert!(
        penumbra(165) >= penumbra(114) + 3,
        "{} and {}",
        penumbra(165),
        penumbra(114)
    );
}

#[test]
#[ignore = "needs a graphics adapter"]
fn light_goes_through_the_tone_curve_and_the_background_is_the_haze() {
    let tone =
        |light: f64| 255.0 * light * (6.2 * light + 0.5) / (light * (6.2 * light + 1.7) + 0.06);
    for exposure in [-2.0f32, 0.0, 2.0] {
        let image = yard(
            &Look {
                exposure,
                ..plain()
            },
            Material::Plaster,
            Material::Plaster,
        );
        // Plaster reflects 0.52 of green, and the sun meets it at 45°.
        assert_near(
            green(&image, 100, 100),
            tone(0.52 * 0.5f64.sqrt() * f64::from(exposure.exp2())),
            5.0,
        );
    }
    let empty = Stage::new(Vec::new(), [Vec3::ZERO, Vec3::ONE], &plain());
    let image = RENDERER
        .photograph(
            (&empty, &Camera::orbiting(&Default::default(), 1.0)),
            [9, 9],
            None,
            false,
            &Progress::default(),
        )
        .unwrap();
    (0..3).for_each(|channel| {
        assert_near(
            image[(4, 4)][channel],
            plain().haze_colour.0[channel].into(),
            1.5,
        )
    });
}

#[test]
#[ignore = "needs a graphics adapter"]
fn corners_are_occluded_and_only_what_glows_blooms() {
    let mut sky = Look {
        ambient: 0.4,
        ..plain()
    };
    sky.sun.strength = 0.0;
    let [open, occluded] = [0.0, 1.0].map(|occlusion| {
        yard(
            &Look {
                occlusion,
                ..sky.clone()
            },
            Material::Plaster,
            Material::Plaster,
        )
    });
    assert!(green(&occluded, 111, 100) < green(&open, 111, 100) - 10.0);
    assert_near(green(&occluded, 160, 100), green(&open, 160, 100), 1.0);
    let halo = |block| {
        [0.0, 1.0].map(|bloom| {
            green(
                &yard(&Look { bloom, ..plain() }, Material::Black, block),
                112,
                100,
            )
        })
    };
    assert!(
        halo(Material::Glow)[1] > halo(Material::Glow)[0] + 30.0
            && halo(Material::Plaster)[0] == halo(Material::Plaster)[1]
    );
}

#[test]
#[ignore = "needs a graphics adapter"]
fn salt_is_cracked_and_concrete_is_not() {
    let roughness = |floor, cracks| {
        let image = yard(&Look { cracks, ..plain() }, floor, floor);
        (20..80)
            .flat_map(|x| (20..180).map(move |y| (x, y)))
            .filter(|&(x, y)| (green(&image, x, y) - green(&image, x + 1, y)).abs() > 12.0)
            .count()
    };
    assert!(
        roughness(Material::Ground, 1.0)
            > 10 * (roughness(Material::Concrete, 1.0) + roughness(Material::Ground, 0.0) + 1)
    );
}

#[test]
#[ignore = "needs a graphics adapter"]
fn exports_match_the_viewport_across_pieces_and_can_be_transparent() {
    let (mut preset, progress, size) = (Preset::default(), Progress::default(), [1100, 240]);
    // The tile stands across the seam between two pieces.
    (
        preset.terrain.resolution,
        preset.view.pan.x,
        preset.view.turn,
    ) = (32, -2.3, 0.0);
    let runes = alphabet(&preset, &Content::load(&preset.grammar).unwrap(), 1).unwrap();
    let (stage, camera) = (
        Tile::build(&RENDERER.gpu, &preset, Some(&runes), &progress)
            .unwrap()
            .stage(&preset.look),
        Camera::orbiting(&preset.view, 1100.0 / 240.0),
    );
    let mut screen = Screen::default();
    screen.show(&RENDERER, &stage, &camera, size, Quality::High);
    let [opaque, clear] = [false, true].map(|transparent| {
        RENDERER
            .photograph((&stage, &camera), size, None, transparent, &progress)
            .unwrap()
    });
    assert!(difference(&shown(&screen), &opaque) < 0.5);
    let count = |test: fn(&[u8; 4]) -> bool| clear.pixels().filter(|pixel| test(&pixel.0)).count();
    assert!(
        clear[(0, 0)][3] == 0
            && (0..240).any(|y| clear[(1023, y)][3] == 255 && clear[(1024, y)][3] == 255)
    );
    assert!(
        count(|pixel| (1..255).contains(&pixel[3])) > 200,
        "edges are smoothed"
    );
    assert!(
        count(|[red, green, blue, _]| *green > 180 && green > red && *blue < green - 50) > 30,
        "the runes glow"
    );
}

#[test]
#[ignore = "needs a graphics adapter"]
fn strain_reddens_the_corners_first_and_pulses() {
    let (mut screen, look, size) = (Screen::default(), plain(), [64, 64]);
    screen.show(
        &RENDERER,
        &Stage::new(Vec::new(), [Vec3::ZERO, Vec3::ONE], &look),
        &Camera::orbiting(&Default::default(), 1.0),
        size,
        Quality::Low,
    );
    let map = Shared::new(image::GrayImage::from_fn(64, 64, |x, y| {
        [if (x, y) == (32, 20) { 255 } else { 0 }].into()
    }));
    let mut redness = |intensity, beat, at: (u32, u32)| {
        screen.finish(
            &RENDERER,
            &look,
            Some(&Strain {
                map: map.clone(),
                colour: Rgb::hex(0xff0000),
                intensity,
                beat,
            }),
        );
        let pixel = shown(&screen)[at];
        i32::from(pixel[0]) - i32::from(pixel[1])
    };
    let calm = redness(0.0, 0.0, (32, 32));
    assert!(
        redness(0.2, 0.0, (0, 0)) > calm + 10
            && redness(0.2, 0.0, (0, 32)) < calm + 5
            && redness(1.0, 0.0, (0, 32)) > calm + 30
    );
    assert!(
        redness(1.0, 1.0, (32, 32)) < calm + 5
            && redness(1.0, 1.0, (6, 32)) > redness(1.0, 0.0, (6, 32))
            && redness(1.0, 0.0, (32, 20)) > calm + 100
    );
}

/// A board, with a way to send its carriage to a tile.
fn board(preset: Preset, size: [u32; 2]) -> (Board, impl Fn(&mut Board, Hex)) {
    let content = Content::load(&preset.grammar).unwrap();
    let scenery = scenery(
        &preset,
        Some(Shared::new(alphabet(&preset, &content, 1).unwrap())),
        Quality::Low,
    );
    (Board::default(), move |board, hex| {
        board.aim(
            hex,
            |hex| Site::at(hex, 1, &content.rules(&preset).land()),
            &scenery,
            &preset.look,
            size,
        )
    })
}

#[test]
#[ignore = "needs a graphics adapter"]
fn the_board_of_sprites_looks_like_the_board_of_meshes_and_then_rests() {
    let ((mut board, aim), look, size) = (
        board(Preset::default(), [480, 270]),
        Look::default(),
        [480, 270],
    );
    aim(&mut board, Hex::default());
    board.mesh_all(&RENDERER);
    while board.advance(&RENDERER, 0.1) {}
    assert!(board.draw(&RENDERER));
    board.screen.finish(&RENDERER, &look, None);
    let whole = |look: &Look| {
        RENDERER
            .photograph(
                (&board.stage(&RENDERER, look), &board.camera()),
                size,
                None,
                false,
                &Progress::default(),
            )
            .unwrap()
    };
    // Sprites lack the shadows of one tile's edge on the next, so most pixels must agree, and not all.
    let sprites = shown(&board.screen);
    let agreement = |look: Look| {
        let agrees = |(a, b): &(&image::Rgba<u8>, &image::Rgba<u8>)| {
            (0..3).all(|channel| a[channel].abs_diff(b[channel]) <= 6)
        };
        sprites
            .pixels()
            .zip(whole(&look).pixels())
            .filter(agrees)
            .count() as f64
            / f64::from(size[0] * size[1])
    };
    let [same, clear] = [look.clone(), Look { haze: 0.0, ..look }].map(agreement);
    assert!(same > 0.75 && clear < same - 0.15, "{same} and {clear}");
    aim(&mut board, Hex::default());
    assert!(!board.advance(&RENDERER, 0.1) && !board.draw(&RENDERER));
}

#[test]
#[ignore = "needs a graphics adapter"]
fn the_carriage_keeps_out_of_landmarks() {
    let mut preset = Preset::default();
    (
        preset.game.markers,
        preset.game.settlements,
        preset.terrain.resolution,
    ) = (0.5, 0.4, 4);
    let ((mut board, aim), mut hex, mut dice) = (
        board(preset, [64, 64]),
        Hex::default(),
        crate::dice::Dice::new(1, "moves"),
    );
    aim(&mut board, hex);
    for _ in 0..60 {
        hex = hex.step(Direction::ALL[dice.below(3)]);
        aim(&mut board, hex);
        board.mesh_all(&RENDERER);
        assert!(board.is_driving());
        while board.is_driving() {
            board.roll(0.03);
            let gap = board
                .contacts()
                .map(|contact| board.landmark_distance(contact + Vec3::Y * 0.06))
                .into_iter()
                .fold(f32::MAX, f32::min);
            assert!(gap > 0.035, "{gap} at {hex:?}");
        }
        let rest = board.contacts()[1];
        assert!(
            crate::terrain::hex(rest.x + 0.5, rest.z + 0.5) < 1.25,
            "it rests at {rest} from {hex:?}"
        );
    }
}
