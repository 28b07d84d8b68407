use super::*;
use crate::files::{Problem, Text};
use crate::picture::{Framing, Mark, Picture, Rgb, Stroke, rasterise};
use crate::progress::Progress;
use crate::testing::{assert_near, seeded};
use glam::{DVec2, dvec2};
use proptest::prelude::*;

fn parse(source: &str) -> Result<System, Problem> {
    System::parse(&Text::new("test", source), &Default::default())
}

fn spelled(system: &System, steps: u32) -> Result<String, Problem> {
    let word = derive(system, Request::new(steps, 1), &Progress::default())?.word;
    Ok(system.spell(&word, 0..usize::MAX, 6))
}

fn string(source: &str, steps: u32) -> String {
    spelled(&parse(source).unwrap(), steps).unwrap()
}

fn drawn(system: &System) -> Drawing {
    system.drawing(1, &Progress::default()).unwrap()
}

fn bundled(name: &str, constants: &[(&str, f64)], steps: u32) -> System {
    System {
        steps,
        ..LSystems::default().system(name, constants).unwrap()
    }
}

#[test]
fn the_dragon_has_its_string() {
    assert_eq!(
        spelled(&bundled("dragon", &[], 4), 4).unwrap(),
        "F+G+F-G+F+G-F-G+F+G+F-G-F+G-F-G"
    );
    let last = *drawn(&bundled("dragon-parametric", &[], 9))
        .segments
        .last()
        .unwrap();
    assert!(last.to.abs_diff_eq(DVec2::X, 1e-9));
}

#[test]
fn zamir_matches_the_table_and_murrays_law() {
    let table = [
        [1.0, 0.793701, 0.793701, 37.4673, 37.4673],
        [0.8, 0.871263, 0.697011, 28.0227, 47.2309],
        [0.6, 0.936890, 0.562134, 17.8930, 58.5882],
        [0.4, 0.979534, 0.391814, 8.6696, 70.4084],
        [0.2, 0.997347, 0.199469, 2.2655, 81.2167],
    ];
    for [alpha, major_length, minor_length, major_angle, minor_angle] in table {
        let [trunk, major, minor] = drawn(&bundled("zamir", &[("alpha", alpha)], 1)).segments[..]
        else {
            panic!("expected one fork")
        };
        for (branch, length, angle) in [
            (major, major_length, major_angle),
            (minor, minor_length, -minor_angle),
        ] {
            assert_near(branch.from.distance(branch.to), length, 1e-6);
            assert_near(
                trunk.to.angle_to(branch.to - branch.from).to_degrees(),
                angle,
                1e-4,
            );
        }
        assert_near(
            (major.width.powi(3) + minor.width.powi(3)) / trunk.width.powi(3),
            1.0,
            1e-5,
        );
    }
}

#[test]
fn the_books_notation_works() {
    let parametric = "ω: B(2)A(4,4)\np1: A(x,y) : y<=3 → A(x∗2, x+y)\np2: A(x,y) : y>3 → B(x)A(x/y,0)\np3: B(x) : x<1 → C\np4: B(x) : x>=1 → B(x−1)";
    assert_eq!(string(parametric, 3), "CB(2)A(4,3)");
    assert_eq!(
        string("n=2, δ=60°\nF_l\nF_l → F_l+F_r /* edge */\nF_r → ε", 2),
        "F_l+F_r+"
    );
    assert_eq!(
        string("#define R 1.5\nω: A(1)\nA(s) : * → A(-s^2/R + 2^3^0)", 1),
        "A(1.333333)"
    );
    assert_eq!(string("axiom: A[B%C[D]E]F", 1), "A[B]F");
}

#[test]
fn context_follows_branches() {
    assert_eq!(
        string("#ignore: +-\nω: b[+a]a[-a]a\nb < a -> b", 1),
        "b[+b]b[-a]a"
    );
    assert_eq!(
        string("#ignore: +-\nω: a[+a]a[-a]b\na > b -> b", 1),
        "a[+a]b[-a]b"
    );
    assert_eq!(
        string(
            "axiom: ABC[DE][SG[HI[JK]L]MNO]\nBC < S > G[H]M -> X\nS -> Y",
            1
        ),
        "ABC[DE][XG[HI[JK]L]MNO]"
    );
    assert_eq!(
        string(
            "axiom: A(4,1)B(5)C(6)\nA(x,w) < B(y) > C(z) : x+y+z > 10 -> E(x-w,y+z)",
            1
        ),
        "A(4,1)E(3,11)C(6)"
    );
}

