//! The turtle, which turns commands into a drawing.
//!
//! A string says nothing of where things are. The turtle gives it a shape, by taking each module as
//! an order relative to where it stands: step ahead, turn left, remember this place, go back to it.
//!
//! # Moving and turning
//!
//! The turtle has a position in three dimensions and two unit vectors, `ahead` and `left`. Their
//! cross product is its `up`. It starts in the plane of the picture, with x to the right, y upwards
//! and its `up` towards the viewer. A flat picture drops z, and so is seen from the front.
//!
//! Every rotation turns two of the three vectors in their own plane and leaves the third alone, so
//! none needs a matrix:
//!
//! | Rotation | Letters | Turns | Towards or away from |
//! |---|---|---|---|
//! | Turn | `+` `-` | `ahead` | `left` |
//! | Pitch | `^` `&` | `ahead` | `up` |
//! | Roll | `/` `\` | `left` | `up` |
//!
//! Right angles are exact, so a curve on a grid stays on it for any number of steps.
//!
//! # Branches
//!
//! `[` pushes the turtle's state on a stack, and `]` pops it. That state includes the last segment
//! drawn, which becomes the parent of the next. So the drawing comes out as a tree, with parents
//! before their children, which is what growth and tapering need.
//!
//! # Example
//!
//! `F[+F]F`, heading upwards, with turns of 90°:
//!
//! ```text
//! F    draws segment 0 from (0, 0) to (0, 1), with no parent
//! [    saves: at (0, 1), heading upwards, after segment 0
//! +    heads to the left
//! F    draws segment 1 from (0, 1) to (-1, 1), with parent 0
//! ]    restores what was saved
//! F    draws segment 2 from (0, 1) to (0, 2), with parent 0
//! ```

use super::command::TurtleCommand;
use super::drawing::{Ball, BallSurface, Drawing, NO_PARENT, Polygon, Segment};
use super::system::TurtleStyle;
use crate::picture::Rgb;
use glam::{DMat3, DQuat, DVec2, DVec3, dvec3};

/// The share of its width that the line keeps after a `!` with no parameter.
const NARROWING: f64 = 0.7;
/// The sign of a rotation of one of the turtle's vectors towards another.
const TOWARDS: f64 = 1.0;
/// The sign of the opposite rotation.
const AWAY: f64 = -1.0;

/// Whether a move leaves a line.
#[derive(Clone, Copy, PartialEq)]
enum Pen {
    Down,
    Up,
}

/// What brackets save and restore.
#[derive(Clone, Copy)]
struct TurtleState {
    position: DVec3,
    ahead: DVec3,
    left: DVec3,
    /// Fractint's other heading, in degrees anticlockwise from the right. It ignores `ahead`.
    second_heading: f64,
    /// 1, or −1 while left and right turns are swapped.
    turn_sign: f64,
    /// Multiplies the lengths of steps, and widths.
    scale: f64,
    width: f64,
    /// An index into the palette, which wraps round at both ends.
    colour_index: i64,
    /// The index of the segment from which the next one grows.
    last_segment: u32,
}

impl TurtleState {
    #[inline]
    fn up(&self) -> DVec3 {
        self.ahead.cross(self.left)
    }

    /// Faces along the plane of the picture, `degrees` anticlockwise from the right.
    fn set_heading(&mut self, degrees: f64) {
        let ahead = unit_vector(degrees);
        self.ahead = ahead.extend(0.0);
        self.left = ahead.perp().extend(0.0);
    }
}

/// A turtle, and what it has drawn so far.
pub struct Turtle<'a> {
    style: &'a TurtleStyle,
    state: TurtleState,
    /// The state at each open bracket.
    saved_states: Vec<TurtleState>,
    /// The corners of each polygon that is not closed yet. New corners go to the last.
    open_polygons: Vec<Vec<DVec3>>,
    /// The angle of the last rotation. Most systems use only one, so its cosine and sine are kept.
    cached_degrees: f64,
    cached_cos_sin: DVec2,
    /// The greatest radius or height of any ball so far, or NaN if one was not a number.
    largest_ball: f64,
    drawing: Drawing,
}

impl<'a> Turtle<'a> {
    /// A turtle at the origin that has drawn nothing.
    pub fn new(style: &'a TurtleStyle) -> Self {
        let ahead = unit_vector(style.heading);
        let state = TurtleState {
            position: DVec3::ZERO,
            ahead: ahead.extend(0.0),
            left: ahead.perp().extend(0.0),
            second_heading: style.heading,
            turn_sign: 1.0,
            scale: 1.0,
            width: style.width,
            colour_index: 0,
            last_segment: NO_PARENT,
        };
        Self {
            style,
            state,
            saved_states: Vec::new(),
            open_polygons: Vec::new(),
            cached_degrees: 0.0,
            cached_cos_sin: DVec2::X,
            largest_ball: 0.0,
            drawing: Drawing {
                taper: style.taper,
                ..Drawing::default()
            },
        }
    }

