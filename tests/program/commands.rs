use crate::{Folder, colours};
use serde_json::json;
use std::io::Read;
use std::process::Stdio;

/// Runs arguments as a shell would split them. Windows and 3D pictures may need what a bare machine lacks.
fn assert_works(folder: &Folder, example: &str) {
    let parts = example.split('"').enumerate().map(|(index, part)| {
        if index % 2 == 1 {
            part.replace(' ', "␣")
        } else {
            part.to_owned()
        }
    });
    let (status, _, messages) = folder.run(&parts.collect::<String>());
    assert!(
        status == 0 || (status == 1 && messages.contains("still work")),
        "{example}: {messages}"
    );
}

#[test]
fn every_help_has_an_example_that_is_a_valid_call() {
    let folder = Folder::new();
    for command in [
        "", "play", "preset", "render", "mesh", "lsystem", "text", "check", "simulate",
    ] {
        let help = folder.output(&format!("{command} --help"));
        assert_works(
            &folder,
            help.split_once("Example:\n  concrete-earth ")
                .unwrap()
                .1
                .trim(),
        );
    }
}

#[test]
fn results_have_their_documented_forms() {
    let folder = Folder::new();
    assert_eq!(
        folder.output("lsystem dragon --steps 4 --print"),
        "F+G+F-G+F+G-F-G+F+G+F-G-F+G-F-G\n"
    );
    let tree = folder.json("lsystem zamir --steps 1 --param alpha=0.6 --json");
    let minor = |axis: usize| {
        tree["segments"][2]["to"][axis].as_f64().unwrap()
            - tree["segments"][2]["from"][axis].as_f64().unwrap()
    };
    assert!(
        tree["modules"] == 5
            && (minor(0).hypot(minor(1)) - 0.562_134).abs() < 1e-6
            && (minor(0).atan2(minor(1)).to_degrees() - 58.5882).abs() < 1e-4
    );
    let mesh = folder.json("mesh --landmark salt --resolution 16 --mesher cubes --json");
    assert_eq!(
        mesh["vertices"].as_u64().unwrap() * 2 - 4,
        mesh["triangles"],
        "Euler's formula"
    );
    assert_eq!(
        folder.json("--seed 4 --set look.haze=0.25 preset --preset frost --set look.bloom=1")["look"]
            ["haze"],
        0.25
    );
    let totals = folder.json("simulate --runs 20 --policy random --json");
    assert_eq!(
        totals["endings"]
            .as_object()
            .unwrap()
            .values()
            .map(|count| count.as_u64().unwrap())
            .sum::<u64>(),
        20
    );
    assert!(
        [
            "runs",
            "stuck",
            "understood",
            "median_moves",
            "median_scenes",
            "storylets_total",
            "storylets_seen"
        ]
        .iter()
        .all(|field| totals[field].is_u64())
    );
    assert!(folder.output("simulate --transcript").contains("\n== "));
}

