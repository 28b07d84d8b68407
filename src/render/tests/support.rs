//! What the renderer's tests share: one device, simple scenes, and ways to read pictures.

use crate::lsystem::Alphabet;
use crate::picture::Rgb;
use crate::preset::{Content, Look, Preset};
use crate::progress::Progress;
use crate::render::bounds::Aabb;
use crate::render::scene::RenderScene;
use crate::render::{Camera, Gpu, Renderer};
use image::RgbaImage;
use std::sync::LazyLock;

/// Compiling the shaders is slow, so it is done once for all tests.
pub static RENDERER: LazyLock<Renderer> = LazyLock::new(|| Renderer::new(Gpu::headless().unwrap()));

/// A white sun in the west at 45° that casts hard shadows, and no other light or effect.
pub fn plain_look() -> Look {
    let mut look = Look {
        ambient: 0.0,
        occlusion: 0.0,
        bloom: 0.0,
        haze: 0.0,
        sky: Rgb::WHITE,
        ..Look::default()
    };
    look.sun.bearing = 270.0;
    look.sun.height = 45.0;
    look.sun.softness = 0.0;
    look.sun.strength = 1.0;
    look.sun.colour = Rgb::WHITE;
    look
}

/// A scene with nothing in it.
pub fn empty_scene(look: &Look) -> RenderScene {
    RenderScene::new(Vec::new(), Aabb::UNIT_CUBE, look)
}

/// The terrain panel's camera as it starts, for a square picture.
pub fn default_camera() -> Camera {
    Camera::orbiting(&Default::default(), 1.0)
}

/// The runes of the world with seed 1.
pub fn alphabet(preset: &Preset) -> Alphabet {
    let content = Content::load(&preset.grammar).unwrap();
    Alphabet::new(
        &preset.lsystems,
        content.story.lexicon(),
        1,
        &Default::default(),
    )
    .unwrap()
}

/// An opaque export of a scene.
pub fn export(scene: &RenderScene, camera: &Camera, size: [u32; 2]) -> RgbaImage {
    let transparent = false;
    let image = RENDERER.render_image(
        (scene, camera),
        size,
        None,
        transparent,
        &Progress::default(),
    );
    image.unwrap()
}

/// The pixels of a finished view.
pub fn read(view: &wgpu::TextureView) -> RgbaImage {
    RENDERER.gpu.read_image(view).unwrap()
}