    /// Where it stands.
    #[inline]
    pub fn position(&self) -> DVec3 {
        self.state.position
    }

    /// The width of the line that it would draw now.
    #[inline]
    pub fn line_width(&self) -> f64 {
        (self.state.width * self.state.scale).abs()
    }

    /// The greatest radius or height of any ball that it has drawn.
    #[inline]
    pub fn largest_ball(&self) -> f64 {
        self.largest_ball
    }

    /// How many branches are open, or how many polygons if that is more.
    #[inline]
    pub fn nesting(&self) -> usize {
        self.saved_states.len().max(self.open_polygons.len())
    }

    /// How many segments it has drawn, with each ball counted as several.
    #[inline]
    pub fn segment_count(&self) -> usize {
        self.drawing.size_in_segments()
    }

    /// What it has drawn. A polygon that was never closed is left out.
    pub fn into_drawing(self) -> Drawing {
        self.drawing
    }

    /// Carries out the command of the module at `module_index`. The parser has checked that a
    /// command has the parameters that it cannot do without.
    #[inline]
    pub fn obey(&mut self, command: TurtleCommand, parameters: &[f64], module_index: usize) {
        let first_parameter = parameters.first().copied();
        let state = &mut self.state;
        match command {
            TurtleCommand::Nothing => {}

            TurtleCommand::Draw => {
                self.step_ahead(parameters, Pen::Down, module_index);
                self.add_corner();
            }
            TurtleCommand::DrawWithoutCorner => {
                self.step_ahead(parameters, Pen::Down, module_index);
            }
            TurtleCommand::Move => {
                self.step_ahead(parameters, Pen::Up, module_index);
                self.add_corner();
            }
            TurtleCommand::DrawTo => self.go_to(point(parameters), Pen::Down, module_index),
            TurtleCommand::MoveTo => self.go_to(point(parameters), Pen::Up, module_index),

            TurtleCommand::TurnLeft => self.turn(first_parameter, TOWARDS),
            TurtleCommand::TurnRight => self.turn(first_parameter, AWAY),
            TurtleCommand::PitchUp => self.pitch(first_parameter, TOWARDS),
            TurtleCommand::PitchDown => self.pitch(first_parameter, AWAY),
            TurtleCommand::RollRight => self.roll(first_parameter, TOWARDS),
            TurtleCommand::RollLeft => self.roll(first_parameter, AWAY),
            TurtleCommand::TurnRound => {
                state.ahead = -state.ahead;
                state.left = -state.left;
            }
            TurtleCommand::RollLevel => {
                // Heading straight up or down, it is level already.
                state.left = DVec3::Y.cross(state.ahead).normalize_or(state.left);
            }
            TurtleCommand::SetHeading => state.set_heading(parameters[0]),
            TurtleCommand::Mirror => state.turn_sign = -state.turn_sign,

            TurtleCommand::Push => self.saved_states.push(*state),
            TurtleCommand::Pop => {
                // `@pop` need not be balanced, and one too many does nothing.
                if let Some(saved) = self.saved_states.pop() {
                    *state = saved;
                }
            }

            TurtleCommand::Scale => state.scale *= parameters[0],
            TurtleCommand::SetWidth => {
                state.width = first_parameter.unwrap_or(state.width * NARROWING);
            }
            TurtleCommand::SetColour => {
                let next = state.colour_index.wrapping_add(1);
                state.colour_index = first_parameter.map_or(next, |index| index as i64);
            }
            TurtleCommand::ShiftColour => {
                state.colour_index = state.colour_index.wrapping_add(parameters[0] as i64);
            }

            TurtleCommand::BeginPolygon => self.open_polygons.push(Vec::new()),
            TurtleCommand::AddCorner => self.add_corner(),
            TurtleCommand::EndPolygon => self.end_polygon(module_index),
            TurtleCommand::Ball => self.add_ball(parameters, BallSurface::Bare, module_index),
            TurtleCommand::Tuft => self.add_ball(parameters, BallSurface::Leafy, module_index),

            TurtleCommand::TurnSecondHeading => {
                state.second_heading += parameters[0] * state.turn_sign;
            }
            TurtleCommand::DrawOnSecondHeading => self.step_on_second(Pen::Down, module_index),
            TurtleCommand::MoveOnSecondHeading => self.step_on_second(Pen::Up, module_index),
        }
    }

    /// Takes a step. Its length may be given, and after that a width, which stays in force.
    #[inline]
    fn step_ahead(&mut self, parameters: &[f64], pen: Pen, module_index: usize) {
        let state = &mut self.state;
        let length = parameters.first().copied().unwrap_or(1.0);
        if let Some(&width) = parameters.get(1) {
            state.width = width;
        }
        let target = state.position + state.ahead * length * state.scale;
        self.go_to(target, pen, module_index);
        self.bend();
    }

