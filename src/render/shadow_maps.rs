//! A scene's depth as seen from the sun and from overhead, from which `shaders/shadows.wgsl` works
//! out shadows and ambient occlusion. The maps do not depend on the camera.

use super::bounds::Aabb;
use super::renderer::Renderer;
use super::scene::{RenderScene, to_sun};
use super::target::{DEPTH_FORMAT, RenderTarget};
use glam::camera::rh::{proj::directx, view::look_to_mat4};
use glam::{Mat4, Vec3};

/// How far a map reaches past the scene's bounds, in tiles, for the taps about points at the edge.
const MARGIN: f32 = 0.12;
/// Added to the scene's longest side when sizing a map, to allow for a [`MARGIN`] at each end.
const MARGIN_ALLOWANCE: f32 = 0.3;
/// Things this far outside the bounds, towards the light, still cast shadows into them.
const CASTER_REACH: f32 = 4.0;
/// The overhead map's resolution as a share of the sun's. Occlusion is too blurred to need more.
const OVERHEAD_RESOLUTION_SHARE: f32 = 0.45;
/// The least and the most texels along a map's side.
const SMALLEST_MAP: u32 = 64;
const LARGEST_MAP: u32 = 4096;

/// The depth of a scene along one direction.
pub struct DepthMap {
    pub target: RenderTarget,
    /// The projection with which it was drawn.
    pub map_from_world: Mat4,
}

/// The two maps of one scene.
pub struct ShadowMaps {
    /// For shadows.
    pub sun: DepthMap,
    /// For ambient occlusion.
    pub overhead: DepthMap,
}

impl ShadowMaps {
    /// Draws both maps. The sun's has about `texels_per_tile`.
    pub fn draw(renderer: &Renderer, scene: &RenderScene, texels_per_tile: f32) -> Self {
        let sun_texels = (scene.bounds.longest_side() + MARGIN_ALLOWANCE) * texels_per_tile;
        let overhead_texels = sun_texels * OVERHEAD_RESOLUTION_SHARE;
        Self {
            sun: DepthMap::draw(renderer, scene, -to_sun(&scene.look), sun_texels),
            overhead: DepthMap::draw(renderer, scene, Vec3::NEG_Y, overhead_texels),
        }
    }
}

impl DepthMap {
    fn draw(renderer: &Renderer, scene: &RenderScene, direction: Vec3, side_texels: f32) -> Self {
        let side = (side_texels as u32).clamp(SMALLEST_MAP, LARGEST_MAP);
        let target = RenderTarget::new(&renderer.gpu, [side, side], DEPTH_FORMAT);
        let map_from_world = fitted_projection(direction, scene.bounds);
        renderer.draw_depth(scene, map_from_world, &target);
        Self {
            target,
            map_from_world,
        }
    }
}

/// A parallel projection along `direction` that just takes in a box, and what stands before it.
fn fitted_projection(direction: Vec3, bounds: Aabb) -> Mat4 {
    // A view's up may be anything but the direction in which it looks.
    let looks_straight_down = direction.y < -0.999;
    let up = if looks_straight_down {
        Vec3::NEG_Z
    } else {
        Vec3::Y
    };
    let view = look_to_mat4(Vec3::ZERO, direction, up);
    let corners = bounds.corners().map(|corner| view.transform_point3(corner));
    let Aabb { min, max } = Aabb::around(corners).grown(MARGIN);
    // The view looks along its own −z.
    let near = -max.z - CASTER_REACH;
    let far = -min.z;
    directx::orthographic(min.x, max.x, min.y, max.y, near, far) * view
}
