//! Models shaded once into small images with depth, and the pass that lays those out.

use crate::render::camera::{Camera, DEPTH_REACH};
use crate::render::gpu::Target;
use crate::render::renderer::{DEPTH, HDR, Quality, Renderer, Shading};
use crate::render::stage::Stage;
use crate::render::uniforms::{Air, BoardFrame};
use crate::terrain::APOTHEM;
use glam::{Vec2, Vec3, vec2, vec3, vec4};

const TILT_DEGREES: f32 = 38.0;
/// The direction that this tilt gives.
pub const TO_CAMERA: Vec3 = vec3(0.0, 0.616, 0.788);

/// The board's fixed projection. It is adjusted so that tiles lie a whole number of pixels apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lens {
    /// Pixels to a tile's width.
    pub scale: f32,
    sin: f32,
}

impl Lens {
    pub fn near(scale: f32) -> Self {
        // Coarse steps, so that resizing a window seldom shades every tile again.
        let scale = (scale / 16.0).round().max(2.0) * 16.0;
        let row = APOTHEM * scale;
        Self {
            scale,
            sin: (row * TILT_DEGREES.to_radians().sin()).round() / row,
        }
    }

    /// A displacement in pixels, right and down, and in depth.
    pub fn project(&self, offset: Vec3) -> Vec3 {
        let cos = (1.0 - self.sin * self.sin).sqrt();
        vec3(
            offset.x * self.scale,
            (offset.z * self.sin - offset.y * cos) * self.scale,
            -(offset.y * self.sin + offset.z * cos) / (2.0 * DEPTH_REACH),
        )
    }

    /// The camera for a picture whose top left corner is this many pixels from where the origin appears.
    pub fn camera(&self, corner: Vec2, size: Vec2) -> Camera {
        let (min, max) = (
            vec2(corner.x, -corner.y - size.y),
            vec2(corner.x + size.x, -corner.y),
        );
        Camera::orthographic(
            Vec3::ZERO,
            self.sin.asin().to_degrees(),
            min / self.scale,
            max / self.scale,
        )
    }
}

pub struct Sprite {
    texels: Target,
    /// Its top left corner, in pixels from where the origin of its stage appears.
    corner: Vec2,
    /// Polygons round all that it shows, and round what is above its walls, so that few pixels are visited in vain.
    outlines: [[Vec2; 8]; 2],
    /// Which bake of the board it belongs to.
    pub edition: u64,
}

/// A sprite in its place.
pub struct Laid<'a> {
    pub sprite: &'a Sprite,
    /// Where its stage's origin now lies.
    pub origin: Vec3,
    pub fade: f32,
    /// Whether the tiles in front of it hide its walls.
    pub is_walled_in: bool,
}

impl Renderer {
    /// Shades the part of a stage that `points` cover. What is below `walls_top` may later be left out.
    pub(super) fn bake(
        &self,
        stage: &Stage,
        (points, walls_top): (&[Vec3], f32),
        lens: Lens,
        quality: Quality,
        edition: u64,
    ) -> Sprite {
        // The diagonals follow the slanting sides of a tile as it appears.
        let slant = vec2(0.866 * lens.sin, 0.5).normalize();
        let quarter = [Vec2::X, slant, Vec2::Y, slant * vec2(-1.0, 1.0)];
        let normals: [Vec2; 8] = std::array::from_fn(|side| {
            if side < 4 {
                quarter[side]
            } else {
                -quarter[side - 4]
            }
        });
        let reaches_above = |floor: f32| {
            let pixels = points
                .iter()
                .map(|point| lens.project(point.with_y(point.y.max(floor))).truncate());
            pixels.fold([-1e4f32; 8], |reaches, pixel| {
                std::array::from_fn(|side| reaches[side].max(pixel.dot(normals[side]) + 1.5))
            })
        };
        let reaches = reaches_above(f32::MIN);
        let corner = -vec2(reaches[4], reaches[6]).ceil();
        let size =
            (vec2(reaches[0], reaches[2]).ceil() - corner).clamp(Vec2::ONE, Vec2::splat(2048.0));
        let outline = |reaches: [f32; 8]| {
            std::array::from_fn(|side| {
                let (next, sides) = (
                    (side + 1) % 8,
                    glam::Mat2::from_cols(normals[side], normals[(side + 1) % 8]),
                );
                (sides.transpose().inverse() * vec2(reaches[side], reaches[next]) - corner)
                    .clamp(Vec2::ZERO, size)
            })
        };
        let lighting = self.light(
            stage,
            lens.scale * if quality == Quality::Low { 1.1 } else { 1.8 },
        );
        let shaded = self.shade(
            stage,
            &lighting,
            &lens.camera(corner, size),
            size.as_uvec2().into(),
            quality,
            &mut Shading::default(),
        );
        Sprite {
            texels: shaded.sprite,
            corner,
            outlines: [reaches, reaches_above(walls_top)].map(outline),
            edition,
        }
    }

    /// Draws sprites in order into an HDR picture whose top left corner is `corner`.
    pub(super) fn lay(
        &self,
        sprites: &[Laid],
        (lens, corner): (Lens, Vec2),
        size: [u32; 2],
        air: Air,
        slots: &mut [Option<Target>; 2],
    ) -> Target {
        let (gpu, extent) = (&self.gpu, glam::UVec2::from(size).as_vec2());
        let (scene, depths) = (
            gpu.reuse(&mut slots[0], size, HDR),
            gpu.reuse(&mut slots[1], size, DEPTH),
        );
        let mut vertices = vec![[0.0f32; 6]; 0];
        for Laid {
            sprite,
            origin,
            fade,
            is_walled_in,
        } in sprites
        {
            let moved = lens.project(*origin);
            let at = moved.truncate().round() + sprite.corner - corner;
            let fan = (1..7)
                .flat_map(|side| [0, side, side + 1])
                .map(|index| sprite.outlines[usize::from(*is_walled_in)][index]);
            vertices.extend(fan.map(|point| [point.x, point.y, at.x, at.y, moved.z, *fade]));
        }
        vertices.push([0.0; 6]);
        let frame = BoardFrame {
            world_from_clip: lens.camera(corner, extent).clip_from_world.inverse(),
            pixel: vec4(1.0 / extent.x, 1.0 / extent.y, 0.0, 0.0),
            air,
        };
        let (vertices, frame) = (
            gpu.buffer(&vertices, wgpu::BufferUsages::VERTEX),
            gpu.uniform(frame),
        );
        gpu.pass(&self.sprite, &[&scene], Some(&depths), |pass| {
            pass.set_vertex_buffer(0, vertices.slice(..));
            for (
                index,
                Laid {
                    sprite: Sprite { texels, .. },
                    ..
                },
            ) in (0..).zip(sprites)
            {
                pass.set_bind_group(0, &gpu.bind(&self.sprite, &frame, &[texels], None), &[]);
                pass.draw(index * 18..(index + 1) * 18, 0..1);
            }
        });
        scene
    }
}
