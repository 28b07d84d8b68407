//! The parts of the gizmo that can be grabbed: where each is on screen, and how it is painted.
//!
//! Sizes are in egui's points, so the gizmo is the same size at any zoom.

use super::tool::Tool;
use crate::editor::panels::terrain::overlay::{Overlay, distance_to_path};
use crate::terrain::{Geometry, circle};
use egui::{Align2, Color32, FontId, Pos2, Rect, Shape, Stroke, Vec2};
use glam::{Quat, Vec3};

/// The length of an arrow that is seen from the side, and the radius of a ring.
pub const GIZMO_RADIUS: f32 = 78.0;
/// Arrows start this share of the way out, which leaves the middle free to be grabbed.
const ARROW_START_SHARE: f32 = 0.2;
/// An arrow that looks shorter than this points at the eye, and is left out: the least movement of
/// the pointer would send the shape far away.
const MIN_ARROW_LENGTH: f32 = 16.0;
/// A ring is left out where it is behind the middle by more than this share of its radius. Without
/// their far halves, three rings are easy to tell apart.
const RING_BEHIND_SHARE: f32 = 0.25;
/// Two points of a ring that are nearer than this count as one.
const SAME_PLACE_DISTANCE: f32 = 0.01;
/// How near the pointer must be to a grip's line.
const GRAB_DISTANCE: f32 = 10.0;

const LINE_WIDTH: f32 = 2.5;
const LIT_LINE_WIDTH: f32 = 4.0;
/// How far a grip under the pointer is mixed with white.
const LIT_WHITENESS: f32 = 0.45;
const ARROWHEAD_LENGTH: f32 = 15.0;
/// Half the width of an arrowhead or a box, and the radius of the dot in the middle.
const TIP_RADIUS: f32 = 6.0;
const TIP_BORDER: Stroke = Stroke {
    width: 1.0,
    color: Color32::BLACK,
};
const LETTER_SIZE: f32 = 13.0;
const LETTER_OFFSET: f32 = 16.0;

pub const AXIS_NAMES: [&str; 3] = ["x", "y", "z"];
const AXIS_COLOURS: [Color32; 3] = [
    Color32::from_rgb(0xff, 0x4d, 0x5e),
    Color32::from_rgb(0x7d, 0xdc, 0x3c),
    Color32::from_rgb(0x40, 0x9c, 0xff),
];
const MIDDLE_COLOUR: Color32 = Color32::from_gray(225);

/// One arrow, ring or box, or the spot in the middle.
#[derive(Clone)]
pub struct Grip {
    pub tool: Tool,
    /// 0, 1 or 2 for x, y or z. `None` is the middle, which works on all three.
    pub axis: Option<usize>,
    /// The unit vector of that axis in the tile. For the middle, the way to the eye.
    pub direction: Vec3,
    /// The gizmo's middle on screen.
    middle: Pos2,
    /// Its line on screen.
    path: Vec<Pos2>,
}

impl Grip {
    /// The grips of a tool, for a shape whose middle is at `pivot` in the tile.
    ///
    /// A shape moves and turns by the tile's axes, and is sized along its own.
    pub fn all(tool: Tool, geometry: &Geometry, pivot: Vec3, overlay: &Overlay) -> Vec<Self> {
        if tool == Tool::Hide || !overlay.is_in_front(pivot) {
            return Vec::new();
        }
        let rotation = match tool {
            Tool::Size => geometry.rotation(),
            _ => Quat::IDENTITY,
        };
        let radius = GIZMO_RADIUS * overlay.tiles_per_point(pivot);
        let middle = overlay.on_screen(pivot);
        let mut grips = Vec::new();
        if tool != Tool::Turn {
            grips.push(Self {
                tool,
                axis: None,
                direction: overlay.towards_eye(pivot),
                middle,
                path: vec![middle],
            });
        }
        for (axis, unit) in Vec3::AXES.into_iter().enumerate() {
            let direction = rotation * unit;
            let path = match tool {
                Tool::Turn => Some(ring_path(overlay, pivot, direction, radius)),
                _ => arrow_path(overlay, pivot, direction * radius),
            };
            grips.extend(path.map(|path| Self {
                tool,
                axis: Some(axis),
                direction,
                middle,
                path,
            }));
        }
        grips
    }

