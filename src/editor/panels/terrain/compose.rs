//! The controls of the selected landmark: its parameters if it is built in, and its shapes if it is composed.

use crate::terrain::{Composed, Geometry, Material, Shape, Terrain};
use crate::tuning::{Group, MAX_LIST_ITEMS};
use crate::ui::widgets::{Rows, icon_button, parsed_field};
use egui::Ui;

pub fn controls(ui: &mut Ui, terrain: &mut Terrain, seed: u64, selected: &mut usize) {
    if let Some(index) = terrain.composed_index() {
        heading(ui, terrain, index);
    }
    if let Some(index) = terrain.composed_index() {
        return shapes(ui, &mut terrain.composed[index].shapes, selected);
    }
    if let Some(builder) = terrain
        .landmark
        .parse()
        .ok()
        .and_then(|landmark| terrain.landmarks.builder(landmark))
    {
        builder.offer_all(&mut Rows(ui));
    }
    ui.horizontal(|ui| {
        if ui
            .button("Edit its shapes")
            .on_hover_text("Copy this landmark into a composed one, whose shapes can be dragged in the viewport.")
            .clicked()
        {
            terrain.compose(terrain.shapes(seed).0);
        }
        if ui
            .button("Compose a new one")
            .on_hover_text("Start a landmark of your own from one thorn. It appears in the game among the markers.")
            .clicked()
        {
            terrain.compose(vec![Shape::default()]);
        }
    });
}

fn heading(ui: &mut Ui, terrain: &mut Terrain, index: usize) {
    ui.horizontal(|ui| {
        let label = ui.label("Name");
        let (field, typed) =
            parsed_field(ui, label.id.with("name"), terrain.landmark.clone(), 150.0);
        field.labelled_by(label.id);
        if let Some(name) = typed
            .map(|name| name.trim().to_owned())
            .filter(|name| !name.is_empty() && !terrain.has_landmark(name))
        {
            terrain.composed[index] = Composed {
                name: name.clone(),
                ..terrain.composed[index].clone()
            };
            terrain.landmark = name;
        }
        if ui.button("Delete").clicked() {
            terrain.composed.remove(index);
            terrain.landmark = Terrain::default().landmark;
        }
    });
}

fn shapes(ui: &mut Ui, shapes: &mut Vec<Shape>, selected: &mut usize) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        for geometry in Geometry::defaults() {
            if ui
                .add_enabled(
                    shapes.len() < MAX_LIST_ITEMS,
                    egui::Button::new(format!("+{}", geometry.name())),
                )
                .clicked()
            {
                *selected = shapes.len();
                shapes.push(geometry.of(Material::Concrete));
            }
        }
    });
    *selected = (*selected).min(shapes.len().saturating_sub(1));
    egui::ScrollArea::vertical()
        .max_height(100.0)
        .auto_shrink([false, true])
        .show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                for (index, shape) in shapes.iter().enumerate() {
                    ui.selectable_value(
                        selected,
                        index,
                        format!(
                            "{} {}{}",
                            index + 1,
                            shape.geometry.name(),
                            if shape.carve { ", carved" } else { "" }
                        ),
                    );
                }
            });
        });
    let Some(shape) = shapes.get_mut(*selected) else {
        return;
    };
    shape.geometry.parameters().offer_all(&mut Rows(ui));
    shape.offer_all(&mut Rows(ui));
    ui.horizontal(|ui| {
        for (sign, name, target) in [
            ("◀", "Apply earlier", selected.wrapping_sub(1)),
            ("▶", "Apply later", *selected + 1),
        ] {
            if icon_button(ui, sign, name, target < shapes.len()) {
                shapes.swap(std::mem::replace(selected, target), target);
            }
        }
        if ui
            .add_enabled(
                shapes.len() < MAX_LIST_ITEMS,
                egui::Button::new("Duplicate"),
            )
            .clicked()
        {
            shapes.insert(*selected, shapes[*selected].clone());
            *selected += 1;
        }
        if ui.button("Remove shape").clicked() {
            shapes.remove(*selected);
        }
    });
}
