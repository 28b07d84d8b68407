// Shared by every pass. Each struct mirrors one in src/render/uniforms.rs.

// Bloom is kept as the square root of its share of this, in eight bits, which a software adapter filters quickly.
const BLOOM_RANGE = 4.0;

struct Air {
    // The colour before tone mapping, and the thickness.
    colour: vec4f,
    // The x and z of the clearest point, and the inverse of the distances at which things vanish.
    focus: vec4f,
    // The heights at which mist starts and is thickest, and how thick that is.
    mist: vec4f,
}

struct Frame {
    world_from_clip: mat4x4f,
    sun_from_world: mat4x4f,
    above_from_world: mat4x4f,
    // With the softness of shadows in w.
    to_sun: vec4f,
    sunlight: vec4f,
    // With the strength of occlusion in w.
    skylight: vec4f,
    // With the depth of cracks in w.
    ground: vec4f,
    far_ground: vec4f,
    strata: vec4f,
    concrete: vec4f,
    glow: vec4f,
    // Added to positions in solid textures, with a pixel's size in the world in w.
    texture_origin: vec4f,
    // Shadow taps, whether every sample is shaded, and the share of the sun that reaches the stage.
    detail: vec4f,
    air: Air,
}

// A premultiplied colour seen through the air.
fn hazed(colour: vec4f, world: vec3f, fade: f32, air: Air) -> vec4f {
    let away = (world.xz - air.focus.xy) * air.focus.zw;
    let far = min(dot(away, away), 1.0);
    let low = saturate((air.mist.x - world.y) / (air.mist.x - air.mist.y));
    let clear = (1.0 - far * sqrt(far) * air.colour.w) * (1.0 - low * air.mist.z) * (1.0 - fade);
    return vec4f(mix(air.colour.rgb * colour.a, colour.rgb, clear), colour.a);
}

// A sprite's colour and depth in one texel, since each fetch is dear on a software adapter.
const SPRITE_RANGE = 16.0;
const SPRITE_STEPS = vec3f(2047.0, 2047.0, 1023.0);
const DEPTH_STEPS = 8388607.0;

fn packed(colour: vec4f, depth: f32) -> vec2u {
    let rgb = vec3u(sqrt(saturate(colour.rgb / SPRITE_RANGE)) * SPRITE_STEPS + 0.5) << vec3u(0u, 11u, 22u);
    return vec2u(rgb.r | rgb.g | rgb.b, (u32(saturate(depth) * DEPTH_STEPS) << 8u) | u32(saturate(colour.a) * 255.0 + 0.5));
}

fn packed_colour(bits: vec2u) -> vec4f {
    let root = vec3f(vec3i((vec3u(bits.x) >> vec3u(0u, 11u, 22u)) & vec3u(2047u))) * (1.0 / SPRITE_STEPS);
    return vec4f(root * root * SPRITE_RANGE, f32(i32(bits.y & 255u)) * (1.0 / 255.0));
}

fn packed_depth(bits: vec2u) -> f32 {
    return f32(i32(bits.y >> 8u)) * (1.0 / DEPTH_STEPS);
}

struct Corner {
    @builtin(position) position: vec4f,
    @location(0) uv: vec2f,
}

// One triangle that covers the target.
fn covering(index: u32) -> Corner {
    let uv = vec2f(f32(index & 1u), f32(index >> 1u)) * 2.0;
    return Corner(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0), uv);
}
