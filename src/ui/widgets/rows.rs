//! Controls for declared parameters: a name with its tooltip, the control with its unit, and a reset.

use super::{cell, icon_button};
use crate::picture::Rgb;
use crate::tuning::{Form, Spec};
use egui::{DragValue, Id, Ui};
use glam::Vec3;

const NAME_WIDTH: f32 = 100.0;
const VALUE_WIDTH: f32 = 84.0;
const RESET_WIDTH: f32 = 30.0;

pub struct Rows<'a>(pub &'a mut Ui);

/// `pulse_rate` as "Pulse rate". Single letters are left alone, since their case may mean something.
fn label_of(name: &str) -> String {
    let (spaced, cut) = (
        name.replace('_', " ").replace("ui ", "UI "),
        name.chars().next().map_or(0, char::len_utf8),
    );
    if spaced.len() > cut {
        spaced[..cut].to_uppercase() + &spaced[cut..]
    } else {
        spaced
    }
}

pub fn section(ui: &mut Ui, title: &str, is_open: bool, add: impl FnOnce(&mut Ui)) {
    ui.add_space(3.0);
    egui::CollapsingHeader::new(egui::RichText::new(title).strong())
        .default_open(is_open)
        .show_unindented(ui, add);
}

/// One row. `add` is given the label's id and the width that it may use. Says whether reset was clicked.
pub fn row(ui: &mut Ui, spec: &Spec, is_changed: bool, add: impl FnOnce(&mut Ui, Id, f32)) -> bool {
    let (label, whole) = (label_of(spec.name), ui.available_width());
    let line = ui.horizontal(|ui| {
        let name_width = (whole * 0.33).clamp(NAME_WIDTH, 150.0);
        let name = cell(ui, name_width, |ui| {
            ui.add(egui::Label::new(&label).show_tooltip_when_elided(false))
                .on_hover_text(format!("{label}. {}", spec.help))
        });
        let width = (whole - name_width - RESET_WIDTH - 6.0).max(VALUE_WIDTH + 30.0);
        cell(ui, width, |ui| add(ui, name.id, width));
        ui.visuals_mut().button_frame = false;
        icon_button(
            ui,
            "↺",
            &format!("Reset {}", label.to_lowercase()),
            is_changed,
        )
    });
    line.inner
}

/// A row that chooses among names. Gives the one newly chosen.
pub fn pick<'a>(
    ui: &mut Ui,
    spec: &Spec,
    names: impl IntoIterator<Item = &'a str>,
    current: &str,
    default: &'a str,
) -> Option<String> {
    let mut chosen = None;
    let is_reset = row(ui, spec, current != default, |ui, label, width| {
        let list = egui::ComboBox::from_id_salt(spec.name)
            .width(width)
            .truncate()
            .selected_text(current);
        list.show_ui(ui, |ui| {
            chosen = names
                .into_iter()
                .filter(|name| ui.selectable_label(*name == current, *name).clicked())
                .last()
        })
        .response
        .labelled_by(label)
        .on_hover_text(spec.help);
    });
    if is_reset { Some(default) } else { chosen }.map(str::to_owned)
}

fn drag_value<'a, T: egui::emath::Numeric>(
    value: &'a mut T,
    spec: &Spec,
    span: f64,
) -> DragValue<'a> {
    DragValue::new(value)
        .range(spec.min..=spec.max)
        .clamp_existing_to_range(false)
        .speed(span / 400.0)
        .update_while_editing(false)
}

impl Form for Rows<'_> {
    fn number(&mut self, spec: &Spec, value: &mut f64, default: f64, is_whole: bool) {
        let is_reset = row(self.0, spec, *value != default, |ui, label, width| {
            let span = Some(spec.max - spec.min).filter(|span| span.is_finite() && *span > 0.0);
            let decimals = if is_whole {
                0
            } else {
                (3.0 - span.unwrap_or(1.0).log10()).clamp(1.0, 8.0) as usize
            };
            if span.is_some() {
                ui.spacing_mut().slider_width = width - VALUE_WIDTH - 6.0;
                let mut slid = *value;
                let slider = egui::Slider::new(&mut slid, spec.min..=spec.max)
                    .show_value(false)
                    .clamping(egui::SliderClamping::Edits)
                    .max_decimals(decimals);
                let slider = if is_whole {
                    slider.step_by(1.0)
                } else {
                    slider
                };
                if ui
                    .add(slider.logarithmic(spec.min > 0.0 && spec.max / spec.min > 100.0))
                    .labelled_by(label)
                    .on_hover_text(spec.help)
                    .changed()
                {
                    *value = slid;
                }
            }
            let unit = if ["°", "×", ""].contains(&spec.unit) {
                spec.unit.to_owned()
            } else {
                format!(" {}", spec.unit)
            };
            let number = drag_value(value, spec, span.unwrap_or(4.0))
                .suffix(unit)
                .custom_formatter(|value, _| ((value * 1e4).round() / 1e4).to_string());
            ui.spacing_mut().button_padding.x = 2.0;
            ui.add_sized(
                [VALUE_WIDTH, 20.0],
                number.max_decimals(if is_whole { 0 } else { 8 }),
            )
            .labelled_by(label)
            .on_hover_text(spec.help);
            if is_whole {
                *value = value.round();
            }
        });
        if is_reset {
            *value = default;
        }
    }

    fn flag(&mut self, spec: &Spec, value: &mut bool, default: bool) {
        if row(self.0, spec, *value != default, |ui, label, _| {
            drop(
                ui.add(egui::Checkbox::without_text(value))
                    .labelled_by(label)
                    .on_hover_text(spec.help),
            )
        }) {
            *value = default;
        }
    }

    fn choice(&mut self, spec: &Spec, names: &[&str], value: &mut usize, default: usize) {
        let chosen = pick(
            self.0,
            spec,
            names.iter().copied(),
            names[*value],
            names[default],
        );
        *value = names
            .iter()
            .position(|name| Some(*name) == chosen.as_deref())
            .unwrap_or(*value);
    }

    fn colour(&mut self, spec: &Spec, value: &mut Rgb, default: Rgb) {
        let is_reset = row(self.0, spec, *value != default, |ui, label, width| {
            ui.spacing_mut().interact_size.x = width - VALUE_WIDTH - 6.0;
            let mut picked = value.0;
            if ui
                .color_edit_button_srgb(&mut picked)
                .labelled_by(label)
                .on_hover_text(spec.help)
                .changed()
            {
                value.0 = picked;
            }
            let (field, typed) =
                super::parsed_field(ui, label.with("code"), value.to_string(), VALUE_WIDTH - 8.0);
            field.labelled_by(label);
            *value = typed
                .and_then(|text| text.try_into().ok())
                .unwrap_or(*value);
        });
        if is_reset {
            *value = default;
        }
    }

    fn point(&mut self, spec: &Spec, value: &mut Vec3, default: Vec3) {
        let name = format!("{} ({})", spec.name, spec.unit);
        let is_reset = row(
            self.0,
            &Spec {
                name: &name,
                ..*spec
            },
            *value != default,
            |ui, label, width| {
                ui.spacing_mut().button_padding.x = 2.0;
                for (part, axis) in value.as_mut().iter_mut().zip(["East", "Up", "South"]) {
                    let number = drag_value(part, spec, spec.max - spec.min)
                        .custom_formatter(|value, _| format!("{value:.3}"));
                    ui.add_sized([(width - 12.0) / 3.0, 20.0], number)
                        .labelled_by(label)
                        .on_hover_text(format!("{axis}. {}", spec.help));
                }
            },
        );
        if is_reset {
            *value = default;
        }
    }
}
