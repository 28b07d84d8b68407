//! Marching squares at work.

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::picture::Picture;
use crate::preset::Preset;
use crate::shared::Shared;
use crate::terrain::{
    Grid, Squares, SquaresField, Terrain, area_errors, case_chart, squares_picture,
};
use crate::tuning::Group;
use crate::ui::job::Job;
use crate::ui::theme::ink;
use crate::ui::widgets::{Canvas, Rows, Shown, Stepper, plot, section};
use egui::{Color32, Stroke, Ui};
use egui_plot::{Line, VLine};

type Source = (Squares, Terrain, u64);

struct Marched {
    grid: Grid,
    picture: Shared<Picture>,
    /// Without and with interpolation.
    areas: [f64; 2],
}

#[derive(Default)]
pub struct SquaresPanel {
    marched: Job<(Source, Option<usize>), Marched>,
    errors: Job<Source, Vec<[f64; 3]>>,
    march: Stepper,
    canvas: Canvas,
    chart: (Canvas, Option<Shared<Picture>>),
}

fn source(preset: &Preset) -> Source {
    (preset.squares.clone(), preset.terrain.clone(), preset.seed)
}

/// Marks the cell under the pointer, and says what marching squares makes of it.
fn describe_cell(shown: &Shown, grid: &Grid, interpolate: bool) -> Option<()> {
    let at = shown
        .pointer()
        .filter(|at| at.min_element() >= 0.0 && at.max_element() < 1.0)?
        * grid.resolution as f32;
    let index = (at.y as usize).min(grid.resolution - 1) * grid.resolution
        + (at.x as usize).min(grid.resolution - 1);
    let (cell, corners) = (
        grid.cell(index, grid.isovalue, interpolate),
        grid.corners(index),
    );
    shown.painter.add(egui::Shape::closed_line(
        corners
            .map(|corner| shown.on_screen(corner.0.as_vec2()))
            .into(),
        Stroke::new(1.5, Color32::WHITE),
    ));
    let cuts = cell.segments.as_flattened();
    cuts.iter().for_each(|cut| {
        _ = shown.painter.circle_filled(
            shown.on_screen(cut.as_vec2()),
            4.0,
            Color32::from_rgb(255, 96, 80),
        )
    });
    shown.response.clone().on_hover_ui_at_pointer(|ui| {
        ui.strong(format!("Case {} ({:04b})", cell.case, cell.case));
        let [a, b, c, d] = corners.map(|corner| corner.1);
        ui.monospace(format!("{d:7.4} {c:7.4}\n{a:7.4} {b:7.4}"));
        cuts.iter()
            .for_each(|cut| drop(ui.label(format!("Cut at {:.4}, {:.4}", cut.x, cut.y))));
    });
    Some(())
}

impl SquaresPanel {
    fn error_plot(&mut self, ui: &mut Ui, preset: &Preset) {
        let (squares, terrain, seed) = source(preset);
        let key = (
            Squares {
                resolution: 1,
                ..squares
            },
            terrain,
            seed,
        );
        self.errors.want(ui.ctx(), key.clone(), || {
            move |progress: &_| Ok(area_errors(&key.0, &key.1, key.2, progress)?)
        });
        ui.strong("Area error against resolution");
        let (inks, errors) = (
            [ink(ui, 1), ink(ui, 0)],
            self.errors.value.as_deref().unwrap_or_default(),
        );
        let whole = |mark: egui_plot::GridMark, text: String| {
            if mark.value.fract() == 0.0 {
                text
            } else {
                String::new()
            }
        };
        plot("area error", ui.available_height())
            .legend(egui_plot::Legend::default().position(egui_plot::Corner::LeftBottom))
            .x_grid_spacer(egui_plot::uniform_grid_spacer(|_| [1.0, 1.0, 1.0]))
            .y_grid_spacer(egui_plot::uniform_grid_spacer(|_| [1.0, 1.0, 1.0]))
            .x_axis_formatter(move |mark, _| whole(mark, mark.value.exp2().to_string()))
            .y_axis_formatter(move |mark, _| whole(mark, format!("1e{}", mark.value)))
            .x_axis_label("cells")
            .show_x(false)
            .show_y(false)
            .show(ui, |plot| {
                for (index, name) in ["midpoints", "interpolated"].into_iter().enumerate() {
                    let points: Vec<_> = errors
                        .iter()
                        .map(|row| [row[0].log2(), row[index + 1].max(1e-9).log10()])
                        .collect();
                    plot.line(Line::new(name, points).color(inks[index]).width(2.0));
                }
                plot.vline(
                    VLine::new("", f64::from(preset.squares.resolution).log2())
                        .color(Color32::GRAY),
                );
            });
    }
}

