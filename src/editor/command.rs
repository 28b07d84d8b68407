//! What menus, keys, dialogs and panels can ask of the editor. `dispatch` carries these out.

use super::panel_id::PanelId;
use super::path_purpose::PathPurpose;
use crate::land::Hex;
use crate::ui::settings::SizeStep;
use std::path::PathBuf;

/// One request to the editor.
#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    /// Starts from the bundled preset with this name.
    New(&'static str),
    /// Shows the bundled presets to choose from.
    ShowGallery,
    /// Opens a preset, corpus or L-system.
    Open(PathBuf),
    /// Saves the document, asking for a path if it has none.
    Save,
    /// Saves, and only if that works goes on to another command.
    SaveThen(Box<Command>),
    /// Carries out a command although it throws unsaved work away.
    DiscardThen(Box<Command>),
    /// Asks for a path, and then does with it what the purpose says.
    AskForPath(PathPurpose),
    /// Asks how to export the selected panel's picture.
    ExportPicture,
    /// Repeats the latest export, to the same path.
    ExportAgain,
    /// Writes the grammar's edits into the corpus files that they belong to.
    SaveCorpusEdits,
    Quit,
    Undo,
    Redo,
    /// Brings a panel to the front, opening it if need be.
    Show(PanelId),
    /// Brings a panel to the front, and hands it a request.
    Send(PanelId, PanelRequest),
    /// Goes back from the Play tab to the panel that was selected before it.
    LeaveGame,
    ResetLayout,
    /// Changes the size of everything in the window.
    Zoom(SizeStep),
    ResetZoom,
    ShowPreferences,
    /// Opens the manual.
    ShowManual,
    /// Lists the keys of the editor and the game.
    ShowKeys,
    ShowAbout,
}

/// What one panel can ask of another.
#[derive(Clone, Debug, PartialEq)]
pub enum PanelRequest {
    /// Open a grammar symbol for editing, at the rule in this position.
    EditRule { symbol_key: String, rule: usize },
    /// Explain how the text of the scene on screen came about.
    DebugScene,
    /// Go to this tile of the board.
    ShowTile(Hex),
    /// Open a ground's plant for editing, and go close to it. Both are known by their positions.
    ShowPlant { ground: usize, plant: usize },
}

impl Command {
    /// What "New" does.
    pub const NEW_DEFAULT: Self = Self::New("default");

    /// Opens a symbol in the Corpus panel, at one of its rules.
    pub fn edit_rule(symbol_key: String, rule: usize) -> Self {
        Self::Send(PanelId::CORPUS, PanelRequest::EditRule { symbol_key, rule })
    }
}