#[test]
fn rules_are_drawn_by_weight() {
    let text = string(
        &format!(
            "axiom: {}\nA -> B : 0.45\nA -> C : 0.45\nA -> D : 0.1\nA -> E : 0",
            "A".repeat(20_000)
        ),
        1,
    );
    for (letter, share) in [('B', 0.45), ('D', 0.1), ('E', 0.0)] {
        assert_near(text.matches(letter).count() as f64 / 20_000.0, share, 0.01);
    }
}

#[test]
fn one_application_at_a_time_reaches_the_next_step() {
    let system = bundled("vessel", &[], 5);
    let run = |applications| {
        derive(
            &system,
            Request {
                applications,
                is_traced: true,
                ..Request::new(5, 3)
            },
            &Progress::default(),
        )
        .unwrap()
    };
    let whole = run(None);
    assert_eq!(run(Some(whole.applications)).word, whole.word);
    assert_eq!(
        run(Some(0)).word,
        derive(&system, Request::new(4, 3), &Progress::default())
            .unwrap()
            .word
    );
    let part = run(Some(2));
    let latest = part.latest.clone().unwrap();
    assert!(
        system.text.content[system.rules[latest.rule].span.clone()]
            .trim()
            .starts_with(&latest.module[..1])
    );
    assert_eq!(part.maker(latest.result.start), Some(latest.rule));
}

#[test]
fn growth_follows_the_formula_and_keeps_children_attached() {
    let full = drawn(&parse("axiom: F(2)[+F(1)]F(2)").unwrap());
    let lengths = |intensity| {
        full.grown(intensity)
            .segments
            .iter()
            .map(|segment| segment.from.distance(segment.to))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        (lengths(0.0), lengths(0.5), lengths(0.875)),
        (vec![], vec![1.0], vec![1.75, 0.5, 1.5])
    );
    let grown = drawn(&bundled("vessel", &[], 12)).grown(0.8);
    assert!(grown.segments[1..].iter().all(|segment| {
        segment
            .from
            .abs_diff_eq(grown.segments[segment.parent as usize].to, 1e-9)
    }));
}

