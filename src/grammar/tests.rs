use super::*;
use crate::files::{Place, Problem, Text};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::testing::{assert_near, seeded};
use proptest::prelude::*;
use serde_json::{Value, json};

const USUAL: Recency = Recency {
    p: 0.01,
    applies_to_tracery: false,
    is_off: false,
};

fn corpus(text: &str) -> Corpus {
    Corpus::parse(Text::new("test.json", text)).unwrap()
}

fn imported(file: &Value) -> Grammar {
    Grammar::new(
        &[],
        &[Shared::new(corpus(&crate::files::pretty(file)))],
        &Default::default(),
    )
}

fn native(symbols: Value) -> Grammar {
    imported(&json!({"version": 1, "symbols": symbols}))
}

fn traced(grammar: &Grammar, axiom: &str, script: &Script, seed: u64) -> Result<Trace, Problem> {
    Expander::new(grammar, USUAL, &mut Voice::new(seed)).trace(
        &grammar.template(axiom, grammar.format).0,
        grammar.format,
        script,
    )
}

fn say(grammar: &Grammar, axiom: &str) -> String {
    traced(grammar, axiom, &Script::default(), 0).unwrap().text
}

fn names() -> Grammar {
    native(json!({
        "GENDER": {"rules": ["masculine", "non-binary"], "recency": 1},
        "masculine forename": ["Leo", "Ivan"], "NON-BINARY FORENAME": ["Sasha"],
        "MASCULINE PATRONYMIC": ["Nikolayevich"], "NON-BINARY PATRONYMIC": [""],
        "SURNAME": ["Tolstoy", "{?BARREL #1}-{?BARREL #2}"], "BARREL": ["Rimsky", "Korsakov", "Musin"],
        "FULL": ["{?{?GENDER} FORENAME} {?SURNAME}"],
    }))
}

const TOLSTOY: &str = "{*{*GENDER} FORENAME} {*{*GENDER} PATRONYMIC} {*SURNAME}";

#[test]
fn the_tolstoy_example_takes_its_five_steps() {
    let trace = traced(
        &names(),
        TOLSTOY,
        &Script::favouring(&["masculine", "Leo", "Tolstoy"]),
        0,
    )
    .unwrap();
    let expected = [
        "1.   {*GENDER} stored: \"masculine\"",
        "2. {*MASCULINE FORENAME} stored: \"Leo\"",
        "3.   {*GENDER} recalled: \"masculine\"",
        "4. {*MASCULINE PATRONYMIC} stored: \"Nikolayevich\"",
        "5. {*SURNAME} stored: \"Tolstoy\"",
    ];
    assert_eq!(
        trace
            .lines()
            .iter()
            .map(|line| line.trim())
            .collect::<Vec<_>>(),
        expected
    );
    assert_eq!(trace.after(0), TOLSTOY);
    assert_eq!(trace.after(3), "Leo {*masculine PATRONYMIC} {*SURNAME}");
    assert_eq!(trace.after(5), "Leo Nikolayevich Tolstoy");
    assert_eq!(
        trace.nodes[trace.node_at(6).unwrap()].label,
        "{*MASCULINE PATRONYMIC}"
    );
    assert_eq!(
        traced(
            &names(),
            TOLSTOY,
            &Script::favouring(&["non-binary", "Tolstoy"]),
            0
        )
        .unwrap()
        .text,
        "Sasha Tolstoy"
    );
    assert_eq!(
        say(
            &names(),
            "{NON-BINARY PATRONYMIC} a {NON-BINARY PATRONYMIC}.  \\{b\\} {NON-BINARY PATRONYMIC}"
        ),
        "a.  {b}"
    );
}

