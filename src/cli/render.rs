//! The `render` command, which exports a picture.

use super::arguments::RenderFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::{report, with_bar};
use super::world::{apply_tile_flags, set_by_flag};
use crate::export::{PictureKind, PictureRequest};
use crate::game::{Journey, bot_journey_after};
use crate::lsystem::select_and_sweep;
use crate::play::export_picture;
use crate::preset::Content;

pub fn run(flags: &RenderFlags, invocation: Invocation) -> CommandResult {
    let mut preset = apply_tile_flags(&flags.tile, invocation.preset)?;
    if let Some(rows) = &flags.rows {
        let settings = [
            format!("view.map.first_row={}", rows.start()),
            format!("view.map.rows={}", rows.start().abs_diff(*rows.end())),
        ];
        preset = set_by_flag(&preset, "--rows", &settings)?;
    }
    if let Some(name) = &flags.system {
        select_and_sweep(&mut preset.lsystems, name)?;
    }
    if flags.what == PictureKind::Tile
        && let Some(warning) = preset.tile_thinness()
    {
        report(&warning);
    }
    let content = Content::load(&preset.grammar)?;
    let journey = match &flags.journey {
        Some(save) => Journey::read(save)?,
        None => bot_journey_after(preset.seed, flags.moves, &content.game_rules(&preset)),
    };
    let request = PictureRequest {
        kind: flags.what,
        preset: &preset,
        content: &content,
        journey: &journey,
        size: flags.picture.size,
        transparent: flags.picture.transparent,
        progress: invocation.progress,
    };
    with_bar(invocation.progress, || {
        export_picture(&request, &flags.output, None)
    })?;
    Ok(())
}
