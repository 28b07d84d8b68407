//! Short ways to parse, derive and draw.

use crate::files::{Problem, Text};
use crate::lsystem::{Derivation, Drawing, LSystems, Request, System, derive};
use crate::progress::Progress;
use std::collections::BTreeMap;

/// The name of the file that [`parse`] puts in its errors.
pub const FILE_NAME: &str = "test";
/// The seed of every test that does not choose its own.
pub const SEED: u64 = 1;
/// The decimal places of the parameters in a derived text.
const DECIMALS: i32 = 6;

/// Parses a text with no constants overridden.
pub fn parse(source: &str) -> Result<System, Problem> {
    System::parse(&Text::new(FILE_NAME, source), &BTreeMap::new())
}

/// A bundled system with some constants overridden, set to derive `steps` steps.
pub fn bundled(name: &str, constants: &[(&str, f64)], steps: u32) -> System {
    let system = LSystems::default().system(name, constants).unwrap();
    System { steps, ..system }
}

/// A derivation that must succeed.
pub fn derived(system: &System, request: Request) -> Derivation {
    derive(system, request, &Progress::default()).unwrap()
}

/// The string of a system after some steps, as text.
pub fn text_after(system: &System, steps: u32) -> String {
    let string = derived(system, Request::new(steps, SEED)).word;
    system.spell(&string, 0..usize::MAX, DECIMALS)
}

/// The same for the text of a system.
pub fn derive_text(source: &str, steps: u32) -> String {
    text_after(&parse(source).unwrap(), steps)
}

/// The drawing of a system after its own number of steps.
pub fn drawn(system: &System) -> Drawing {
    system.drawing(SEED, &Progress::default()).unwrap()
}