    /// Takes a step along the second heading.
    fn step_on_second(&mut self, pen: Pen, module_index: usize) {
        let direction = unit_vector(self.state.second_heading).extend(0.0);
        let target = self.state.position + direction * self.state.scale;
        self.go_to(target, pen, module_index);
    }

    #[inline]
    fn go_to(&mut self, target: DVec3, pen: Pen, module_index: usize) {
        if pen == Pen::Down {
            let segment = Segment {
                from: self.state.position.truncate(),
                to: target.truncate(),
                z: [self.state.position.z as f32, target.z as f32],
                width: self.line_width() as f32,
                colour: self.colour(),
                parent: self.state.last_segment,
                module_index: module_index as u32,
            };
            self.state.last_segment = self.drawing.segments.len() as u32;
            self.drawing.segments.push(segment);
        }
        self.state.position = target;
    }

    /// Leans in the direction of the `tropism` setting, as a branch does under its weight or
    /// towards the light. The cross product is the torque: greatest across that direction, and
    /// nothing along it.
    fn bend(&mut self) {
        if self.style.tropism == DVec3::ZERO {
            return;
        }
        let state = &mut self.state;
        let rotation = DQuat::from_scaled_axis(state.ahead.cross(self.style.tropism));
        state.ahead = rotation * state.ahead;
        state.left = rotation * state.left;
    }

    /// Rotates `ahead` towards `left`, or away from it.
    #[inline]
    fn turn(&mut self, degrees: Option<f64>, sign: f64) {
        let (cos, sin) = self.cos_sin(degrees, sign * self.state.turn_sign);
        let TurtleState { ahead, left, .. } = self.state;
        self.state.ahead = ahead * cos + left * sin;
        self.state.left = left * cos - ahead * sin;
    }

    /// Rotates `ahead` towards `up`, or away from it.
    #[inline]
    fn pitch(&mut self, degrees: Option<f64>, sign: f64) {
        let (cos, sin) = self.cos_sin(degrees, sign);
        self.state.ahead = self.state.ahead * cos + self.state.up() * sin;
    }

    /// Rotates `left` towards `up`, or away from it.
    #[inline]
    fn roll(&mut self, degrees: Option<f64>, sign: f64) {
        let (cos, sin) = self.cos_sin(degrees, sign);
        self.state.left = self.state.left * cos + self.state.up() * sin;
    }

    /// The cosine and sine of `sign` times an angle, which is the style's if none is given.
    #[inline]
    fn cos_sin(&mut self, degrees: Option<f64>, sign: f64) -> (f64, f64) {
        let degrees = degrees.unwrap_or(self.style.angle);
        if self.cached_degrees != degrees {
            self.cached_degrees = degrees;
            self.cached_cos_sin = unit_vector(degrees);
        }
        (self.cached_cos_sin.x, self.cached_cos_sin.y * sign)
    }

    fn colour(&self) -> Rgb {
        let palette = &self.style.colours;
        let index = self.state.colour_index.rem_euclid(palette.len() as i64);
        palette[index as usize]
    }

    fn add_corner(&mut self) {
        if let Some(corners) = self.open_polygons.last_mut() {
            corners.push(self.state.position);
        }
    }

    /// Draws a ball of some radius. It is round, unless a height follows.
    fn add_ball(&mut self, parameters: &[f64], surface: BallSurface, module_index: usize) {
        let state = &self.state;
        let radius = (parameters[0] * state.scale).abs();
        let height = match parameters.get(1) {
            Some(height) => (height * state.scale).abs(),
            None => 2.0 * radius,
        };
        for size in [radius, height] {
            if size > self.largest_ball || size.is_nan() {
                self.largest_ball = size;
            }
        }
        let axes = DMat3::from_cols(-state.left, state.ahead, state.up());
        self.drawing.balls.push(Ball {
            centre: state.position,
            orientation: DQuat::from_mat3(&axes).as_quat(),
            radius: radius as f32,
            height: height as f32,
            number: self.drawing.balls.len() as u32,
            surface,
            colour: self.colour(),
            parent: state.last_segment,
            module_index: module_index as u32,
        });
    }

    fn end_polygon(&mut self, module_index: usize) {
        if let Some(corners) = self.open_polygons.pop() {
            self.drawing.polygons.push(Polygon {
                corners,
                colour: self.colour(),
                parent: self.state.last_segment,
                module_index: module_index as u32,
            });
        }
    }
}

/// The point in the plane of the picture that the parameters `(x, y)` give.
fn point(parameters: &[f64]) -> DVec3 {
    dvec3(parameters[0], parameters[1], 0.0)
}

/// The cosine and sine of an angle, exact at right angles.
fn unit_vector(degrees: f64) -> DVec2 {
    let vector = DVec2::from_angle(degrees.to_radians());
    if degrees % 90.0 == 0.0 {
        // Adding zero turns −0 into 0.
        vector.round() + 0.0
    } else {
        vector
    }
}
