//! What there is to hear.

/// The sounds that go on for as long as things stand as they do. The default is silence.
#[derive(Clone, Copy, Debug, Default)]
pub struct Soundscape {
    /// From 0, which is silent, to 1.
    pub volume: f32,
    /// From 0 in the sheltered south to 1 in the bare north, where the wind is higher and louder.
    pub northness: f32,
    /// Whether hooves and wheels are going.
    pub is_driving: bool,
    /// Whether the ground is hot enough to tick.
    pub is_ticking: bool,
    /// `None` while the vessels are still.
    pub heart: Option<Heart>,
}

/// The pulse of the vessels on screen.
#[derive(Clone, Copy, Debug)]
pub struct Heart {
    /// How far through a beat the picture is, from 0 to 1.
    pub phase: f32,
    pub beats_per_sec: f32,
    /// From 0 to 1.
    pub strength: f32,
    /// The swelling of the vessels at a phase, which the sound follows too.
    pub swelling: fn(f32) -> f32,
}

/// A sound that is heard once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cue {
    /// A guess is written or rubbed out.
    Pencil,
    /// Words become certain.
    Ink,
}
