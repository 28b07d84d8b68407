//! From an L-system's text to its derived string, beside the `symbios` crate.

use concrete_earth::internals::{DerivationRequest, LSystem, Progress, SourceText, derive};
use criterion::Criterion;

/// Room for the longest string here, which is past the peer's default limit.
const PEER_CAPACITY: usize = 10_000_000;
const SEED: u64 = 1;

/// One system, in notation that both sides read.
struct Case {
    name: &'static str,
    axiom: &'static str,
    rules: &'static [&'static str],
    steps: u32,
}

const CASES: [Case; 2] = [
    Case {
        name: "dragon",
        axiom: "F",
        rules: &["F -> F + G", "G -> F - G"],
        steps: 18,
    },
    Case {
        name: "zamir",
        axiom: "C(1, 0.16, 90)",
        rules: &["C(l,w,t) -> X(l,w,t) \
                  [ C(l*0.871263, w*0.871263, t+28.0227) ] C(l*0.697011, w*0.697011, t-47.2309)"],
        steps: 16,
    },
];

/// Parses and derives, and gives the number of modules.
fn ours(case: &Case, request: DerivationRequest) -> usize {
    let source = format!("axiom: {}\n{}", case.axiom, case.rules.join("\n"));
    let system = LSystem::parse(&SourceText::new(case.name, source), &Default::default()).unwrap();
    let derivation = derive(&system, request, &Progress::default()).unwrap();
    derivation.string.letter_ids.len()
}

fn peer(case: &Case) -> usize {
    let mut system = symbios::System::new();
    system.max_capacity = PEER_CAPACITY;
    for rule in case.rules {
        system.add_rule(rule).unwrap();
    }
    system.set_axiom(case.axiom).unwrap();
    system.derive(case.steps as usize).unwrap();
    system.state.len()
}

pub fn measure(criterion: &mut Criterion) {
    for case in &CASES {
        let for_export = DerivationRequest::new(case.steps, SEED);
        // The panel also records where each module came from, so that one can be pointed at.
        let for_panel = DerivationRequest {
            is_traced: true,
            ..for_export
        };
        assert_eq!(ours(case, for_export), peer(case));
        assert_eq!(ours(case, for_panel), peer(case));

        let mut group =
            criterion.benchmark_group(format!("lsystem {} {} steps", case.name, case.steps));
        group.bench_function("as the panel does", |bencher| {
            bencher.iter(|| ours(case, for_panel))
        });
        group.bench_function("as an export does", |bencher| {
            bencher.iter(|| ours(case, for_export))
        });
        group.bench_function("peer symbios", |bencher| bencher.iter(|| peer(case)));
        group.finish();
    }
}
