//! A test field for marching squares: two overlapping discs, whose area is known exactly.
//!
//! At an isovalue c, the large disc has radius √c and the small one half that.

use glam::DVec2;
use std::f64::consts::PI;

const LARGE_CENTRE: DVec2 = DVec2::splat(0.5);
const SMALL_CENTRE: DVec2 = DVec2::splat(0.75);
/// The large disc's radius over the small one's.
const RADIUS_RATIO: f64 = 2.0;
/// At this isovalue both discs touch the edge of the unit square. Above it they are cut off.
const MAX_UNCLIPPED_ISOVALUE: f64 = 0.25;

/// The field: the lower of two bowls, one for each disc.
pub fn two_discs(at: DVec2) -> f64 {
    let large = at.distance_squared(LARGE_CENTRE);
    let small = RADIUS_RATIO * RADIUS_RATIO * at.distance_squared(SMALL_CENTRE);
    large.min(small)
}

/// The area in which [`two_discs`] is below `isovalue`, unless the unit square cuts it off.
pub fn two_discs_area(isovalue: f64) -> Option<f64> {
    if isovalue > MAX_UNCLIPPED_ISOVALUE {
        return None;
    }
    let large_radius = isovalue.sqrt();
    let small_radius = large_radius / RADIUS_RATIO;
    // The chord through the two points where the circles cross divides the union between them.
    let large_part = area_up_to_chord(large_radius, small_radius);
    let small_part = area_up_to_chord(small_radius, large_radius);
    Some(large_part + small_part)
}

/// The area of one disc, less what lies beyond the chord that it shares with the other.
fn area_up_to_chord(radius: f64, other_radius: f64) -> f64 {
    let apart = LARGE_CENTRE.distance(SMALL_CENTRE);
    // The law of cosines gives the angle at this centre between the other centre and a crossing.
    // Discs that do not meet have a cosine above 1, and so an angle of 0: the whole disc counts.
    let cosine =
        (apart * apart + radius * radius - other_radius * other_radius) / (2.0 * apart * radius);
    let angle = cosine.clamp(-1.0, 1.0).acos();
    // The sector that faces away from the chord, and the triangle from the centre to the chord.
    radius * radius * (PI - angle + angle.sin() * angle.cos())
}
