//! Looks in the background for a place where a ground or a region can be seen.

use crate::editor::panels::board_inputs::BoardInputs;
use crate::files::Problem;
use crate::land::{Hex, Land, Site};
use crate::progress::Progress;
use crate::ui::Session;
use crate::ui::job::Task;
use egui::Context;

/// What to show. A ground or a region is known by its position in its list.
#[derive(Clone, Copy)]
pub enum Sought {
    Ground(usize),
    Region(usize),
}

/// The search that is wanted or under way.
#[derive(Default)]
pub struct Search {
    wanted: Option<Sought>,
    task: Option<Task<Hex>>,
}

impl Search {
    pub fn ask_for(&mut self, sought: Sought) {
        self.wanted = Some(sought);
    }

    /// Call on every frame. Gives the tile when it is found, and reports it if there is none.
    pub fn update(&mut self, ctx: &Context, session: &mut Session, from: Hex) -> Option<Hex> {
        if let Some(sought) = self.wanted.take() {
            let board = BoardInputs::of(&session.preset);
            let work = move |progress: &Progress| find(board.land(), sought, from, progress);
            self.task = Some(Task::start(ctx, work));
        }
        let result = self.task.as_ref()?.poll()?;
        self.task = None;
        result
            .map_err(|problem| session.notices.report([problem]))
            .ok()
    }
}

fn find(land: Land, sought: Sought, from: Hex, progress: &Progress) -> Result<Hex, Problem> {
    match sought {
        Sought::Ground(ground) => find_ground(land, ground, from, progress),
        Sought::Region(region) => {
            let rows = land.region_rows().get(region).cloned().unwrap_or_default();
            Ok(Hex::near(from.column, (rows.start + rows.end) / 2.0))
        }
    }
}

fn find_ground(land: Land, ground: usize, from: Hex, progress: &Progress) -> Result<Hex, Problem> {
    // A ground is seen best with no landmark on it, and with its plants in good health.
    let is_plain = |_, site: &Site| site.ground == ground && site.is_bare() && !site.shows_heat();
    if let Some(found) = land.nearest_tile(from, is_plain, progress)? {
        return Ok(found);
    }
    let has_ground = |_, site: &Site| site.ground == ground;
    let found = land.nearest_tile(from, has_ground, progress)?;
    found.ok_or_else(|| {
        let name = &land.settings.ground(ground).name;
        let mut regions = land.settings.regions.iter();
        let cause = if regions.any(|region| region.share_of(name) > 0.0) {
            format!("no tile of \"{name}\" was found: give it a larger share of a region")
        } else {
            format!("\"{name}\" is nowhere on the board: give it a share of a region")
        };
        Problem::new(cause)
    })
}
