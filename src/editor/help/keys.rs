//! The list of keys. It asks the editor and the game for their bindings, so it cannot go stale.

use super::markdown::{Block, Span, StyledText};
use crate::editor::command::Command;
use crate::editor::panels::PANELS;
use crate::editor::path_purpose::PathPurpose;
use crate::editor::shortcuts;
use crate::play;
use crate::ui::settings::SizeStep;
use egui::Context;

/// The page, with the keys as they are on this keyboard.
pub fn page(ctx: &Context) -> Vec<Block> {
    let editor_keys = described_commands()
        .into_iter()
        .filter_map(|(command, description)| {
            Some((shortcuts::label_for(ctx, &command)?, description))
        });
    let game_keys = play::key_help(ctx)
        .into_iter()
        .map(|(keys, description)| (keys, description.to_owned()));
    vec![
        Block::Title(unstyled("Keys")),
        Block::Heading(unstyled("The editor")),
        table(editor_keys),
        Block::Heading(unstyled("The game")),
        table(game_keys),
    ]
}

fn described_commands() -> Vec<(Command, String)> {
    let ask = Command::AskForPath;
    let fixed = [
        (Command::NEW_DEFAULT, "Start a new preset"),
        (Command::ShowGallery, "Choose a bundled preset"),
        (ask(PathPurpose::Open), "Open a file"),
        (Command::Save, "Save"),
        (ask(PathPurpose::SavePreset), "Save under another name"),
        (Command::ExportPicture, "Export the picture"),
        (ask(PathPurpose::ExportMesh), "Export the mesh"),
        (Command::ExportAgain, "Repeat the latest export"),
        (Command::Undo, "Undo"),
        (Command::Redo, "Redo"),
        (Command::Zoom(SizeStep::Larger), "Make everything larger"),
        (Command::Zoom(SizeStep::Smaller), "Make everything smaller"),
        (Command::ResetZoom, "Go back to the normal size"),
        (Command::ShowPreferences, "Open the preferences"),
        (Command::ShowManual, "Open the manual"),
        (Command::Quit, "Quit"),
    ];
    let mut commands =
        Vec::from(fixed.map(|(command, description)| (command, description.to_owned())));
    for panel in PANELS {
        commands.push((
            Command::Show(panel.id),
            format!("Show the {} panel", panel.id),
        ));
    }
    commands
}

fn table(keys: impl Iterator<Item = (String, String)>) -> Block {
    let mut rows = vec![vec![unstyled("Key"), unstyled("Does")]];
    for (key, description) in keys {
        rows.push(vec![unstyled(&key), unstyled(&description)]);
    }
    Block::Table(rows)
}

fn unstyled(text: &str) -> StyledText {
    vec![Span {
        text: text.to_owned(),
        ..Span::default()
    }]
}
