//! Makes a plant of fine lines stout enough to be seen from afar.

use crate::lsystem::drawing::Drawing;
use glam::Vec3;

/// The widest stem is brought to this share of its plant's size, which is about two pixels for a
/// tree on the board. Much more, and twigs run together.
const VISIBLE_WIDTH_SHARE: f32 = 0.035;

impl Drawing {
    /// Widens all stems alike, if the widest is too thin and there are no leaves or balls to see.
    /// Most systems that were written to be drawn flat are like that.
    pub fn thicken_if_faint(&mut self) {
        if !self.polygons.is_empty() || !self.balls.is_empty() {
            return;
        }
        let min = self.outer_points().reduce(Vec3::min).unwrap_or_default();
        let max = self.outer_points().reduce(Vec3::max).unwrap_or_default();
        let widths = self.segments.iter().map(|segment| segment.width);
        let widest = widths.fold(0.0, f32::max);
        let factor = (max - min).max_element() * VISIBLE_WIDTH_SHARE / widest;
        if factor > 1.0 && factor.is_finite() {
            for segment in &mut self.segments {
                segment.width *= factor;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::lsystem::{LSystemLibrary, PlantDetail};
    use crate::progress::Progress;

    fn widths_once_thickened(source: &str) -> Vec<f32> {
        let mut library = LSystemLibrary::default();
        let name = library.add_system("mine", source);
        let system = library.parse_system(&name, &[]).unwrap();
        let drawing = system.draw_plant(1, PlantDetail::Board, &Progress::default());
        let mut drawing = drawing.unwrap();
        drawing.thicken_if_faint();
        drawing.segments.iter().map(|each| each.width).collect()
    }

    #[test]
    fn only_a_faint_plant_is_thickened_and_it_keeps_its_taper() {
        let faint = widths_once_thickened("axiom: F(50, 0.2) F(50, 0.1)");
        assert!((faint[0] - 3.5).abs() < 0.05, "{faint:?}");
        assert_eq!(faint[1], faint[0] / 2.0);
        assert_eq!(widths_once_thickened("axiom: F(100, 9)"), [9.0]);
    }
}
