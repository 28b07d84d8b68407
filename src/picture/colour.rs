//! Colours as people write them.

use glam::Vec3;
use serde::{Deserialize, Serialize};
use std::fmt;

/// An sRGB colour, written `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Rgb(pub [u8; 3]);

impl Rgb {
    pub const WHITE: Self = Self([255; 3]);

    pub const fn hex(code: u32) -> Self {
        Self([(code >> 16) as u8, (code >> 8) as u8, code as u8])
    }

    /// The stored channels, from 0 to 1.
    pub fn encoded(self) -> Vec3 {
        Vec3::from(self.0.map(f32::from)) / 255.0
    }

    /// The channels as amounts of light.
    pub fn linear(self) -> Vec3 {
        self.encoded().powf(2.2)
    }

    pub fn mix(self, other: Self, amount: f32) -> Self {
        Self(
            (self.encoded().lerp(other.encoded(), amount) * 255.0)
                .round()
                .to_array()
                .map(|channel| channel as u8),
        )
    }
}

impl fmt::Display for Rgb {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(out, "#{red:02x}{green:02x}{blue:02x}")
    }
}

impl From<Rgb> for String {
    fn from(colour: Rgb) -> Self {
        colour.to_string()
    }
}

impl TryFrom<String> for Rgb {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits = text.trim().trim_start_matches('#');
        let code = u32::from_str_radix(digits, 16)
            .ok()
            .filter(|_| digits.len() == 6);
        code.map(Self::hex)
            .ok_or_else(|| format!("\"{text}\" is not a colour such as #d8d0bc"))
    }
}
