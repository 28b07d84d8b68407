//! The Squares panel: marching squares at work, beside its 16 cases and a measure of its error.

mod error_plot;
mod hovered_cell;
mod inputs;

use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::picture::Picture;
use crate::preset::Preset;
use crate::progress::Progress;
use crate::shared::Shared;
use crate::terrain::{
    SampleGrid, SquaresField, SquaresSettings, square_case_chart, squares_picture,
};
use crate::tuning::ParameterGroup;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, PaneEdge, ParameterRows, SidePane, Stepper, section};
use egui::{Ui, vec2};
use error_plot::AreaErrorPlot;
use hovered_cell::describe_hovered_cell;
use inputs::SquaresInputs;

pub const ENTRY: PanelEntry = PanelEntry::new::<SquaresPanel>(PanelId("Squares"), Placement::Main);

/// Holds the chart of cases, the areas and the plot of their error.
const FIGURES_PANE: SidePane = SidePane {
    name: "squares side",
    edge: PaneEdge::RightOrBottom,
    min_width: 220.0,
    min_width_of_rest: 340.0,
    width_share: 0.33,
    height_share: 0.55,
};
/// The height of the chart of cases, as a share of its width.
const CHART_HEIGHT_SHARE: f32 = 0.4;
/// It takes no more than this share of its pane's height, to leave room for the plot.
const MAX_CHART_SHARE_OF_PANE: f32 = 0.3;
/// Marching through the whole grid takes this long, unless that would be slower than
/// `MIN_CELLS_PER_SEC`.
const MARCH_SECS: f64 = 10.0;
const MIN_CELLS_PER_SEC: f64 = 4.0;

#[derive(Default)]
struct SquaresPanel {
    marched: Job<MarchInputs, MarchedGrid>,
    /// How many cells have their outline drawn.
    cell_stepper: Stepper,
    canvas: Canvas,
    /// The chart of the 16 cases, which is drawn once, when it is first shown.
    chart: Option<Shared<Picture>>,
    chart_canvas: Canvas,
    error_plot: AreaErrorPlot,
}

/// Everything that the main picture depends on.
#[derive(Clone, PartialEq)]
struct MarchInputs {
    field: SquaresInputs,
    /// The outline stops after this many cells. `None` draws all of it.
    marched_cells: Option<usize>,
}

/// A sampled field, with its picture and the area inside its whole outline.
struct MarchedGrid {
    grid: SampleGrid,
    picture: Shared<Picture>,
    /// When every edge is cut in the middle.
    midpoints_area: f64,
    /// When every edge is cut where the field is estimated to cross the isovalue.
    interpolated_area: f64,
}

impl MarchInputs {
    fn march(&self) -> MarchedGrid {
        let SquaresInputs {
            squares,
            terrain,
            seed,
        } = &self.field;
        let grid = squares.sample(terrain, *seed, squares.resolution as usize);
        MarchedGrid {
            picture: Shared::new(squares_picture(squares, &grid, self.marched_cells)),
            midpoints_area: grid.area(/* interpolate: */ false),
            interpolated_area: grid.area(/* interpolate: */ true),
            grid,
        }
    }
}

impl Panel for SquaresPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &workspace.session.preset;
        let inputs = MarchInputs {
            field: SquaresInputs::of(preset),
            marched_cells: self.cell_stepper.step,
        };
        self.marched.request(ui.ctx(), inputs.clone(), || {
            move |_: &Progress| Ok(inputs.march())
        });

        FIGURES_PANE.show(ui, |ui| self.side_column(ui, preset));

        let marched = self.marched.value.as_ref();
        let picture = marched.map(|marched| &marched.picture);
        let shown = self.canvas.show(ui, picture);
        if let Some(marched) = marched {
            describe_hovered_cell(&shown, &marched.grid, &preset.squares);
        }
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &mut workspace.session.preset;
        field_controls(ui, preset);
        section(ui, "Show", |ui| {
            let names = [
                "interpolate",
                "compare",
                "grid_points",
                "heat_map",
                "isolines",
            ];
            preset.squares.edit_only(&mut ParameterRows(ui), &names);
        });
        section(ui, "March cell by cell", |ui| {
            let cell_count = preset.squares.resolution.pow(2) as usize;
            let cells_per_sec = (cell_count as f64 / MARCH_SECS).max(MIN_CELLS_PER_SEC);
            self.cell_stepper
                .show(ui, "cell", cell_count, cells_per_sec);
        });
        ui.add_space(6.0);
        ui.weak(
            "The green outline is the one chosen, and the orange is the other. \
             Hover a cell for its case and cut points.",
        );
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Squares)
    }
}

impl SquaresPanel {
    fn side_column(&mut self, ui: &mut Ui, preset: &Preset) {
        ui.strong("The 16 cases");
        let chart = self
            .chart
            .get_or_insert_with(|| Shared::new(square_case_chart()));
        let max_height = ui.available_height() * MAX_CHART_SHARE_OF_PANE;
        let width = ui.available_width();
        let chart_size = vec2(width, max_height.min(width * CHART_HEIGHT_SHARE));
        self.chart_canvas.show_sized(ui, Some(chart), chart_size);
        if let Some(marched) = &self.marched.value {
            enclosed_areas(ui, marched, &preset.squares);
        }
        self.error_plot.show(ui, preset);
    }
}

/// Lists the area that each method finds, and the true one if a formula gives it.
fn enclosed_areas(ui: &mut Ui, marched: &MarchedGrid, squares: &SquaresSettings) {
    ui.strong("Enclosed area");
    let mut lines = vec![
        format!("{:.6} by midpoints", marched.midpoints_area),
        format!("{:.6} interpolated", marched.interpolated_area),
    ];
    if let Some(exact_area) = squares.exact_area() {
        lines.push(format!("{exact_area:.6} exact"));
    }
    ui.label(lines.join("\n"));
}

/// The choice of field, and only those parameters that the chosen field reads.
fn field_controls(ui: &mut Ui, preset: &mut Preset) {
    let names: &[&str] = match preset.squares.field {
        SquaresField::Discs => &["field", "resolution", "disc_isovalue"],
        SquaresField::Hex => &["field", "resolution", "hex_isovalue"],
        SquaresField::Horizontal => &["field", "resolution", "height"],
        SquaresField::Vertical => &["field", "resolution", "turn", "offset"],
    };
    preset.squares.edit_only(&mut ParameterRows(ui), names);
    match preset.squares.field {
        SquaresField::Discs | SquaresField::Hex => {}
        // A slice shares the tile's isovalue, and can be shown where it cuts the tile.
        SquaresField::Horizontal | SquaresField::Vertical => {
            preset
                .terrain
                .edit_only(&mut ParameterRows(ui), &["isovalue"]);
            preset
                .view
                .edit_only(&mut ParameterRows(ui), &["slice_plane"]);
        }
    }
}
