//! The drawing of the selected system, which can be watched growing and pointed at.

use super::derived::{DerivationJob, DerivedSystem};
use super::hovered::Hovered;
use crate::lsystem::{Derivation, Drawing, LSystemLibrary, Segment};
use crate::picture::{Picture, Rgb};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::tuning::counted;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, ShownCanvas, caption, with_commas};
use egui::{Color32, Context, Pos2, Shape, Stroke, Ui};
use glam::Vec2;
use rayon::prelude::*;

/// How long the animation takes, from the root to the preset's own growth.
const GROWTH_SECS: f64 = 4.0;
/// The animation asks for about 30 frames a second.
const GROWTH_FRAME_SECS: f32 = 0.03;

/// One rule can make millions of segments, and egui tessellates highlights on every frame.
const MAX_HIGHLIGHTED_SEGMENTS: usize = 5000;
/// A white line on a wider black one, which shows against any colour. Widths are in points.
const HIGHLIGHT_STROKES: [Stroke; 2] = [
    Stroke {
        width: 4.5,
        color: Color32::BLACK,
    },
    Stroke {
        width: 2.5,
        color: Color32::WHITE,
    },
];
/// A lone highlighted segment shorter than this is hard to find, and gets a ring round it.
const TINY_SEGMENT_POINTS: f32 = 10.0;
const RING_RADIUS_POINTS: f32 = 11.0;

/// How far from the edge of a segment the pointer can be, and still be on it.
const HOVER_REACH_POINTS: f32 = 8.0;
/// Measuring one segment is so quick that a short list is not worth sharing among threads.
const MIN_SEGMENTS_PER_THREAD: usize = 50_000;
/// Saves a segment of no length from a division by zero.
const MIN_LENGTH_SQUARED: f32 = 1e-20;

/// The drawing, with its pan and zoom.
#[derive(Default)]
pub struct DrawingView {
    pictured: Job<GrowthInputs, PicturedSystem>,
    canvas: Canvas,
    /// The time on egui's clock at which the animation began, while it runs.
    growing_since_secs: Option<f64>,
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

    /// Starts the drawing growing from its root. The preset's own growth does not change.
    pub fn start_growing(&mut self, ctx: &Context) {
        self.growing_since_secs = Some(ctx.input(|input| input.time));
    }

    /// Call on every frame, with the latest derived system.
    pub fn update(
        &mut self,
        ctx: &Context,
        derived: Option<Shared<DerivedSystem>>,
        lsystems: &LSystemLibrary,
    ) {
        let growth = self.advance_animation(ctx) * lsystems.growth;
        let Some(derived) = derived else {
            return;
        };
        let inputs = GrowthInputs {
            derived,
            growth,
            background: lsystems.background,
        };
        self.pictured.request(ctx, inputs.clone(), || {
            move |_: &Progress| Ok(inputs.into_picture())
        });
    }

    /// Gives the share of the animation that has passed, which is 1 when none is running.
    fn advance_animation(&mut self, ctx: &Context) -> f64 {
        let Some(since_secs) = self.growing_since_secs else {
            return 1.0;
        };
        let elapsed_secs = ctx.input(|input| input.time) - since_secs;
        if elapsed_secs > GROWTH_SECS {
            self.growing_since_secs = None;
            return 1.0;
        }
        ctx.request_repaint_after_secs(GROWTH_FRAME_SECS);
        elapsed_secs / GROWTH_SECS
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

        // Most frames have nothing to highlight, and need not look at every segment to learn so.
        if hovered.is_some() || derivation.stopped_at.is_some() {
            let highlighted = segments
                .iter()
                .filter(|segment| is_highlighted(segment, derivation, hovered));
            paint_highlights(&shown, highlighted);
        }
        module_under_pointer(&shown, segments).map(Hovered::Module)
    }
}

/// Whether a segment belongs to what is hovered. If nothing is, whether it came from the rule
/// application at which the derivation was stopped.
fn is_highlighted(segment: &Segment, derivation: &Derivation, hovered: Option<Hovered>) -> bool {
    let module = segment.module_index as usize;
    match hovered {
        Some(Hovered::Module(hovered_module)) => module == hovered_module,
        Some(Hovered::Rule(rule)) => derivation.rule_that_made(module) == Some(rule),
        None => match &derivation.stopped_at {
            Some(application) => application.successor_range.contains(&module),
            None => false,
        },
    }
}

fn paint_highlights<'a>(shown: &ShownCanvas, segments: impl Iterator<Item = &'a Segment>) {
    let lines: Vec<[Pos2; 2]> = segments
        .take(MAX_HIGHLIGHTED_SEGMENTS)
        .map(|segment| [segment.from, segment.to].map(|end| shown.on_screen(end.as_vec2())))
        .collect();
    let painter = &shown.painter;
    for stroke in HIGHLIGHT_STROKES {
        painter.extend(lines.iter().map(|&ends| Shape::line_segment(ends, stroke)));
        if let [[from, to]] = lines[..]
            && from.distance(to) < TINY_SEGMENT_POINTS
        {
            let middle = from.lerp(to, 0.5);
            painter.circle_stroke(middle, RING_RADIUS_POINTS, stroke);
        }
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
    let start_to_position = position - segment.from.as_vec2();
    let start_to_end = (segment.to - segment.from).as_vec2();
    let length_squared = start_to_end.length_squared().max(MIN_LENGTH_SQUARED);
    let share_along = start_to_position.dot(start_to_end) / length_squared;
    let start_to_nearest = start_to_end * share_along.clamp(0.0, 1.0);
    (start_to_position - start_to_nearest).length() - segment.width / 2.0
}
