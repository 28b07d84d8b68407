//! One kind of ground, such as meadow or lake, and what is scattered on it.

use crate::picture::Rgb;
use crate::tuning::{choices, parameters};

choices! {
    /// The fine texture of a ground.
    pub enum Pattern {
        /// Cracked plates, in the colours of the look's palette and not the ground's own.
        Salt = "salt",
        /// Cracked plates.
        Crust = "crust",
        Grass = "grass",
        /// Straight ridges, which run another way on each tile.
        Furrows = "furrows",
        /// Tussocks.
        Moor = "moor",
        /// Jointed stone.
        Rock = "rock",
        /// Ripples that the wind has made.
        Drifts = "drifts",
    }
}

choices! {
    /// Where on a tile a plant is put.
    pub enum Arrangement {
        /// Anywhere, in loose clumps.
        Scattered = "scattered",
        /// In lines, along the furrows if there are any.
        Rows = "rows",
        /// Along the tile's sides, as a hedge is.
        Border = "border",
        /// At the water's edge.
        Shore = "shore",
    }
}

choices! {
    /// The shape of a stone.
    pub enum StoneForm {
        /// Round and low.
        Boulder = "boulder",
        /// Upright, with a flat top.
        Tor = "tor",
        /// Pointed and glassy.
        Shard = "shard",
    }
}

parameters! {
    /// One kind of plant on a ground.
    pub struct Planting {
        /// The L-system that grows it.
        system: String = "field-oak".to_owned();
        /// How many a tile has, where there is room. Below 1, some tiles have none.
        count: f32 = 3.0, 0, 200, "plants";
        /// How tall a healthy one is.
        height: f32 = 0.2, 0.01, 0.6, "tiles";
        /// Where on the tile they are put.
        arrangement: Arrangement = Arrangement::Scattered;
    }
}

parameters! {
    /// One kind of stone on a ground.
    pub struct Stones {
        /// Their shape.
        form: StoneForm = StoneForm::Boulder;
        /// How many a tile has, where there is room. Below 1, some tiles have none.
        count: f32 = 2.0, 0, 60, "stones";
        /// How tall the largest are.
        height: f32 = 0.04, 0.01, 0.6, "tiles";
        /// Their colour.
        colour: Rgb = Rgb::hex(0x8a8780);
    }
}

parameters! {
    /// What a tile is made of, under any landmark.
    pub struct Ground {
        /// What regions, `--ground` and the condition `on` call it.
        name: String = "ground".to_owned();
        /// What the driver sees of it, unless the grammar has a SIGHT symbol for it.
        description: String = "Open ground.".to_owned();
        /// Whether the carriage can enter it.
        passable: bool = true;
        /// Its fine texture. Salt takes its colours from the Look panel's palette.
        pattern: Pattern = Pattern::Grass;
        /// Its main colour.
        colour: Rgb = Rgb::hex(0x6f8f45);
        /// The colour of its patches, and of its shores.
        accent: Rgb = Rgb::hex(0x8c9a4a);
        /// How rough it is, as a share of the terrain's noise.
        relief: f32 = 0.6, 0, 3, "×";
        /// How far it stands above the water, before any hill.
        height: f32 = 0.04, 0, 0.3, "tiles";
        /// The share of it that is under water: 1 for a lake, and less for pools.
        water: f32 = 0.0, 0, 1, "×";
        /// The colour of deep water.
        water_colour: Rgb = Rgb::hex(0x24505e);
        /// The chance that a tile's middle is planted, so that the carriage has to go round.
        planted_middle: f32 = 0.0, 0, 1, "×";
        /// What grows on it.
        plants: Vec<Planting> = Vec::new();
        /// What lies on it.
        stones: Vec<Stones> = Vec::new();
    }
}

impl Ground {
    /// Whether it has any water. Such a ground lies level, whatever the hills do.
    pub fn is_wet(&self) -> bool {
        self.water > 0.0
    }
}
