//! The dock: which panels there are, and where.

use super::desk::Desk;
use super::panels::Panels;
use crate::export::Subject;
use crate::tuning::{Parameter, choices};
use egui::Ui;
use egui_dock::{DockArea, DockState, Node, NodeIndex, TabViewer, Tree};
use serde::{Deserialize, Serialize};

choices! {
    /// A panel.
    pub enum Tab {
        Controls = "Controls",
        Look = "Look",
        Story = "Story",
        Terrain = "Terrain",
        Squares = "Squares",
        Cubes = "Cubes",
        LSystems = "L-systems",
        Sweep = "Sweep",
        Vessels = "Vessels",
        Ciphers = "Ciphers",
        Grammar = "Grammar",
        Corpus = "Corpus",
        Play = "Play",
    }
}

impl Tab {
    /// Whether it is one of those whose controls the Controls panel shows.
    pub fn is_picture(self) -> bool {
        self >= Self::Terrain
    }

    pub fn subject(self) -> Option<Subject> {
        Some(match self {
            Self::Terrain => Subject::Tile,
            Self::Squares => Subject::Squares,
            Self::Cubes => Subject::Cases,
            Self::LSystems => Subject::LSystem,
            Self::Sweep => Subject::Sweep,
            Self::Vessels => Subject::Vessels,
            Self::Ciphers => Subject::Ciphers,
            Self::Play => Subject::Game,
            Self::Controls | Self::Look | Self::Story | Self::Grammar | Self::Corpus => {
                return None;
            }
        })
    }
}

/// A layout as it is stored. The dock's own state holds rectangles that do not survive JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Arrangement {
    Tabs {
        tabs: Vec<Tab>,
        active: usize,
    },
    Split {
        stacked: bool,
        share: f32,
        parts: Box<[Arrangement; 2]>,
    },
}

impl Parameter for Arrangement {}

impl Default for Arrangement {
    fn default() -> Self {
        let side = |is_picture| Self::Tabs {
            tabs: Tab::ALL
                .iter()
                .copied()
                .filter(|tab| tab.is_picture() == is_picture)
                .collect(),
            active: 0,
        };
        Self::Split {
            stacked: false,
            share: 0.275,
            parts: Box::new([side(false), side(true)]),
        }
    }
}

impl Arrangement {
    /// The same without repeated tabs, empty parts or impossible numbers.
    fn mended(self, seen: &mut Vec<Tab>) -> Option<Self> {
        match self {
            Self::Tabs { mut tabs, active } => {
                tabs.retain(|tab| {
                    !seen.contains(tab) && {
                        seen.push(*tab);
                        true
                    }
                });
                Some(Self::Tabs {
                    active: active.min(tabs.len().checked_sub(1)?),
                    tabs,
                })
            }
            Self::Split {
                stacked,
                share,
                parts,
            } => match parts.map(|part| part.mended(seen)) {
                [Some(first), Some(second)] => Some(Self::Split {
                    stacked,
                    share: if share.is_finite() {
                        share.clamp(0.05, 0.95)
                    } else {
                        0.5
                    },
                    parts: Box::new([first, second]),
                }),
                [first, second] => first.or(second),
            },
        }
    }

    fn plant(self, tree: &mut Tree<Tab>, at: NodeIndex) {
        match self {
            Self::Tabs { tabs, active } => {
                tree[at] = Node::leaf_with(tabs);
                let _ = tree.set_active_tab(at, active);
            }
            Self::Split {
                stacked,
                share,
                parts,
            } => {
                let places = if stacked {
                    tree.split_below(at, share, vec![Tab::Controls])
                } else {
                    tree.split_right(at, share, vec![Tab::Controls])
                };
                parts
                    .into_iter()
                    .zip(places)
                    .for_each(|(part, place)| part.plant(tree, place));
            }
        }
    }

    fn of(tree: &Tree<Tab>, at: NodeIndex) -> Self {
        let split = |stacked, share| Self::Split {
            stacked,
            share,
            parts: Box::new([at.left(), at.right()].map(|child| Self::of(tree, child))),
        };
        match tree.iter().nth(at.0) {
            Some(Node::Leaf(leaf)) => Self::Tabs {
                tabs: leaf.tabs.clone(),
                active: leaf.active.0,
            },
            Some(Node::Vertical(node)) => split(true, node.fraction),
            Some(Node::Horizontal(node)) => split(false, node.fraction),
            Some(Node::Empty) | None => Self::Tabs {
                tabs: Vec::new(),
                active: 0,
            },
        }
    }
}

pub struct Layout {
    dock: DockState<Tab>,
    /// The picture whose controls are shown, and the one before it.
    pub selected: Tab,
    pub previous: Tab,
}

