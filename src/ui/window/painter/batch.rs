//! Sorts egui's triangles into runs, each of which can be filled in one way.

use super::pipelines::Fill;
use egui::epaint::{Mesh, Vertex, WHITE_UV};
use egui::{Color32, Rect, TextureId};
use std::ops::Range;

/// A smaller triangle, in square points, is not worth a change of pipeline.
const LEAST_PLAIN_AREA: f32 = 1500.0;

/// Triangles that are drawn with one call.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub fill: Fill,
    pub texture: TextureId,
    pub clip: Rect,
    pub indices: Range<u32>,
}

/// Meshes, in the order in which they are painted.
#[derive(Default)]
pub struct Batch {
    pub vertices: Vec<Vertex>,
    pub indices: Vec<u32>,
    pub runs: Vec<Run>,
}

/// What is known of the window's pixels, as a frame is painted.
pub struct WindowSoFar {
    /// The colour that it was cleared to.
    background: Color32,
    /// Boxes round all that has been painted.
    painted: Vec<Rect>,
}

impl WindowSoFar {
    pub fn cleared_to(background: Color32) -> Self {
        Self {
            background,
            painted: Vec::new(),
        }
    }

    pub fn mark_painted(&mut self, rect: Rect) {
        self.painted.push(rect);
    }

    /// Whether painting this colour here would change nothing.
    fn already_has(&self, colour: Color32, rect: Rect) -> bool {
        let overlaps = |painted: &Rect| painted.intersect(rect).is_positive();
        colour == self.background && !self.painted.iter().any(overlaps)
    }
}

impl Batch {
    /// Adds all of a mesh's triangles but those that would change nothing.
    pub fn add(&mut self, mesh: &Mesh, clip: Rect, so_far: &mut WindowSoFar) {
        let first_vertex = self.vertices.len() as u32;
        self.vertices.extend(&mesh.vertices);
        let (triangles, _) = mesh.indices.as_chunks::<3>();
        for triangle in triangles {
            let corners = triangle.map(|index| mesh.vertices[index as usize]);
            let bounds = Rect::from_points(&corners.map(|corner| corner.pos)).intersect(clip);
            if !bounds.is_positive() {
                continue;
            }
            let fill = cheapest_fill(&corners, mesh.texture_id);
            if fill == Fill::Opaque && so_far.already_has(corners[0].color, bounds) {
                continue;
            }
            let is_background = |corner: &Vertex| {
                is_untextured(corner, mesh.texture_id)
                    && [so_far.background, Color32::TRANSPARENT].contains(&corner.color)
            };
            if !corners.iter().all(is_background) {
                so_far.mark_painted(bounds);
            }
            self.add_triangle(
                triangle.map(|it| it + first_vertex),
                fill,
                mesh.texture_id,
                clip,
            );
        }
    }

    fn add_triangle(&mut self, triangle: [u32; 3], fill: Fill, texture: TextureId, clip: Rect) {
        let start = self.indices.len() as u32;
        self.indices.extend(triangle);
        let end = self.indices.len() as u32;
        match self.runs.last_mut() {
            Some(run) if run.fill == fill && run.texture == texture && run.clip == clip => {
                run.indices.end = end;
            }
            _ => self.runs.push(Run {
                fill,
                texture,
                clip,
                indices: start..end,
            }),
        }
    }
}

/// egui fills plain shapes from a white texel of its font's texture.
fn is_untextured(corner: &Vertex, texture: TextureId) -> bool {
    texture == TextureId::default() && corner.uv == WHITE_UV
}

fn cheapest_fill(corners: &[Vertex; 3], texture: TextureId) -> Fill {
    let [a, b, c] = corners.map(|corner| corner.pos);
    let area = (b - a).rot90().dot(c - a).abs() / 2.0;
    let colour = corners[0].color;
    let is_plain = |corner: &Vertex| corner.color == colour && is_untextured(corner, texture);
    if area < LEAST_PLAIN_AREA || !corners.iter().all(is_plain) {
        Fill::Textured
    } else if colour.is_opaque() {
        Fill::Opaque
    } else {
        Fill::Tint
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use egui::{pos2, vec2};

    const BACKGROUND: Color32 = Color32::GRAY;

    /// The fill and the number of triangles of each run, for squares painted in this order.
    fn runs_of(squares: &[(f32, f32, Color32)]) -> Vec<(Fill, usize)> {
        let mut mesh = Mesh::default();
        for &(left, side, colour) in squares {
            mesh.add_colored_rect(
                Rect::from_min_size(pos2(left, 0.0), vec2(side, side)),
                colour,
            );
        }
        let mut batch = Batch::default();
        batch.add(
            &mesh,
            Rect::EVERYTHING,
            &mut WindowSoFar::cleared_to(BACKGROUND),
        );
        let summary = |run: &Run| (run.fill, run.indices.len() / 3);
        batch.runs.iter().map(summary).collect()
    }

    #[test]
    fn large_plain_shapes_get_the_cheap_fills() {
        let shade = Color32::from_black_alpha(9);
        assert_eq!(
            runs_of(&[
                (0.0, 100.0, Color32::RED),
                (0.0, 100.0, shade),
                (0.0, 5.0, shade)
            ]),
            [(Fill::Opaque, 2), (Fill::Tint, 2), (Fill::Textured, 2)]
        );
    }

    #[test]
    fn the_background_is_painted_again_only_where_something_has_covered_it() {
        let mark = (0.0, 5.0, Color32::RED);
        assert_eq!(
            runs_of(&[mark, (5.0, 100.0, BACKGROUND)]),
            [(Fill::Textured, 2)]
        );
        assert_eq!(
            runs_of(&[mark, (4.0, 100.0, BACKGROUND)]),
            [(Fill::Textured, 2), (Fill::Opaque, 2)]
        );
    }
}
