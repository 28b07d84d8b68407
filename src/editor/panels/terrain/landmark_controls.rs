//! The controls of the landmark on the tile.
//!
//! A *built-in* landmark is made by code from a few parameters. A *composed* one is a named list
//! of shapes kept in the preset, each of which is added to the tile or carved out of it in turn.

use crate::terrain::{Geometry, Landmark, Material, Mirror, Shape, Terrain};
use crate::tuning::{MAX_LIST_ITEMS, ParameterGroup};
use crate::ui::widgets::{ParameterRows, icon_button, parsed_field};
use egui::{Button, ScrollArea, Ui};
use glam::{Vec3, vec3};

const NAME_FIELD_WIDTH: f32 = 150.0;
/// Narrower than the usual gap, so that more of the buttons that add shapes fit on one line.
const ADD_BUTTON_GAP: f32 = 3.0;
/// A taller list of shapes scrolls, so that the selected shape's sliders stay in view.
const SHAPE_LIST_MAX_HEIGHT: f32 = 100.0;
/// How far a duplicate is from its original, in tiles, so that both can be seen.
const DUPLICATE_OFFSET: Vec3 = vec3(0.1, 0.0, 0.05);
/// A shape farther east than this is duplicated westwards instead, to stay on the tile.
const DUPLICATE_WESTWARDS_FROM: f32 = 0.3;

/// Shows a built-in landmark's parameters, or a composed landmark's shapes.
pub fn landmark_controls(
    ui: &mut Ui,
    terrain: &mut Terrain,
    seed: u64,
    selected_shape: &mut usize,
) {
    if let Some(index) = terrain.composed_index() {
        ui.horizontal_wrapped(|ui| {
            name_field(ui, terrain, index);
            if ui.button("Delete").clicked() {
                terrain.composed.remove(index);
                terrain.landmark = Terrain::default().landmark;
            }
        });
    }
    // Looked up again, since the landmark may just have been deleted.
    match terrain.composed_index() {
        Some(index) => {
            let landmark = &mut terrain.composed[index];
            landmark.edit_only(&mut ParameterRows(ui), &["roughness"]);
            shape_controls(ui, &mut landmark.shapes, selected_shape);
        }
        None => built_in_controls(ui, terrain, seed),
    }
}

/// A built-in landmark's parameters, and the two ways to start a composed one.
fn built_in_controls(ui: &mut Ui, terrain: &mut Terrain, seed: u64) {
    if let Ok(landmark) = terrain.landmark.parse::<Landmark>()
        && let Some(builder) = terrain.landmarks.builder(landmark)
    {
        builder.edit_all(&mut ParameterRows(ui));
    }
    ui.horizontal_wrapped(|ui| {
        let copy = ui.button("Edit its shapes").on_hover_text(
            "Copy this landmark into a composed one, whose shapes can be dragged in the viewport.",
        );
        if copy.clicked() {
            terrain.add_copy_of_selected(seed);
        }
        let start_afresh = ui.button("Compose a new one").on_hover_text(
            "Start a landmark of your own from one thorn. \
             It appears on the board at once.",
        );
        if start_afresh.clicked() {
            terrain.add_composed(vec![Shape::default()]);
        }
    });
}

/// Renames the composed landmark at `index`, whenever what is typed is a name that is free.
fn name_field(ui: &mut Ui, terrain: &mut Terrain, index: usize) {
    let label = ui.label("Name");
    let field_id = label.id.with("name");
    let (field, typed) = parsed_field(ui, field_id, terrain.landmark.clone(), NAME_FIELD_WIDTH);
    field.labelled_by(label.id);
    let Some(typed) = typed else {
        return;
    };
    let name = typed.trim();
    if !name.is_empty() && !terrain.has_landmark(name) {
        terrain.composed[index].name = name.to_owned();
        terrain.landmark = name.to_owned();
    }
}

