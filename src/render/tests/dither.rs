//! The background, which the vignette makes a smooth gradient, in an export of four pieces.

use super::support::{RENDERER, default_camera, empty_scene, export, plain_look, read};
use crate::render::{RenderQuality, RenderView};

const SIZE: [u32; 2] = [1100, 1040];

#[test]
#[ignore = "needs a graphics adapter"]
fn a_gradient_has_no_long_flat_runs() {
    let image = export(&empty_scene(&plain_look()), &default_camera(), SIZE);
    let turned = image::imageops::rotate90(&image);
    for row in image.rows().chain(turned.rows()) {
        let greens: Vec<u8> = row.map(|pixel| pixel[1]).collect();
        let runs = greens.chunk_by(|one, next| one == next);
        let longest = runs.map(<[u8]>::len).max().unwrap();
        assert!(longest <= 32, "a run of {longest} pixels");
        assert!(greens.windows(2).all(|pair| pair[0].abs_diff(pair[1]) <= 3));
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn pieces_are_dithered_as_the_whole_is() {
    let scene = empty_scene(&plain_look());
    let camera = default_camera();
    let pieces = export(&scene, &camera, SIZE);
    let mut view = RenderView::default();
    let whole = read(&view.draw_scene(&RENDERER, &scene, &camera, SIZE, RenderQuality::Low));
    let pairs = whole.pixels().zip(pieces.pixels());
    let differing = pairs.filter(|(one, other)| one != other).count();
    // The last bits of the vignette may tip a few pixels. Other noise would change thousands.
    assert!(differing < 100, "{differing} pixels differ");
}
