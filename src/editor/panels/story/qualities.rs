//! A grid of the story's named numbers, such as coin and dose, which a writer can set.

use crate::game::{Action, GameRules, Journey};
use crate::ui::theme::ITEM_SPACING;
use crate::ui::widgets::cell;
use egui::{DragValue, Ui};

/// Starts the name of a quality that each person has, and not the driver.
const PERSONAL_MARK: char = '*';
/// Every quality listed is laid out on every frame, so a story with more has the rest left out.
const MAX_LISTED_QUALITIES: usize = 400;
/// In less width than this, in points, two columns would cut the names short.
const TWO_COLUMNS_WIDTH: f32 = 260.0;
/// The width of a quality's field, in points.
const NUMBER_WIDTH: f32 = 50.0;
/// How much a quality changes for each point that it is dragged.
const DRAG_SPEED: f64 = 0.1;

/// Shows the qualities of the person with this id, or the driver's for `None`.
///
/// If one is changed, `action` is set to the action that makes that change.
pub fn quality_grid(
    ui: &mut Ui,
    journey: &Journey,
    person: Option<u32>,
    rules: &GameRules,
    action: &mut Option<Action>,
) {
    let is_narrow = ui.available_width() < TWO_COLUMNS_WIDTH;
    let columns = if is_narrow { 1 } else { 2 };
    let column_width = (ui.available_width() - ITEM_SPACING.x) / columns as f32;
    let name_width = column_width - (NUMBER_WIDTH + ITEM_SPACING.x);
    let wants_personal = person.is_some();
    let qualities = rules.story.qualities.iter();
    let listed: Vec<_> = qualities
        .filter(|(name, _)| name.starts_with(PERSONAL_MARK) == wants_personal)
        .take(MAX_LISTED_QUALITIES)
        .collect();

    for row in listed.chunks(columns) {
        ui.horizontal(|ui| {
            for &(name, quality) in row {
                let label = cell(ui, name_width, |ui| {
                    ui.label(name).on_hover_text(&quality.about)
                });

                let mut value = journey.quality(person, name, rules);
                let field = DragValue::new(&mut value)
                    .range(quality.min..=quality.max)
                    // Otherwise a value that is out of range would be edited just by being shown.
                    .clamp_existing_to_range(false)
                    .speed(DRAG_SPEED)
                    .update_while_editing(false);
                let is_settable = !quality.is_derived;
                let field = cell(ui, NUMBER_WIDTH, |ui| ui.add_enabled(is_settable, field))
                    .labelled_by(label.id)
                    .on_disabled_hover_text("The game works this out.");
                if field.changed() {
                    *action = Some(Action::Set {
                        person,
                        quality: name.clone(),
                        value,
                    });
                }
            }
        });
    }
}
