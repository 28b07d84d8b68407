// The last pass: background, bloom, veil and tone mapping, then the red of eye strain, and dither.
// The amounts in the eye strain were chosen by eye.
//
// Joined after coordinates.wgsl (`FullscreenPoint`) and bloom_texel.wgsl (`unpack_bloom`).

// Mirrors `Veil` in src/render/veil.rs, which explains the fields.
struct Veil {
    haze_centre: vec2f,
    haze_inverse_radii: vec2f,
    lantern_centre: vec2f,
    lantern_inverse_radii: vec2f,
    haze_thickness: f32,
    @size(12) lantern_gain: f32,
}

// Mirrors `FinishUniforms` in src/render/uniforms.rs, which explains the fields.
struct FinishUniforms {
    background: vec3f,
    background_alpha: f32,
    piece_corner: vec2f,
    piece_size: vec2f,
    blood_colour: vec3f,
    strain: f32,
    beat: f32,
    exposure: f32,
    bloom_strength: f32,
    @align(16) source_corner: vec2f,
    piece_pixels: vec2f,
    bloom_corner: vec2f,
    bloom_size: vec2f,
    veil: Veil,
}

@group(0) @binding(0) var<uniform> finish: FinishUniforms;
@group(0) @binding(1) var hdr_picture: texture_2d<f32>;
@group(0) @binding(2) var bloom: texture_2d<f32>;
// How far vessels cover each pixel. Without vessels, it is one empty texel.
@group(0) @binding(3) var vessel_map: texture_2d<f32>;
@group(0) @binding(4) var linear_sampler: sampler;

// The share of the light that is lost in the corners.
const VIGNETTE = 0.4;
// The lantern adds this much to each channel, for each unit of its gain.
const LANTERN_WARMTH = vec3f(1.25, 0.95, 0.55);
// How much each channel adds to the brightness that an eye sees.
const LUMA_WEIGHTS = vec3f(0.3, 0.55, 0.15);
// The difference between one 8-bit value and the next.
const OUTPUT_STEP = 1.0 / 255.0;
// Irrational fractions of 2³², whose multiples spread evenly and never fall into step. The first of
// each pair is from the plastic number, and the second from the square root of 2 or of 3.
const DITHER_PER_COLUMN = vec2u(3242174889u, 1779033703u);
const DITHER_PER_ROW = vec2u(2447445414u, 3144134277u);

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> FullscreenPoint {
    return fullscreen_corner(index);
}

// Hejl and Burgess-Dawson's filmic curve, which includes the display's gamma.
// `background_light` in src/render/haze.rs is its inverse.
fn tone_map(light: vec3f) -> vec3f {
    return light * (6.2 * light + 0.5) / (light * (6.2 * light + 1.7) + 0.06);
}

// 0 in the middle of the picture, 0.5 in the middle of each side, and 1 in the corners.
fn edge_nearness(uv: vec2f) -> f32 {
    let from_middle = uv * 2.0 - 1.0;
    return dot(from_middle, from_middle) * 0.5;
}

// Light as it is seen through the veil, at a place in the whole picture.
fn veiled(light: vec3f, uv: vec2f) -> vec3f {
    let from_lantern = (uv - finish.veil.lantern_centre) * finish.veil.lantern_inverse_radii;
    let in_pool = saturate(1.0 - dot(from_lantern, from_lantern));
    let lit = light * (1.0 + LANTERN_WARMTH * (in_pool * in_pool * finish.veil.lantern_gain));

    let from_clearest = (uv - finish.veil.haze_centre) * finish.veil.haze_inverse_radii;
    let distance_squared = min(dot(from_clearest, from_clearest), 1.0);
    // The fourth power keeps the middle clear, and thickens quickly towards the edge.
    let haze = distance_squared * distance_squared * finish.veil.haze_thickness;
    return mix(lit, finish.background, haze);
}

// How far a red flush covers a pixel. It creeps in from the corners with strain and on each beat.
// Here and below, `edge` is the pixel's `edge_nearness`.
fn flush_cover(edge: f32) -> f32 {
    let starts_at = 0.9 - finish.strain * (0.8 + 0.12 * finish.beat);
    let is_full_at = 1.25 - 0.3 * finish.strain;
    // It fades in over the first quarter of the strain, so that a rested eye has none.
    let onset = saturate(finish.strain * 4.0);
    let opacity = 0.75 + 0.2 * finish.beat;
    return smoothstep(starts_at, is_full_at, edge) * onset * opacity;
}

// How far a vessel covers a pixel. Vessels are fainter towards the middle, and between beats.
fn vessel_cover(pixel: vec2i, edge: f32) -> f32 {
    let last_texel = vec2i(textureDimensions(vessel_map)) - 1;
    let at_rest = textureLoad(vessel_map, min(pixel, last_texel), 0).r;
    // A lower power of the map fills out its soft edges, which swells every vessel.
    let swollen = sqrt(at_rest);
    let opacity = saturate(0.45 + edge * 1.1 + 0.25 * finish.beat);
    return mix(at_rest, swollen, finish.beat) * opacity;
}

// Noise of up to one step either way, which hides the bands of a smooth gradient. As the sum of two
// even spreads, it also stirs a colour that lies exactly on a step. Whole numbers make it the same
// on every adapter.
fn dither(whole_pixel: vec2u) -> f32 {
    let turns = whole_pixel.x * DITHER_PER_COLUMN + whole_pixel.y * DITHER_PER_ROW;
    let shares = vec2f(turns >> vec2u(16u)) / 65536.0;
    return (shares.x + shares.y - 1.0) * OUTPUT_STEP;
}

@fragment
fn fragment(point: FullscreenPoint) -> @location(0) vec4f {
    let piece_pixels = finish.piece_pixels;
    let pixel = vec2i(point.uv * piece_pixels);
    // A large export is finished in pieces, but its bloom and its edges are those of the whole.
    let whole_uv = finish.piece_corner + point.uv * finish.piece_size;
    let edge = edge_nearness(whole_uv);

    // The HDR picture is premultiplied, and the result is not.
    let drawn = textureLoad(hdr_picture, pixel + vec2i(finish.source_corner), 0);
    let alpha = max(drawn.a, finish.background_alpha);
    let light = (drawn.rgb + finish.background * (alpha - drawn.a)) / max(alpha, 1e-4);
    let bloom_uv = finish.bloom_corner + whole_uv * finish.bloom_size;
    let glare = unpack_bloom(textureSampleLevel(bloom, linear_sampler, bloom_uv, 0.0).rgb);
    let exposed = veiled(light + glare * finish.bloom_strength, whole_uv) * finish.exposure;
    var colour = tone_map(exposed * (1.0 - VIGNETTE * edge));

    // The flush keeps the picture's brightness, so that shapes still show through it.
    let flush = flush_cover(edge);
    let flush_brightness = 0.2 + dot(colour, LUMA_WEIGHTS) * 0.85;
    colour = mix(colour, finish.blood_colour * flush_brightness, flush);

    // Vessels darken within the flush, or they would be lost in it.
    let vessel = vessel_cover(pixel, edge);
    let vessel_brightness = 1.0 - 0.75 * flush + 0.25 * finish.beat;
    colour = mix(colour, finish.blood_colour * vessel_brightness, vessel);

    // What cannot be seen is not dithered, which would only make its file larger.
    let opacity = max(alpha, max(vessel, flush));
    let corner_pixel = vec2u(round(finish.piece_corner / finish.piece_size * piece_pixels));
    return vec4f(colour + dither(corner_pixel + vec2u(pixel)) * opacity, opacity);
}
