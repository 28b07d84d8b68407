//! Short ways to parse, derive and draw.

use crate::files::{Problem, SourceText};
use crate::lsystem::{Derivation, DerivationRequest, Drawing, LSystem, LSystemLibrary, derive};
use crate::progress::Progress;
use std::collections::BTreeMap;

/// The name of the file that [`parse`] puts in its errors.
pub const FILE_NAME: &str = "test";
/// The seed of every test that does not choose its own.
pub const SEED: u64 = 1;
/// The decimal places of the parameters in a derived text.
const DECIMALS: i32 = 6;

/// Parses a text with no constants overridden.
pub fn parse(source: &str) -> Result<LSystem, Problem> {
    LSystem::parse(&SourceText::new(FILE_NAME, source), &BTreeMap::new())
}

/// A bundled system with some constants overridden, set to derive `steps` steps.
pub fn bundled(name: &str, constants: &[(&str, f64)], steps: u32) -> LSystem {
    let system = LSystemLibrary::default()
        .parse_system(name, constants)
        .unwrap();
    LSystem { steps, ..system }
}

/// A derivation that must succeed.
pub fn derived(system: &LSystem, request: DerivationRequest) -> Derivation {
    derive(system, request, &Progress::default()).unwrap()
}

/// The string of a system after some steps, as text.
pub fn text_after(system: &LSystem, steps: u32) -> String {
    let string = derived(system, DerivationRequest::new(steps, SEED)).string;
    system.format_modules(&string, 0..usize::MAX, DECIMALS)
}

/// The same for the text of a system.
pub fn derive_text(source: &str, steps: u32) -> String {
    text_after(&parse(source).unwrap(), steps)
}

/// The drawing of a system after its own number of steps.
pub fn drawn(system: &LSystem) -> Drawing {
    system.derive_and_draw(SEED, &Progress::default()).unwrap()
}
