//! What each command prints, and how it fails.

use crate::folder::Folder;
use serde_json::{Value, json};
use std::io::Read;
use std::process::Stdio;

#[test]
fn lsystem_prints_the_derived_string() {
    let printed = Folder::new().output("lsystem dragon --steps 4 --print");
    assert_eq!(printed, "F+G+F-G+F+G-F-G+F+G+F-G-F+G-F-G\n");
}

#[test]
fn lsystem_gives_segments_with_zamirs_length_and_angle() {
    let tree = Folder::new().json("lsystem zamir --steps 1 --param alpha=0.6 --json");
    assert_eq!(tree["modules"], 5);
    let point = |value: &Value| serde_json::from_value::<glam::DVec2>(value.clone()).unwrap();
    let minor_branch = &tree["segments"][2];
    let direction = point(&minor_branch["to"]) - point(&minor_branch["from"]);
    let degrees_from_upright = direction.x.atan2(direction.y).to_degrees();
    assert!((direction.length() - 0.562_134).abs() < 1e-6);
    assert!((degrees_from_upright - 58.5882).abs() < 1e-4);
}

#[test]
fn mesh_counts_obey_eulers_formula_for_a_sphere() {
    let mesh = Folder::new().json("mesh --landmark salt --resolution 16 --mesher cubes --json");
    let vertices = mesh["vertices"].as_u64().unwrap();
    assert_eq!(mesh["triangles"], vertices * 2 - 4);
}

#[test]
fn the_worlds_flags_count_on_both_sides_of_the_command() {
    let preset = Folder::new()
        .json("--seed 4 --set look.haze=0.25 preset --preset frost --set look.bloom=1");
    assert_eq!(preset["seed"], 4);
    assert_eq!(preset["look"]["haze"], 0.25);
    assert_eq!(preset["look"]["bloom"], 1.0);
}

#[test]
fn simulate_gives_its_documented_totals() {
    let totals = Folder::new().json("simulate --runs 20 --policy random --json");
    let endings = totals["endings"].as_object().unwrap();
    let ended: u64 = endings.values().map(|count| count.as_u64().unwrap()).sum();
    assert_eq!(ended, 20);
    let counts = [
        "runs",
        "stuck",
        "understood",
        "median_moves",
        "median_scenes",
        "storylets_total",
        "storylets_seen",
    ];
    for field in counts {
        assert!(totals[field].is_u64(), "{field}");
    }
}

#[test]
fn a_transcript_runs_to_an_ending() {
    assert!(
        Folder::new()
            .output("simulate --transcript")
            .contains("\n== ")
    );
}

/// A corpus as an editor on Windows might save it, under an awkward name.
fn with_two_alternating_rules() -> Folder {
    let folder = Folder::new();
    let corpus = concat!(
        "\u{feff}{\"version\": 1, // two\r\n",
        r#""symbols": {"X": {"rules": ["a", "b",], "recency": 0}}}"#
    );
    folder.write("mots d'été.JSON", corpus);
    folder
}

#[test]
fn text_carries_recency_on_and_forgets_characters() {
    let folder = with_two_alternating_rules();
    let texts = folder.json("text mots␣d'été.JSON --axiom {*X}{*X} --count 4 --json");
    let alternating = [
        json!(["aa", "bb", "aa", "bb"]),
        json!(["bb", "aa", "bb", "aa"]),
    ];
    assert!(alternating.contains(&texts), "{texts}");
}

#[test]
fn text_traces_each_step() {
    let folder = with_two_alternating_rules();
    let trace = folder.output("text mots␣d'été.JSON --axiom {*X}{*X} --trace");
    assert!(trace.contains("2. {*X} recalled"), "{trace}");
}