#[test]
fn faults_are_named_and_placed() {
    let deep = format!("axiom: F({}1{})", "(".repeat(9999), ")".repeat(9999));
    for (source, expected) in [
        ("axiom: F\nF -> F[+F", "test:2:7: unbalanced brackets"),
        ("axiom: F]", "test:1:9: unbalanced brackets"),
        (
            "const size = 1\naxiom: F(sise)",
            "test:2:10: unknown name \"sise\"; the nearest is \"size\"",
        ),
        (
            "axiom: A(1)\nA(x) -> A(x, 2)",
            "test:2:9: wrong number of arguments: A takes 1, not 2",
        ),
        ("axiom: F(min(1))", "min takes 2, not 1"),
        (
            "axiom: A(2)\nA(x) -> A(1/(x-1))",
            "test:2:1: at step 2 this rule gives inf",
        ),
        ("axiom: A\nA -> B : -1", "test:2:1: a weight"),
        ("version: 2\naxiom: F", "newer version"),
        ("F -> FF", "no axiom"),
        (&deep, "nested more deeply"),
        (
            "axiom: F\nF -> FFFFFFFFFF",
            "step 8 would pass the limit of 12 million modules; step 7 is the last that fits",
        ),
    ] {
        let message = parse(source)
            .and_then(|system| spelled(&system, 9))
            .unwrap_err()
            .to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn every_bundled_system_draws() {
    for name in bundled_names() {
        assert!(
            drawn(&LSystems::default().system(name, &[]).unwrap())
                .segments
                .len()
                > 3,
            "{name}"
        );
    }
}

#[test]
fn fractint_entries_are_translated_one_by_one() {
    let file = "{ a comment\naxiom F }\nstray\nBad {\n Angle 4\n}\nJoined { ; note\n angle=4;\n AXIOM x\n x=F+\n X=@IQ4f!+G\\90c12D\n}\nOdd {\nAngle 5\nAxiom [F]|F]\n}";
    let entries = entries(&Text::new("x.l", file));
    assert_eq!(
        entries
            .iter()
            .map(|entry| entry.name.as_str())
            .collect::<Vec<_>>(),
        ["Bad", "Joined", "Odd"]
    );
    assert_eq!(
        entries[0].source.clone().unwrap_err().to_string(),
        "x.l:4:1: Bad: this entry has no Axiom"
    );
    let ends = |index: usize| {
        drawn(&parse(&entries[index].source.clone().unwrap().content).unwrap())
            .segments
            .iter()
            .map(|segment| segment.to)
            .collect::<Vec<_>>()
    };
    assert_eq!(ends(1), [dvec2(1.0, 0.0), dvec2(1.0, 0.5), dvec2(1.5, 0.0)]);
    assert_near(ends(2)[1].to_angle().to_degrees(), 144.0, 1e-9);
}

#[test]
fn runes_differ_in_pixels_and_families_share_strokes() {
    let names: Vec<_> = (0..28)
        .map(|index| (format!("word{index}"), format!("family{}", index / 4)))
        .collect();
    let pixels = |rune: &Rune| {
        let strokes = rune
            .0
            .iter()
            .map(|[from, to]| Stroke::new(*from, *to, 0.095, Rgb::WHITE))
            .collect();
        let picture = Picture {
            marks: vec![Mark::Strokes(strokes)],
            ..Picture::new(crate::picture::Bounds::UNIT, Rgb::WHITE)
        };
        let framing = Framing {
            size: [24, 36],
            centre: glam::vec2(0.0, 0.5),
            scale: 32.0,
        };
        rasterise(&picture, &framing, true, &Progress::default())
            .unwrap()
            .pixels()
            .map(|pixel| pixel[3] > 127)
            .collect::<Vec<_>>()
    };
    for seed in 0..100 {
        let alphabet = Alphabet::new(
            &LSystems::default(),
            names.iter().map(|(word, family)| (&word[..], &family[..])),
            seed,
        )
        .unwrap();
        let images: Vec<_> = alphabet.runes.values().map(pixels).collect();
        for (index, a) in images.iter().enumerate() {
            assert_eq!(
                alphabet.runes[index].0[..2],
                alphabet.runes[index / 4 * 4].0[..2]
            );
            for b in &images[..index] {
                let count = |test: fn(bool, bool) -> bool| {
                    a.iter().zip(b).filter(|(a, b)| test(**a, **b)).count() as f64
                };
                let difference = count(|a, b| a != b) / count(|a, b| a || b);
                assert!(
                    difference > 0.15,
                    "seed {seed}: two runes differ in only {difference} of their ink"
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_text_panics_a_parser(
        noise in "\\PC{0,30}",
        pieces in prop::collection::vec(prop::sample::select(&[
            "axiom: ", "\n", "F", "A(x)", "A(1)", "->", "=>", "[", "]", "(", ")", ":", "<", ">", "-", "x", "1e3", "..", "const a = ", " in ",
            "#", "/*", "%", "{", "}", ".", "N {\n", "Angle 6\n", "Axiom ", "=", "@", "IQ2", "é", "_", "'", ";", " ", "colours: ", "draw: ",
        ][..]), 0..24),
    ) {
        for source in [noise.clone(), pieces.concat(), format!("axiom: FA(1)\n{}{noise}", pieces.concat()), format!("N {{\nAngle 6\nAxiom F{}", pieces.concat())] {
            for entry in entries(&Text::new("test", source)) {
                let outcome = entry.source.and_then(|text| parse(&text.content)).and_then(|system| System { steps: 2, ..system }.drawing(0, &Progress::default()));
                match outcome {
                    Ok(drawing) => prop_assert!(drawing.bounds().size().is_finite()),
                    Err(problem) => prop_assert_eq!(&problem.place.file, "test"),
                }
            }
        }
    }
}

#[test]
fn copying_plain_rules_gives_what_the_general_way_does() {
    for name in bundled_names() {
        let system = LSystems::default().system(name, &[]).unwrap();
        let [quick, traced] = [false, true].map(|is_traced| {
            derive(
                &system,
                Request {
                    is_traced,
                    ..Request::new(system.steps, 1)
                },
                &Progress::default(),
            )
            .unwrap()
        });
        assert_eq!(
            (quick.word, quick.sizes, quick.applications),
            (traced.word, traced.sizes, traced.applications),
            "{name}"
        );
    }
}
