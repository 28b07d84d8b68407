//! What the board keeps between frames, and the questions that can be asked of it.

use super::baking::BakeConditions;
use super::compositor::SpriteCompositor;
use super::projection::BoardWindow;
use super::store::TileStore;
use crate::files::Problem;
use crate::land::{Travel, ground_at};
use crate::render::camera::Camera;
use crate::render::view::RenderView;
use glam::{UVec2, Vec2, Vec3, vec3};

/// The centre tile and the six round it, which are the first of the wanted tiles.
const PLAYABLE_TILES: usize = 7;

/// The picture of the board and the carriage.
///
/// On each frame, call [`Self::set_destination`], [`Self::advance`] and [`Self::draw`], and then
/// finish [`Self::view`]. For an export, call [`Self::set_destination`] and [`Self::mesh_all`], and
/// then render [`Self::mesh_scene`] with [`Self::camera`].
#[derive(Default)]
pub struct Board {
    /// Holds the HDR picture that was last drawn, ready to be finished.
    pub view: RenderView,
    pub(super) tiles: TileStore,
    pub(super) travel: Travel,
    /// There are none until the board is first told what to show.
    pub(super) bake_conditions: Option<BakeConditions>,
    /// The picture's width and height in pixels.
    pub(super) size: [u32; 2],
    pub(super) compositor: SpriteCompositor,
    /// Whether the HDR picture is out of date.
    pub(super) needs_redraw: bool,
}

impl Board {
    /// Whether the carriage is moving.
    pub fn is_driving(&self) -> bool {
        self.travel.is_driving()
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

    /// The point of the ground with this x and z, which are measured from the centre tile.
    pub fn ground_at(&self, position: Vec2) -> Vec3 {
        let centre = self.tiles.centre;
        let meshed = self.tiles.meshed.iter();
        let fields = meshed.map(|(hex, tile)| (hex.position_from(centre), &tile.field));
        ground_at(position, fields, self.ground_level())
    }

    /// The height about which the ground of all tiles varies, which is the terrain's isovalue.
    pub(super) fn ground_level(&self) -> f32 {
        let settings = self.tiles.settings.as_ref();
        settings.map_or(0.0, |settings| settings.terrain.isovalue)
    }

    /// The pixels that the picture shows.
    pub(super) fn window(&self) -> BoardWindow {
        let focus = self.travel.camera_focus();
        let focus = vec3(focus.x, self.ground_level(), focus.y);
        BoardWindow::looking_at(focus, UVec2::from(self.size).max(UVec2::ONE))
    }
}
