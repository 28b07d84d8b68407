use super::*;
use crate::terrain::{Geometry, TimedMesh};
use egui::vec2;

#[test]
fn the_last_value_of_a_drag_gets_its_full_mesh() {
    let mut bench = Bench::new();
    bench.choose("Mesher", "tetrahedra");
    bench.drag(
        bench.node(Role::Slider, "Resolution").rect().center(),
        vec2(14.0, 0.0),
    );
    let terrain = bench.preset().terrain.clone();
    let triangles = TimedMesh::new(&terrain, 1, &Default::default())
        .unwrap()
        .mesh
        .triangles
        .len();
    assert!(
        terrain.resolution > 40
            && terrain.resolution != 96
            && bench.shows(&format!(
                "{} triangles in",
                crate::ui::widgets::grouped(triangles)
            ))
            && !bench.shows("remeshing")
    );
}

#[test]
fn a_thorn_is_dragged_by_its_apex_and_shapes_are_added_and_carved() {
    let mut bench = Bench::new();
    bench.click("Edit its shapes");
    let ends = |bench: &mut Bench| match &bench.preset().terrain.composed[0].shapes[1].geometry {
        Geometry::Thorn(thorn) => (thorn.apex, thorn.base),
        other => panic!("{other:?}"),
    };
    let (before, grip) = (
        ends(&mut bench),
        bench.node(Role::Button, "Shape 2 apex").rect().center(),
    );
    bench.drag(grip, vec2(-30.0, 60.0));
    let after = ends(&mut bench);
    assert!(
        after.0.y < before.0.y - 0.05
            && after.1 == before.1
            && bench.preset().view == Preset::default().view
    );
    assert!(
        bench
            .node(Role::Button, "Shape 2 apex")
            .rect()
            .center()
            .distance(grip + vec2(-30.0, 60.0))
            < 1.0
    );
    bench.click("+Sphere");
    bench.node(Role::CheckBox, "Carve").click();
    bench.settle();
    assert!(bench.shows("4 Sphere, carved") && bench.preset().terrain.composed[0].shapes[3].carve);
}

#[test]
fn hovering_a_square_shows_its_case_and_cut() {
    let mut bench = Bench::new();
    bench.show(PanelId("Squares"));
    bench.set("Resolution", 2.0);
    let picture = bench
        .harness
        .query_all_by_label("Picture")
        .map(|node| node.rect())
        .max_by(|a, b| a.area().total_cmp(&b.area()))
        .unwrap();
    bench
        .harness
        .hover_at(picture.center() + vec2(-100.0, 100.0));
    bench.harness.run_steps(60);
    // Only the middle point is inside, with f = 0, against 0.25 half a side away: t = 0.16 / 0.25.
    assert!(
        bench.shows("Case 4 (0100)")
            && bench.shows("Cut at 0.1800, 0.5000")
            && bench.shows("0.553850 exact")
    );
    bench.show(PanelId("Cubes"));
    bench.click("Invert");
    assert!(bench.shows("11111000"));
}

#[test]
fn the_dragon_steps_by_generation_and_by_rule() {
    let mut bench = Bench::new();
    bench.show(PanelId::LSYSTEMS);
    bench.choose("System", "dragon");
    bench.set("Steps", 3.0);
    bench.click("Next generation");
    assert!(bench.shows("F+G+F-G+F+G-F-G+F+G+F-G-F+G-F-G"));
    bench.click("First application");
    bench.click("Next application");
    bench.click("Next application");
    assert!(bench.shows("G ⇒ F-G") && bench.shows("F+G+F-G+F-G+F+G-F-G"));
}

