// One pass of the bloom: a weighted mean of five taps. src/render/bloom.rs runs three of them.
//
// Joined after coordinates.wgsl (`FullscreenPoint`) and bloom_texel.wgsl (`pack_bloom`).

// Mirrors `BloomUniforms` in src/render/uniforms.rs, which explains the fields.
struct BloomUniforms {
    tap_step: vec2f,
    threshold: f32,
    is_gathering: u32,
    least_uv: vec2f,
    greatest_uv: vec2f,
}

@group(0) @binding(0) var<uniform> bloom: BloomUniforms;
@group(0) @binding(1) var source: texture_2d<f32>;
@group(0) @binding(2) var linear_sampler: sampler;

// The weights of the middle tap, and of each tap in the first and second pairs. The five sum to 1.
// The bell is for blurring, and the square for gathering, which is the first pass.
const BELL_WEIGHTS = vec3f(0.3, 0.23, 0.12);
const SQUARE_WEIGHTS = vec3f(0.0, 0.25, 0.25);

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> FullscreenPoint {
    return fullscreen_corner(index);
}

// The part of the source's light that is over the threshold.
fn tap(uv: vec2f) -> vec3f {
    let inside = clamp(uv, bloom.least_uv, bloom.greatest_uv);
    let texel = textureSampleLevel(source, linear_sampler, inside, 0.0).rgb;
    let light = select(unpack_bloom(texel), texel, bloom.is_gathering != 0u);
    // All channels are scaled alike. The excess keeps its hue, or sunlit salt would bleed orange.
    let brightest_channel = max(max(light.r, light.g), max(light.b, 1e-4));
    return light * saturate(1.0 - bloom.threshold / brightest_channel);
}

fn tap_pair(uv: vec2f, offset: vec2f) -> vec3f {
    return tap(uv + offset) + tap(uv - offset);
}

@fragment
fn fragment(pixel: FullscreenPoint) -> @location(0) vec4f {
    // A blur's taps lie along a line. While gathering, the pairs are the diagonals of a square.
    let is_gathering = bloom.is_gathering != 0u;
    let other_diagonal = bloom.tap_step * vec2f(1.0, -1.0);
    let second_step = select(bloom.tap_step * 2.0, other_diagonal, is_gathering);
    let weights = select(BELL_WEIGHTS, SQUARE_WEIGHTS, is_gathering);

    let middle = tap(pixel.uv) * weights[0];
    let first_pair = tap_pair(pixel.uv, bloom.tap_step) * weights[1];
    let second_pair = tap_pair(pixel.uv, second_step) * weights[2];
    return vec4f(pack_bloom(middle + first_pair + second_pair), 1.0);
}