    /// The grip that the pointer would take hold of.
    pub fn nearest(grips: &[Self], pointer: Pos2) -> Option<&Self> {
        let distance = |grip: &Self| distance_to_path(pointer, &grip.path);
        grips
            .iter()
            .filter(|grip| distance(grip) <= GRAB_DISTANCE)
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Its name for screen readers, such as "Turn about y".
    pub fn label(&self) -> String {
        let tool = self.tool.name();
        match (self.tool, self.axis) {
            (Tool::Turn, Some(axis)) => format!("{tool} about {}", AXIS_NAMES[axis]),
            (_, Some(axis)) => format!("{tool} along {}", AXIS_NAMES[axis]),
            (Tool::Size, None) => format!("{tool} evenly"),
            (_, None) => format!("{tool} freely"),
        }
    }

    /// A square on it: at the tip of an arrow, and part of the way round a ring.
    pub fn spot(&self) -> Rect {
        // Rings cross one another near their middles.
        let index = match self.tool {
            Tool::Turn => self.path.len() / 4,
            _ => self.path.len() - 1,
        };
        Rect::from_center_size(self.path[index], Vec2::splat(2.0 * TIP_RADIUS))
    }

    pub fn colour(&self) -> Color32 {
        self.axis.map_or(MIDDLE_COLOUR, |axis| AXIS_COLOURS[axis])
    }

    /// Paints it, brighter and bolder if it `is_lit`.
    pub fn paint(&self, overlay: &Overlay, is_lit: bool) {
        let mut stroke = Stroke::new(LINE_WIDTH, self.colour());
        if is_lit {
            stroke.width = LIT_LINE_WIDTH;
            stroke.color = stroke.color.lerp_to_gamma(Color32::WHITE, LIT_WHITENESS);
        }
        overlay.paint_edged_lines(std::slice::from_ref(&self.path), stroke);

        let painter = &overlay.painter;
        let spot = self.spot().expand(stroke.width - LINE_WIDTH);
        let tip = spot.center();
        let outwards = (tip - self.middle).normalized();
        if let Some(axis) = self.axis {
            paint_letter(
                overlay,
                tip + outwards * LETTER_OFFSET,
                AXIS_NAMES[axis],
                stroke.color,
            );
        }
        let corners = match (self.tool, self.axis) {
            (Tool::Move, None) => {
                painter.circle(tip, spot.width() / 2.0, stroke.color, TIP_BORDER);
                return;
            }
            (Tool::Move, Some(_)) => {
                let back = tip - outwards * ARROWHEAD_LENGTH / 2.0;
                let aside = outwards.rot90() * spot.width() / 2.0;
                vec![
                    back + aside,
                    back + outwards * ARROWHEAD_LENGTH,
                    back - aside,
                ]
            }
            (Tool::Size, _) => {
                vec![
                    spot.left_top(),
                    spot.right_top(),
                    spot.right_bottom(),
                    spot.left_bottom(),
                ]
            }
            (Tool::Turn | Tool::Hide, _) => return,
        };
        painter.add(Shape::convex_polygon(corners, stroke.color, TIP_BORDER));
    }
}

/// Names an axis, for those who cannot tell its colour from the others.
fn paint_letter(overlay: &Overlay, centre: Pos2, letter: &str, colour: Color32) {
    let shadow = centre + Vec2::splat(TIP_BORDER.width);
    for (place, colour) in [(shadow, TIP_BORDER.color), (centre, colour)] {
        let font = FontId::proportional(LETTER_SIZE);
        overlay
            .painter
            .text(place, Align2::CENTER_CENTER, letter, font, colour);
    }
}

fn arrow_path(overlay: &Overlay, pivot: Vec3, to_tip: Vec3) -> Option<Vec<Pos2>> {
    let start = overlay.on_screen(pivot + to_tip * ARROW_START_SHARE);
    let tip = overlay.on_screen(pivot + to_tip);
    (start.distance(tip) >= MIN_ARROW_LENGTH).then(|| vec![start, tip])
}

/// The part of a ring that is on the eye's side of the pivot.
fn ring_path(overlay: &Overlay, pivot: Vec3, axis: Vec3, radius: f32) -> Vec<Pos2> {
    let towards_eye = overlay.towards_eye(pivot);
    let is_behind = |point: &Vec3| (*point - pivot).dot(towards_eye) < -radius * RING_BEHIND_SHARE;
    let mut points = circle(pivot, axis, radius);
    // Starting among the hidden points leaves the rest in one unbroken run.
    if let Some(hidden) = points.iter().position(is_behind) {
        points.rotate_left(hidden);
        points.retain(|point| !is_behind(point));
    }
    let mut path: Vec<_> = points
        .into_iter()
        .map(|point| overlay.on_screen(point))
        .collect();
    // The circle's two ends are now neighbours, and a line cannot be drawn round such a corner.
    path.dedup_by(|next, last| next.distance(*last) < SAME_PLACE_DISTANCE);
    path
}