#[test]
fn stored_rules_follow_their_character_and_its_changes() {
    let (grammar, mut voice) = (names(), Voice::new(0));
    let mut expander = Expander::new(&grammar, USUAL, &mut voice);
    let template = |text| grammar.template(text, Format::Native).0;
    let first = expander
        .trace(
            &template("{*FULL}"),
            Format::Native,
            &Script::favouring(&["{?BARREL #1}-{?BARREL #2}"]),
        )
        .unwrap()
        .text;
    assert!(
        expander.characters[0].contains_key("BARREL #1")
            && expander.characters[0].contains_key("BARREL #2")
    );
    expander.characters.swap(0, 1);
    assert_eq!(
        expander
            .expand(&template("{**full}"), Format::Native)
            .unwrap(),
        first
    );
    expander.characters[1].insert("SURNAME".into(), "Gogol".into());
    assert_eq!(
        expander
            .expand(&template("{**FULL}"), Format::Native)
            .unwrap(),
        format!("{} Gogol", first.split(' ').next().unwrap())
    );
}

#[test]
fn the_recency_example_holds_exactly_and_by_sampling() {
    let grammar = native(json!({"X": {"rules": ["a", "b", "c", "d"], "recency": 0.1}}));
    let (template, mut voice) = (grammar.template("{X}", Format::Native).0, Voice::new(0));
    for rule in ["a", "c"] {
        Expander::new(&grammar, USUAL, &mut voice)
            .trace(&template, Format::Native, &Script::favouring(&[rule]))
            .unwrap();
    }
    let draw = |seed| {
        let mut voice = Voice {
            history: voice.history.clone(),
            ..Voice::new(seed)
        };
        Expander::new(&grammar, USUAL, &mut voice)
            .trace(&template, Format::Native, &Script::default())
            .unwrap()
    };
    let draws: Vec<_> = (0..100_000).map(|seed| draw(seed).text).collect();
    let candidates = draw(0).candidates(0, &grammar).unwrap().0;
    for (candidate, (text, rank, probability)) in candidates.iter().zip([
        ("a", 2, 0.0930),
        ("b", 0, 0.4319),
        ("c", 3, 0.0432),
        ("d", 0, 0.4319),
    ]) {
        assert_eq!(candidate.rank, rank);
        assert_near(candidate.probability, probability, 5e-5);
        assert_near(
            draws.iter().filter(|drawn| *drawn == text).count() as f64 / 100_000.0,
            probability,
            0.006,
        );
    }
}

#[test]
fn candidates_are_those_of_their_moment_and_recalls_are_not_uses() {
    let grammar = native(json!({"X": ["a", "b", "c"]}));
    let trace = traced(&grammar, "{*X}{X}{*X}{X}", &Script::default(), 4).unwrap();
    let ranks = |node| {
        trace
            .candidates(node, &grammar)
            .unwrap()
            .0
            .iter()
            .map(|candidate| candidate.rank)
            .collect::<Vec<_>>()
    };
    assert_eq!(ranks(0), [0, 0, 0]);
    assert_eq!(ranks(3)[trace.nodes[1].choice.unwrap()], 2);
    assert!(trace.candidates(2, &grammar).is_none());
}

#[test]
fn recency_widens_the_gaps_between_repeats() {
    let grammar = native(json!({"X": ["a", "b", "c", "d", {"text": "never", "weight": 0}]}));
    let axiom = grammar.template("{X}", Format::Native).0;
    let measure = |is_off| {
        Usage::measure(
            &grammar,
            (&axiom, Format::Native),
            Recency { is_off, ..USUAL },
            0,
            8000,
            &Progress::default(),
        )
        .unwrap()
    };
    assert_near(f64::from(measure(true).0[&0].gaps[0]) / 8000.0, 0.25, 0.015);
    assert!(measure(false).0[&0].gaps[0] < 300);
    assert_eq!(measure(false).never_used(), [(0, 4)]);
}

#[test]
fn a_reroll_keeps_the_rest_and_a_pin_survives_new_dice() {
    let grammar = native(
        json!({"N": (0..1000).map(|n| n.to_string()).collect::<Vec<_>>(), "PAIR": ["{N} {N}"]}),
    );
    let run = |script: &Script, seed| traced(&grammar, "{PAIR} {N}", script, seed).unwrap();
    let first = run(&Script::default(), 1);
    let same =
        |other: Trace| [1, 2, 3].map(|node| other.nodes[node].text == first.nodes[node].text);
    let mut script = first.script();
    script.release(&first, 2);
    assert_eq!(same(run(&script, 2)), [true, false, true]);
    let mut pins = Script::default();
    pins.pin(&first, 2, first.nodes[2].choice.unwrap());
    assert_eq!(same(run(&pins, 3)), [false, true, false]);
}