#[test]
fn typed_systems_get_sliders_and_faults_keep_the_last_good_picture() {
    let mut bench = Bench::new();
    bench.show(PanelId::LSYSTEMS);
    bench.type_in(
        Role::MultilineTextInput,
        "Source",
        "const reach = 2 in 1..9\nsteps: 2\naxiom: F(reach)\nF(x) -> F(x)+F(x/2)",
    );
    bench.set("Reach", 8.0);
    assert!(bench.shows("F(8)+F(4)+F(4)+F(2)"));
    assert!(
        bench
            .preset()
            .lsystems
            .file_text("zamir")
            .unwrap()
            .starts_with("const reach = 8 in 1..9\n")
    );
    bench.type_in(Role::MultilineTextInput, "Source", "axiom: F\nF -> F[+F");
    assert!(bench.shows("zamir:2:") && bench.shows("F(8)+F(4)+F(4)+F(2)"));
    bench.click("Revert");
    bench.click("Grid of seeds");
    let grid = bench.node(Role::Image, "Picture").rect();
    bench.drag(
        grid.center() + vec2(grid.width() / 8.0, 0.0),
        egui::Vec2::ZERO,
    );
    assert_eq!(bench.preset().lsystems.variant, 6);
}

#[test]
fn a_fractint_entry_is_chosen_from_a_list() {
    let mut bench = Bench::new();
    bench.open(
        "two.L",
        "Bad {\n Angle 4\n}\nSteps {\n Angle 4\n Axiom F\n F=F+F-F\n}\n",
    );
    bench.click("Steps");
    assert!(bench.preset().lsystems.selected == "Steps" && bench.shows("F+F-F+F+F-F"));
}

#[test]
fn the_debugger_opens_on_tolstoy_steps_rerolls_and_pins() {
    let mut bench = Bench::new();
    bench.show(PanelId::GRAMMAR);
    assert!(bench.shows("Leo Nikolayevich Tolstoy") && bench.shows("recalled"));
    bench.click("First step");
    bench.click("Next step");
    assert!(bench.shows("{*masculine FORENAME} {*{*GENDER} PATRONYMIC} {*SURNAME}"));
    bench.click("Last step");
    let sentence = bench
        .harness
        .get_by_label("Leo Nikolayevich Tolstoy")
        .rect();
    bench.drag(sentence.right_center() - vec2(20.0, 0.0), egui::Vec2::ZERO);
    bench.click("Reroll");
    assert!(bench.shows("Leo Nikolayevich ") && !bench.shows("Leo Nikolayevich Tolstoy"));
    bench.click("{*MASCULINE PATRONYMIC}");
    bench.click("Pin");
    for _ in 0..3 {
        bench.click("Expand again");
        assert!(bench.shows(" Nikolayevich ") && !bench.shows("Leo Nikolayevich"));
    }
    bench.type_in(Role::TextInput, "SURNAME", "Ninefingers");
    assert!(
        bench.shows(" Ninefingers")
            && bench.preset().grammar.characters[0]["SURNAME"] == "Ninefingers"
    );
}

