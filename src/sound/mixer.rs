//! Adds the voices together, into one channel of samples from −1 to 1.

use super::filters::Glide;
use super::soundscape::{Cue, Soundscape};
use super::voices::{Carriage, Heartbeat, Sounding, Ticking, Wind};

const VOLUME_LAG_SECS: f32 = 0.05;
/// The heart is set to the picture's phase only when it has strayed this far, in beats. Frames come
/// unevenly, and to follow each of them would make it flutter.
const MAX_HEART_DRIFT: f32 = 0.08;

/// Makes the game's sound.
pub struct Mixer {
    soundscape: Soundscape,
    volume: Glide,
    wind: Wind,
    carriage: Carriage,
    heartbeat: Heartbeat,
    ticking: Ticking,
    cues: Vec<Sounding>,
}

impl Mixer {
    /// A silent one.
    pub fn new() -> Self {
        Self {
            soundscape: Soundscape::default(),
            volume: Glide::default(),
            wind: Wind::new(),
            carriage: Carriage::new(),
            heartbeat: Heartbeat::default(),
            ticking: Ticking::new(),
            cues: Vec::new(),
        }
    }

    /// Says how things stand from now on.
    pub fn set(&mut self, soundscape: Soundscape) {
        if let Some(heart) = soundscape.heart {
            let ahead = (self.heartbeat.beat.0 - heart.phase).rem_euclid(1.0);
            if ahead.min(1.0 - ahead) > MAX_HEART_DRIFT {
                self.heartbeat.beat.0 = heart.phase;
            }
        }
        self.soundscape = soundscape;
    }

    /// Starts a sound, in place of any of its kind that is still being heard.
    pub fn cue(&mut self, cue: Cue) {
        self.cues.retain(|sounding| sounding.cue != cue);
        self.cues.push(Sounding::new(cue));
    }

    /// Makes the next samples, at so many a second.
    pub fn fill(&mut self, samples: &mut [f32], sample_rate: u32) {
        let step_secs = 1.0 / sample_rate as f32;
        for sample in samples {
            // The ear hears ratios, so the slider's lower half needs the finer steps.
            let gain = self.soundscape.volume.powi(2);
            let gain = self.volume.towards(gain, VOLUME_LAG_SECS, step_secs);
            let cues: f32 = self.cues.iter_mut().map(|cue| cue.next(step_secs)).sum();
            let sum = if gain > 0.0 {
                cues + self.lasting_sounds(step_secs)
            } else {
                0.0
            };
            *sample = (sum * gain).clamp(-1.0, 1.0);
        }
        self.cues.retain(|sounding| !sounding.is_over());
    }

    fn lasting_sounds(&mut self, step_secs: f32) -> f32 {
        let soundscape = self.soundscape;
        self.wind.next(soundscape.northness, step_secs)
            + self.carriage.next(soundscape.is_driving, step_secs)
            + self.heartbeat.next(soundscape.heart, step_secs)
            + self.ticking.next(soundscape.is_ticking, step_secs)
    }
}
