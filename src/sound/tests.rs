//! The sound is rendered to samples, and measured.

use super::mixer::Mixer;
use super::{Cue, Heart, Soundscape};
use std::f32::consts::TAU;

const RATE: u32 = 22_050;

fn still_air() -> Soundscape {
    Soundscape {
        volume: 1.0,
        ..Soundscape::default()
    }
}

fn render(soundscape: Soundscape, cue: Option<Cue>, seconds: u32) -> Vec<f32> {
    let mut mixer = Mixer::new();
    mixer.set(soundscape);
    cue.into_iter().for_each(|cue| mixer.cue(cue));
    let mut samples = vec![0.0; (RATE * seconds) as usize];
    // In blocks, as a device asks for them.
    for block in samples.chunks_mut(441) {
        mixer.fill(block, RATE);
    }
    samples
}

/// What a soundscape and a cue add to the wind, which is the same in every rendering.
fn over_the_wind(soundscape: Soundscape, cue: Option<Cue>, seconds: u32) -> Vec<f32> {
    let wind = render(still_air(), None, seconds);
    let pairs = render(soundscape, cue, seconds).into_iter().zip(wind);
    pairs.map(|(both, wind)| both - wind).collect()
}

fn loudness(samples: &[f32]) -> f32 {
    let energy: f32 = samples.iter().map(|sample| sample * sample).sum();
    (energy / samples.len() as f32).sqrt()
}

/// The strength of one frequency, by a plain Fourier sum.
fn strength_at(frequency: f32, samples: &[f32]) -> f32 {
    let angle = |index: usize| TAU * frequency * index as f32 / RATE as f32;
    let sum_with = |wave: fn(f32) -> f32| -> f32 {
        samples
            .iter()
            .enumerate()
            .map(|(index, it)| it * wave(angle(index)))
            .sum()
    };
    sum_with(f32::sin).hypot(sum_with(f32::cos))
}

/// The times, in seconds, at which it rises above a level after at least `rest_secs` below it.
fn onsets(samples: &[f32], level: f32, rest_secs: f32) -> Vec<f32> {
    let mut times = Vec::new();
    let mut last_loud = f32::MIN;
    for (index, _) in samples
        .iter()
        .enumerate()
        .filter(|(_, it)| it.abs() > level)
    {
        let time = index as f32 / RATE as f32;
        if time - last_loud > rest_secs {
            times.push(time);
        }
        last_loud = time;
    }
    times
}

/// A pulse that swells for a tenth of each beat, from its middle.
fn heart(phase: f32) -> Option<Heart> {
    Some(Heart {
        phase,
        beats_per_sec: 1.0,
        strength: 1.0,
        swelling: |phase| f32::from((0.5..0.6).contains(&phase)),
    })
}

#[test]
fn everything_at_once_is_quiet_and_with_no_volume_is_silent() {
    let everything = Soundscape {
        volume: 1.0,
        northness: 1.0,
        is_driving: true,
        is_ticking: true,
        heart: heart(0.0),
    };
    let samples = render(everything, Some(Cue::Ink), 8);
    assert!(samples.iter().all(|sample| sample.abs() < 1.0));
    assert!(
        (0.02..0.2).contains(&loudness(&samples)),
        "{}",
        loudness(&samples)
    );
    let at = |volume| {
        render(
            Soundscape {
                volume,
                ..everything
            },
            Some(Cue::Ink),
            8,
        )
    };
    assert!((loudness(&at(0.5)) / loudness(&samples) - 0.25).abs() < 0.01);
    assert!(at(0.0).iter().all(|sample| *sample == 0.0));
}

#[test]
fn the_wind_is_higher_in_the_north() {
    let shrillness = |northness| {
        let samples = render(
            Soundscape {
                northness,
                ..still_air()
            },
            None,
            12,
        );
        let band = |from: u32| -> f32 {
            let last_second = &samples[samples.len() - RATE as usize..];
            (from..from + 300)
                .step_by(10)
                .map(|it| strength_at(it as f32, last_second))
                .sum()
        };
        band(500) / band(100)
    };
    assert!(shrillness(1.0) > 2.0 * shrillness(0.0));
}

#[test]
fn the_heart_keeps_time_with_the_picture() {
    for (phase, first_thump) in [(0.0, 0.5), (0.3, 0.2)] {
        let beating = Soundscape {
            heart: heart(phase),
            ..still_air()
        };
        let thumps = onsets(&over_the_wind(beating, None, 4), 0.05, 0.3);
        assert_eq!(thumps.len(), 4);
        for (beat, time) in thumps.into_iter().enumerate() {
            assert!((time - first_thump - beat as f32).abs() < 0.02, "{time}");
        }
    }
}

#[test]
fn hot_ground_ticks_about_nine_times_a_second() {
    let ticking = Soundscape {
        is_ticking: true,
        ..still_air()
    };
    let ticks = onsets(&over_the_wind(ticking, None, 20), 0.05, 0.002).len();
    // Three standard deviations of a Poisson count of 180.
    assert!((140..=220).contains(&ticks), "{ticks}");
}

#[test]
fn a_trot_has_hoofbeats() {
    let driving = Soundscape {
        is_driving: true,
        ..still_air()
    };
    let samples = over_the_wind(driving, None, 5);
    let beat = RATE as f32 / 4.8;
    let loudness_at = |offset: f32| -> f32 {
        let at = |index: u32| ((index as f32 + offset) * beat) as usize;
        (4..20)
            .map(|index| loudness(&samples[at(index)..][..200]))
            .sum()
    };
    assert!(loudness_at(0.0) > 1.4 * loudness_at(0.5));
}

#[test]
fn a_cue_is_heard_once() {
    for cue in [Cue::Pencil, Cue::Ink] {
        let samples = over_the_wind(still_air(), Some(cue), 4);
        assert!(loudness(&samples[..RATE as usize / 3]) > 0.01);
        assert!(loudness(&samples[3 * RATE as usize..]) < 1e-4);
    }
    let ink = over_the_wind(still_air(), Some(Cue::Ink), 1);
    assert!(strength_at(392.0, &ink) > 10.0 * strength_at(470.0, &ink));
}