#[test]
fn text_carries_recency_on_and_forgets_characters() {
    let folder = Folder::new();
    folder.write(
        "mots d'été.JSON",
        b"\xef\xbb\xbf{\"version\": 1, // two\r\n\"symbols\": {\"X\": {\"rules\": [\"a\", \"b\",], \"recency\": 0}}}",
    );
    let texts = folder.json("text mots␣d'été.JSON --axiom {*X}{*X} --count 4 --json");
    assert!(
        texts == json!(["aa", "bb", "aa", "bb"]) || texts == json!(["bb", "aa", "bb", "aa"]),
        "{texts}"
    );
    assert!(
        folder
            .output("text mots␣d'été.JSON --axiom {*X}{*X} --trace")
            .contains("2. {*X} recalled")
    );
    folder.write("t.json", r##"{"start": "#gone# {x}"}"##);
    let (status, output, messages) = folder.run("text t.json --axiom #start#");
    assert!(
        status == 0 && output == "((gone)) {x}\n" && messages.starts_with("warning: t.json:1:2"),
        "{messages}"
    );
    assert!(folder.run("text t.json").2.contains("one of: #start#"));
}

#[test]
fn faults_have_their_status_place_and_cause() {
    let folder = Folder::new();
    folder.write(
        "titles.json",
        r#"{"version": 1, "symbols": {"ORIGIN": ["{{GENDER} TITLE}"], "GENDER": ["he", "she"], "HE TITLE": ["Sir"]}}"#,
    );
    folder.write(
        "two.l",
        "Good {\nAngle 4\nAxiom F\nF=F+F\n}\nBad {\nAngle 4\n}\n",
    );
    for (arguments, status, message) in [
        (
            "check titles.json",
            1,
            "titles.json:1:39: symbols.ORIGIN.0: {{GENDER} TITLE} can build the undefined symbol \"SHE TITLE\"",
        ),
        ("check .", 1, "two.l:6:"),
        ("lsystem two.l --entry good --print", 0, ""),
        ("lsystem two.l --print", 1, "choose one with --entry"),
        (
            "lsystem dragon --steps 40",
            1,
            "step 22 is the last that fits",
        ),
        (
            "lsystem zamir --param alfa=1",
            1,
            "the nearest is \"alpha\"",
        ),
        ("mesh --resolution 513", 1, "from 4 to 512"),
        ("mesh --landmark thorn", 1, "the nearest is \"thorns\""),
        (
            "preset --set look.haze=inf",
            1,
            "look.haze: must be a finite number from 0 to 1",
        ),
        (
            "preset --preset missing.json",
            1,
            "missing.json: cannot be read",
        ),
        ("render squares -o a.jpg", 1, ".png or .svg"),
        ("render squares -o a.png --size 20000x1", 2, "16384"),
        ("mesh --mesher spheres", 2, "cubes, tetrahedra, sharp"),
        ("simulat", 2, "the nearest is \"simulate\""),
        ("play", 1, "no display"),
    ] {
        let (actual, _, messages) = folder.run(arguments);
        assert!(
            actual == status && messages.contains(message),
            "{arguments}: {actual} {messages}"
        );
    }
    assert_eq!(folder.output("lsystem two.l --list"), "Good\nBad\n");
    assert_eq!(
        folder
            .output(&format!(
                "check {0}/corpora {0}/presets",
                env!("CARGO_MANIFEST_DIR").replace(' ', "␣")
            ))
            .split(',')
            .next(),
        Some("0 errors")
    );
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
    child
        .stdout
        .take()
        .unwrap()
        .read_exact(&mut [0; 10])
        .unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

fn renders_and_carries_its_preset(subjects: &[&str]) {
    let folder = Folder::new();
    for subject in subjects {
        folder.output(&format!(
            "render {subject} -o a.png --size 321x200 --preset ember --seed 7 --resolution 24"
        ));
        folder.output(&format!(
            "render {subject} -o b.png --size 321x200 --preset a.png"
        ));
        let image = folder.image("a.png");
        assert!(
            image.dimensions() == (321, 200)
                && colours(&image) > 30
                && image == folder.image("b.png"),
            "{subject}"
        );
    }
}

#[test]
fn flat_pictures_need_no_adapter_and_carry_their_preset() {
    renders_and_carries_its_preset(&["squares", "cases", "lsystem", "sweep", "ciphers"]);
    let folder = Folder::new();
    folder.output("lsystem fern -o a.png --size 64x64 --transparent");
    assert_eq!(folder.image("a.png")[(0, 0)][3], 0);
    let output = folder
        .command("render tile -o a.png")
        .env("WGPU_BACKEND", "none")
        .output()
        .unwrap();
    assert!(
        output.status.code() == Some(1)
            && String::from_utf8(output.stderr)
                .unwrap()
                .contains("mesa-vulkan-drivers")
    );
}

#[test]
#[ignore = "needs a graphics adapter"]
fn pictures_in_depth_carry_their_preset() {
    renders_and_carries_its_preset(&["tile", "sheet", "board", "vessels", "game"]);
    let folder = Folder::new();
    folder.output("render tile -o wide.png --size 16384x64 --resolution 16");
    assert!(folder.image("wide.png").width() == 16384 && colours(&folder.image("wide.png")) > 100);
}

#[test]
#[ignore = "needs a graphics adapter"]
fn every_example_in_the_manual_works() {
    let (folder, mut examples) = (Folder::new(), 0);
    for page in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file())
    {
        let text = std::fs::read_to_string(&page).unwrap();
        for (kind, block) in text
            .split("```")
            .skip(1)
            .step_by(2)
            .filter_map(|block| block.split_once('\n'))
        {
            if kind == "sh" {
                block
                    .lines()
                    .filter_map(|line| line.strip_prefix("concrete-earth "))
                    .for_each(|example| assert_works(&folder, example));
            } else {
                folder.write("example", block);
                folder.output("check example");
            }
            examples += 1;
        }
    }
    assert!(examples >= 8);
}
