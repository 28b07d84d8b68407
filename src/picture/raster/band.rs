//! The strip of an image that one thread draws.

use std::ops::Range;

/// Red, green, blue and alpha. While a band is drawn the colours are premultiplied by alpha, so
/// that blending is the same sum for all four channels.
pub type Pixel = [u8; 4];

/// Some whole rows of an image.
pub struct Band<'a> {
    /// The pixels, row by row from the top left.
    pub pixels: &'a mut [Pixel],
    /// How many pixels each row has.
    pub width: usize,
    /// The row of the image that the band starts at.
    pub top: usize,
}

impl Band<'_> {
    /// The rows of the image that the band holds.
    pub fn rows(&self) -> Range<usize> {
        let height = self.pixels.len() / self.width;
        self.top..self.top + height
    }

    /// Divides the colours by alpha again, to give the straight alpha that PNG stores.
    pub fn unpremultiply(&mut self) {
        for [colour @ .., alpha] in self.pixels.iter_mut() {
            // A clear pixel is black, and stays so whatever it is divided by.
            let alpha = u32::from(*alpha).max(1);
            for channel in colour {
                *channel = (u32::from(*channel) * 255 / alpha).min(255) as u8;
            }
        }
    }
}
