//! Plays the mixer's samples on a thread of their own. With no sound device it is silent, and says
//! nothing of it.

use super::mixer::Mixer;
#[cfg(not(target_os = "linux"))]
use super::native::play;
#[cfg(target_os = "linux")]
use super::pulse::play;
use super::soundscape::{Cue, Soundscape};
use std::sync::{Arc, Mutex};

/// The game's end of the sound. Dropping it closes the device.
pub struct Speaker {
    mixer: Arc<Mutex<Mixer>>,
}

impl Speaker {
    /// Begins to look for a device, without waiting for one.
    pub fn open() -> Self {
        let mixer = Arc::new(Mutex::new(Mixer::new()));
        let its_mixer = Arc::downgrade(&mixer);
        let fill = move |samples: &mut [f32], sample_rate: u32| {
            let mixer = its_mixer.upgrade()?;
            mixer.lock().ok()?.fill(samples, sample_rate);
            Some(())
        };
        let thread = std::thread::Builder::new().name("sound".to_owned());
        // Neither a missing device nor a missing thread is worth a word to the player.
        let _ = thread.spawn(move || play(fill));
        Self { mixer }
    }

    /// Says how things stand from now on.
    pub fn set(&self, soundscape: Soundscape) {
        if let Ok(mut mixer) = self.mixer.lock() {
            mixer.set(soundscape);
        }
    }

    /// Starts a sound that is heard once.
    pub fn cue(&self, cue: Cue) {
        if let Ok(mut mixer) = self.mixer.lock() {
            mixer.cue(cue);
        }
    }
}
