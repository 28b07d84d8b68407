//! Controls for declared parameters. Each is a row: a name with its tooltip, the control with its
//! unit, and a button that resets it.

use super::basic::{cell, icon_button};
use super::fields::parsed_field;
use crate::picture::Rgb;
use crate::tuning::{ParameterForm, ParameterSpec, unit_after};
use crate::ui::theme::{ITEM_SPACING, ROW_HEIGHT};
use egui::{DragValue, Id, Ui};
use glam::Vec3;
use std::ops::RangeInclusive;

/// The name takes this share of the row, within these widths.
const NAME_SHARE: f32 = 0.33;
const NAME_WIDTHS: RangeInclusive<f32> = 100.0..=150.0;
/// The box in which a number is typed or dragged.
const NUMBER_WIDTH: f32 = 84.0;
/// Narrower than a button's, to leave room for a number with its unit.
const NUMBER_PADDING: f32 = 2.0;
/// Room for a number box and a stub of a slider.
const SMALLEST_CONTROL_WIDTH: f32 = NUMBER_WIDTH + 30.0;
const RESET_WIDTH: f32 = 30.0;
/// What egui adds round the text of a field.
const TEXT_FIELD_MARGINS: f32 = 8.0;

/// Dragging a number box this many points crosses its whole range.
const FULL_DRAG_LENGTH: f64 = 400.0;
/// A number with no range is dragged as if it had one this wide.
const UNBOUNDED_DRAG_SPAN: f64 = 4.0;
/// A positive range is shown on a logarithmic slider when its ends differ by more than this factor.
const LOGARITHMIC_RATIO: f64 = 100.0;
/// A slider keeps this many decimals on a range of 1, and one fewer for each tenfold wider.
const SLIDER_DECIMALS_ON_UNIT_RANGE: f64 = 3.0;
const MAX_DECIMALS: usize = 8;

/// These units follow their number with no space.
const ATTACHED_UNITS: [&str; 3] = ["°", "×", ""];
/// This one goes before its number, which picks one thing out and counts nothing.
const NUMBERING_UNIT: &str = "no.";

/// Shows parameters as rows in a panel.
pub struct ParameterRows<'a>(pub &'a mut Ui);

/// Where a row's control goes.
#[derive(Clone, Copy)]
struct ControlSlot {
    /// The row's name, by which screen readers and tests know the control.
    label: Id,
    width: f32,
}

impl ControlSlot {
    /// What is left for a slider or a swatch, beside a number box.
    fn width_beside_number(self) -> f32 {
        self.width - NUMBER_WIDTH - ITEM_SPACING.x
    }
}

/// `pulse_rate` as "Pulse rate". Single letters are left alone, since their case may mean
/// something.
fn label_of(name: &str) -> String {
    let spaced = name.replace('_', " ").replace("ui ", "UI ");
    let first_letter_bytes = name.chars().next().map_or(0, char::len_utf8);
    let (first_letter, rest) = spaced.split_at(first_letter_bytes);
    if rest.is_empty() {
        spaced
    } else {
        first_letter.to_uppercase() + rest
    }
}

/// Lays out one row, and says whether its reset button was clicked. Where the name and the control
/// do not fit on one line, the name goes above.
fn row(
    ui: &mut Ui,
    spec: &ParameterSpec,
    can_reset: bool,
    add_control: impl FnOnce(&mut Ui, ControlSlot),
) -> bool {
    let label = label_of(spec.name);
    let row_width = ui.available_width();
    let name_width = (row_width * NAME_SHARE).clamp(*NAME_WIDTHS.start(), *NAME_WIDTHS.end());
    let spare_width = row_width - name_width - RESET_WIDTH - ITEM_SPACING.x;
    let show_name = |ui: &mut Ui| {
        // Our tooltip has the whole name, so egui's own would say it twice.
        let name = egui::Label::new(&label)
            .truncate()
            .show_tooltip_when_elided(false);
        ui.add(name)
            .on_hover_text(format!("{label}. {}", spec.help))
    };
    let is_narrow = spare_width < SMALLEST_CONTROL_WIDTH;
    let name_above = is_narrow.then(|| show_name(ui));
    let width = if is_narrow {
        (row_width - RESET_WIDTH).max(SMALLEST_CONTROL_WIDTH)
    } else {
        spare_width
    };
    let line = ui.horizontal(|ui| {
        let name = name_above.unwrap_or_else(|| cell(ui, name_width, show_name));
        cell(ui, width, |ui| {
            add_control(
                ui,
                ControlSlot {
                    label: name.id,
                    width,
                },
            )
        });
        ui.visuals_mut().button_frame = false;
        icon_button(
            ui,
            "↺",
            &format!("Reset {}", label.to_lowercase()),
            can_reset,
        )
    });
    line.inner
}