#[test]
fn text_only_warns_of_a_missing_tracery_symbol() {
    let folder = Folder::new();
    folder.write("t.json", r##"{"start": "#gone# {x}"}"##);
    let finished = folder.run("text t.json --axiom #start#");
    assert_eq!(finished.status, 0);
    assert_eq!(finished.stdout, "((gone)) {x}\n");
    assert!(
        finished.stderr.starts_with("warning: t.json:1:2"),
        "{finished:?}"
    );
    assert!(folder.run("text t.json").stderr.contains("one of: #start#"));
}

/// A corpus that can build an undefined name, and a Fractint file with a good and a bad entry.
fn with_faulty_files() -> Folder {
    let folder = Folder::new();
    let titles = concat!(
        r#"{"version": 1, "symbols": {"ORIGIN": ["{{GENDER} TITLE}"], "#,
        r#""GENDER": ["he", "she"], "HE TITLE": ["Sir"]}}"#
    );
    folder.write("titles.json", titles);
    folder.write(
        "two.l",
        "Good {\nAngle 4\nAxiom F\nF=F+F\n}\nBad {\nAngle 4\n}\n",
    );
    folder
}

#[track_caller]
fn assert_all_fail(status: i32, cases: &[(&str, &str)]) {
    let folder = with_faulty_files();
    for (arguments, message) in cases {
        let finished = folder.run(arguments);
        assert_eq!(finished.status, status, "{arguments}: {finished:?}");
        assert!(
            finished.stderr.contains(message),
            "{arguments}: {finished:?}"
        );
    }
}

#[test]
fn bad_input_gives_status_one_with_its_place_and_cause() {
    let undefined = "titles.json:1:39: symbols.ORIGIN.0: \
                     {{GENDER} TITLE} can build the undefined symbol \"SHE TITLE\"";
    let cases = [
        ("check titles.json", undefined),
        ("check .", "two.l:6:"),
        ("lsystem two.l --print", "choose one with --entry"),
        ("lsystem dragon --steps 40", "step 22 is the last that fits"),
        ("lsystem zamir --param alfa=1", "the nearest is \"alpha\""),
        ("mesh --resolution 513", "from 4 to 512"),
        ("mesh --landmark thorn", "the nearest is \"thorns\""),
        (
            "preset --set look.haze=inf",
            "look.haze: must be a finite number from 0 to 1",
        ),
        (
            "preset --preset missing.json",
            "missing.json: cannot be read",
        ),
        ("render squares -o a.jpg", ".png or .svg"),
    ];
    assert_all_fail(1, &cases);
}

#[test]
#[cfg(target_os = "linux")]
fn a_window_with_no_display_says_so() {
    assert_all_fail(1, &[("play", "no display")]);
}

#[test]
fn a_wrong_call_gives_status_two_and_what_would_be_right() {
    let cases = [
        ("render squares -o a.png --size 20000x1", "16384"),
        ("mesh --mesher spheres", "cubes, tetrahedra, sharp"),
        ("simulat", "the nearest is \"simulate\""),
    ];
    assert_all_fail(2, &cases);
}

#[test]
fn a_bad_fractint_entry_does_not_spoil_a_good_one() {
    let folder = with_faulty_files();
    assert_eq!(folder.output("lsystem two.l --list"), "Good\nBad\n");
    assert!(
        folder
            .output("lsystem two.l --entry good --print")
            .starts_with("F+F")
    );
}

#[test]
fn the_bundled_files_pass_their_check() {
    let project = env!("CARGO_MANIFEST_DIR").replace(' ', "␣");
    let summary = Folder::new().output(&format!("check {project}/corpora {project}/presets"));
    assert!(summary.starts_with("0 errors"), "{summary}");
}

#[test]
fn a_closed_pipe_is_quiet() {
    let folder = Folder::new();
    let mut child = folder
        .command("text --count 100000000")
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut pipe = child.stdout.take().unwrap();
    pipe.read_exact(&mut [0; 10]).unwrap();
    drop(pipe);
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    assert!(output.stderr.is_empty());
}

#[test]
fn a_thin_shape_is_named_by_mesh_and_by_check() {
    let folder = Folder::new();
    let wall = json!({"geometry": {"slab": {"size": [0.5, 0.4, 0.01]}}});
    let terrain = json!({"landmark": "wall", "composed": [{"name": "wall", "shapes": [wall]}]});
    folder.write(
        "wall.json",
        json!({"version": 1, "terrain": terrain}).to_string(),
    );
    for command in ["mesh --preset wall.json", "check wall.json"] {
        let finished = folder.run(command);
        assert_eq!(finished.status, 0, "{}", finished.stderr);
        assert!(
            finished
                .stderr
                .contains("shape 1, a slab, needs a resolution of 174")
        );
    }
    assert_eq!(
        folder
            .run("mesh --preset wall.json --resolution 174")
            .stderr,
        ""
    );
}

#[test]
fn text_warns_of_each_missing_symbol_once_whenever_it_is_first_met() {
    let folder = Folder::new();
    let rules: Vec<_> = (0..30).map(|index| format!("#gone{index}#")).collect();
    folder.write("gaps.json", json!({"origin": rules}).to_string());
    let warnings = folder.run("text gaps.json --count 1000").stderr;
    for index in 0..30 {
        let warning = format!("undefined symbol \"#gone{index}#\"");
        assert_eq!(warnings.matches(&warning).count(), 1, "{warnings}");
    }
}
