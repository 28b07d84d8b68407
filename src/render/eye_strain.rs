//! The red vessels and flush that creep over the picture as the driver sickens.

use crate::picture::{Framing, Picture, Rgb, rasterise};
use crate::progress::{Cancelled, Progress};
use crate::shared::Shared;
use image::{GrayImage, Luma};

/// The eye strain of one frame.
#[derive(Clone, Debug, PartialEq)]
pub struct EyeStrain {
    /// How far vessels cover each pixel. It is ignored unless it has the picture's size.
    pub vessel_map: Shared<GrayImage>,
    /// The colour of blood.
    pub colour: Rgb,
    /// From 0 for a rested eye to 1. The shader calls it `strain`.
    pub intensity: f32,
    /// From 0 between beats to 1 at the height of one.
    pub beat: f32,
}

/// One thump of a heartbeat: a bell curve. Times are shares of a whole beat.
struct Thump {
    peak_time: f32,
    width: f32,
    strength: f32,
}

const STRONG_THUMP: Thump = Thump {
    peak_time: 0.18,
    width: 0.08,
    strength: 1.0,
};
const WEAK_THUMP: Thump = Thump {
    peak_time: 0.44,
    width: 0.1,
    strength: 0.55,
};

impl Thump {
    fn at(&self, time: f32) -> f32 {
        let widths_from_peak = (time - self.peak_time) / self.width;
        self.strength * (-widths_from_peak.powi(2)).exp()
    }
}

/// The pulse, from 0 to about 1, at a time counted in beats: a strong thump and then a weak one.
pub fn heartbeat(beats: f32) -> f32 {
    let time = beats.fract();
    STRONG_THUMP.at(time) + WEAK_THUMP.at(time)
}

/// How far vessels cover each pixel of some part of their picture, which is white on black.
pub fn vessel_map(
    picture: &Picture,
    framing: &Framing,
    progress: &Progress,
) -> Result<GrayImage, Cancelled> {
    let transparent = false;
    let drawn = rasterise(picture, framing, transparent, progress)?;
    let red_channel = |x, y| Luma([drawn[(x, y)][0]]);
    Ok(GrayImage::from_fn(
        drawn.width(),
        drawn.height(),
        red_channel,
    ))
}