#[test]
fn tracery_behaves_as_the_table_says() {
    let grammar = imported(&json!({"x": "base", "show": "#x#", "set": "[x:new]"}));
    for (rule, output) in [
        ("[x:a]#x# #x#", "a a"),
        ("#[x:a]show# #x#", "a base"),
        ("#[#set#]show# #x#", "new new"),
        ("[x:a][x:POP]#x#", "base"),
        ("#k#", "((k))"),
        ("\\#x\\#", "#x#"),
        ("#x.replace(a,o)#", "bose"),
        (
            "{x}  #X# 🌱 #x.s.capitalize.inQuotes# no. #1",
            "{x}  ((X)) 🌱 \"Bases\" no. #1",
        ),
        ("[u:http://a.b/#x.replace(a,o)#]#u#", "http://a.b/bose"),
    ] {
        assert_eq!(say(&grammar, rule), output, "{rule}");
    }
    let pushed: std::collections::BTreeSet<_> = (0..30)
        .map(|seed| {
            traced(&grammar, "[x:a,b]#x#", &Script::default(), seed)
                .unwrap()
                .text
        })
        .collect();
    assert_eq!(Vec::from_iter(pushed), ["a", "b"]);
}

#[test]
fn prototype_corpora_are_turned_inside_out() {
    let grammar = imported(
        &json!({"heron": {"productions": ["BIRD", "OMEN"], "weight": 2}, "": {"productions": ["NONE"]}}),
    );
    assert_eq!(
        say(&grammar, "{bird} {NONE} {UNKNOWN} {OMEN}"),
        "heron heron"
    );
    assert_eq!(
        grammar.symbols["OMEN"].definition.rules,
        [Rule {
            text: "heron".into(),
            weight: 2.0
        }]
    );
}

#[test]
fn modifiers_speak_good_english() {
    let cases = "useful.a=a useful|hour.a=an hour|éclair.a=an éclair|unimportant.a=an unimportant|one-eyed.a=a one-eyed|8.a=an 8|\
        FBI agent.a=an FBI agent|owl.a.cap=An owl|month.s=months|Wolf.plural=Wolves|city.s=cities|day.s=days|box.s=boxes|\
        fisherman.s=fishermen|human.s=humans|loaf of bread.s=loaves of bread|CAT.s=CATS|cup tie.firstS=cups tie|play.ed=played|\
        stop.past=stopped|carry.past=carried|visit.past=visited|Go home.past=Went home|bake.past=baked|don't go.title=Don't Go|\
        élan.cap=Élan|“so.cap=“So|straße.upper=STRASSE|Agnes.possessive=Agnes's|crows.possessive=crows'|It.possessive=Its";
    for case in cases.split('|') {
        let ((word, modifiers), expected) = case
            .split_once('=')
            .map(|(term, expected)| (term.split_once('.').unwrap(), expected))
            .unwrap();
        assert_eq!(
            say(&native(json!({"W": [word]})), &format!("{{W.{modifiers}}}")),
            expected
        );
    }
}

#[test]
fn runaways_stop_and_name_their_chain() {
    let mut doubling: serde_json::Map<_, _> = (0..60)
        .map(|n| (format!("S{n}"), json!([format!("{{S{0}}}{{S{0}}}", n + 1)])))
        .collect();
    doubling.insert("S60".into(), json!([""]));
    for (grammar, axiom, expected) in [
        (
            native(json!({"A": ["{B}"], "B": ["{{A}}"]})),
            "{A}",
            "400 levels of recursion, in A → B → A",
        ),
        (
            native(doubling.into()),
            "{S0}",
            "a million terms, in S0 → S1",
        ),
        (
            imported(&json!({"a": "[x:#x##x#]#a#", "x": "ab"})),
            "#a#",
            "#a# → #a#",
        ),
    ] {
        let template = grammar.template(axiom, grammar.format).0;
        let cause = Expander::new(&grammar, USUAL, &mut Voice::new(0))
            .expand(&template, grammar.format)
            .unwrap_err()
            .cause;
        assert!(cause.contains(expected), "{cause}");
    }
}

