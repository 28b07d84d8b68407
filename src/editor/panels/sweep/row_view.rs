//! The sweep in three dimensions: a row of lit plants, which a drag turns on the spot.

use super::inputs::SweepInputs;
use crate::editor::panels::camera_steering::steer_plant_camera;
use crate::editor::panels::drawable::check_drawable;
use crate::editor::panels::lit_pane::{LitPane, allocate_viewport};
use crate::editor::panels::pace::Pace;
use crate::lsystem::{label_colour, sweep_plants};
use crate::progress::Progress;
use crate::render::{PlantRow, PlantRowModel};
use crate::shared::Shared;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::theme::to_color32;
use crate::ui::widgets::caption;
use egui::{Align2, Context, FontId, Rect, Ui, vec2};

/// Labels stay within these sizes, in points, however far the row is zoomed.
const MIN_LABEL_POINTS: f32 = 6.0;
const MAX_LABEL_POINTS: f32 = 48.0;

/// The row's picture. Its camera is the preset's.
pub struct RowView {
    grown: Job<SweepInputs, Shared<PlantRow>>,
    /// Keyed by the row and by how far its plants are turned, so that a drag derives nothing.
    turned: Job<(Shared<PlantRow>, f32), TurnedRow>,
    pane: LitPane,
    pace: Pace,
}

/// A model, kept with what it shows, so that the labels match it even while a newer one is made.
struct TurnedRow {
    row: Shared<PlantRow>,
    /// There is none where there is no graphics adapter to hold it.
    model: Option<PlantRowModel>,
}

impl Default for RowView {
    fn default() -> Self {
        Self {
            grown: Job::default(),
            turned: Job::uninterrupted(),
            pane: LitPane::default(),
            pace: Pace::default(),
        }
    }
}

impl RowView {
    /// Fills the rest of `ui`.
    pub fn show(&mut self, ui: &mut Ui, session: &mut Session, inputs: SweepInputs) {
        let viewport = allocate_viewport(ui);
        let rect = viewport.rect;
        if let Some(TurnedRow { row, .. }) = &self.turned.value {
            let view = &mut session.preset.view;
            steer_plant_camera(ui, &viewport, &row.camera(view, rect.aspect_ratio()), view);
        }
        self.update(ui.ctx(), session, inputs);

        self.pace.follow(ui);
        let preset = &session.preset;
        let turned = self.turned.value.as_ref();
        let shot = turned.and_then(|turned| {
            let camera = turned.row.camera(&preset.view, rect.aspect_ratio());
            Some((turned.model.as_ref()?.scene(&preset.look), camera))
        });
        self.pane.show(ui, rect, session, shot, &mut self.pace);
        if let Some(turned) = turned {
            paint_labels(ui, rect, &turned.row, session);
        }
        let hint = "Drag to turn the plants · right-drag to pan · wheel to zoom";
        caption(ui, rect, hint);
        self.grown.show_status_over(ui, rect);
    }

    fn update(&mut self, ctx: &Context, session: &Session, inputs: SweepInputs) {
        let gpu = (session.graphics.as_ref()).map(|graphics| &graphics.renderer.gpu);
        self.grown.request(ctx, inputs.clone(), || {
            let gpu = gpu.cloned();
            move |progress: &Progress| {
                let plants = sweep_plants(&inputs.lsystems, inputs.world_seed, progress)?;
                let triangle_counts = plants.iter().map(|plant| plant.mesh.triangles.len());
                check_drawable(gpu.as_ref(), triangle_counts.sum())?;
                Ok(Shared::new(PlantRow::new(plants)))
            }
        });
        let Some(row) = self.grown.value.clone() else {
            return;
        };
        let turn = session.preset.view.turn;
        self.turned.request(ctx, (row.clone(), turn), || {
            let gpu = gpu.cloned();
            move |_: &Progress| {
                let model = gpu.map(|gpu| row.model(&gpu, turn));
                Ok(TurnedRow { row, model })
            }
        });
    }
}

fn paint_labels(ui: &Ui, rect: Rect, row: &PlantRow, session: &Session) {
    let preset = &session.preset;
    let painter = ui.painter_at(rect);
    let colour = to_color32(label_colour(preset.look.haze_colour));
    for label in row.labels(&preset.view, rect.aspect_ratio()) {
        let foot = rect.lerp_inside(vec2(label.foot.x, label.foot.y));
        // Every new size takes room in the atlas of letters.
        let size = (label.size * rect.height()).round();
        let font = FontId::proportional(size.clamp(MIN_LABEL_POINTS, MAX_LABEL_POINTS));
        painter.text(foot, Align2::CENTER_BOTTOM, label.text, font, colour);
    }
}
