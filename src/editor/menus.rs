//! The menu bar and the keys that do the same.

use super::Editor;
use super::commands::Command;
use super::dialogs::Purpose;
use super::layout::Tab;
use super::settings::Theme;
use super::widgets::seed_field;
use egui::{Button, Context, Key, KeyboardShortcut, Modifiers, Ui};

const PLAIN: Modifiers = Modifiers::COMMAND;
const SHIFTED: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);
const DIGITS: [Key; 9] = [
    Key::Num1,
    Key::Num2,
    Key::Num3,
    Key::Num4,
    Key::Num5,
    Key::Num6,
    Key::Num7,
    Key::Num8,
    Key::Num9,
];

/// Those with Shift come first, because a shortcut without it also matches with it. A menu shows a command's last.
fn bindings() -> Vec<(KeyboardShortcut, Command)> {
    let fixed = [
        (SHIFTED, Key::S, Command::Ask(Purpose::SavePreset(None))),
        (SHIFTED, Key::E, Command::ExportAgain),
        (PLAIN, Key::Y, Command::Redo),
        (SHIFTED, Key::Z, Command::Redo),
        (PLAIN, Key::Z, Command::Undo),
        (PLAIN, Key::N, Command::New("default")),
        (PLAIN, Key::G, Command::Gallery),
        (PLAIN, Key::O, Command::Ask(Purpose::Open)),
        (PLAIN, Key::S, Command::Save(None)),
        (PLAIN, Key::E, Command::ExportPicture),
        (PLAIN, Key::M, Command::Ask(Purpose::Mesh)),
        (PLAIN, Key::Q, Command::Quit),
        (PLAIN, Key::Comma, Command::Preferences),
        (PLAIN, Key::Equals, Command::Zoom(1)),
        (PLAIN, Key::Plus, Command::Zoom(1)),
        (PLAIN, Key::Minus, Command::Zoom(-1)),
        (PLAIN, Key::Num0, Command::Zoom(0)),
        (PLAIN, Key::P, Command::Show(Tab::Play)),
    ];
    let tabs = DIGITS
        .into_iter()
        .zip(Tab::ALL.iter().filter(|tab| tab.is_picture()))
        .map(|(key, tab)| (PLAIN, key, Command::Show(*tab)));
    fixed
        .into_iter()
        .chain(tabs)
        .map(|(modifiers, key, command)| (KeyboardShortcut::new(modifiers, key), command))
        .collect()
}

pub fn shortcuts(ctx: &Context, commands: &mut Vec<Command>) {
    commands.extend(
        bindings()
            .into_iter()
            .filter(|(keys, _)| ctx.input_mut(|input| input.consume_shortcut(keys)))
            .map(|binding| binding.1),
    );
}

impl Editor {
    fn item(&mut self, ui: &mut Ui, label: &str, command: Command) {
        let keys = bindings()
            .into_iter()
            .rfind(|binding| binding.1 == command)
            .map(|binding| ui.ctx().format_shortcut(&binding.0));
        let is_possible = match command {
            Command::Undo | Command::Redo => self.document.can_step(command == Command::Redo),
            Command::ExportAgain => self.exports.latest.is_some(),
            Command::SaveCorpusEdits => !self.desk.preset.grammar.edits.is_empty(),
            _ => true,
        };
        if ui
            .add_enabled(
                is_possible,
                keys.into_iter()
                    .fold(Button::new(label), Button::shortcut_text),
            )
            .clicked()
        {
            self.desk.commands.push(command);
        }
    }

    fn file_menu(&mut self, ui: &mut Ui) {
        self.item(ui, "New", Command::New("default"));
        self.item(ui, "Preset gallery…", Command::Gallery);
        self.item(ui, "Open…", Command::Ask(Purpose::Open));
        ui.add_enabled_ui(!self.desk.settings.recent.is_empty(), |ui| {
            ui.menu_button("Open recent", |ui| {
                self.desk
                    .settings
                    .recent
                    .clone()
                    .iter()
                    .for_each(|path| self.item(ui, path, Command::OpenPath(path.into())))
            });
        });
        ui.separator();
        self.item(ui, "Save", Command::Save(None));
        self.item(ui, "Save as…", Command::Ask(Purpose::SavePreset(None)));
        self.item(ui, "Save edits to their corpora", Command::SaveCorpusEdits);
        ui.separator();
        self.item(ui, "Export picture…", Command::ExportPicture);
        self.item(ui, "Export mesh…", Command::Ask(Purpose::Mesh));
        self.item(ui, "Export preset…", Command::Ask(Purpose::CopyPreset));
        self.item(ui, "Export L-system…", Command::Ask(Purpose::LSystem));
        self.item(ui, "Export again", Command::ExportAgain);
        ui.separator();
        self.item(ui, "Quit", Command::Quit);
    }

    fn view_menu(&mut self, ui: &mut Ui) {
        for &tab in Tab::ALL {
            self.item(
                ui,
                &format!(
                    "{tab}{}",
                    if self.layout.is_open(tab) {
                        ""
                    } else {
                        " (closed)"
                    }
                ),
                Command::Show(tab),
            );
        }
        ui.separator();
        self.item(ui, "Reset layout", Command::ResetLayout);
        self.item(ui, "Larger", Command::Zoom(1));
        self.item(ui, "Smaller", Command::Zoom(-1));
        self.item(ui, "Normal size", Command::Zoom(0));
        ui.separator();
        ui.radio_value(&mut self.desk.settings.theme, Theme::Dark, "Dark theme");
        ui.radio_value(&mut self.desk.settings.theme, Theme::Light, "Light theme");
    }

    pub(super) fn menu_bar(&mut self, ui: &mut Ui) {
        egui::MenuBar::new().ui(ui, |ui| {
            ui.menu_button("File", |ui| self.file_menu(ui));
            ui.menu_button("Edit", |ui| {
                self.item(ui, "Undo", Command::Undo);
                self.item(ui, "Redo", Command::Redo);
                ui.separator();
                self.item(ui, "Preferences…", Command::Preferences);
            });
            ui.menu_button("View", |ui| self.view_menu(ui));
            ui.menu_button("Help", |ui| {
                self.item(ui, "About Concrete Earth", Command::About)
            });
            ui.separator();
            ui.reset_style();
            seed_field(ui, "World seed", &mut self.desk.preset.seed);
        });
    }
}
