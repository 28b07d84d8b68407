//! Whatever edits are made, the preset can be saved and read back.

use crate::dice::Dice;
use crate::files::SourceText;
use crate::land::{Ground, Region};
use crate::preset::Preset;
use crate::terrain::ComposedLandmark;
use crate::tuning::MAX_LIST_ITEMS;
use std::path::Path;

/// Few enough that they often collide, also with the bundled names and in another letter case.
const NAMES: [&str; 9] = [
    "",
    " ",
    "moss",
    "MOSS",
    "Meadow",
    "lake",
    "pine",
    "a/b",
    "苔 \"2\"",
];
const SEEDS: u64 = 12;
const EDITS_FOR_EACH_SEED: usize = 60;

#[track_caller]
fn assert_reads_back(preset: &Preset, occasion: &str) {
    let json = preset.json_for_file(Path::new("a.json"));
    match Preset::parse(SourceText::new("a.json", json)) {
        Ok((read, warnings)) => {
            assert_eq!(warnings, [], "{occasion}");
            assert!(read == *preset, "{occasion}: it came back changed");
        }
        Err(problem) => panic!("{occasion}: {problem}"),
    }
}

/// A preset that names grounds everywhere that one can, and not always in their own letter case.
fn preset_with_references() -> Preset {
    let mut preset = Preset::default();
    let names = preset.land.ground_names();
    preset.terrain.composed.push(ComposedLandmark {
        grounds: names.map(str::to_uppercase).collect(),
        ..ComposedLandmark::default()
    });
    let first_mix = &mut preset.land.regions[0].grounds;
    first_mix.insert("MEADOW".to_owned(), Region::MAX_PARTS);
    preset
}

fn edit_at_random(preset: &mut Preset, dice: &mut Dice) {
    let ground = dice.below(preset.land.grounds.len());
    let region = dice.below(preset.land.regions.len());
    let name = NAMES[dice.below(NAMES.len())];
    let plantings = preset.land.grounds.iter().flat_map(|it| &it.plants);
    let mut systems: Vec<String> = plantings.map(|it| it.system.clone()).collect();
    systems.extend([&preset.vessels.system, &preset.lsystems.selected].map(String::clone));
    let system = &systems[dice.below(systems.len())];
    match dice.below(14) {
        0 => _ = preset.add_ground(preset.land.grounds[ground].clone(), region),
        1 | 2 => _ = preset.rename_ground(ground, name),
        3..=6 => preset.delete_ground(ground),
        7 => _ = preset.add_region(region),
        8 => _ = preset.rename_region(region, name),
        9 => preset.delete_region(region),
        10 => _ = preset.rename_system(system, name),
        11 => preset.discard_system(system),
        12 => {
            let own = preset.lsystems.add_system("mine", "axiom: F");
            preset.plant_on(ground, &own);
        }
        _ => preset.land.selected = preset.land.grounds[ground].name.clone(),
    }
}

#[test]
fn any_run_of_edits_leaves_a_preset_that_loads() {
    for seed in 0..SEEDS {
        let mut dice = Dice::new(seed, "edits");
        let mut preset = preset_with_references();
        for step in 0..EDITS_FOR_EACH_SEED {
            edit_at_random(&mut preset, &mut dice);
            assert_reads_back(&preset, &format!("seed {seed}, edit {step}"));
        }
    }
}

#[test]
fn the_lists_stop_growing_where_a_file_could_hold_no_more() {
    let mut preset = Preset::default();
    for _ in 0..MAX_LIST_ITEMS + 1 {
        preset.add_region(0);
        preset.add_ground(Ground::default(), 0);
        preset.plant_on(0, "pine");
    }
    assert_eq!(preset.land.grounds.len(), MAX_LIST_ITEMS);
    assert_reads_back(&preset, "full");
}

#[test]
fn a_renamed_ground_keeps_its_shares_and_its_landmarks() {
    let mut preset = preset_with_references();
    let lake = preset.land.ground_index("lake").unwrap();
    preset.land.selected = "lake".to_owned();
    let parts = preset.land.regions[1].grounds["lake"];
    preset.rename_ground(lake, "tarn").unwrap();
    assert_eq!(preset.land.regions[1].grounds["tarn"], parts);
    assert_eq!(preset.land.selected, "tarn");
    assert_eq!(preset.terrain.composed[0].grounds[lake], "tarn");
}

#[test]
fn plants_follow_a_renamed_system_outlive_a_revert_and_go_with_a_deletion() {
    let mut preset = Preset::default();
    preset.land.grounds[0].plants.clear();
    preset.plant_on(0, "pine");
    preset.plant_on(0, "fern");
    let planted = |preset: &Preset| -> Vec<String> {
        let plants = preset.land.grounds[0].plants.iter();
        plants.map(|planting| planting.system.clone()).collect()
    };
    preset.rename_system("pine", "fir").unwrap();
    preset.discard_system("fern");
    assert_eq!(planted(&preset), ["fir", "fern"]);
    preset.discard_system("fir");
    assert_eq!(planted(&preset), ["fern"]);
}
