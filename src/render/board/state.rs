//! What the board keeps between frames, and the questions that can be asked of it.

use super::backdrop::Backdrop;
use super::baking::BakeConditions;
use super::carriage::Riders;
use super::projection::{BoardFraming, BoardWindow};
use super::sight::Sight;
use super::store::TileStore;
use super::tile::FLOOR_MIDDLE;
use crate::files::Problem;
use crate::land::{Hex, Travel, ground_at};
use crate::preset::Look;
use crate::render::camera::Camera;
use crate::render::view::RenderView;
use crate::terrain::APOTHEM;
use glam::{Vec2, Vec3, Vec3Swizzles, vec3};

/// The centre tile and the six round it, which are the first of the wanted tiles.
const PLAYABLE_TILES: usize = 7;
/// A line of sight is followed down from this far above the mean level of the ground to as far
/// below it, in this many steps.
const SIGHT_LINE_HEIGHT: f32 = 0.6;
const SIGHT_LINE_STEPS: u32 = 40;

/// A view of the board with no carriage, which can be panned and zoomed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Survey {
    /// The tile in the middle of the picture.
    pub centre: Hex,
    /// Where the camera looks, from the middle of that tile. It should be within the tile.
    pub offset: Vec2,
    /// About how many tiles' widths the picture's height spans.
    pub tiles_high: f32,
}

/// A tile that was baked while the carriage was driving.
pub(super) struct LateTile {
    pub hex: Hex,
    pub is_laid: bool,
}

/// The picture of the board and the carriage.
///
/// On each frame, call [`Self::set_destination`] or [`Self::set_survey`], then [`Self::advance`]
/// and [`Self::draw`], and then finish [`Self::view`]. For an export, call
/// [`Self::set_destination`] and [`Self::mesh_all`], and then render [`Self::mesh_scene`] with
/// [`Self::camera`].
#[derive(Default)]
pub struct Board {
    /// Holds the HDR picture that was last drawn, ready to be finished.
    pub view: RenderView,
    pub(super) tiles: TileStore,
    pub(super) travel: Travel,
    /// The tile that the carriage has just left.
    pub(super) came_from: Option<Hex>,
    pub(super) riders: Riders,
    /// With one, there is no carriage.
    pub(super) survey: Option<Survey>,
    /// There are none until the board is first told what to show.
    pub(super) bake_conditions: Option<BakeConditions>,
    pub(super) framing: BoardFraming,
    pub(super) backdrop: Option<Backdrop>,
    /// Whether the tiles must all be laid again.
    pub(super) is_backdrop_stale: bool,
    /// They are added one by one, and all is laid again once the move is over.
    pub(super) late_tiles: Vec<LateTile>,
    /// Whether the camera or the carriage has changed.
    pub(super) needs_redraw: bool,
}

impl Board {
    /// Whether the carriage is moving.
    pub fn is_driving(&self) -> bool {
        self.survey.is_none() && self.travel.is_driving()
    }

    /// Whether the carriage's tile and those next to it can be seen.
    pub fn is_playable(&self) -> bool {
        self.tiles.wanted.iter().take(PLAYABLE_TILES).all(|wanted| {
            let tile = self.tiles.meshed.get(&wanted.hex);
            tile.is_some_and(|tile| tile.sprite.is_some())
        })
    }

    /// Why tiles are missing, if meshing has failed.
    pub fn problem(&self) -> Option<&Problem> {
        self.tiles.problem.as_ref()
    }

    /// The camera that sees what the picture shows.
    pub fn camera(&self) -> Camera {
        self.window().camera()
    }

    /// The tile from whose middle positions are measured.
    pub fn centre(&self) -> Hex {
        self.tiles.centre
    }

    /// The point of the ground with this x and z, which are measured from the centre tile.
    pub fn ground_at(&self, position: Vec2) -> Vec3 {
        let meshed = self.tiles.meshed.iter();
        let plans = meshed.map(|(hex, tile)| (hex.position_from(self.centre()), &tile.plan));
        ground_at(position, plans, self.mean_level())
    }

    /// The tile whose ground is seen at a place in the picture, given in shares of its size.
    pub fn tile_under(&self, shares: Vec2) -> Hex {
        let camera = self.camera();
        let [near, far] = [0.0, 1.0].map(|depth| camera.unproject(shares.extend(depth)));
        let tile_at = |height: f32| {
            let point = near.lerp(far, (near.y - height) / (near.y - far.y));
            self.centre().tile_at(point.xz())
        };
        for step in 0..SIGHT_LINE_STEPS {
            let share_left = 1.0 - 2.0 * step as f32 / SIGHT_LINE_STEPS as f32;
            let height = self.mean_level() + SIGHT_LINE_HEIGHT * share_left;
            let hex = tile_at(height);
            let tile = self.tiles.meshed.get(&hex);
            if height <= tile.map_or(self.mean_level(), |tile| tile.plan.level()) {
                return hex;
            }
        }
        tile_at(self.mean_level())
    }

    /// The look with the air of the place where the camera is.
    pub fn local_look(&self, look: &Look) -> Look {
        let row = self.centre().row as f32 - self.focus().y / APOTHEM;
        let settings = self.tiles.settings.as_ref();
        let local_haze = settings.map(|it| it.board().haze_colour(row, look.haze_colour));
        Look {
            haze_colour: local_haze.unwrap_or(look.haze_colour),
            ..look.clone()
        }
    }

    /// The top of each chimney that has been meshed, measured from the centre tile, with its tile.
    pub fn chimneys(&self) -> impl Iterator<Item = (Hex, Vec3)> {
        let risen = self
            .tiles
            .meshed
            .iter()
            .filter(|(_, tile)| tile.arrival > 0.0);
        risen.flat_map(|(&hex, tile)| {
            let middle = hex.position_from(self.centre());
            let offset = vec3(middle.x, 0.0, middle.y) - FLOOR_MIDDLE;
            tile.chimneys.iter().map(move |top| (hex, *top + offset))
        })
    }

    /// The x and z at which the camera looks, from the middle of the centre tile.
    pub(super) fn focus(&self) -> Vec2 {
        match self.survey {
            Some(survey) => survey.offset,
            None => self.travel.camera_focus(),
        }
    }

    /// The height at which the camera looks. It does not follow the carriage over the hills.
    pub fn mean_level(&self) -> f32 {
        let settings = self.tiles.settings.as_ref();
        settings.map_or(0.0, |settings| settings.mean_level())
    }

    /// The pixels that the picture shows.
    pub(super) fn window(&self) -> BoardWindow {
        self.window_at(self.focus())
    }

    /// The pixels that it would show with the camera at this x and z.
    pub(super) fn window_at(&self, focus: Vec2) -> BoardWindow {
        self.framing
            .looking_at(vec3(focus.x, self.mean_level(), focus.y))
    }

    /// The ground that the picture shows, from the camera's focus.
    pub(super) fn sight(&self) -> Sight {
        Sight::of(&self.framing.looking_at(Vec3::ZERO))
    }
}