#[test]
fn checks_name_each_fault_and_its_place() {
    let file = r#"{"version": 1, "symbols": {
"START": ["{{GENDER} TITLE} {BRID} {LOOP} {BIRD}", "{open"],
"GENDER": ["f", "m"], "F TITLE": ["Dame"],
"BIRD": ["crow"],
"BIRD": [{"text": "rook", "weight": -1}],
"LOOP": ["a {LOOP}"],
"ORPHAN": ["x"]}}"#;
    let grammar = Grammar::new(&[], &[Shared::new(corpus(file))], &Default::default());
    let start = Entrance {
        template: grammar.template("{START}", Format::Native).0,
        format: Format::Native,
        place: Box::new(Place::default),
        stored_as: None,
    };
    let problems = check(&grammar, &[start]);
    let expected = [
        "test.json:5:1: duplicate key \"BIRD\"",
        "test.json:5:27: symbols.BIRD.0.weight: must be a finite number from 0",
        "test.json:2:52: symbols.START.1: unbalanced braces",
        "test.json:2:11: symbols.START.0: {{GENDER} TITLE} can build the undefined symbol \"M TITLE\"",
        "test.json:2:11: symbols.START.0: undefined symbol \"BRID\"; the nearest is \"BIRD\"",
        "test.json:6:1: symbols.LOOP: this recursion cannot end: LOOP → LOOP",
        "test.json:7:1: symbols.ORPHAN: ORPHAN is unreachable",
    ];
    assert_eq!(problems.len(), expected.len(), "{problems:#?}");
    for (problem, expected) in problems.iter().zip(expected) {
        assert!(problem.to_string().starts_with(expected), "{problem}");
        assert_eq!(problem.is_warning, expected.contains("ORPHAN"));
    }
}

#[test]
fn edits_are_written_back_in_place() {
    let new = Definition {
        rules: vec![Rule {
            text: "new".into(),
            weight: 1.0,
        }],
        recency: None,
    };
    let written = |file: &str, key: &str| {
        corpus(file)
            .with_symbol(key, &new)
            .unwrap()
            .json
            .text
            .content
    };
    let ours = "{\"version\": 1, \"symbols\": {\n  \"z\": [\"old\"], // kept\n  \"a\": [\"x\"]\n}}";
    assert_eq!(written(ours, "Z"), ours.replace("old", "new"));
    assert_eq!(
        corpus(&written(ours, "M"))
            .symbols
            .keys()
            .collect::<Vec<_>>(),
        ["Z", "A", "M"]
    );
    assert_eq!(
        written(r#"{"origin": "x", "a": []}"#, "#origin#"),
        r#"{"origin": ["new"], "a": []}"#
    );
    let prototype = corpus(&written(r#"{"old": {"productions": ["A", "B"]}}"#, "A"));
    assert_eq!(
        (
            &prototype.symbols["A"].1,
            &*prototype.symbols["B"].1.rules[0].text
        ),
        (&new, "old")
    );
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_text_parses_and_tracing_changes_nothing(rules in prop::collection::vec("([{}*?#\\[\\]:,.\\\\ ab”é]|\\.cap|\\.a|\\.ed|\\.s|POP|\\{a\\}|\\{b\\}|#a#|\\PC){0,14}", 3)) {
        let symbols = json!({"a": [rules[0], "", "x"], "b": [rules[1], ""]});
        for grammar in [imported(&symbols), native(symbols.clone())] {
            let template = grammar.template(&rules[2], grammar.format).0;
            let plain = Expander::new(&grammar, USUAL, &mut Voice::new(5)).expand(&template, grammar.format);
            if let Ok(trace) = traced(&grammar, &rules[2], &Script::default(), 5) {
                prop_assert_eq!(trace.after(trace.nodes.len()), plain.unwrap());
                trace.after(trace.nodes.len() / 2);
            }
            prop_assert!(check(&grammar, &[]).iter().all(|problem| problem.place.position.is_some()));
        }
    }
}
