//! The row that sets how much of a region one ground has.

use crate::land::Region;
use crate::ui::theme::{ITEM_SPACING, ROW_HEIGHT};
use crate::ui::widgets::{cell, icon_button, one_line};
use egui::{Slider, SliderClamping, Ui};

/// The name takes this share of the row.
const NAME_SHARE: f32 = 0.28;
// These are in points.
const PERCENTAGE_WIDTH: f32 = 38.0;
const BUTTON_WIDTH: f32 = 26.0;
/// The slider is logarithmic, as only ratios matter. Below this many parts it goes to none.
const FEWEST_PARTS: f64 = 0.1;

/// A slider for a ground's parts of a region, the percentage that they make, and a button that
/// takes it out. A ground that is not in the region has only a button that brings it in. `title` is
/// the name of whichever of the two the list is of.
pub fn share_row(ui: &mut Ui, title: &str, region: &mut Region, ground: &str) {
    let name_width = ui.available_width() * NAME_SHARE;
    let fixed_width = PERCENTAGE_WIDTH + BUTTON_WIDTH + 3.0 * ITEM_SPACING.x;
    let slider_width = (ui.available_width() - name_width - fixed_width).max(ROW_HEIGHT);
    ui.horizontal(|ui| {
        cell(ui, name_width, |ui| ui.label(one_line(title)));
        let Some(mut parts) = region.parts_of(ground) else {
            if icon_button(ui, "+", &format!("Add {ground} to {}", region.name), true) {
                region.admit(ground);
            }
            return;
        };
        ui.spacing_mut().slider_width = slider_width;
        let slider = Slider::new(&mut parts, 0.0..=Region::MAX_PARTS)
            .logarithmic(true)
            .smallest_positive(FEWEST_PARTS)
            .clamping(SliderClamping::Edits)
            .show_value(false);
        let slider = ui
            .add(slider)
            .accessible_name(format!("Parts of {ground} in {}", region.name))
            .on_hover_text("The other grounds share the rest, in the ratios that they have.");
        if slider.changed() {
            region.set_parts(ground, parts);
        }
        let percentage = percentage(region.share_of(ground));
        cell(ui, PERCENTAGE_WIDTH, |ui| ui.label(percentage));
        let removal = format!("Take {ground} out of {}", region.name);
        if icon_button(ui, "×", &removal, true) {
            region.remove(ground);
        }
    });
}

/// A share that is small is not shown as none.
fn percentage(share: f32) -> String {
    let percent = share * 100.0;
    if percent > 0.0 && percent < 1.0 {
        return "<1%".to_owned();
    }
    format!("{percent:.0}%")
}
