//! The source of each pass's shader. WGSL has no imports, so each is several files joined.

/// Joins files of `shaders/`, named without their extension.
macro_rules! joined {
    ($($name:literal),*) => {
        concat!($(include_str!(concat!("../../shaders/", $name, ".wgsl"))),*)
    };
}

/// Draws depth alone.
pub const DEPTH: &str = joined!("depth");
/// Fills the G-buffer.
pub const SURFACE: &str = joined!("surface_texel", "surface");
/// Marks the pixels that have something to light.
pub const COVERAGE: &str = joined!("coordinates", "coverage");
/// Lights the G-buffer.
pub const SHADE: &str = joined!(
    "coordinates",
    "haze",
    "surface_texel",
    "sprite_texel",
    "shade_inputs",
    "noise",
    "grain",
    "grounds",
    "materials",
    "shadows",
    "shade"
);
/// Puts sprites together.
pub const SPRITE: &str = joined!("coordinates", "sprite_texel", "sprite_vertex", "sprite");
/// Puts the carriage on them.
pub const CARRIAGE: &str = joined!("coordinates", "sprite_texel", "sprite_vertex", "carriage");
/// Gathers or blurs the bloom.
pub const BLOOM: &str = joined!("coordinates", "bloom_texel", "bloom");
/// Tone-maps, and adds eye strain.
pub const FINISH: &str = joined!("coordinates", "bloom_texel", "finish");
