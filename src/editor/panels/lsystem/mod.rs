//! The L-system workbench: the text, the string and the drawing, each able to point at the others.

mod controls;
mod source;
mod string;

pub use controls::{constants, pick_system};

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::files::Problem;
use crate::lsystem::{
    Derivation, Drawing, LSystems, Request, SEED_COLUMNS, SEED_ROWS, System, Tuned, derive, draw,
    seed_grid,
};
use crate::picture::{Picture, Rgb};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, Shown, Stepper, caption, grouped};
use egui::{Color32, Stroke, Ui};
use rayon::prelude::*;

const MOST_LIT_SEGMENTS: usize = 5000;
const GROWING_SECS: f64 = 4.0;

/// A system, derived and drawn.
struct Derived {
    system: System,
    derivation: Derivation,
    /// How many rule applications its last step has in all.
    applications: usize,
    drawing: Drawing,
}

impl Derived {
    fn new(
        system: System,
        seed: u64,
        applications: Option<usize>,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        let request = Request {
            is_traced: true,
            ..Request::new(system.steps, seed)
        };
        let whole = derive(&system, request, progress)?;
        let (all, sizes) = (whole.applications, whole.sizes.clone());
        let mut derivation = if applications.is_some() {
            derive(
                &system,
                Request {
                    applications,
                    ..request
                },
                progress,
            )?
        } else {
            whole
        };
        derivation.sizes = sizes;
        Ok(Self {
            drawing: draw(&system, &derivation.word, progress)?,
            applications: all,
            derivation,
            system,
        })
    }
}

/// A picture, and the drawing in it if that is only part grown.
struct Pictured {
    derived: Shared<Derived>,
    grown: Option<Drawing>,
    picture: Shared<Picture>,
}

/// What the pointer is on, in any of the three views.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Pointed {
    Module(usize),
    Rule(usize),
}

#[derive(Default)]
pub struct LSystemPanel {
    derived: Job<(String, Tuned, u64, Option<usize>), Shared<Derived>>,
    pictured: Job<(Shared<Derived>, f64, Rgb), Pictured>,
    seeds: Job<(LSystems, u64, u32), Shared<Picture>>,
    /// The first variant in the grid of seeds, while that is shown.
    seed_page: Option<u32>,
    applications: Stepper,
    growing_since_secs: Option<f64>,
    pointed: Option<Pointed>,
    shown_system: String,
    string: string::StringView,
    canvas: Canvas,
    seed_canvas: Canvas,
}

impl LSystemPanel {
    fn update(&mut self, ui: &Ui, lsystems: &LSystems, world_seed: u64) {
        let (name, seed, ctx) = (&lsystems.selected, lsystems.seed(world_seed), ui.ctx());
        if self.shown_system != *name {
            (self.shown_system, self.applications) = (name.clone(), Stepper::default());
            self.canvas.reset_view();
        }
        let has_arrived = self.derived.want(
            ctx,
            (
                name.clone(),
                lsystems.tuned(name),
                seed,
                self.applications.at,
            ),
            || {
                let (lsystems, applications) = (lsystems.clone(), self.applications.at);
                move |progress: &_| {
                    Derived::new(
                        lsystems.system(&lsystems.selected, &[])?,
                        seed,
                        applications,
                        progress,
                    )
                    .map(Shared::new)
                }
            },
        );
        if has_arrived {
            ctx.request_repaint();
        }
        let now = ui.input(|input| input.time);
        self.growing_since_secs
            .take_if(|since| now - *since > GROWING_SECS);
        let growth = self
            .growing_since_secs
            .inspect(|_| ctx.request_repaint_after_secs(0.03))
            .map_or(lsystems.growth, |since| {
                (now - since) / GROWING_SECS * lsystems.growth
            });
        if let Some(derived) = self.derived.value.clone() {
            let background = lsystems.background;
            self.pictured
                .want(ctx, (derived.clone(), growth, background), || {
                    move |_: &_| {
                        Ok(Pictured {
                            picture: Shared::new(derived.drawing.picture(growth, background)),
                            grown: (growth < 1.0).then(|| derived.drawing.grown(growth)),
                            derived,
                        })
                    }
                });
        }
    }

