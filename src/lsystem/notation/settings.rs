//! Reads the value of a setting, such as `steps: 4` or `δ = 60°`.

use super::letters::read_letter_names;
use crate::files::{Problem, ProblemKind, excerpt, nearest_name_hint};
use crate::lsystem::command::TurtleCommand;
use crate::lsystem::expression::{NamedValues, read_constant_expression};
use crate::lsystem::limits::MAX_STEPS;
use crate::lsystem::scanner::Scanner;
use crate::lsystem::system::{Letter, TurtleStyle};
use crate::picture::Rgb;
use glam::{DVec3, dvec3};
use std::ops::Range;

/// The version of the notation that this release reads.
const FORMAT_VERSION: f64 = 1.0;
/// How many steps are derived if the file does not say.
const DEFAULT_STEPS: u32 = 4;
/// The usual name of each setting, to suggest in place of an unknown one.
const SETTING_NAMES: &[&str] = &[
    "axiom", "steps", "angle", "heading", "width", "colours", "taper", "tropism", "draw", "ignore",
    "version",
];

/// The settings of a file, other than its axiom. One that is given twice keeps its later value.
pub struct SystemSettings {
    /// How many steps to derive.
    pub steps: u32,
    /// Where that number stands in the file, if it is given.
    pub steps_span: Option<Range<usize>>,
    /// How the turtle draws.
    pub style: TurtleStyle,
    /// The letters that draw in place of `F` and `G`, if the file lists them.
    drawn_letters: Option<Vec<String>>,
    /// The letters that context skips.
    ignored_letters: Vec<String>,
}

impl Default for SystemSettings {
    fn default() -> Self {
        Self {
            steps: DEFAULT_STEPS,
            steps_span: None,
            style: TurtleStyle::default(),
            drawn_letters: None,
            ignored_letters: Vec::new(),
        }
    }
}

impl SystemSettings {
    /// Reads the value of the setting called `name`, which stands at `start`.
    pub fn read(
        &mut self,
        name: &str,
        start: Scanner,
        scanner: &mut Scanner,
        values: &NamedValues,
    ) -> Result<(), Problem> {
        let style = &mut self.style;
        let value_start = scanner.mark();
        let mut read_number = || read_constant_expression(scanner, values);
        match name.to_lowercase().as_str() {
            "steps" | "n" => {
                self.steps = checked_steps(read_number()?, start)?;
                self.steps_span = Some(scanner.span_since(value_start));
            }
            "angle" | "δ" | "delta" => style.angle = read_number()?,
            "heading" => style.heading = read_number()?,
            "width" => style.width = read_number()?,
            "taper" => style.taper = read_number()? != 0.0,
            "version" => check_version(read_number()?, start)?,
            "tropism" => style.tropism = read_tropism(scanner, values)?,
            "colours" | "colors" => style.colours = read_colours(scanner)?,
            "draw" => self.drawn_letters = Some(read_letter_names(scanner)?),
            "ignore" => self.ignored_letters = read_letter_names(scanner)?,
            _ => {
                let cause = format!(
                    "unknown setting \"{}\"{}; a rule needs \"->\"",
                    excerpt(name),
                    nearest_name_hint(name, SETTING_NAMES)
                );
                return Err(start.error(ProblemKind::UnknownName, cause));
            }
        }
        Ok(())
    }

    /// Changes a letter as the `ignore` and `draw` settings say. A letter that turns the turtle,
    /// or does anything else but step ahead, keeps its command.
    pub fn apply_to(&self, letter: &mut Letter) {
        use TurtleCommand::{Draw, DrawWithoutCorner, Move, Nothing};

        letter.is_ignored = self.ignored_letters.contains(&letter.name);
        let Some(drawn_letters) = &self.drawn_letters else {
            return;
        };
        let is_listed = drawn_letters.contains(&letter.name);
        if is_listed && matches!(letter.command, Nothing | Move) {
            letter.command = Draw;
        } else if !is_listed && matches!(letter.command, Draw | DrawWithoutCorner) {
            letter.command = Nothing;
        }
    }
}

fn checked_steps(value: f64, start: Scanner) -> Result<u32, Problem> {
    let steps = value.round();
    if (0.0..=f64::from(MAX_STEPS)).contains(&steps) {
        return Ok(steps as u32);
    }
    let kind = if steps < 0.0 {
        ProblemKind::Invalid
    } else {
        ProblemKind::TooLarge
    };
    let cause = format!("steps must be from 0 to {MAX_STEPS}, not {steps}");
    Err(start.error(kind, cause))
}

fn check_version(version: f64, start: Scanner) -> Result<(), Problem> {
    if version > FORMAT_VERSION {
        let cause = format!(
            "this file is from a newer version of Concrete Earth \
             (format {version}; this one reads up to {FORMAT_VERSION})"
        );
        return Err(start.error(ProblemKind::NewerVersion, cause));
    }
    if version < FORMAT_VERSION {
        let cause = format!("there is no format version {version}");
        return Err(start.error(ProblemKind::Invalid, cause));
    }
    Ok(())
}

/// Reads the direction in which branches bend, and how much: `x, y, z, strength`. The commas are
/// optional.
fn read_tropism(scanner: &mut Scanner, values: &NamedValues) -> Result<DVec3, Problem> {
    let mut numbers = [0.0; 4];
    for number in &mut numbers {
        *number = read_constant_expression(scanner, values)?;
        scanner.eat(&[","]);
    }
    let [x, y, z, strength] = numbers;
    Ok(dvec3(x, y, z) * strength)
}

/// Reads one colour or more, with spaces or commas between, up to the end of the statement.
fn read_colours(scanner: &mut Scanner) -> Result<Vec<Rgb>, Problem> {
    let mut colours = Vec::new();
    loop {
        let start = scanner.mark();
        let code = scanner.take_while(|next| !next.is_whitespace() && next != ',');
        // The error quotes the code, so a long one is cut short first.
        let colour = Rgb::try_from(excerpt(code))
            .map_err(|cause| start.error(ProblemKind::Syntax, cause))?;
        colours.push(colour);
        scanner.eat(&[","]);
        if scanner.is_at_end() {
            return Ok(colours);
        }
    }
}
