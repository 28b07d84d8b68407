//! The table of marching-cubes cases.

use crate::terrain::cases;

/// How many of a cube's twelve edges have just one solid end.
fn count_cut_edges(pattern: usize) -> usize {
    let is_solid = |corner: usize| (pattern >> corner) & 1 == 1;
    let mut count = 0;
    for from in 0..8 {
        for axis_bit in [0b001, 0b010, 0b100] {
            // A corner that already has the bit is compared with itself, so each edge counts once.
            let to = from | axis_bit;
            if is_solid(from) != is_solid(to) {
                count += 1;
            }
        }
    }
    count
}

#[test]
fn there_are_fifteen_fundamental_cases() {
    assert_eq!(cases::pattern_families().len(), 15);
}

#[test]
fn each_pattern_is_in_one_family() {
    let mut members = cases::pattern_families().concat();
    members.sort_unstable();
    let every_pattern: Vec<u8> = (0..=u8::MAX).collect();
    assert_eq!(members, every_pattern);
}

#[test]
fn each_case_has_a_vertex_for_each_cut_edge() {
    for (pattern, case) in cases::CUBE_CASES.iter().enumerate() {
        let vertices = case.concat().len();
        assert_eq!(vertices, count_cut_edges(pattern), "{pattern:08b}");
    }
}
