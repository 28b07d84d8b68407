//! Sound on Windows and macOS, through the system's own interface.

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use std::sync::mpsc::channel;

/// Plays what `fill` makes at the sample rate that it is given, until it gives `None`.
pub fn play(mut fill: impl FnMut(&mut [f32], u32) -> Option<()> + Send + 'static) -> Option<()> {
    let device = cpal::default_host().default_output_device()?;
    let config: cpal::StreamConfig = device.default_output_config().ok()?.into();
    let channel_count = usize::from(config.channels).max(1);
    let sample_rate = config.sample_rate;

    let (finish, finished) = channel();
    let mut mono = Vec::new();
    let write = move |interleaved: &mut [f32], _: &cpal::OutputCallbackInfo| {
        mono.clear();
        mono.resize(interleaved.len() / channel_count, 0.0);
        if fill(&mut mono, sample_rate).is_none() {
            let _ = finish.send(());
        }
        for (frame, sample) in interleaved.chunks_mut(channel_count).zip(&mono) {
            frame.fill(*sample);
        }
    };
    let timeout = None;
    let stream = device
        .build_output_stream(config, write, |_error| {}, timeout)
        .ok()?;
    stream.play().ok()?;
    finished.recv().ok()
}
