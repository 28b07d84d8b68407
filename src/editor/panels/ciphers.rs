//! The Ciphers panel: the world's runes, and an inscription written in them.

use super::system_controls::constant_sliders;
use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::{PictureKind, alphabet};
use crate::lsystem::{CipherSettings, LSystemLibrary, LSystemOverrides};
use crate::picture::{Picture, Rgb};
use crate::preset::Content;
use crate::progress::Progress;
use crate::shared::Shared;
use crate::tuning::ParameterGroup;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, ParameterRows, section};
use egui::{Context, TextEdit, Ui};

pub const ENTRY: PanelEntry = PanelEntry::new::<CiphersPanel>(PanelId("Ciphers"), Placement::Main);

/// The name of the L-system that draws runes.
const CIPHER_SYSTEM: &str = "cipher";
/// The constant that tells that system whether it is drawing a family's strokes or a word's own.
/// The alphabet sets it itself, so a slider would do nothing.
const PART_CONSTANT: &str = "part";

#[derive(Default)]
struct CiphersPanel {
    picture: Job<RunePictureInputs, Shared<Picture>>,
    canvas: Canvas,
}

/// Everything that the picture depends on. It is drawn again when any of this changes.
#[derive(PartialEq)]
struct RunePictureInputs {
    ciphers: CipherSettings,
    cipher_system: LSystemOverrides,
    /// Holds the story, which lists the words that have runes.
    content: Shared<Content>,
    seed: u64,
    glow: Rgb,
}

impl Panel for CiphersPanel {
    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        self.update_picture(ui.ctx(), &workspace.session);
        let shown = self.canvas.show(ui, self.picture.value.as_ref());
        self.picture.show_status_over(ui, shown.response.rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &mut workspace.session.preset;
        inscription_field(ui, &mut preset.ciphers.inscription);
        preset.ciphers.edit_all(&mut ParameterRows(ui));
        preset
            .look
            .palette
            .edit_only(&mut ParameterRows(ui), &["glow"]);
        section(ui, "The cipher system", |ui| {
            cipher_system_sliders(ui, &mut preset.lsystems);
            if ui.button("Edit its rules").clicked() {
                preset.lsystems.selected = CIPHER_SYSTEM.to_owned();
                workspace.commands.push(Command::Show(PanelId::LSYSTEMS));
            }
        });
        ui.add_space(6.0);
        ui.weak(
            "The world seed gives each word one rune, and words of a family share strokes. \
             These are the runes on the markers and in the game.",
        );
    }

    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Ciphers)
    }
}

impl CiphersPanel {
    fn update_picture(&mut self, ctx: &Context, session: &Session) {
        let preset = &session.preset;
        let inputs = RunePictureInputs {
            ciphers: preset.ciphers.clone(),
            cipher_system: preset.lsystems.overrides(CIPHER_SYSTEM),
            content: session.content(),
            seed: preset.seed,
            glow: preset.look.palette.glow,
        };
        self.picture.request(ctx, inputs, || {
            let preset = preset.clone();
            let content = session.content();
            move |progress: &Progress| {
                let alphabet = alphabet(&preset, &content, preset.seed, progress)?;
                let picture = alphabet.picture(&preset.ciphers, preset.look.palette.glow);
                Ok(Shared::new(picture))
            }
        });
    }
}

fn inscription_field(ui: &mut Ui, inscription: &mut String) {
    let label = ui.label("Inscription").on_hover_text(
        "Words to show as runes. Those that the language lacks get runes of their own.",
    );
    let field = TextEdit::multiline(inscription)
        .desired_rows(3)
        .desired_width(f32::INFINITY);
    ui.add(field).labelled_by(label.id);
}

/// Shows nothing while the system does not parse. The picture's status says why.
fn cipher_system_sliders(ui: &mut Ui, lsystems: &mut LSystemLibrary) {
    let Ok(mut system) = lsystems.parse_system(CIPHER_SYSTEM, &[]) else {
        return;
    };
    system
        .constants
        .retain(|constant| constant.name != PART_CONSTANT);
    constant_sliders(ui, lsystems, CIPHER_SYSTEM, &system);
}
