// The last pass: background, bloom, tone mapping, and the eye-strain vignette.

struct Finish {
    // The background before tone mapping, and whether it is there at all.
    background: vec4f,
    // The corner and size of this piece within the whole picture.
    window: vec4f,
    // The vessels' colour, and their intensity.
    blood: vec4f,
    // Exposure, bloom and the heartbeat.
    amounts: vec4f,
}

@group(0) @binding(0) var<uniform> finish: Finish;
@group(0) @binding(1) var scene: texture_2d<f32>;
@group(0) @binding(2) var bloom: texture_2d<f32>;
@group(0) @binding(3) var vessels: texture_2d<f32>;
@group(0) @binding(4) var linear: sampler;

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Corner {
    return covering(index);
}

// Hejl and Burgess-Dawson's filmic curve, which includes the display's gamma.
fn tone_mapped(light: vec3f) -> vec3f {
    return light * (6.2 * light + 0.5) / (light * (6.2 * light + 1.7) + 0.06);
}

@fragment
fn fragment(corner: Corner) -> @location(0) vec4f {
    let pixel = vec2i(corner.uv * vec2f(textureDimensions(scene)));
    let uv = finish.window.xy + corner.uv * finish.window.zw;
    let drawn = textureLoad(scene, pixel, 0);
    let alpha = max(drawn.a, finish.background.a);
    let light = (drawn.rgb + finish.background.rgb * (alpha - drawn.a)) / max(alpha, 1e-4);
    let glare = textureSampleLevel(bloom, linear, uv, 0.0).rgb;
    let out = uv * 2.0 - 1.0;
    let edge = dot(out, out) * 0.5;
    var colour = tone_mapped((light + glare * glare * BLOOM_RANGE * finish.amounts.y) * finish.amounts.x * (1.0 - 0.4 * edge));

    let intensity = finish.blood.a;
    let beat = finish.amounts.z;
    let flush = smoothstep(0.9 - intensity * (0.8 + 0.12 * beat), 1.25 - 0.3 * intensity, edge) * saturate(intensity * 4.0) * (0.75 + 0.2 * beat);
    let grey = dot(colour, vec3f(0.3, 0.55, 0.15));
    colour = mix(colour, finish.blood.rgb * (0.2 + grey * 0.85), flush);
    // A lower power of the alpha map fills out its soft edges, which swells every vessel.
    let map = textureLoad(vessels, min(pixel, vec2i(textureDimensions(vessels)) - 1), 0).r;
    let vessel = mix(map, sqrt(map), beat) * saturate(0.45 + edge * 1.1 + 0.25 * beat);
    colour = mix(colour, finish.blood.rgb * (1.0 - 0.75 * flush + 0.25 * beat), vessel);
    return vec4f(colour, max(alpha, max(vessel, flush)));
}
