//! Paints egui's triangles into an image, with no graphics adapter.
//!
//! A pixel is inside a triangle when none of its three barycentric weights is negative. The same
//! weights blend the corners' colours and texture coordinates. egui smooths edges with thin
//! triangles of its own, so one sample a pixel is enough.

use egui::epaint::{Mesh, Vertex};
use egui::{ColorImage, Rect};
use glam::{DVec2, Vec2, Vec4, dvec2, vec2};
use image::{Rgba, RgbaImage};

/// Where a pixel is sampled. It is slightly off the centre, so that no sample lies on an edge that
/// two triangles share, and is painted twice.
const SAMPLE_OFFSET: DVec2 = dvec2(0.500_137, 0.500_291);
/// Keeps a transparent pixel from being divided by zero.
const LEAST_ALPHA: f32 = 1e-6;

/// Paints a mesh over an image with straight alpha. The mesh and `clip` are in points, and `scale`
/// is the pixels to a point.
pub fn paint_mesh(
    mesh: &Mesh,
    texture: &ColorImage,
    clip: Rect,
    scale: f32,
    image: &mut RgbaImage,
) {
    let (triangles, _) = mesh.indices.as_chunks::<3>();
    for triangle in triangles {
        let corners = triangle.map(|index| mesh.vertices[index as usize]);
        paint_triangle(corners, texture, clip, scale, image);
    }
}

fn paint_triangle(
    corners: [Vertex; 3],
    texture: &ColorImage,
    clip: Rect,
    scale: f32,
    image: &mut RgbaImage,
) {
    let [a, b, c] =
        corners.map(|corner| dvec2(corner.pos.x.into(), corner.pos.y.into()) * f64::from(scale));
    let double_area = (b - a).perp_dot(c - a);
    if double_area == 0.0 {
        return;
    }
    let bounds = Rect::from_points(&corners.map(|corner| corner.pos)) * scale;
    let bounds = bounds.expand(1.0).intersect(clip * scale);
    let rows = bounds.top().round() as u32..(bounds.bottom().round() as u32).min(image.height());
    let columns = bounds.left().round() as u32..(bounds.right().round() as u32).min(image.width());
    for y in rows {
        for x in columns.clone() {
            let sample = dvec2(x.into(), y.into()) + SAMPLE_OFFSET;
            // A corner's weight is the share of the area that lies between the sample and the
            // opposite side.
            let weight = |from: DVec2, to: DVec2| {
                ((from - sample).perp_dot(to - sample) / double_area) as f32
            };
            let weights = [weight(b, c), weight(c, a), weight(a, b)];
            if weights.iter().all(|weight| *weight >= 0.0) {
                blend_over(colour_within(corners, weights, texture), &mut image[(x, y)]);
            }
        }
    }
}

/// The premultiplied colour within a triangle, where its corners have these weights.
fn colour_within(corners: [Vertex; 3], weights: [f32; 3], texture: &ColorImage) -> Vec4 {
    let mut tint = Vec4::ZERO;
    let mut uv = Vec2::ZERO;
    for (corner, weight) in corners.iter().zip(weights) {
        tint += to_unit_range(corner.color.to_array()) * weight;
        uv += vec2(corner.uv.x, corner.uv.y) * weight;
    }
    tint * sample_bilinear(texture, uv)
}

fn to_unit_range(channels: [u8; 4]) -> Vec4 {
    Vec4::from(channels.map(f32::from)) / 255.0
}

fn sample_bilinear(texture: &ColorImage, uv: Vec2) -> Vec4 {
    let [width, height] = texture.size;
    // Measured from the centre of the first texel.
    let position = (uv * vec2(width as f32, height as f32) - 0.5).max(Vec2::ZERO);
    let texel = |right: usize, down: usize| {
        let x = (position.x as usize + right).min(width - 1);
        let y = (position.y as usize + down).min(height - 1);
        to_unit_range(texture[(x, y)].to_array())
    };
    let upper = texel(0, 0).lerp(texel(1, 0), position.x.fract());
    let lower = texel(0, 1).lerp(texel(1, 1), position.x.fract());
    upper.lerp(lower, position.y.fract())
}

/// Lays a premultiplied colour over a pixel with straight alpha.
fn blend_over(colour: Vec4, pixel: &mut Rgba<u8>) {
    let below = to_unit_range(pixel.0);
    let below_premultiplied = (below * below.w).with_w(below.w);
    let blended = colour + below_premultiplied * (1.0 - colour.w);
    let straight = (blended / blended.w.max(LEAST_ALPHA)).with_w(blended.w);
    pixel.0 = (straight * 255.0)
        .round()
        .to_array()
        .map(|channel| channel as u8);
}