pub const ENTRY: PanelEntry = PanelEntry::new::<SquaresPanel>(PanelId("Squares"), Placement::Main);

impl Panel for SquaresPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Squares)
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let key = (source(&workspace.session.preset), self.march.at);
        self.marched.want(ui.ctx(), key.clone(), || {
            move |_: &_| {
                let ((squares, terrain, seed), marched) = key;
                let grid = squares.sample(&terrain, seed, squares.resolution as usize);
                Ok(Marched {
                    picture: Shared::new(squares_picture(&squares, &grid, marched)),
                    areas: [false, true].map(|interpolate| grid.area(interpolate)),
                    grid,
                })
            }
        });
        egui::Panel::right("squares side")
            .default_size(ui.available_width() * 0.33)
            .size_range(160.0..=700.0)
            .show(ui, |ui| {
                ui.strong("The 16 cases");
                let (canvas, chart) = &mut self.chart;
                canvas.show_sized(
                    ui,
                    Some(chart.get_or_insert_with(|| Shared::new(case_chart()))),
                    egui::vec2(1.0, 0.4) * ui.available_width(),
                );
                if let Some(Marched {
                    areas: [midpoints, interpolated],
                    ..
                }) = &self.marched.value
                {
                    ui.strong("Enclosed area");
                    let exact = workspace
                        .session
                        .preset
                        .squares
                        .exact_area()
                        .map_or_else(String::new, |exact| format!("\n{exact:.6} exact"));
                    ui.label(format!(
                        "{midpoints:.6} by midpoints\n{interpolated:.6} interpolated{exact}"
                    ));
                }
                self.error_plot(ui, &workspace.session.preset);
            });
        let shown = self.canvas.show(
            ui,
            self.marched.value.as_ref().map(|marched| &marched.picture),
        );
        self.marched.value.as_ref().and_then(|marched| {
            describe_cell(
                &shown,
                &marched.grid,
                workspace.session.preset.squares.interpolate,
            )
        });
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let Preset {
            squares,
            terrain,
            view,
            ..
        } = &mut workspace.session.preset;
        let own: &[&str] = match squares.field {
            SquaresField::Discs => &["disc_isovalue"],
            SquaresField::Hex => &["hex_isovalue"],
            SquaresField::Horizontal => &["height"],
            SquaresField::Vertical => &["turn", "offset"],
        };
        squares.offer_only(&mut Rows(ui), &[&["field", "resolution"], own].concat());
        if matches!(
            squares.field,
            SquaresField::Horizontal | SquaresField::Vertical
        ) {
            terrain.offer_only(&mut Rows(ui), &["isovalue"]);
            view.offer_only(&mut Rows(ui), &["slice_plane"]);
        }
        section(ui, "Show", true, |ui| {
            squares.offer_only(
                &mut Rows(ui),
                &[
                    "interpolate",
                    "compare",
                    "grid_points",
                    "heat_map",
                    "isolines",
                ],
            )
        });
        let cells = squares.resolution.pow(2) as usize;
        section(ui, "March cell by cell", true, |ui| {
            self.march
                .ui(ui, "cell", cells, (cells as f64 / 10.0).max(4.0))
        });
        ui.add_space(6.0);
        ui.weak("The green outline is the one chosen, and the orange is the other. Hover a cell for its case and cut points.");
    }
}
