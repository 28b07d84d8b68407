//! Sprites with depth: models that are shaded once, and from then on only copied.
//!
//! **The problem.** Some fifty tiles are in view, each with thousands of triangles, soft shadows
//! and solid textures. A software adapter cannot draw all that on every frame of a move.
//!
//! **The method.** The board's camera never turns, and its projection is parallel. So a tile looks
//! the same wherever it stands: moving it by some vector moves all of its pixels by one offset, and
//! changes all of their depths by one amount. That allows the work to be split in two.
//!
//! 1. *Baking*, once for each tile. The tile is put at the origin and shaded like any other scene,
//!    into a texture that just holds it. Each texel keeps HDR colour, alpha and depth
//!    (`shaders/sprite_texel.wgsl`). The landmarks and trees nearby are in the scene, unseen, so
//!    their shadows are baked in (`baking.rs`).
//! 2. *Laying*, once for each move (`backdrop.rs`). Each sprite is copied to its offset, and its
//!    depths, plus its own amount, go through the depth test. So the carriage can pass behind one
//!    spike and in front of the next, which no order of flat pictures would allow. Haze depends on
//!    where a tile now is, so it is left to the last pass.
//!
//! Only the carriage changes its shape, so only it is baked on every frame. To save more pixels, a
//! sprite is drawn as an octagon (`outline.rs`), and has only the top of its tile's walls.
//!
//! **The guarantee.** The projection puts tiles whole pixels apart, and the camera moves by whole
//! pixels (`projection.rs`). So texels are never blended, and each shows what the tile's mesh
//! would at that pixel. These things do differ, and `tests/sprites.rs` measures by how much:
//!
//! - The ground of one tile neither shadows nor occludes the next. Nor do its low plants.
//! - The undersides of things are lit by their own tile's ground, and not by the centre tile's.
//! - A sprite has its own shadow maps and its own grain, so the edges of shadows differ slightly.
//! - The carriage's shadow, and the shadows on it, are approximate (`carriage/sprite.rs`). It
//!   shows through what hides it, and while it moves the bloom takes no account of it.
//! - Where two sprites each cover part of a pixel, they are blended as if they overlapped at
//!   random, so a little of the dark wall behind shows through the seam.
//!
//! **An example.** At 256 pixels to a tile, columns are 192 pixels apart and rows 68. The tile to
//! the north-east of the centre is one column right and one row up, so its sprite is copied 192
//! pixels to the right of where it was baked and 68 above, and is made 0.34 of a tile deeper.

use super::outline::{Octagon, SpriteOutline};
use super::projection::{BoardProjection, BoardWindow};
use crate::render::quality::RenderQuality;
use crate::render::renderer::Renderer;
use crate::render::scene::RenderScene;
use crate::render::shading::{DeferredShading, ShadeRequest};
use crate::render::shadow_maps::ShadowMaps;
use crate::render::target::RenderTarget;
use glam::Vec2;

/// In pixels. It bounds a sprite's memory, and whatever lies beyond it is cut off.
const LONGEST_SIDE: f32 = 2048.0;

/// A shaded picture of a scene, with its depth.
pub struct Sprite {
    /// Colour and depth, packed.
    pub texels: RenderTarget,
    /// Its top left corner, in pixels from where the origin of its scene appears.
    pub corner: Vec2,
    /// Round all that it shows.
    pub outline: SpriteOutline,
}

impl Sprite {
    /// Shades the part of a scene that lies within `whole`.
    pub fn bake(
        renderer: &Renderer,
        scene: &RenderScene,
        whole: &Octagon,
        projection: BoardProjection,
        quality: RenderQuality,
    ) -> Self {
        let corner = whole.top_left();
        let size = (whole.bottom_right() - corner).clamp(Vec2::ONE, Vec2::splat(LONGEST_SIDE));
        let window = BoardWindow {
            projection,
            corner,
            size,
        };
        let budget = quality.budget();
        let shadow_texels_per_tile = (projection.pixels_per_tile
            * budget.sprite_shadow_texels_per_pixel)
            .max(budget.fewest_sprite_shadow_texels_per_tile);
        let request = ShadeRequest {
            scene,
            shadow_maps: &ShadowMaps::draw(renderer, scene, shadow_texels_per_tile),
            camera: &window.camera(),
            size: window.pixel_size(),
            quality,
            is_draft: false,
        };
        // The targets are new ones, because the sprite keeps one of them.
        let shaded = DeferredShading::default().shade(renderer, &request);
        Self {
            texels: shaded.sprite_texels,
            corner,
            outline: whole.outline_in(corner, size),
        }
    }
}
