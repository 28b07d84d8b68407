//! The Land panel: the board from south to north, and the grounds and regions that it is made of.
//!
//! `survey_view` draws the board from a `viewpoint`, which the pointer, the `region_bar` and a
//! `search` can move. Over it go the `overlay`, and the `tile_card` of the tile that was clicked.
//! The controls have a `ground_page` and a `region_page`.

mod count_rows;
mod ground_page;
mod name_field;
mod overlay;
mod region_bar;
mod region_page;
mod scatter_controls;
mod search;
mod shares;
mod survey_view;
mod tile_card;
mod viewpoint;

use super::lit_pane::allocate_viewport;
use crate::editor::command::PanelRequest;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::land::Hex;
use crate::preset::{MapExtent, Preset};
use crate::tuning::ParameterGroup;
use crate::ui::widgets::{ParameterRows, caption, icon_button, section};
use egui::{Rect, Response, Ui, UiBuilder};
use ground_page::GroundPage;
use overlay::{Overlay, heat_legend};
use region_bar::{REGION_BAR_WIDTH, region_bar};
use region_page::RegionPage;
use search::{Search, Sought};
use survey_view::SurveyView;
use tile_card::{TileFacts, tile_card};
use viewpoint::Viewpoint;

pub const ENTRY: PanelEntry = PanelEntry::new::<LandPanel>(PanelId::LAND, Placement::Main);

const HINT: &str = "Drag to pan · wheel to zoom · click a tile to open it or play from it";

#[derive(Clone, Copy, Default, PartialEq)]
enum Page {
    #[default]
    Grounds,
    Regions,
    WholeLand,
}

#[derive(Default)]
struct LandPanel {
    viewpoint: Viewpoint,
    survey_view: SurveyView,
    shows_heat: bool,
    /// Whether an export is of the preset's map, and not of the rows round the view.
    exports_whole_map: bool,
    /// The tile whose card is open.
    selected_tile: Option<Hex>,
    search: Search,
    page: Page,
    ground_page: GroundPage,
    region_page: RegionPage,
}

impl Panel for LandPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let session = &mut workspace.session;
        if let Some(found) = self.search.update(ui.ctx(), session, self.viewpoint.centre) {
            self.go_to(found);
        }
        ui.horizontal_wrapped(|ui| self.toolbar(ui));

        let room = ui.available_rect_before_wrap();
        let (picture, bar) = room.split_left_right_at_x(room.right() - REGION_BAR_WIDTH);
        let viewport = allocate_viewport(&mut ui.new_child(UiBuilder::new().max_rect(picture)));
        let picture = viewport.rect;
        let land = session.preset.board(session.preset.seed);
        let rows_in_view = self.viewpoint.rows_in_view();
        if let Some(row) = region_bar(ui, bar, &land, rows_in_view) {
            self.viewpoint.go_to_row(row);
        }
        self.viewpoint
            .steer(ui, &viewport, self.survey_view.camera());
        self.survey_view.show(ui, picture, session, &self.viewpoint);
        self.point_at_tiles(ui, &viewport, &session.preset);
        self.show_cards(ui, picture, workspace);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        // The page turns only at the end, so that a name that is being typed on it is entered.
        let mut next_page = self.page;
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut next_page, Page::Grounds, "Grounds");
            ui.selectable_value(&mut next_page, Page::Regions, "Regions");
            ui.selectable_value(&mut next_page, Page::WholeLand, "Whole land");
        });
        ui.separator();
        let preset = &mut workspace.session.preset;
        let sought = match self.page {
            Page::Grounds => {
                let land = preset.board(preset.seed);
                let region_in_view = land.region_index(self.viewpoint.centre);
                self.ground_page.show(ui, workspace, region_in_view)
            }
            Page::Regions => self.region_page.show(ui, preset),
            Page::WholeLand => {
                whole_land_controls(ui, preset);
                section(ui, "Exported picture", |ui| {
                    self.export_controls(ui, preset)
                });
                None
            }
        };
        if let Some(sought) = sought {
            self.search.ask_for(sought);
        }
        self.page = next_page;
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Land)
    }

    fn map_extent(&self) -> Option<MapExtent> {
        (!self.exports_whole_map).then(|| self.viewpoint.map_extent())
    }

    fn receive(&mut self, request: PanelRequest, _: &Workspace) {
        match request {
            PanelRequest::ShowTile(hex) => self.go_to(hex),
            PanelRequest::ShowPlant { ground, plant } => {
                self.page = Page::Grounds;
                self.ground_page.selected = ground;
                self.ground_page.selected_plant = plant;
                self.viewpoint.zoom_right_in();
                self.search.ask_for(Sought::Ground(ground));
            }
            PanelRequest::EditRule { .. } | PanelRequest::DebugScene => {}
        }
    }
}

