//! Holds the panels, and draws each in its tab.

use super::command::{Command, PanelRequest};
use super::layout::Layout;
use super::panel::{Panel, Placement};
use super::panel_id::PanelId;
use super::panels::{self, PANELS};
use super::workspace::Workspace;
use crate::export::PictureKind;
use crate::preset::MapExtent;
use egui::{Align, Rect, Ui, UiBuilder};
use egui_dock::{DockArea, NodePath, TabViewer};
use std::collections::HashMap;

/// A separator cannot be dragged to leave a panel smaller than this, in points.
const SMALLEST_PANEL: f32 = 120.0;
const TAB_BAR_HEIGHT: f32 = 26.0;
/// Between a panel's edge and its contents, in points.
const PANEL_MARGIN: i8 = 6;

/// Every panel, open or closed, and where the open ones are.
pub struct Dock {
    pub layout: Layout,
    /// A closed panel keeps its state, so that it comes back as it was left.
    panels: HashMap<PanelId, Box<dyn Panel>>,
}

impl Dock {
    pub fn new(layout: Layout) -> Self {
        let panels = PANELS.iter().map(|entry| (entry.id, (entry.create)()));
        Self {
            layout,
            panels: panels.collect(),
        }
    }

    /// What the selected panel exports, if it shows a picture.
    pub fn selected_picture(&self) -> Option<PictureKind> {
        self.panels.get(&self.layout.selected)?.picture_kind()
    }

    /// The part of the board that the selected panel exports, if it chooses one.
    pub fn selected_map(&self) -> Option<MapExtent> {
        self.panels.get(&self.layout.selected)?.map_extent()
    }

    /// Hands a request to a panel, and brings that panel to the front.
    pub fn send(&mut self, id: PanelId, request: PanelRequest, workspace: &Workspace) {
        if let Some(panel) = self.panels.get_mut(&id) {
            panel.receive(request, workspace);
        }
        self.layout.reveal(id);
    }

    /// Fills the rest of the window with the open panels.
    pub fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let visible = self.layout.visible_panels();
        if visible.is_empty() {
            return show_hint(ui, "Every panel is closed. The View menu brings them back.");
        }
        if self.layout.dock.main_surface().is_empty() {
            show_hint(ui, "Drag a tab here to dock it.");
        }
        // The controls must belong to a panel that can be seen, if any main one can.
        let is_main = |id: &&PanelId| panels::placement_of(**id) == Placement::Main;
        if !visible.contains(&self.layout.selected)
            && let Some(first_main) = visible.iter().find(is_main)
        {
            self.layout.select(*first_main);
        }

        let mut tabs = Tabs {
            panels: &mut self.panels,
            workspace,
            selected: self.layout.selected,
            clicked: None,
            to_dock: None,
            tab_rects: HashMap::new(),
        };
        DockArea::new(&mut self.layout.dock)
            .style(dock_style(ui))
            // A floating window must not hide the menus, or a problem in the status bar.
            .window_bounds(ui.available_rect_before_wrap())
            .show_leaf_close_all_buttons(false)
            .show_leaf_collapse_buttons(false)
            .show_inside(ui, &mut tabs);
        self.layout.follow_drawing(ui.ctx(), &tabs.tab_rects);
        if let Some(clicked) = tabs.clicked {
            self.layout.select(clicked);
        }
        if let Some(floating) = tabs.to_dock {
            self.layout.dock_again(floating);
            ui.ctx().request_repaint();
        }
    }
}

/// Says what to do with the room that no panel fills, and leaves that room free for the dock.
fn show_hint(ui: &mut Ui, hint: &str) {
    let mut room = ui.new_child(UiBuilder::new().max_rect(ui.available_rect_before_wrap()));
    egui::CentralPanel::default().show(&mut room, |ui| {
        ui.centered_and_justified(|ui| ui.weak(hint));
    });
}

fn dock_style(ui: &Ui) -> egui_dock::Style {
    let mut style = egui_dock::Style::from_egui(ui.style());
    style.separator.extra = SMALLEST_PANEL;
    style.tab_bar.height = TAB_BAR_HEIGHT;
    style.main_surface_border_stroke = egui::Stroke::NONE;
    style.tab.tab_body.inner_margin = egui::Margin::same(PANEL_MARGIN);
    style
}

/// What `egui_dock` calls to draw the tabs, for one frame.
struct Tabs<'a> {
    panels: &'a mut HashMap<PanelId, Box<dyn Panel>>,
    workspace: &'a mut Workspace,
    selected: PanelId,
    /// The panel whose tab or contents were clicked in this frame.
    clicked: Option<PanelId>,
    /// The floating panel that was asked in this frame to go back among the docked ones.
    to_dock: Option<PanelId>,
    /// Where each tab was laid out, even beyond the ends of its bar.
    tab_rects: HashMap<PanelId, Rect>,
}

impl Tabs<'_> {
    /// The Controls panel: a heading, and then the selected panel's controls.
    fn selected_controls(&mut self, ui: &mut Ui) {
        let Some(panel) = self.panels.get_mut(&self.selected) else {
            return;
        };
        scrolling(ui, self.selected, |ui| {
            ui.horizontal(|ui| {
                ui.heading(self.selected.title());
                ui.with_layout(egui::Layout::right_to_left(Align::Center), |ui| {
                    if panel.picture_kind().is_some() && ui.button("Export picture…").clicked() {
                        self.workspace.commands.push(Command::ExportPicture);
                    }
                });
            });
            panel.controls(ui, self.workspace);
        });
    }
}

/// A scrolling column. Each `owner` keeps its own scroll position and open sections.
fn scrolling(ui: &mut Ui, owner: PanelId, add_contents: impl FnOnce(&mut Ui)) {
    egui::ScrollArea::vertical()
        .id_salt(owner)
        .auto_shrink(false)
        .show(ui, |ui| ui.push_id(owner, add_contents));
}

impl TabViewer for Tabs<'_> {
    type Tab = PanelId;

    fn id(&mut self, id: &mut PanelId) -> egui::Id {
        egui::Id::unique(*id)
    }

    fn title(&mut self, id: &mut PanelId) -> egui::WidgetText {
        id.title().into()
    }

    fn ui(&mut self, ui: &mut Ui, &mut id: &mut PanelId) {
        let is_pressed = ui.input(|input| input.pointer.any_pressed());
        if is_pressed && ui.rect_contains_pointer(ui.max_rect()) {
            self.clicked = Some(id);
        }
        if id == PanelId::CONTROLS {
            return self.selected_controls(ui);
        }
        let Some(panel) = self.panels.get_mut(&id) else {
            return;
        };
        match panels::placement_of(id) {
            Placement::Main => panel.show(ui, self.workspace),
            Placement::Side => scrolling(ui, id, |ui| panel.show(ui, self.workspace)),
        }
    }

    fn on_tab_button(&mut self, id: &mut PanelId, response: &egui::Response) {
        let label = format!("{id} tab");
        response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Button, true, &label));
        self.tab_rects.insert(*id, response.rect);
        if response.clicked() {
            self.clicked = Some(*id);
        }
    }

    fn context_menu(&mut self, ui: &mut Ui, id: &mut PanelId, path: NodePath) {
        if !path.surface.is_main() && ui.button("Dock").clicked() {
            self.to_dock = Some(*id);
        }
    }

    /// None from `egui_dock`: `scrolling` wraps the side panels, and main ones see to their own.
    fn scroll_bars(&self, _: &PanelId) -> [bool; 2] {
        [false, false]
    }
}
