// One step of the bloom: five taps along a line, less whatever is under a threshold.

// The step between taps, and the threshold.
@group(0) @binding(0) var<uniform> blur: vec4f;
@group(0) @binding(1) var source: texture_2d<f32>;
@group(0) @binding(2) var linear: sampler;

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Corner {
    return covering(index);
}

fn tap(uv: vec2f) -> vec3f {
    let stored = textureSampleLevel(source, linear, uv, 0.0).rgb;
    let light = select(stored * stored * BLOOM_RANGE, stored, blur.z > 0.0);
    // The excess keeps its hue, or sunlit salt would bleed orange.
    return light * saturate(1.0 - blur.z / max(max(light.r, light.g), max(light.b, 1e-4)));
}

@fragment
fn fragment(corner: Corner) -> @location(0) vec4f {
    let uv = corner.uv;
    // While gathering from the full-size picture, the taps make a square instead.
    let far = select(blur.xy * 2.0, blur.xy * vec2f(1.0, -1.0), blur.z > 0.0);
    let weights = select(vec3f(0.3, 0.23, 0.12), vec3f(0.0, 0.25, 0.25), blur.z > 0.0);
    let light = tap(uv) * weights.x + (tap(uv + blur.xy) + tap(uv - blur.xy)) * weights.y + (tap(uv + far) + tap(uv - far)) * weights.z;
    return vec4f(sqrt(light / BLOOM_RANGE), 1.0);
}
