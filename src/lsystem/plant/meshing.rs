//! Makes a drawing into a mesh, once it has counted that the mesh will fit.

use super::balls::SolidBall;
use super::crown::Crown;
use super::detail::PlantDetail;
use super::leaves::Leaf;
use super::stems::Stems;
use super::tubes::Tube;
use crate::coloured_mesh::ColouredMesh;
use crate::files::{Problem, ProblemKind};
use crate::lsystem::drawing::Drawing;
use crate::lsystem::limits::limit_text;
use crate::progress::{Cancelled, Progress};
use glam::Vec3;

/// The most corners of one leaf. Dividing it into triangles takes time as the square of these.
const MAX_LEAF_CORNERS: usize = 4000;

/// Why a drawing cannot be a plant.
#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum PlantFault {
    #[error("this system draws nothing; a plant needs a stem (F), a leaf ({{ }}) or a @ball")]
    Empty,
    #[error("a part of this plant is at a place that is not a finite number")]
    NotFinite,
    #[error("{} may have {} triangles, and this has more", .0.subject(), limit_text(.0.max_triangles()))]
    Triangles(PlantDetail),
    #[error(
        "a leaf may have {} corners, and one here has more",
        limit_text(MAX_LEAF_CORNERS)
    )]
    LeafCorners,
    #[error(
        "{} may take {} modules and {} operations, and this takes more",
        .0.subject(),
        limit_text(.0.derivation_limits().modules),
        limit_text(.0.derivation_limits().work)
    )]
    Derivation(PlantDetail),
}

impl PlantFault {
    /// The kind of the problem that reports this.
    pub fn kind(self) -> ProblemKind {
        match self {
            Self::Empty | Self::NotFinite => ProblemKind::Invalid,
            Self::Triangles(_) | Self::LeafCorners | Self::Derivation(_) => ProblemKind::TooLarge,
        }
    }
}

impl Drawing {
    /// The drawing as a plant, at a stage of growth from 0 to 1. It fails if the full-grown plant
    /// is too large for `detail`, or if there is nothing to see of it.
    pub fn mesh(
        &self,
        detail: PlantDetail,
        growth: f64,
        progress: &Progress,
    ) -> Result<ColouredMesh, Problem> {
        let full_grown = PlantParts::checked(self, detail)
            .map_err(|fault| Problem::new(fault).of_kind(fault.kind()))?;
        if growth >= 1.0 {
            return Ok(full_grown.mesh(progress)?);
        }
        let young = PlantParts {
            drawing: &self.grown_in_space(growth),
            ..full_grown
        };
        Ok(young.mesh(progress)?)
    }

    /// The same, but with no triangles if nothing is drawn, as in the first steps of many plants.
    pub fn mesh_or_nothing(
        &self,
        detail: PlantDetail,
        growth: f64,
        progress: &Progress,
    ) -> Result<ColouredMesh, Problem> {
        match self.outer_points().next() {
            Some(_) => self.mesh(detail, growth, progress),
            None => Ok(ColouredMesh::default()),
        }
    }
}

/// A drawing, seen as the tubes, leaves and balls of a plant.
pub struct PlantParts<'a> {
    drawing: &'a Drawing,
    detail: PlantDetail,
    /// The longest side of the box round the full-grown plant, against which parts are judged.
    size: f32,
}

impl<'a> PlantParts<'a> {
    /// The parts of a drawing, if they make a plant that fits the limits of `detail`.
    pub fn checked(drawing: &'a Drawing, detail: PlantDetail) -> Result<Self, PlantFault> {
        // This spares sorting millions of segments into stems.
        if drawing.segments.len() > detail.max_triangles() {
            return Err(PlantFault::Triangles(detail));
        }
        let points = drawing.outer_points();
        let widths_are_finite = drawing.segments.iter().all(|each| each.width.is_finite());
        if !widths_are_finite || !points.clone().all(Vec3::is_finite) {
            return Err(PlantFault::NotFinite);
        }
        let min = points.clone().reduce(Vec3::min).unwrap_or_default();
        let max = points.reduce(Vec3::max).unwrap_or_default();
        let parts = Self {
            drawing,
            detail,
            size: (max - min).max_element(),
        };
        match parts.triangle_count()? {
            0 => Err(PlantFault::Empty),
            count if count > detail.max_triangles() => Err(PlantFault::Triangles(detail)),
            _ => Ok(parts),
        }
    }

    fn triangle_count(&self) -> Result<usize, PlantFault> {
        let stems = Stems::new(&self.drawing.segments);
        let mut count = self.tubes(&stems).map(|tube| tube.triangle_count()).sum();
        for leaf in self.leaves() {
            if leaf.corner_count() > MAX_LEAF_CORNERS {
                return Err(PlantFault::LeafCorners);
            }
            count += leaf.triangle_count();
        }
        for ball in self.balls() {
            count += ball.triangle_count();
        }
        Ok(count)
    }

    fn mesh(&self, progress: &Progress) -> Result<ColouredMesh, Cancelled> {
        let mut mesh = ColouredMesh::default();
        for tube in self.tubes(&Stems::new(&self.drawing.segments)) {
            progress.check()?;
            tube.add_to(&mut mesh);
        }
        let crown = Crown::of(self.drawing);
        for leaf in self.leaves() {
            progress.check()?;
            leaf.add_to(&mut mesh, &crown);
        }
        for ball in self.balls() {
            progress.check()?;
            ball.add_to(&mut mesh, &crown);
        }
        Ok(mesh)
    }

    fn tubes(&self, stems: &Stems<'a>) -> impl Iterator<Item = Tube<'a>> {
        stems.iter().map(|segments| Tube {
            sides: self.detail.stem_sides(segments[0].width / self.size),
            is_pointed: self.drawing.taper,
            segments,
        })
    }

    fn leaves(&self) -> impl Iterator<Item = Leaf<'a>> {
        self.drawing.polygons.iter().filter_map(Leaf::new)
    }

    fn balls(&self) -> impl Iterator<Item = SolidBall<'a>> {
        let visible = self.drawing.balls.iter().filter(|ball| ball.radius > 0.0);
        visible.map(|ball| SolidBall::new(ball, self.detail, ball.radius / self.size))
    }
}