/// A row that chooses among names. Gives the one newly chosen.
pub fn choice_row<'a>(
    ui: &mut Ui,
    spec: &ParameterSpec,
    names: impl IntoIterator<Item = &'a str>,
    current: &str,
    default: &'a str,
) -> Option<String> {
    let mut chosen = None;
    let is_reset = row(ui, spec, current != default, |ui, slot| {
        let list = egui::ComboBox::from_id_salt(spec.name)
            .width(slot.width)
            .truncate()
            .selected_text(current);
        let shown = list.show_ui(ui, |ui| {
            for name in names {
                if ui.selectable_label(name == current, name).clicked() {
                    chosen = Some(name);
                }
            }
        });
        shown
            .response
            .labelled_by(slot.label)
            .on_hover_text(spec.help);
    });
    if is_reset {
        chosen = Some(default);
    }
    chosen.map(str::to_owned)
}

/// The width of a parameter's range, if it has one.
fn span_of(spec: &ParameterSpec) -> Option<f64> {
    let span = spec.max - spec.min;
    (span.is_finite() && span > 0.0).then_some(span)
}

/// A box in which a number is typed or dragged. Merely showing a value never changes it.
fn number_box<'a, T: egui::emath::Numeric>(
    value: &'a mut T,
    spec: &ParameterSpec,
) -> DragValue<'a> {
    DragValue::new(value)
        .range(spec.min..=spec.max)
        .clamp_existing_to_range(false)
        .speed(span_of(spec).unwrap_or(UNBOUNDED_DRAG_SPAN) / FULL_DRAG_LENGTH)
        .update_while_editing(false)
}

fn add_slider(
    ui: &mut Ui,
    slot: ControlSlot,
    spec: &ParameterSpec,
    value: &mut f64,
    is_whole: bool,
) {
    let Some(span) = span_of(spec) else {
        return;
    };
    // The slider works on a copy, since it rounds its value even when nobody touches it.
    let mut copy = *value;
    let mut slider = egui::Slider::new(&mut copy, spec.min..=spec.max)
        .show_value(false)
        .clamping(egui::SliderClamping::Edits)
        .logarithmic(spec.min > 0.0 && spec.max / spec.min > LOGARITHMIC_RATIO);
    if is_whole {
        slider = slider.max_decimals(0).step_by(1.0);
    } else {
        let decimals =
            (SLIDER_DECIMALS_ON_UNIT_RANGE - span.log10()).clamp(1.0, MAX_DECIMALS as f64);
        slider = slider.max_decimals(decimals as usize);
    }
    ui.spacing_mut().slider_width = slot.width_beside_number();
    if ui
        .add(slider)
        .labelled_by(slot.label)
        .on_hover_text(spec.help)
        .changed()
    {
        *value = copy;
    }
}

fn to_four_decimals(value: f64) -> String {
    ((value * 1e4).round() / 1e4).to_string()
}

/// Adds a unit to a box whose number is written so: "30°", "1 tile", "2 tiles", "no. 7".
fn with_unit<'a>(number: DragValue<'a>, written: &str, unit: &str) -> DragValue<'a> {
    if unit == NUMBERING_UNIT {
        number.prefix(format!("{unit} "))
    } else if ATTACHED_UNITS.contains(&unit) {
        number.suffix(unit.to_owned())
    } else {
        number.suffix(format!(" {}", unit_after(written, unit)))
    }
}