impl LandPanel {
    fn go_to(&mut self, hex: Hex) {
        self.viewpoint.go_to(hex);
        self.selected_tile = Some(self.viewpoint.centre);
    }

    fn toolbar(&mut self, ui: &mut Ui) {
        if icon_button(ui, "−", "Zoom out", self.viewpoint.can_zoom_out()) {
            self.viewpoint.zoom_out();
        }
        if icon_button(ui, "+", "Zoom in", self.viewpoint.can_zoom_in()) {
            self.viewpoint.zoom_in();
        }
        if ui.button("To the start").clicked() {
            self.viewpoint = Viewpoint::default();
        }
        ui.separator();
        ui.checkbox(&mut self.shows_heat, "Hidden heat")
            .on_hover_text("Show where the waste lies, which a player has to read from the land.");
        if self.shows_heat {
            heat_legend(ui);
        }
    }

    fn export_controls(&mut self, ui: &mut Ui, preset: &mut Preset) {
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.exports_whole_map, false, "Round the view");
            ui.selectable_value(&mut self.exports_whole_map, true, "The preset's map");
        });
        if self.exports_whole_map {
            preset.view.map.edit_all(&mut ParameterRows(ui));
        }
    }

    /// Paints what lies on the board, and selects the tile that is clicked.
    fn point_at_tiles(&mut self, ui: &Ui, viewport: &Response, preset: &Preset) {
        let Some(board) = self.survey_view.board() else {
            return;
        };
        let land = preset.board(preset.seed);
        let overlay = Overlay::new(ui, viewport.rect, board);
        if self.shows_heat {
            overlay.paint_heat(&land);
        }
        let pointer = viewport.hover_pos().filter(|_| !viewport.dragged());
        let hovered = pointer.map(|pointer| overlay.tile_under(pointer));
        if viewport.clicked() {
            // A key or a screen reader clicks with no pointer, and means the tile in the middle.
            let position = viewport.interact_pointer_pos();
            let under_pointer = position.map(|position| overlay.tile_under(position));
            let clicked = under_pointer.unwrap_or(self.viewpoint.centre);
            self.selected_tile = Some(clicked);
            self.ground_page.selected = land.site(clicked).ground;
            self.region_page.selected = land.region_index(clicked);
        }
        self.selected_tile.take_if(|hex| !overlay.is_in_view(*hex));
        if let Some(selected) = self.selected_tile {
            overlay.outline_selected(selected);
        }
        match hovered {
            Some(hex) => {
                overlay.outline_hovered(hex);
                caption(ui, viewport.rect, &TileFacts::of(&land, hex).summary());
            }
            None => caption(ui, viewport.rect, HINT),
        }
    }

    /// The selected tile's card, and what is wrong with the board or its plants.
    fn show_cards(&mut self, ui: &mut Ui, picture: Rect, workspace: &mut Workspace) {
        let mut free_part = picture;
        if let Some(hex) = self.selected_tile {
            let card = tile_card(ui, picture, hex, workspace);
            free_part.set_top(card.response.rect.bottom());
            let stays_open = card.inner;
            self.selected_tile = stays_open.then_some(hex);
        }
        self.survey_view.show_problems_over(ui, free_part);
    }
}

fn whole_land_controls(ui: &mut Ui, preset: &mut Preset) {
    // That one is of the Terrain panel's tile.
    let is_of_the_board = |name: &str| name != "curse";
    preset
        .land
        .edit_fields(&mut ParameterRows(ui), &is_of_the_board);
    let balance = ["region_length", "markers", "settlements"];
    preset.game.edit_only(&mut ParameterRows(ui), &balance);
}
