// What the shading pass reads. The files that are joined after this one all use these.
//
// Joined before shade.wgsl, and after haze.wgsl, which has `Haze`.

// Mirrors `ShadeUniforms` in src/render/uniforms.rs, which explains the fields.
struct ShadeUniforms {
    world_from_clip: mat4x4f,
    sun_map_from_world: mat4x4f,
    overhead_map_from_world: mat4x4f,
    to_sun: vec3f,
    shadow_softness: f32,
    sunlight: vec3f,
    sun_share: f32,
    skylight: vec3f,
    occlusion: f32,
    ground_colour: vec3f,
    crack_depth: f32,
    far_ground_colour: vec3f,
    pixel_size: f32,
    strata_colour: vec3f,
    shadow_taps: f32,
    concrete_colour: vec3f,
    shades_every_sample: u32,
    glow_colour: vec3f,
    catcher_depth_bias: f32,
    texture_origin: vec3f,
    is_draft: u32,
    track_colour: vec3f,
    bounce_colour: vec3f,
    haze: Haze,
}

@group(0) @binding(0) var<uniform> scene: ShadeUniforms;
// The G-buffer: a packed `Surface` and a depth for each sample, at 2×2 samples to a pixel.
@group(0) @binding(1) var surfaces: texture_2d<u32>;
@group(0) @binding(2) var depths: texture_2d<f32>;
// The scene's depth as seen from the sun, and from straight overhead.
@group(0) @binding(3) var sun_map: texture_2d<f32>;
@group(0) @binding(4) var overhead_map: texture_2d<f32>;
