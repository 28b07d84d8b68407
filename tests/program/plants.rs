//! Plants as meshes, and in a row.

use crate::folder::{Folder, count_colours};

/// The greatest y of any vertex in an OBJ file.
fn height_of(folder: &Folder, name: &str) -> f64 {
    let file = String::from_utf8(folder.read(name)).unwrap();
    let vertices = file.lines().filter_map(|line| line.strip_prefix("v "));
    let heights = vertices.map(|vertex| vertex.split(' ').nth(1).unwrap().parse().unwrap());
    heights.fold(0.0, f64::max)
}

#[test]
fn a_plants_mesh_follows_its_constants_and_its_steps() {
    let folder = Folder::new();
    let source = "const reach = 1 in 1..9\naxiom: A\nsteps: 2\nA -> F(reach, 0.01) A";
    folder.write("pole.lsys", source);
    for (flags, height) in [("", 2.0), ("--steps 5", 5.0), ("--param reach=4", 8.0)] {
        folder.output(&format!("lsystem pole.lsys -o a.obj {flags}"));
        assert!(
            (height_of(&folder, "a.obj") - height).abs() < 0.01,
            "{flags}"
        );
    }
}

#[test]
fn a_plants_mesh_follows_its_seed() {
    let folder = Folder::new();
    let [first, again, other] = [1, 1, 2].map(|seed| {
        folder.output(&format!("lsystem pine --seed {seed} -o a.GLB"));
        folder.read("a.GLB")
    });
    assert!(first.starts_with(b"glTF"));
    assert!(first == again);
    assert!(first != other);
}

#[test]
fn a_plant_that_cannot_be_written_says_why_and_leaves_no_file() {
    let folder = Folder::new();
    for (arguments, file, cause) in [
        ("lsystem pine", "a.stl", ".glb or .obj"),
        ("lsystem pine", "a.fbx", ".png or .svg, and a mesh as .glb"),
        (
            "render plant-sweep --system pin",
            "a.png",
            "the nearest is \"pine\"",
        ),
        (
            "render plant-sweep --system pine",
            "a.svg",
            "written as .png",
        ),
    ] {
        let finished = folder.run(&format!("{arguments} -o {file}"));
        assert_eq!(finished.status, 1, "{finished:?}");
        assert!(finished.stderr.contains(cause), "{finished:?}");
        assert!(!folder.path(file).exists());
    }
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_sweep_of_a_plant_is_of_its_curse_and_carries_its_preset() {
    let folder = Folder::new();
    let render = "render plant-sweep --size 480x160";
    folder.output(&format!("{render} --system pine -o a.png"));
    let sweep = &folder.json("preset --preset a.png")["lsystems"]["sweep"];
    assert_eq!(sweep["constant"], "curse");
    assert_eq!([&sweep["from"], &sweep["to"]], [0.0, 1.0]);

    folder.output(&format!("{render} --preset a.png -o b.png"));
    assert!(count_colours(&folder.image("a.png")) > 100);
    assert!(folder.image("a.png") == folder.image("b.png"));
}
