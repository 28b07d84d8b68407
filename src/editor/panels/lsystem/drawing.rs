//! The flat drawing of the selected system, which can be watched growing and pointed at.

use super::derived::{DerivationJob, DerivedSystem};
use super::highlights::{Highlighted, paint_highlights};
use super::hovered::Hovered;
use super::pointing::{HOVER_REACH_POINTS, MIN_SEGMENTS_PER_THREAD, nearest_share_along};
use crate::lsystem::{Drawing, Segment};
use crate::picture::{Picture, Rgb};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::tuning::counted;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, ShownCanvas, caption, with_commas};
use egui::{Context, Ui};
use glam::Vec2;
use rayon::prelude::*;

/// The drawing, with its pan and zoom.
#[derive(Default)]
pub struct DrawingView {
    pictured: Job<GrowthInputs, PicturedSystem>,
    canvas: Canvas,
}

/// Everything that the picture depends on.
#[derive(Clone, PartialEq)]
struct GrowthInputs {
    derived: Shared<DerivedSystem>,
    /// How far the drawing has grown from its root, from 0 to 1.
    growth: f64,
    background: Rgb,
}

/// A picture, kept with what it shows, so that highlights match it even while a newer one is made.
struct PicturedSystem {
    picture: Shared<Picture>,
    derived: Shared<DerivedSystem>,
    /// What has grown so far, unless that is the whole drawing.
    partly_grown: Option<Drawing>,
}

impl GrowthInputs {
    fn into_picture(self) -> PicturedSystem {
        let drawing = &self.derived.drawing;
        let picture = drawing.picture(self.growth, self.background);
        let partly_grown = (self.growth < 1.0).then(|| drawing.grown(self.growth));
        PicturedSystem {
            picture: Shared::new(picture),
            derived: self.derived,
            partly_grown,
        }
    }
}

impl PicturedSystem {
    fn visible_segments(&self) -> &[Segment] {
        match &self.partly_grown {
            Some(drawing) => &drawing.segments,
            None => &self.derived.drawing.segments,
        }
    }
}

impl DrawingView {
    /// Fits the whole drawing into view again.
    pub fn reset_view(&mut self) {
        self.canvas.reset_view();
    }

    /// Call on every frame that shows the drawing, with the latest derived system.
    pub fn update(
        &mut self,
        ctx: &Context,
        derived: Shared<DerivedSystem>,
        growth: f64,
        background: Rgb,
    ) {
        let inputs = GrowthInputs {
            derived,
            growth,
            background,
        };
        self.pictured.request(ctx, inputs.clone(), || {
            move |_: &Progress| Ok(inputs.into_picture())
        });
    }

    /// Fills the rest of `ui`, and gives the module that drew the segment under the pointer.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        derivation_job: &mut DerivationJob,
        hovered: Option<Hovered>,
    ) -> Option<Hovered> {
        let pictured = self.pictured.value.as_ref();
        let picture = pictured.map(|pictured| &pictured.picture);
        let shown = self.canvas.show(ui, picture);
        derivation_job.status_over(ui, shown.response.rect);

        let pictured = pictured?;
        let derivation = &pictured.derived.derivation;
        let segments = pictured.visible_segments();
        let counts = format!(
            "{} · {}",
            counted(with_commas(derivation.string.letter_ids.len()), "module"),
            counted(with_commas(segments.len()), "segment")
        );
        caption(ui, shown.response.rect, &counts);

        if let Some(highlighted) = Highlighted::if_any(derivation, hovered) {
            let lines = (segments.iter())
                .filter(|segment| highlighted.includes(segment.module_index))
                .map(|segment| flat_ends(segment).map(|end| shown.on_screen(end)));
            paint_highlights(&shown.painter, lines);
        }
        module_under_pointer(&shown, segments).map(Hovered::Module)
    }
}

/// The module that drew the segment nearest to the pointer, if one is within reach.
fn module_under_pointer(shown: &ShownCanvas, segments: &[Segment]) -> Option<usize> {
    // A drag pans the drawing, and points at nothing.
    if shown.response.dragged() {
        return None;
    }
    let pointer = shown.pointer()?;
    let reach = shown.point_size() * HOVER_REACH_POINTS;
    let (_, nearest) = segments
        .par_iter()
        .with_min_len(MIN_SEGMENTS_PER_THREAD)
        .map(|segment| (distance_to_edge(pointer, segment), segment))
        .filter(|(distance, _)| *distance < reach)
        .min_by(|(distance, _), (other_distance, _)| distance.total_cmp(other_distance))?;
    Some(nearest.module_index as usize)
}

/// How far a position is from the edge of a segment as it is drawn. Negative within its width.
fn distance_to_edge(position: Vec2, segment: &Segment) -> f32 {
    let [from, to] = flat_ends(segment);
    let nearest = from.lerp(to, nearest_share_along([from, to], position));
    position.distance(nearest) - segment.width / 2.0
}

fn flat_ends(segment: &Segment) -> [Vec2; 2] {
    [segment.from.as_vec2(), segment.to.as_vec2()]
}
