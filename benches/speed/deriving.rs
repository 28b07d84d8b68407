//! Derivation against `symbios`, on the same rules and to the same length.

use crate::files::Text;
use crate::lsystem::{Request, System, derive};
use crate::progress::Progress;
use crate::{Outcome, report, typical_ms};

fn compare(name: &str, axiom: &str, rules: &[&str], steps: u32) -> Outcome {
    let text = Text::new(name, format!("axiom: {axiom}\n{}", rules.join("\n")));
    let ours = || {
        Ok::<_, crate::files::Problem>(
            derive(
                &System::parse(&text, &Default::default())?,
                Request::new(steps, 1),
                &Progress::default(),
            )?
            .word
            .symbols
            .len(),
        )
    };
    let theirs = || -> Result<usize, Box<dyn std::error::Error>> {
        let mut system = symbios::System::new();
        system.max_capacity = 10_000_000;
        rules.iter().try_for_each(|rule| system.add_rule(rule))?;
        system.set_axiom(axiom)?;
        system.derive(steps as usize)?;
        Ok(system.state.len())
    };
    assert_eq!(ours()?, theirs()?);
    report(
        &format!("{name}, {steps} steps"),
        typical_ms(ours),
        "symbios",
        typical_ms(theirs),
    );
    Ok(())
}

pub fn run() -> Outcome {
    compare("dragon", "F", &["F -> F + G", "G -> F - G"], 18)?;
    let zamir = "C(l,w,t) -> X(l,w,t) [ C(l*0.871263, w*0.871263, t+28.0227) ] C(l*0.697011, w*0.697011, t-47.2309)";
    compare("Zamir's rule", "C(1, 0.16, 90)", &[zamir], 16)
}
