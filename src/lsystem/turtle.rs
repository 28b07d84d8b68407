//! The turtle. It moves in three dimensions, and is seen from the front.

use super::derive::MAX_MODULES;
use super::drawing::{Drawing, Polygon, ROOT, Segment};
use super::system::{Style, System, Word};
use crate::files::{Place, Problem, suggest};
use crate::progress::Progress;
use glam::{DVec2, DVec3, dvec3};
use std::ops::RangeInclusive;

const MAX_OPEN_BRANCHES: usize = 1_000_000;
/// Pictures are single precision.
const MAX_COORDINATE: f64 = 1e18;

/// What a module makes the turtle do.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Nothing,
    Draw,
    /// Draws, but adds no corner to a polygon.
    Trace,
    Move,
    Turn(f64),
    Pitch(f64),
    Roll(f64),
    TurnRound,
    Level,
    Push,
    Pop,
    Width,
    Colour,
    Shade,
    BeginPolygon,
    Corner,
    EndPolygon,
    Heading,
    Scale,
    Mirror,
    TurnSecond,
    /// Along the second heading, drawing or not.
    Second(bool),
    /// Straight to a point, drawing or not.
    To(bool),
}

const COMMANDS: &[(&str, RangeInclusive<usize>, Command)] = &[
    ("+", 0..=1, Command::Turn(1.0)),
    ("-", 0..=1, Command::Turn(-1.0)),
    ("&", 0..=1, Command::Pitch(-1.0)),
    ("^", 0..=1, Command::Pitch(1.0)),
    ("\\", 0..=1, Command::Roll(-1.0)),
    ("/", 0..=1, Command::Roll(1.0)),
    ("|", 0..=0, Command::TurnRound),
    ("$", 0..=0, Command::Level),
    ("[", 0..=0, Command::Push),
    ("]", 0..=0, Command::Pop),
    ("!", 0..=1, Command::Width),
    ("'", 0..=1, Command::Colour),
    ("{", 0..=0, Command::BeginPolygon),
    (".", 0..=0, Command::Corner),
    ("}", 0..=0, Command::EndPolygon),
    ("@heading", 1..=1, Command::Heading),
    ("@scale", 1..=1, Command::Scale),
    ("@mirror", 0..=0, Command::Mirror),
    ("@shade", 1..=1, Command::Shade),
    ("@turn2", 1..=1, Command::TurnSecond),
    ("@draw2", 0..=0, Command::Second(true)),
    ("@move2", 0..=0, Command::Second(false)),
    ("@line", 2..=2, Command::To(true)),
    ("@goto", 2..=2, Command::To(false)),
    ("@push", 0..=0, Command::Push),
    ("@pop", 0..=0, Command::Pop),
];

impl Command {
    pub fn named(name: &str, arity: usize) -> Result<Self, String> {
        match COMMANDS.iter().find(|command| command.0 == name) {
            Some((_, arities, command)) if arities.contains(&arity) => Ok(*command),
            Some((_, arities, _)) => Err(format!(
                "wrong number of arguments: {name} takes {}, not {arity}",
                arities.end()
            )),
            None => match name.chars().next() {
                Some('@') => Err(format!(
                    "unknown command \"{name}\"{}",
                    suggest(
                        name,
                        COMMANDS
                            .iter()
                            .map(|command| command.0)
                            .filter(|name| name.len() > 1)
                    )
                )),
                Some('F') => Ok(Self::Draw),
                Some('G') => Ok(Self::Trace),
                Some('f') => Ok(Self::Move),
                _ => Ok(Self::Nothing),
            },
        }
    }
}

/// What brackets save and restore.
#[derive(Clone, Copy)]
struct State {
    position: DVec3,
    ahead: DVec3,
    left: DVec3,
    second_heading: f64,
    /// −1 while turns are mirrored.
    sense: f64,
    scale: f64,
    width: f64,
    colour: i64,
    last_segment: u32,
}

struct Turtle<'a> {
    style: &'a Style,
    state: State,
    stack: Vec<State>,
    polygons: Vec<Vec<DVec2>>,
    /// The cosine and sine of the last angle, since most systems use only one.
    recent_turn: (f64, DVec2),
    drawing: Drawing,
}

/// Exact at right angles, so that curves on a grid stay on it.
fn direction(degrees: f64) -> DVec2 {
    let direction = DVec2::from_angle(degrees.to_radians());
    if degrees % 90.0 == 0.0 {
        direction.round() + 0.0
    } else {
        direction
    }
}