impl From<Arrangement> for Layout {
    fn from(arrangement: Arrangement) -> Self {
        let mut dock = DockState::new(vec![Tab::Controls]);
        arrangement
            .mended(&mut Vec::new())
            .unwrap_or_default()
            .plant(dock.main_surface_mut(), NodeIndex::root());
        Self {
            dock,
            selected: Tab::Terrain,
            previous: Tab::Terrain,
        }
    }
}

struct Viewer<'a> {
    panels: &'a mut Panels,
    desk: &'a mut Desk,
    selected: Tab,
    touched: Option<Tab>,
}

impl TabViewer for Viewer<'_> {
    type Tab = Tab;

    fn id(&mut self, tab: &mut Tab) -> egui::Id {
        egui::Id::unique(*tab)
    }

    fn title(&mut self, tab: &mut Tab) -> egui::WidgetText {
        tab.name().into()
    }

    fn ui(&mut self, ui: &mut Ui, tab: &mut Tab) {
        if ui.input(|input| input.pointer.any_pressed()) && ui.rect_contains_pointer(ui.max_rect())
        {
            self.touched = Some(*tab);
        }
        self.panels.show(ui, *tab, self.selected, self.desk);
    }

    fn on_tab_button(&mut self, tab: &mut Tab, response: &egui::Response) {
        response.widget_info(|| {
            egui::WidgetInfo::labeled(egui::Role::Button, true, format!("{tab} tab"))
        });
        if response.clicked() {
            self.touched = Some(*tab);
        }
    }

    fn allowed_in_windows(&self, _: &mut Tab) -> bool {
        false
    }

    fn scroll_bars(&self, _: &Tab) -> [bool; 2] {
        [false, false]
    }
}

impl Layout {
    pub fn arrangement(&self) -> Arrangement {
        Arrangement::of(self.dock.main_surface(), NodeIndex::root())
    }

    pub fn is_open(&self, tab: Tab) -> bool {
        self.dock.find_tab(&tab).is_some()
    }

    fn select(&mut self, tab: Tab) {
        if tab.is_picture() && tab != self.selected {
            self.previous = std::mem::replace(&mut self.selected, tab);
        }
    }

    /// Brings a panel to the front. A closed one comes back beside its own kind.
    pub fn reveal(&mut self, tab: Tab) {
        if !self.is_open(tab) {
            let kin = self.dock.main_surface().iter().position(|node| {
                node.tabs().is_some_and(|tabs| {
                    tabs.iter()
                        .any(|other| other.is_picture() == tab.is_picture())
                })
            });
            if let Some(Ok(leaf)) =
                kin.map(|at| self.dock.main_surface_mut().leaf_mut(NodeIndex(at)))
            {
                leaf.insert_tab(
                    leaf.tabs.iter().take_while(|other| **other < tab).count(),
                    tab,
                );
            } else {
                let mut parts = [
                    Arrangement::Tabs {
                        tabs: vec![tab],
                        active: 0,
                    },
                    self.arrangement(),
                ];
                parts.rotate_left(tab.is_picture().into());
                self.dock = Self::from(Arrangement::Split {
                    stacked: false,
                    share: 0.275,
                    parts: parts.into(),
                })
                .dock;
            }
        }
        if let Some(path) = self.dock.find_tab(&tab) {
            let _ = self.dock.set_active_tab(path);
        }
        self.select(tab);
    }

    pub fn show(&mut self, ui: &mut Ui, panels: &mut Panels, desk: &mut Desk) {
        let fronts: Vec<_> = self
            .dock
            .main_surface()
            .iter()
            .filter_map(|node| node.get_leaf())
            .filter_map(|leaf| leaf.tabs.get(leaf.active.0).copied())
            .collect();
        if fronts.is_empty() {
            egui::CentralPanel::default().show(ui, |ui| {
                ui.centered_and_justified(|ui| {
                    ui.weak("Every panel is closed. The View menu brings them back.")
                })
            });
            return;
        }
        if !fronts.contains(&self.selected) {
            fronts
                .into_iter()
                .filter(|tab| tab.is_picture())
                .take(1)
                .for_each(|tab| self.select(tab));
        }
        let mut style = egui_dock::Style::from_egui(ui.style());
        (
            style.separator.extra,
            style.tab_bar.height,
            style.main_surface_border_stroke,
        ) = (120.0, 26.0, egui::Stroke::NONE);
        style.tab.tab_body.inner_margin = egui::Margin::same(6);
        let mut viewer = Viewer {
            panels,
            desk,
            selected: self.selected,
            touched: None,
        };
        DockArea::new(&mut self.dock)
            .style(style)
            .show_leaf_close_all_buttons(false)
            .show_leaf_collapse_buttons(false)
            .show_inside(ui, &mut viewer);
        viewer.touched.into_iter().for_each(|tab| self.select(tab));
    }
}
