//! The Cubes panel: the 256 patterns of marching cubes, in their 15 families.
//!
//! A *pattern* is a byte with a bit set for each corner of a cube that is solid. A *family* holds
//! the patterns that become one another by rotating the cube, or by swapping solid with empty.
//! The labels, and `terrain`'s charts, call a family a *case*.
//!
//! The panel is a chart with one cube for each family, and its controls show one pattern closely.

use super::camera_steering::steer_camera;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::picture::Picture;
use crate::preset::View;
use crate::shared::Shared;
use crate::terrain::{cases, cube_case_at, cube_case_chart, cube_case_picture};
use crate::ui::widgets::{Canvas, caption, counted, section};
use egui::{DragValue, Ui, vec2};
use std::sync::LazyLock;

pub const ENTRY: PanelEntry = PanelEntry::new::<CubesPanel>(PanelId("Cubes"), Placement::Main);

/// The panel opens on three solid corners of one face, which give more to see than an empty cube.
const FIRST_PATTERN: u8 = 0b0000_0111;
/// The height of the close-up, as a share of its width.
const CLOSE_UP_HEIGHT_SHARE: f32 = 0.8;

/// The patterns of each family, in the order of the chart.
static FAMILIES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(cases::pattern_families);

struct CubesPanel {
    /// The pattern in the close-up.
    pattern: u8,
    chart: CachedPicture<CameraAngles>,
    chart_canvas: Canvas,
    close_up: CachedPicture<(u8, CameraAngles)>,
    close_up_canvas: Canvas,
}

impl Default for CubesPanel {
    fn default() -> Self {
        Self {
            pattern: FIRST_PATTERN,
            chart: CachedPicture::EMPTY,
            chart_canvas: Canvas::default(),
            close_up: CachedPicture::EMPTY,
            close_up_canvas: Canvas::default(),
        }
    }
}

impl Panel for CubesPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let view = &mut workspace.session.preset.view;
        let angles = CameraAngles::of(view);
        let chart = self
            .chart
            .get(angles, || cube_case_chart(angles.turn, angles.tilt));
        let shown = self
            .chart_canvas
            .show_sized(ui, Some(&chart), ui.available_size());
        steer_camera(ui, &shown.response, view);
        let hint = "Drag to turn the cubes · click one for its patterns";
        caption(ui, shown.response.rect, hint);

        if shown.response.clicked()
            && let Some(pointer) = shown.pointer()
            && let Some(family) = cube_case_at(pointer)
        {
            self.pattern = FAMILIES[family][0];
            ui.ctx().request_repaint();
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        // The widgets below may choose another pattern, but all describe this one until next frame.
        let pictured = self.pattern;
        self.show_close_up(ui, &mut workspace.session.preset.view);
        ui.horizontal_wrapped(|ui| pattern_field(ui, pictured, &mut self.pattern));
        section(ui, "The same up to rotation and inversion", |ui| {
            family_list(ui, pictured, &mut self.pattern);
        });
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Cases)
    }
}

impl CubesPanel {
    fn show_close_up(&mut self, ui: &mut Ui, view: &mut View) {
        let angles = CameraAngles::of(view);
        let close_up = self.close_up.get((self.pattern, angles), || {
            cube_case_picture(self.pattern, angles.turn, angles.tilt)
        });
        let size = vec2(1.0, CLOSE_UP_HEIGHT_SHARE) * ui.available_width();
        let shown = self.close_up_canvas.show_sized(ui, Some(&close_up), size);
        steer_camera(ui, &shown.response, view);
    }
}

/// The pattern as a number to edit and as bits, with a button that inverts it.
fn pattern_field(ui: &mut Ui, pictured: u8, chosen: &mut u8) {
    let label = ui.label("Pattern");
    ui.add(DragValue::new(chosen)).labelled_by(label.id);
    ui.monospace(format!("{pictured:08b}"));
    let invert = ui
        .button("Invert")
        .on_hover_text("Swap solid and empty corners.");
    if invert.clicked() {
        *chosen = !pictured;
    }
}

/// Offers every pattern in the family of the one that is pictured.
fn family_list(ui: &mut Ui, pictured: u8, chosen: &mut u8) {
    let family = FAMILIES
        .iter()
        .position(|patterns| patterns.contains(&pictured))
        .unwrap_or(0);
    let patterns = &FAMILIES[family];
    ui.label(format!(
        "Case {family} has {}. White corners are solid.",
        counted(patterns.len(), "pattern")
    ));
    ui.horizontal_wrapped(|ui| {
        for &pattern in patterns {
            ui.selectable_value(chosen, pattern, pattern.to_string());
        }
    });
}

/// The part of the preset's view that pictures of cubes follow, in degrees.
#[derive(Clone, Copy, PartialEq)]
struct CameraAngles {
    turn: f32,
    tilt: f32,
}

impl CameraAngles {
    fn of(view: &View) -> Self {
        Self {
            turn: view.turn,
            tilt: view.tilt,
        }
    }
}

/// A picture that is quick to make, kept until what it is made from changes.
///
/// A canvas rasterises every new picture that it is given, so it must be given the same one again.
struct CachedPicture<Inputs> {
    latest: Option<(Inputs, Shared<Picture>)>,
}

impl<Inputs: PartialEq> CachedPicture<Inputs> {
    const EMPTY: Self = Self { latest: None };

    /// The picture for these inputs. `draw` is called only if they differ from the last ones.
    fn get(&mut self, inputs: Inputs, draw: impl FnOnce() -> Picture) -> Shared<Picture> {
        if let Some((latest_inputs, picture)) = &self.latest
            && *latest_inputs == inputs
        {
            return picture.clone();
        }
        let picture = Shared::new(draw());
        self.latest = Some((inputs, picture.clone()));
        picture
    }
}
