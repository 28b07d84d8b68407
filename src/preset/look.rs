//! The sections of a preset that set colour, light and the camera.
//!
//! Each field reads `name: type = default`, followed for numbers by `min, max, "unit"`. The
//! defaults are a matter of taste: a low, warm sun, with cool shadows.
//!
//! The *sheet* is a picture of six tiles together. A *stop* of exposure doubles the light.

use crate::picture::Rgb;
use crate::tuning::parameters;
use glam::Vec3;
use std::ops::RangeInclusive;

parameters! {
    /// The colours of things.
    pub struct Palette {
        /// The colour of salt.
        ground: Rgb = Rgb::hex(0xe8e3d6);
        /// What salt turns to in the north, as far as the land's greying lets it.
        far_ground: Rgb = Rgb::hex(0x9aa0a6);
        /// The layers in a tile's walls.
        strata: Rgb = Rgb::hex(0x9a9184);
        /// The bare earth of tracks and yards.
        track: Rgb = Rgb::hex(0xb09468);
        /// The markers.
        concrete: Rgb = Rgb::hex(0x606771);
        /// The light of the ciphers.
        glow: Rgb = Rgb::hex(0xb4e65c);
    }
}

parameters! {
    /// The one light that casts shadows.
    pub struct Sun {
        /// Where it stands, clockwise from north.
        bearing: f32 = 255.0, 0, 360, "°";
        /// How high it stands above the horizon.
        height: f32 = 24.0, 8, 85, "°";
        /// How bright it is.
        strength: f32 = 2.5, 0, 8, "×";
        /// How blurred the ends of shadows are.
        softness: f32 = 0.6, 0, 1, "×";
        /// The colour of sunlight.
        colour: Rgb = Rgb::hex(0xffe6c6);
    }
}

parameters! {
    /// How the world is shown, in the viewport, the game and exports alike.
    pub struct Look {
        /// The colours of things.
        palette: Palette = Palette::default();
        /// The sun.
        sun: Sun = Sun::default();
        /// The colour of the light in shadows.
        sky: Rgb = Rgb::hex(0xa4b8d6);
        /// How bright shadows are.
        ambient: f32 = 0.42, 0, 2, "×";
        /// How dark hollows and corners are.
        occlusion: f32 = 0.8, 0, 1, "×";
        /// How thick the air is.
        haze: f32 = 0.5, 0, 1, "×";
        /// The colour of the air, and of the background.
        haze_colour: Rgb = Rgb::hex(0x4f5a67);
        /// How deeply the salt is cracked.
        cracks: f32 = 0.6, 0, 1, "×";
        /// Brightens or darkens the whole picture.
        exposure: f32 = 0.0, -3, 3, "stops";
        /// How far bright things glow into their surroundings.
        bloom: f32 = 0.5, 0, 2, "×";
    }
}

parameters! {
    /// How the terrain panel looks at its tile.
    pub struct View {
        /// The camera's turn about the tile.
        turn: f32 = -18.0, -180, 180, "°";
        /// The camera's height above the horizon.
        tilt: f32 = 24.0, -89, 89, "°";
        /// How large the tile appears.
        zoom: f32 = 0.76, 0.25, 20, "×";
        /// How far the camera's aim is moved from the middle of the tile.
        pan: Vec3 = Vec3::new(0.0, 0.22, 0.0), -3, 3, "tiles";
        /// How large a plant, or a row of them, appears. The turn and the tilt are the tile's.
        plant_zoom: f32 = 1.0, 0.25, 20, "×";
        /// How far the camera's aim is moved from the middle of a plant, or of a row.
        plant_pan: Vec3 = Vec3::ZERO, -3, 3, "tiles";
        /// Draw the edges of triangles.
        wireframe: bool = false;
        /// Show the plane of the marching-squares slice.
        slice_plane: bool = false;
        /// Fill the sheet with six different landmarks, instead of six seeds of one.
        mixed_sheet: bool = false;
        /// The part of the board that a map of the land shows.
        map: MapExtent = MapExtent::default();
    }
}

parameters! {
    /// A rectangle of the board. Journeys start at row 0 and column 0, and a row is half a tile.
    #[derive(Copy)]
    pub struct MapExtent {
        /// Its southern row.
        first_row: i32 = -2, -1_000_000, 1_000_000, "no.";
        /// How many rows north of that it goes.
        rows: u32 = 64, 1, 200, "rows";
        /// The column along its middle.
        middle_column: i32 = 0, -1_000_000, 1_000_000, "no.";
        /// How many columns it has on each side of that.
        columns_aside: u32 = 6, 1, 12, "columns";
    }
}

impl MapExtent {
    /// Its rows, from south to north.
    pub fn rows(&self) -> RangeInclusive<i32> {
        self.first_row..=self.first_row + self.rows as i32
    }

    /// Its columns, from west to east.
    pub fn columns(&self) -> RangeInclusive<i32> {
        let aside = self.columns_aside as i32;
        self.middle_column - aside..=self.middle_column + aside
    }
}

impl View {
    /// The same view with the plants' zoom and pan in place of the tile's.
    pub fn for_plants(&self) -> Self {
        Self {
            zoom: self.plant_zoom,
            pan: self.plant_pan,
            ..self.clone()
        }
    }
}