fn add_number_box(
    ui: &mut Ui,
    slot: ControlSlot,
    spec: &ParameterSpec,
    value: &mut f64,
    is_whole: bool,
) {
    let written = to_four_decimals(*value);
    let number = with_unit(number_box(value, spec), &written, spec.unit)
        .custom_formatter(|value, _| to_four_decimals(value))
        .max_decimals(if is_whole { 0 } else { MAX_DECIMALS });
    ui.spacing_mut().button_padding.x = NUMBER_PADDING;
    ui.add_sized([NUMBER_WIDTH, ROW_HEIGHT], number)
        .labelled_by(slot.label)
        .on_hover_text(spec.help);
    if is_whole {
        *value = value.round();
    }
}

impl ParameterForm for ParameterRows<'_> {
    fn number(&mut self, spec: &ParameterSpec, value: &mut f64, default: f64, is_whole: bool) {
        let is_reset = row(self.0, spec, *value != default, |ui, slot| {
            add_slider(ui, slot, spec, value, is_whole);
            add_number_box(ui, slot, spec, value, is_whole);
        });
        if is_reset {
            *value = default;
        }
    }

    fn flag(&mut self, spec: &ParameterSpec, value: &mut bool, default: bool) {
        let is_reset = row(self.0, spec, *value != default, |ui, slot| {
            ui.add(egui::Checkbox::without_text(value))
                .labelled_by(slot.label)
                .on_hover_text(spec.help);
        });
        if is_reset {
            *value = default;
        }
    }

    fn choice(&mut self, spec: &ParameterSpec, names: &[&str], value: &mut usize, default: usize) {
        let chosen = choice_row(
            self.0,
            spec,
            names.iter().copied(),
            names[*value],
            names[default],
        );
        if let Some(index) = names
            .iter()
            .position(|name| Some(*name) == chosen.as_deref())
        {
            *value = index;
        }
    }

    fn colour(&mut self, spec: &ParameterSpec, value: &mut Rgb, default: Rgb) {
        let is_reset = row(self.0, spec, *value != default, |ui, slot| {
            ui.spacing_mut().interact_size.x = slot.width_beside_number();
            // The picker also rounds what it is merely showing.
            let mut copy = value.0;
            let swatch = ui.color_edit_button_srgb(&mut copy);
            if swatch
                .labelled_by(slot.label)
                .on_hover_text(spec.help)
                .changed()
            {
                *value = Rgb(copy);
            }
            let field_width = NUMBER_WIDTH - TEXT_FIELD_MARGINS;
            let (field, edited) =
                parsed_field(ui, slot.label.with("code"), value.to_string(), field_width);
            field.labelled_by(slot.label);
            if let Some(Ok(typed)) = edited.map(Rgb::try_from) {
                *value = typed;
            }
        });
        if is_reset {
            *value = default;
        }
    }

    fn point(&mut self, spec: &ParameterSpec, value: &mut Vec3, default: Vec3) {
        // Three boxes leave no room for the unit, so it goes with the name.
        let name = format!("{} ({})", spec.name, spec.unit);
        let spec_with_unit = ParameterSpec {
            name: &name,
            ..*spec
        };
        let is_reset = row(self.0, &spec_with_unit, *value != default, |ui, slot| {
            ui.spacing_mut().button_padding.x = NUMBER_PADDING;
            let box_width = (slot.width - 2.0 * ITEM_SPACING.x) / 3.0;
            // These are the directions of +x, +y and +z.
            for (coordinate, axis) in value.as_mut().iter_mut().zip(["East", "Up", "South"]) {
                let number =
                    number_box(coordinate, spec).custom_formatter(|value, _| format!("{value:.3}"));
                ui.add_sized([box_width, ROW_HEIGHT], number)
                    .on_hover_text(format!("{axis}. {}", spec.help))
                    .accessible_name(format!("{}: {axis}", label_of(&name)));
            }
        });
        if is_reset {
            *value = default;
        }
    }
}
