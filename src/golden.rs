//! The dice of the first release. Every world follows from these streams, so the values must never
//! be recorded again. `tests/program/golden.rs` pins what the generators make of them.

use crate::dice::{Dice, mix, mix_text};

#[test]
fn seeds_are_mixed_as_in_the_first_release() {
    assert_eq!(mix(0, 0), 0xe220_a839_7b1d_cdaf);
    assert_eq!(mix(1, 2), 0xb9e1_14d1_e62a_e8ea);
    assert_eq!(mix(u64::MAX, u64::MAX), 0xb4d0_55fc_f2cb_bd7b);
    assert_eq!(mix_text(1, ""), 0x60e2_7386_a947_5e86);
    assert_eq!(mix_text(1, "story"), 0x91aa_cb0e_50d4_a891);
    assert_eq!(mix_text(7, "théorème"), 0xe0bb_ed18_004f_e839);
}

/// The first four 32-bit draws of a stream.
fn stream(seed: u64, purpose: &str) -> [u32; 4] {
    let mut dice = Dice::new(seed, purpose);
    std::array::from_fn(|_| (dice.unit() * 2f64.powi(32)) as u32)
}

#[test]
fn each_seed_and_purpose_keeps_its_stream() {
    assert_eq!(
        stream(1, "site"),
        [1136384119, 453131304, 661613396, 3030785790]
    );
    assert_eq!(
        stream(1, "story"),
        [1340607512, 539482911, 4189475074, 2861088451]
    );
    assert_eq!(
        stream(2, "site"),
        [1070928589, 3291445447, 587000885, 775550207]
    );
    assert_eq!(
        stream(u64::MAX, "landmark"),
        [2114207270, 3237428461, 2823886157, 397502485]
    );
}

#[test]
fn each_kind_of_draw_keeps_its_values_and_its_saved_form() {
    let mut dice = Dice::new(3, "golden");
    for expected in [1.0711815, 0.9483591] {
        assert_eq!(dice.between(0.7, 1.3), expected);
    }
    for expected in [-13.244596, 0.32666016] {
        assert_eq!(dice.spread(22.0), expected);
    }
    for expected in [960, 557, 116, 124, 84, 335] {
        assert_eq!(dice.below(1000), expected);
    }
    for expected in [false, false, false, false, true, false] {
        assert_eq!(dice.chance(0.4), expected);
    }
    for expected in [2, 2, 2, 2, 2, 2, 2, 3] {
        assert_eq!(
            dice.weighted([1.0, 0.0, 2.5, 0.5].into_iter()),
            Some(expected)
        );
    }
    assert_eq!(
        serde_json::to_string(&dice).unwrap(),
        r#"{"state":12133394674724522571,"increment":13865894443613227065}"#
    );
}