pub fn draw(system: &System, word: &Word, progress: &Progress) -> Result<Drawing, Problem> {
    let style = &system.style;
    let ahead = direction(style.heading);
    let state = State {
        position: DVec3::ZERO,
        ahead: ahead.extend(0.0),
        left: ahead.perp().extend(0.0),
        second_heading: style.heading,
        sense: 1.0,
        scale: 1.0,
        width: style.width,
        colour: 0,
        last_segment: ROOT,
    };
    let drawing = Drawing {
        taper: style.taper,
        ..Drawing::default()
    };
    let mut turtle = Turtle {
        style,
        state,
        stack: Vec::new(),
        polygons: Vec::new(),
        recent_turn: (0.0, DVec2::X),
        drawing,
    };
    let (mut expanded, mut work) = (Word::default(), 0);
    for (index, (symbol, parameters)) in system.modules(word).enumerate() {
        if index % 65_536 == 0 {
            progress.check()?;
        }
        if let Some(rule) = system.letter(symbol).drawing_rule {
            let successor = &system.rules[rule].successor;
            expanded.symbols.clone_from(&successor.symbols);
            expanded.parameters.clear();
            successor
                .arguments
                .run(parameters, &mut expanded.parameters);
            system.modules(&expanded).for_each(|(symbol, parameters)| {
                turtle.obey(system.letter(symbol).command, parameters, index)
            });
            work += successor.symbols.len() + successor.arguments.cost;
        } else {
            turtle.obey(system.letter(symbol).command, parameters, index);
        }
        let State {
            position,
            width,
            scale,
            ..
        } = turtle.state;
        let cause = if !position.abs().cmplt(DVec3::splat(MAX_COORDINATE)).all()
            || !(0.0..MAX_COORDINATE).contains(&(width * scale).abs())
        {
            "the turtle's position or width is too large, or is not a finite number".to_owned()
        } else if turtle.stack.len().max(turtle.polygons.len()) > MAX_OPEN_BRANCHES {
            format!("branches are nested more deeply than the limit of {MAX_OPEN_BRANCHES}")
        } else if turtle.drawing.segments.len() > MAX_MODULES || work > 8 * MAX_MODULES {
            format!(
                "the drawing rules make more than the limit of {} million segments allows",
                MAX_MODULES / 1_000_000
            )
        } else {
            continue;
        };
        return Err(
            Place::file(&system.text.name).error(format!("at module {}, {cause}", index + 1))
        );
    }
    Ok(turtle.drawing)
}

impl Turtle<'_> {
    #[inline]
    fn obey(&mut self, command: Command, parameters: &[f64], module: usize) {
        let first = parameters.first().copied();
        let state = &mut self.state;
        let up = state.ahead.cross(state.left);
        match command {
            Command::Nothing => {}
            Command::Draw | Command::Trace | Command::Move => {
                state.width = parameters.get(1).copied().unwrap_or(state.width);
                let to = state.position + state.ahead * first.unwrap_or(1.0) * state.scale;
                self.go(to, command != Command::Move, module);
                if command != Command::Trace {
                    self.add_corner();
                }
                self.bend();
            }
            Command::Turn(sign) => {
                (self.state.ahead, self.state.left) = self.rotate(
                    self.state.ahead,
                    self.state.left,
                    first,
                    sign * self.state.sense,
                )
            }
            Command::Pitch(sign) => {
                self.state.ahead = self.rotate(self.state.ahead, up, first, sign).0
            }
            Command::Roll(sign) => {
                self.state.left = self.rotate(self.state.left, up, first, sign).0
            }
            Command::TurnRound => (state.ahead, state.left) = (-state.ahead, -state.left),
            Command::Level => state.left = DVec3::Y.cross(state.ahead).normalize_or(state.left),
            Command::Push => self.stack.push(*state),
            Command::Pop => *state = self.stack.pop().unwrap_or(*state),
            Command::Width => state.width = first.unwrap_or(state.width * 0.7),
            Command::Colour => {
                state.colour = first.map_or(state.colour.wrapping_add(1), |index| index as i64)
            }
            Command::Shade => state.colour = state.colour.wrapping_add(parameters[0] as i64),
            Command::BeginPolygon => self.polygons.push(Vec::new()),
            Command::Corner => self.add_corner(),
            Command::EndPolygon => {
                let (parent, colour) = (state.last_segment, self.colour());
                self.drawing
                    .polygons
                    .extend(self.polygons.pop().map(|corners| Polygon {
                        corners,
                        colour,
                        parent,
                    }));
            }
            Command::Heading => {
                let ahead = direction(parameters[0]);
                (state.ahead, state.left) = (ahead.extend(0.0), ahead.perp().extend(0.0));
            }
            Command::Scale => state.scale *= parameters[0],
            Command::Mirror => state.sense = -state.sense,
            Command::TurnSecond => state.second_heading += parameters[0] * state.sense,
            Command::Second(draws) => {
                let to = state.position + direction(state.second_heading).extend(0.0) * state.scale;
                self.go(to, draws, module);
            }
            Command::To(draws) => self.go(dvec3(parameters[0], parameters[1], 0.0), draws, module),
        }
    }

    /// Turns a pair of axes in their plane, the first towards the second.
    #[inline]
    fn rotate(&mut self, a: DVec3, b: DVec3, degrees: Option<f64>, sign: f64) -> (DVec3, DVec3) {
        let degrees = degrees.unwrap_or(self.style.angle);
        if self.recent_turn.0 != degrees {
            self.recent_turn = (degrees, direction(degrees));
        }
        let (cos, sin) = (self.recent_turn.1.x, self.recent_turn.1.y * sign);
        (a * cos + b * sin, b * cos - a * sin)
    }

    fn bend(&mut self) {
        let state = &mut self.state;
        if self.style.tropism != DVec3::ZERO {
            let turn = glam::DQuat::from_scaled_axis(state.ahead.cross(self.style.tropism));
            (state.ahead, state.left) = (turn * state.ahead, turn * state.left);
        }
    }

    fn colour(&self) -> crate::picture::Rgb {
        self.style.colours[self
            .state
            .colour
            .rem_euclid(self.style.colours.len() as i64) as usize]
    }

    fn add_corner(&mut self) {
        if let Some(corners) = self.polygons.last_mut() {
            corners.push(self.state.position.truncate());
        }
    }

    #[inline]
    fn go(&mut self, to: DVec3, draws: bool, module: usize) {
        let State {
            position,
            width,
            scale,
            last_segment: parent,
            ..
        } = self.state;
        if draws {
            self.state.last_segment = self.drawing.segments.len() as u32;
            let (from, width, colour) = (
                position.truncate(),
                (width * scale).abs() as f32,
                self.colour(),
            );
            self.drawing.segments.push(Segment {
                from,
                to: to.truncate(),
                width,
                colour,
                parent,
                module: module as u32,
            });
        }
        self.state.position = to;
    }
}