#[test]
fn the_odds_are_those_of_the_recency_example_and_many_runs_find_unused_rules() {
    let mut bench = Bench::new();
    bench.open("abcd.json", r#"{"version": 1, "symbols": {"ORIGIN": ["{X}{X}{X}", {"text": "never", "weight": 0}], "X": ["a", "b", "c", "d"]}}"#);
    bench.set("Recency", 0.1);
    for (node, rule) in [(0, "a"), (1, "c"), (2, "b")] {
        bench
            .harness
            .query_all_by_label("{X}")
            .nth(node)
            .unwrap()
            .click();
        bench.settle();
        bench.node(Role::Button, rule).click();
        bench.settle();
    }
    assert!(
        ["acb", "9.30%", "43.19%", "4.32%"]
            .iter()
            .all(|text| bench.shows(text))
    );
    bench.click("Many runs");
    assert!(
        bench.shows("Rules that never came up: 1")
            && bench.shows("Gaps between repeats, recency off")
    );
    bench.click("ORIGIN: never");
    assert!(bench.node(Role::TextInput, "Rule 2").is_focused());
}

#[test]
fn corpus_edits_are_checked_saved_in_order_reloaded_and_defended() {
    let mut bench = Bench::new();
    let file = |word: &str| {
        format!(
            "{{\"version\": 1, \"symbols\": {{\n\"ORIGIN\": [\"{word} {{B}}\"], // kept\n\"B\": [\"bee\"]}}}}"
        )
    };
    let path = bench.open("words.json", &file("one"));
    let save_by_rename = |word: &str| {
        std::fs::write(path.with_extension("new"), file(word)).unwrap();
        std::fs::rename(path.with_extension("new"), &path).unwrap();
    };
    for word in ["two", "six"] {
        save_by_rename(word);
        bench.wait_for(&format!("{word} bee"));
    }
    bench.click("Edit rule");
    bench.type_in(Role::TextInput, "Rule 1", "mine {BB}");
    assert!(bench.shows("undefined symbol \"BB\"; the nearest is \"B\""));
    bench.type_in(Role::TextInput, "Rule 1", "mine {B}");
    save_by_rename("ten");
    bench.wait_for("Which version?");
    bench.click("Keep my edits");
    bench.click("Save edits to corpora (1)");
    assert!(bench.preset().grammar.edits.is_empty());
    assert_eq!(
        std::fs::read_to_string(&path)
            .unwrap()
            .split_whitespace()
            .collect::<String>(),
        file("mine").split_whitespace().collect::<String>()
    );
}

#[test]
fn tracery_grammars_and_huge_symbols_open() {
    let mut bench = Bench::new();
    let words: Vec<_> = (0..100_000).map(|index| format!("w{index}")).collect();
    bench.open(
        "big.json",
        &serde_json::json!({"origin": "[x:#word#]{#gone#} #x#", "word": words}).to_string(),
    );
    assert!(bench.shows("{((gone))} w") && bench.shows("pushed"));
    bench.show(PanelId::CORPUS);
    bench.type_in(Role::TextInput, "Search symbols", "w99999");
    assert!(
        bench.shows("100,000 rules")
            && bench.harness.query_all_by_role(Role::TextInput).count() < 60
    );
}

#[test]
fn a_segment_a_module_and_a_rule_point_at_each_other() {
    let mut bench = Bench::new();
    bench.show(PanelId::LSYSTEMS);
    bench.type_in(
        Role::MultilineTextInput,
        "Source",
        "A -> F\nB -> FF\naxiom: AB\nsteps: 1",
    );
    // The white lines over the picture, and the lit text, as they are painted.
    let lit = |bench: &mut Bench, at: egui::Pos2| {
        bench.harness.hover_at(at);
        bench.settle();
        let (mut lines, mut text) = (0, Vec::new());
        for clipped in &bench.harness.output().shapes {
            match &clipped.shape {
                egui::Shape::LineSegment { stroke, .. }
                    if *stroke == egui::Stroke::new(2.5, egui::Color32::WHITE) =>
                {
                    lines += 1
                }
                egui::Shape::Text(shape) => {
                    let sections = shape
                        .galley
                        .job
                        .sections
                        .iter()
                        .filter(|section| section.format.background.a() > 0);
                    text.push(
                        sections
                            .map(|section| {
                                &shape.galley.job.text
                                    [section.byte_range.start.0..section.byte_range.end.0]
                            })
                            .collect::<String>(),
                    );
                }
                _ => {}
            }
        }
        text.retain(|text| !text.is_empty());
        text.sort();
        (lines, text)
    };
    let (picture, source, string) = (
        bench.node(Role::Image, "Picture").rect(),
        bench.node(Role::MultilineTextInput, "Source").rect(),
        bench.harness.get_by_label("FFF").rect(),
    );
    assert_eq!(
        lit(&mut bench, picture.center()),
        (1, vec!["B -> FF".into(), "F".into()])
    );
    assert_eq!(
        lit(&mut bench, string.left_center() + vec2(3.0, 0.0)),
        (1, vec!["A -> F".into(), "F".into()])
    );
    assert_eq!(
        lit(&mut bench, source.min + vec2(20.0, 24.0)),
        (2, vec!["B -> FF".into(), "FF".into()])
    );
}
