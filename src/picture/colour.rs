//! Colours as people write them.

use glam::Vec3;
use serde::{Deserialize, Serialize};
use std::fmt;

/// The power that turns a stored channel into an amount of light: the usual stand-in for the exact
/// sRGB curve.
const GAMMA: f32 = 2.2;

/// An sRGB colour as red, green and blue bytes, written `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Rgb(pub [u8; 3]);

impl Rgb {
    /// `#ffffff`.
    pub const WHITE: Self = Self([u8::MAX; 3]);

    /// The colour `0xrrggbb`.
    pub const fn hex(code: u32) -> Self {
        let [_unused, red, green, blue] = code.to_be_bytes();
        Self([red, green, blue])
    }

    /// The channels as they are stored, scaled to run from 0 to 1.
    pub fn gamma_encoded(self) -> Vec3 {
        Vec3::from(self.0.map(f32::from)) / 255.0
    }

    /// The channels as amounts of light, from 0 to 1.
    pub fn linear(self) -> Vec3 {
        self.gamma_encoded().powf(GAMMA)
    }

    /// A blend of the stored channels: this colour when `amount` is 0, and `other` when it is 1.
    pub fn mix(self, other: Self, amount: f32) -> Self {
        let blend = self.gamma_encoded().lerp(other.gamma_encoded(), amount);
        let channels = (blend * 255.0).round().to_array();
        Self(channels.map(|channel| channel as u8))
    }

    /// The colour as an opaque RGBA pixel.
    pub(super) fn opaque(self) -> [u8; 4] {
        let Self([red, green, blue]) = self;
        [red, green, blue, u8::MAX]
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self([red, green, blue]) = self;
        write!(out, "#{red:02x}{green:02x}{blue:02x}")
    }
}

impl From<Rgb> for String {
    fn from(colour: Rgb) -> Self {
        colour.to_string()
    }
}

/// Text that was meant as a colour is not six hexadecimal digits.
#[derive(Debug, thiserror::Error)]
#[error("\"{text}\" is not a colour such as #d8d0bc")]
pub struct ParseColourError {
    text: String,
}

impl TryFrom<String> for Rgb {
    type Error = ParseColourError;

    /// Reads `#rrggbb`. The `#` may be left out.
    fn try_from(text: String) -> Result<Self, Self::Error> {
        let digits = text.trim().trim_start_matches('#');
        match u32::from_str_radix(digits, 16) {
            Ok(code) if digits.len() == "rrggbb".len() => Ok(Self::hex(code)),
            _ => Err(ParseColourError { text }),
        }
    }
}
