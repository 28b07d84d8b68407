//! Tiles on a ground, and maps of the board.

use crate::folder::{Folder, count_colours};
use image::RgbaImage;

/// How much greener than red or blue the columns of a picture are, on average, from 0 to 255.
fn greenness(image: &RgbaImage, columns: std::ops::Range<u32>) -> f64 {
    let pixels = image.enumerate_pixels();
    let excesses: Vec<f64> = pixels
        .filter(|(x, _, _)| columns.contains(x))
        .map(|(_, _, pixel)| pixel.0.map(f64::from))
        .map(|[red, green, blue, _]| green - (red + blue) / 2.0)
        .collect();
    excesses.iter().sum::<f64>() / excesses.len() as f64
}

#[test]
fn a_mesh_has_plants_only_when_a_ground_is_named() {
    let folder = Folder::new();
    let faces_in = |name| {
        let file = String::from_utf8(folder.read(name)).unwrap();
        file.lines().filter(|line| line.starts_with("f ")).count() as u64
    };
    let mesh = "mesh --landmark salt --resolution 16 --json";

    let bare = folder.json(&format!("{mesh} -o bare.obj"));
    assert!(bare.get("plant_triangles").is_none());
    assert_eq!(bare["triangles"], faces_in("bare.obj"));

    let wooded = folder.json(&format!("{mesh} --ground wood -o wood.obj"));
    let [surface, plants] = ["triangles", "plant_triangles"].map(|it| wooded[it].as_u64().unwrap());
    assert!(plants > 1000, "{wooded}");
    assert_eq!(surface + plants, faces_in("wood.obj"));
}

#[test]
fn the_curse_changes_the_shapes_of_a_tiles_plants() {
    let folder = Folder::new();
    let [healthy, cursed] = [0, 1].map(|curse| {
        let flags = format!("--ground pinewood --resolution 8 --set land.curse={curse}");
        folder.json(&format!("mesh --landmark salt --json {flags}"))
    });
    assert_eq!(healthy["triangles"], cursed["triangles"]);
    assert_ne!(healthy["plant_triangles"], cursed["plant_triangles"]);
}

#[test]
fn a_wrong_ground_or_range_of_rows_is_named() {
    let folder = Folder::new();
    for (arguments, status, cause) in [
        ("mesh --ground medow", 1, "\"meadow\""),
        ("render land --rows 9 -o a.png", 2, "--rows"),
        ("render land --rows 9..3 -o a.png", 2, "--rows"),
        ("render land --rows 0..9000 -o a.png", 1, "--rows"),
    ] {
        let finished = folder.run(arguments);
        assert_eq!(finished.status, status, "{finished:?}");
        assert!(finished.stderr.contains(cause), "{finished:?}");
    }
    assert!(!folder.path("a.png").exists());
}

#[test]
#[ignore = "needs a graphics adapter"]
fn a_map_runs_from_green_farms_to_grey_ash() {
    let folder = Folder::new();
    let short_regions = "--set game.region_length=3 --set view.map.columns_aside=2";
    folder.output(&format!(
        "render land --rows 0..20 {short_regions} --size 400x160 -o map.png"
    ));
    let map = folder.image("map.png");
    assert!(count_colours(&map) > 1000);
    let (south, north) = (greenness(&map, 20..100), greenness(&map, 320..380));
    assert!(south > north + 8.0, "{south} and {north}");
}
