//! A page of drawings of the selected system, one for each of a run of variants, to choose from.
//!
//! A *variant* is a number that is mixed with the world's seed, to give a system with random rules
//! another roll of the dice.

use crate::files::Problem;
use crate::lsystem::{LSystemLibrary, SEED_GRID_COLUMNS, SEED_GRID_ROWS, seed_grid_picture};
use crate::picture::Picture;
use crate::preset::Preset;
use crate::progress::Progress;
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, ShownCanvas, caption, icon_button};
use egui::{Button, Color32, Rect, Stroke, StrokeKind, Ui};
use glam::{Vec2, vec2};

const VARIANTS_PER_PAGE: u32 = SEED_GRID_COLUMNS * SEED_GRID_ROWS;
/// The end of the range that `LSystemLibrary::variant` declares. Every page stops short of it.
const LAST_VARIANT: u32 = 9999;
const HOVER_OUTLINE: Stroke = Stroke {
    width: 1.5,
    color: Color32::GRAY,
};
const HOVER_CORNER_RADIUS: f32 = 4.0;

/// The grid, which is closed until its button is clicked.
#[derive(Default)]
pub struct SeedGridView {
    /// The variant at the top left, or `None` while the grid is closed.
    first_variant: Option<u32>,
    picture: Job<SeedGridInputs, Shared<Picture>>,
    canvas: Canvas,
}

/// Everything that the picture depends on.
#[derive(Clone, PartialEq)]
struct SeedGridInputs {
    lsystems: LSystemLibrary,
    world_seed: u64,
    first_variant: u32,
}

impl SeedGridInputs {
    fn draw(&self, progress: &Progress) -> Result<Shared<Picture>, Problem> {
        seed_grid_picture(
            &self.lsystems,
            self.world_seed,
            self.first_variant,
            progress,
        )
        .map(Shared::new)
    }
}

impl SeedGridView {
    /// Whether the grid is to be shown, in place of the one large drawing.
    pub fn is_open(&self) -> bool {
        self.first_variant.is_some()
    }

    /// A button that opens the grid at the current variant or closes it, and two that turn pages.
    pub fn buttons(&mut self, ui: &mut Ui, current_variant: u32) {
        let toggle = Button::new("Grid of seeds").selected(self.is_open());
        if ui.add(toggle).clicked() {
            self.first_variant = match self.first_variant {
                Some(_) => None,
                None => Some(page_start(current_variant)),
            };
        }
        let Some(first_variant) = &mut self.first_variant else {
            return;
        };
        let has_earlier_page = *first_variant >= VARIANTS_PER_PAGE;
        if icon_button(ui, "◀", "Earlier seeds", has_earlier_page) {
            *first_variant -= VARIANTS_PER_PAGE;
        }
        let next_page_end = *first_variant + 2 * VARIANTS_PER_PAGE;
        if icon_button(ui, "▶", "Later seeds", next_page_end <= LAST_VARIANT) {
            *first_variant += VARIANTS_PER_PAGE;
        }
    }

    /// Fills the rest of `ui`. A click on a drawing gives the preset its variant, and closes the
    /// grid.
    pub fn show(&mut self, ui: &mut Ui, preset: &mut Preset) {
        let Some(first_variant) = self.first_variant else {
            return;
        };
        let inputs = SeedGridInputs {
            lsystems: preset.lsystems.clone(),
            world_seed: preset.seed,
            first_variant,
        };
        self.picture.request(ui.ctx(), inputs.clone(), || {
            move |progress: &Progress| inputs.draw(progress)
        });

        let picture = self.picture.value.as_ref();
        let shown = self.canvas.show_sized(ui, picture, ui.available_size());
        let rect = shown.response.rect;
        self.picture.show_status_over(ui, rect);
        caption(ui, rect, "Click a drawing to take its variant");

        let Some(cell) = shown.pointer().and_then(SeedCell::at) else {
            return;
        };
        shown.painter.rect_stroke(
            cell.rect_on_screen(&shown),
            HOVER_CORNER_RADIUS,
            HOVER_OUTLINE,
            StrokeKind::Inside,
        );
        if shown.response.clicked() {
            preset.lsystems.variant = first_variant + cell.row * SEED_GRID_COLUMNS + cell.column;
            self.first_variant = None;
        }
    }
}

/// The first variant on the page that holds this one, moved back if that page would run too far.
fn page_start(variant: u32) -> u32 {
    let page = variant / VARIANTS_PER_PAGE;
    (page * VARIANTS_PER_PAGE).min(LAST_VARIANT - VARIANTS_PER_PAGE)
}

/// The place of one drawing. In the picture each has a unit square, and since y points up there,
/// the rows go down from the origin into negative y.
struct SeedCell {
    column: u32,
    row: u32,
}

impl SeedCell {
    /// The cell that holds a position in the picture, if any does.
    fn at(position: Vec2) -> Option<Self> {
        let column = position.x.floor();
        let row = (-position.y).floor();
        let is_on_grid = (0.0..SEED_GRID_COLUMNS as f32).contains(&column)
            && (0.0..SEED_GRID_ROWS as f32).contains(&row);
        is_on_grid.then_some(Self {
            column: column as u32,
            row: row as u32,
        })
    }

    fn rect_on_screen(&self, shown: &ShownCanvas) -> Rect {
        let top_left = vec2(self.column as f32, -(self.row as f32));
        let bottom_right = top_left + vec2(1.0, -1.0);
        Rect::from_min_max(shown.on_screen(top_left), shown.on_screen(bottom_right))
    }
}