    /// Gives the module of the segment under the pointer.
    fn drawing(&mut self, ui: &mut Ui) -> Option<Pointed> {
        let shown = self.canvas.show(
            ui,
            self.pictured
                .value
                .as_ref()
                .map(|pictured| &pictured.picture),
        );
        self.derived.status_over(ui, shown.response.rect);
        let Pictured { derived, grown, .. } = self.pictured.value.as_ref()?;
        let (derivation, segments) = (
            &derived.derivation,
            &grown.as_ref().unwrap_or(&derived.drawing).segments,
        );
        caption(
            ui,
            shown.response.rect,
            &format!(
                "{} modules · {} segments",
                grouped(derivation.word.symbols.len()),
                grouped(segments.len())
            ),
        );
        if self.pointed.is_some() || derivation.latest.is_some() {
            let is_lit = |module: usize| match self.pointed {
                Some(Pointed::Module(pointed)) => module == pointed,
                Some(Pointed::Rule(rule)) => derivation.maker(module) == Some(rule),
                None => derivation
                    .latest
                    .as_ref()
                    .is_some_and(|latest| latest.result.contains(&module)),
            };
            let lit = segments
                .iter()
                .filter(|segment| is_lit(segment.module as usize))
                .take(MOST_LIT_SEGMENTS);
            let lines: Vec<_> = lit
                .map(|segment| [segment.from, segment.to].map(|end| shown.on_screen(end.as_vec2())))
                .collect();
            // White on black shows on any colour. A lone segment may be too small to find without a ring.
            for stroke in [
                Stroke::new(4.5, Color32::BLACK),
                Stroke::new(2.5, Color32::WHITE),
            ] {
                shown.painter.extend(
                    lines
                        .iter()
                        .map(|ends| egui::Shape::line_segment(*ends, stroke)),
                );
                if let [[from, to]] = lines[..]
                    && from.distance(to) < 10.0
                {
                    shown
                        .painter
                        .circle_stroke(from.lerp(to, 0.5), 11.0, stroke);
                }
            }
        }
        nearest(&shown, segments).map(Pointed::Module)
    }

    fn seed_grid(&mut self, ui: &mut Ui, workspace: &mut Workspace, first: u32) {
        let key = (
            workspace.session.preset.lsystems.clone(),
            workspace.session.preset.seed,
            first,
        );
        self.seeds.want(ui.ctx(), key.clone(), || {
            move |progress: &_| seed_grid(&key.0, key.1, key.2, progress).map(Shared::new)
        });
        let shown = self
            .seed_canvas
            .show_sized(ui, self.seeds.value.as_ref(), ui.available_size());
        self.seeds.status_over(ui, shown.response.rect);
        caption(
            ui,
            shown.response.rect,
            "Click a drawing to take its variant",
        );
        let cell = shown
            .pointer()
            .map(|at| glam::vec2(at.x, -at.y).floor())
            .filter(|cell| {
                cell.min_element() >= 0.0
                    && cell.x < SEED_COLUMNS as f32
                    && cell.y < SEED_ROWS as f32
            });
        let Some(cell) = cell else { return };
        let corners = [
            glam::vec2(cell.x, -cell.y),
            glam::vec2(cell.x + 1.0, -cell.y - 1.0),
        ]
        .map(|corner| shown.on_screen(corner));
        shown.painter.rect_stroke(
            corners.into(),
            4.0,
            Stroke::new(1.5, Color32::GRAY),
            egui::StrokeKind::Inside,
        );
        if shown.response.clicked() {
            (workspace.session.preset.lsystems.variant, self.seed_page) =
                (first + cell.y as u32 * SEED_COLUMNS + cell.x as u32, None);
        }
    }
}

fn nearest(shown: &Shown, segments: &[crate::lsystem::Segment]) -> Option<usize> {
    let pointer = shown.pointer().filter(|_| !shown.response.dragged())?;
    let gaps = segments.par_iter().with_min_len(50_000).map(|segment| {
        let (offset, along) = (
            pointer - segment.from.as_vec2(),
            (segment.to - segment.from).as_vec2(),
        );
        (
            (offset
                - along * (offset.dot(along) / along.length_squared().max(1e-20)).clamp(0.0, 1.0))
            .length()
                - segment.width / 2.0,
            segment.module,
        )
    });
    gaps.filter(|gap| gap.0 < shown.point_size() * 8.0)
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map(|gap| gap.1 as usize)
}

pub const ENTRY: PanelEntry = PanelEntry::new::<LSystemPanel>(PanelId::LSYSTEMS, Placement::Main);

impl Panel for LSystemPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::LSystem)
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        self.update(
            ui,
            &workspace.session.preset.lsystems,
            workspace.session.preset.seed,
        );
        let (derived, mut pointed) = (self.derived.value.clone(), None);
        egui::Panel::left("lsystem text")
            .default_size(ui.available_width() * 0.47)
            .size_range(160.0..=900.0)
            .show(ui, |ui| {
                egui::Panel::bottom("lsystem string")
                    .resizable(true)
                    .default_size(ui.available_height() * 0.36)
                    .frame(egui::Frame::new().inner_margin(egui::Margin::symmetric(0, 4)))
                    .show(ui, |ui| {
                        ui.take_available_space();
                        pointed = derived
                            .as_ref()
                            .and_then(|derived| self.string.show(ui, derived, self.pointed));
                    });
                pointed = source::show(
                    ui,
                    &mut workspace.session.preset.lsystems,
                    derived.as_deref(),
                    self.derived.problem.as_ref(),
                    self.pointed,
                )
                .or(pointed);
            });
        match self.seed_page {
            Some(first) => self.seed_grid(ui, workspace, first),
            None => pointed = self.drawing(ui).or(pointed),
        }
        if std::mem::replace(&mut self.pointed, pointed) != pointed {
            ui.ctx().request_repaint();
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        self.all_controls(ui, workspace);
    }
}
