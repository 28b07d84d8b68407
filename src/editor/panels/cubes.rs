//! The 256 cube cases, in their 15 families.

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::picture::Picture;
use crate::shared::Shared;
use crate::terrain::{cases, cube_case_at, cube_case_chart, cube_case_picture};
use crate::ui::widgets::{Canvas, caption, section};
use egui::Ui;
use std::sync::LazyLock;

static FAMILIES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(cases::families);

/// A picture, with the pattern and the angles that it was drawn for.
#[derive(Default)]
struct Drawn(Canvas, Option<((u8, f32, f32), Shared<Picture>)>);

impl Drawn {
    fn show(
        &mut self,
        ui: &mut Ui,
        key: (u8, f32, f32),
        size: egui::Vec2,
        draw: impl FnOnce() -> Picture,
    ) -> crate::ui::widgets::Shown {
        self.1.take_if(|drawn| drawn.0 != key);
        self.0.show_sized(
            ui,
            Some(&self.1.get_or_insert_with(|| (key, Shared::new(draw()))).1),
            size,
        )
    }
}

pub struct CubesPanel {
    pattern: u8,
    chart: Drawn,
    cube: Drawn,
}

impl Default for CubesPanel {
    fn default() -> Self {
        Self {
            pattern: 7,
            chart: Drawn::default(),
            cube: Drawn::default(),
        }
    }
}

pub const ENTRY: PanelEntry = PanelEntry::new::<CubesPanel>(PanelId("Cubes"), Placement::Main);

impl Panel for CubesPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Cases)
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let view = &mut workspace.session.preset.view;
        let shown = self
            .chart
            .show(ui, (0, view.turn, view.tilt), ui.available_size(), || {
                cube_case_chart(view.turn, view.tilt)
            });
        super::terrain::steer(ui, &shown.response, view);
        caption(
            ui,
            shown.response.rect,
            "Drag to turn the cubes · click one for its patterns",
        );
        if let Some(family) = shown
            .pointer()
            .filter(|_| shown.response.clicked())
            .and_then(cube_case_at)
        {
            self.pattern = FAMILIES[family][0];
            ui.ctx().request_repaint();
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let (view, pattern) = (&mut workspace.session.preset.view, self.pattern);
        let shown = self.cube.show(
            ui,
            (pattern, view.turn, view.tilt),
            egui::vec2(1.0, 0.8) * ui.available_width(),
            || cube_case_picture(pattern, view.turn, view.tilt),
        );
        super::terrain::steer(ui, &shown.response, view);
        ui.horizontal(|ui| {
            let label = ui.label("Pattern");
            ui.add(egui::DragValue::new(&mut self.pattern))
                .labelled_by(label.id);
            ui.monospace(format!("{pattern:08b}"));
            if ui
                .button("Invert")
                .on_hover_text("Swap solid and empty corners.")
                .clicked()
            {
                self.pattern = !pattern;
            }
        });
        let family = FAMILIES
            .iter()
            .position(|family| family.contains(&pattern))
            .unwrap_or(0);
        section(ui, "The same up to rotation and inversion", true, |ui| {
            ui.label(format!(
                "Case {family} has {} patterns. White corners are solid.",
                FAMILIES[family].len()
            ));
            ui.horizontal_wrapped(|ui| {
                FAMILIES[family].iter().for_each(|other| {
                    drop(ui.selectable_value(&mut self.pattern, *other, other.to_string()))
                })
            });
        });
    }
}
