//! The world's runes, and an inscription in them.

use super::lsystem::constants;
use crate::editor::command::Command;
use crate::editor::panel::{Panel, PanelEntry, Placement};
use crate::editor::panel_id::PanelId;
use crate::editor::workspace::Workspace;
use crate::export::PictureKind;
use crate::export::alphabet;
use crate::lsystem::{Ciphers, Tuned};
use crate::picture::{Picture, Rgb};
use crate::preset::Content;
use crate::shared::Shared;
use crate::tuning::Group;
use crate::ui::job::Job;
use crate::ui::widgets::{Canvas, Rows, section};
use egui::Ui;

/// All that the picture depends on.
type Key = (Ciphers, Tuned, Shared<Content>, u64, Rgb);

#[derive(Default)]
pub struct CiphersPanel {
    picture: Job<Key, Shared<Picture>>,
    canvas: Canvas,
}

pub const ENTRY: PanelEntry = PanelEntry::new::<CiphersPanel>(PanelId("Ciphers"), Placement::Main);

impl Panel for CiphersPanel {
    fn picture_kind(&self) -> Option<PictureKind> {
        Some(PictureKind::Ciphers)
    }

    fn show(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &workspace.session.preset;
        self.picture.want(
            ui.ctx(),
            (
                preset.ciphers.clone(),
                preset.lsystems.tuned("cipher"),
                workspace.session.content(),
                preset.seed,
                preset.look.palette.glow,
            ),
            || {
                let (preset, content) = (preset.clone(), workspace.session.content());
                move |_: &_| {
                    Ok(Shared::new(
                        alphabet(&preset, &content, preset.seed)?
                            .picture(&preset.ciphers, preset.look.palette.glow),
                    ))
                }
            },
        );
        let rect = self
            .canvas
            .show(ui, self.picture.value.as_ref())
            .response
            .rect;
        self.picture.status_over(ui, rect);
    }

    fn controls(&mut self, ui: &mut Ui, workspace: &mut Workspace) {
        let preset = &mut workspace.session.preset;
        let label = ui.label("Inscription").on_hover_text(
            "Words to show as runes. Those that the language lacks get runes of their own.",
        );
        ui.add(
            egui::TextEdit::multiline(&mut preset.ciphers.inscription)
                .desired_rows(3)
                .desired_width(f32::INFINITY),
        )
        .labelled_by(label.id);
        preset.ciphers.offer_all(&mut Rows(ui));
        preset.look.palette.offer_only(&mut Rows(ui), &["glow"]);
        section(ui, "The cipher system", true, |ui| {
            if let Ok(mut system) = preset.lsystems.system("cipher", &[]) {
                // The alphabet sets this itself, for the family's strokes and then the word's.
                system.constants.retain(|constant| constant.name != "part");
                constants(ui, &mut preset.lsystems, "cipher", &system);
            }
            if ui.button("Edit its rules").clicked() {
                "cipher".clone_into(&mut preset.lsystems.selected);
                workspace.commands.push(Command::Show(PanelId::LSYSTEMS));
            }
        });
        ui.add_space(6.0);
        ui.weak("The world seed gives each word one rune, and words of a family share strokes. These are the runes on the markers and in the game.");
    }
}