/// The list of a composed landmark's shapes, and the sliders of the selected one.
fn shape_controls(ui: &mut Ui, shapes: &mut Vec<Shape>, selected: &mut usize) {
    ui.horizontal_wrapped(|ui| add_shape_buttons(ui, shapes, selected));

    // A removal, an undo or another landmark may have left the selection past the end.
    let last_index = shapes.len().saturating_sub(1);
    *selected = (*selected).min(last_index);
    shape_list(ui, shapes, selected);

    if !shapes.is_empty() {
        ui.horizontal_wrapped(|ui| copy_buttons(ui, shapes, selected));
    }
    let Some(shape) = shapes.get_mut(*selected) else {
        return;
    };
    shape.geometry.parameters().edit_all(&mut ParameterRows(ui));
    shape.edit_all(&mut ParameterRows(ui));
    ui.horizontal_wrapped(|ui| selected_shape_buttons(ui, shapes, selected));
}

fn add_shape_buttons(ui: &mut Ui, shapes: &mut Vec<Shape>, selected: &mut usize) {
    ui.spacing_mut().item_spacing.x = ADD_BUTTON_GAP;
    for geometry in Geometry::one_of_each_kind() {
        let button = Button::new(format!("+{}", geometry.name()));
        if ui.add_enabled(has_room(shapes), button).clicked() {
            *selected = shapes.len();
            shapes.push(geometry.made_of(Material::Concrete));
        }
    }
}

fn shape_list(ui: &mut Ui, shapes: &[Shape], selected: &mut usize) {
    ScrollArea::vertical()
        .max_height(SHAPE_LIST_MAX_HEIGHT)
        .auto_shrink(egui::Vec2b { x: false, y: true })
        .show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                for (index, shape) in shapes.iter().enumerate() {
                    ui.selectable_value(selected, index, shape_label(index, shape));
                }
            });
        });
}

/// Such as "4 Sphere, carved". Shapes are numbered from 1.
fn shape_label(index: usize, shape: &Shape) -> String {
    let suffix = if shape.carve { ", carved" } else { "" };
    format!("{} {}{suffix}", index + 1, shape.geometry.name())
}

/// Buttons that add a copy of the selected shape after it, and select the copy.
fn copy_buttons(ui: &mut Ui, shapes: &mut Vec<Shape>, selected: &mut usize) {
    ui.spacing_mut().item_spacing.x = ADD_BUTTON_GAP;
    let original = shapes[*selected].clone();
    let geometry = || original.geometry.clone();
    let is_far_east = geometry().middle().x > DUPLICATE_WESTWARDS_FROM;
    let offset = if is_far_east {
        -DUPLICATE_OFFSET
    } else {
        DUPLICATE_OFFSET
    };
    let copies = [
        (
            "Duplicate",
            "Add a copy beside this shape.",
            geometry().moved(offset),
        ),
        (
            "Mirror east–west",
            "Add its mirror image, with east and west swapped.",
            geometry().mirrored(Mirror::EastWest),
        ),
        (
            "Mirror north–south",
            "Add its mirror image, with north and south swapped.",
            geometry().mirrored(Mirror::NorthSouth),
        ),
    ];
    // Copies have rounded numbers, so that is what they are compared with.
    let unmoved = geometry().moved(Vec3::ZERO);
    for (label, help, copy) in copies {
        let why_not = if has_room(shapes) {
            "This shape is its own mirror image. Move it off the middle first."
        } else {
            "This landmark has as many shapes as it may."
        };
        let button = ui
            .add_enabled(has_room(shapes) && copy != unmoved, Button::new(label))
            .on_hover_text(help)
            .on_disabled_hover_text(why_not);
        if button.clicked() {
            *selected += 1;
            shapes.insert(
                *selected,
                Shape {
                    geometry: copy,
                    ..original.clone()
                },
            );
        }
    }
}

/// Buttons that reorder and remove the selected shape. The selection follows a move.
fn selected_shape_buttons(ui: &mut Ui, shapes: &mut Vec<Shape>, selected: &mut usize) {
    let has_earlier = *selected > 0;
    let has_later = *selected + 1 < shapes.len();
    if icon_button(ui, "◀", "Apply earlier", has_earlier) {
        shapes.swap(*selected, *selected - 1);
        *selected -= 1;
    }
    if icon_button(ui, "▶", "Apply later", has_later) {
        shapes.swap(*selected, *selected + 1);
        *selected += 1;
    }
    if ui.button("Remove shape").clicked() {
        shapes.remove(*selected);
    }
}

/// Whether a preset with one more shape in this list could still be read back.
fn has_room(shapes: &[Shape]) -> bool {
    shapes.len() < MAX_LIST_ITEMS
}
