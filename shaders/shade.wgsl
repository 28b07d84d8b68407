// The second pass of deferred shading: lights the surfaces in the G-buffer, and averages each
// pixel's 2×2 samples. src/render/shading.rs explains the method. Amounts were tuned by eye.
//
// Joined after these .wgsl files: coordinates, haze, surface_texel (`Surface`), sprite_texel,
// shade_inputs (`scene` and the textures), noise, grain (`Appearance`), grounds, materials and
// shadows.

const TAU = 6.2831853;
const SAMPLES_PER_PIXEL = 4;
// The depth of a sample that sees nothing.
const EMPTY_DEPTH = 1.0;
// Unit normals this far apart, about 20°, mark a crease. Lower, and rough ground would be shaded
// four times over; higher, and creases would be jagged.
const CREASE_NORMAL_DISTANCE = 0.35;
// The samples of one pixel read the noise this many pixels apart, so that their taps differ.
const SAMPLE_NOISE_SPACING = 17.0;
// Paints this far apart mark the edge between two things, such as two leaves.
const EDGE_PAINT_DISTANCE = 0.12;

// Bumps catch no sun on a face that is turned from it. They catch it all once the cosine between
// the face's normal and the sun is one over this. (The terminator is the edge of the lit side.)
const TERMINATOR_SHARPNESS = 8.0;
// The shares of the ground's sunlight and of the sky's light that reach the undersides of things.
const GROUND_BOUNCE = 0.3;
const SKY_BOUNCE = 0.3;
// Foliage is lit until the cosine between its normal and the sun falls to minus this.
const LEAF_WRAP = 0.35;
// The share of the sun that foliage keeps in shadow.
const LEAF_TRANSMISSION = 0.14;
// The Blinn–Phong exponent. Higher makes highlights smaller.
const SHININESS = 22.0;

// A caught shadow is the carriage's, on the unseen patch of src/render/board/carriage/sprite.rs.
// These match it to the shadows that are baked into the tiles beside it.
const CAUGHT_SHADOW_BRIGHTNESS = 0.75;
const CAUGHT_SHADOW_GAIN = 1.2;
const CAUGHT_SHADOW_MAX_ALPHA = 0.95;

// A wireframe's lines are dark on surfaces whose green is above the threshold, and otherwise pale.
const PALE_WIRE = vec3f(0.25, 0.3, 0.35);
const DARK_WIRE = vec3f(0.01);
const DARK_WIRE_THRESHOLD = 0.12;

// Where sample 0, 1, 2 or 3 lies within its pixel.
fn sample_offset(index: i32) -> vec2i {
    return vec2i(index & 1, index >> 1u);
}

fn surface_at(sample: vec2i) -> Surface {
    return unpack_surface(textureLoad(surfaces, sample, 0).xy);
}

fn sample_depth(sample: vec2i) -> f32 {
    return textureLoad(depths, sample, 0).x;
}

// The point of the world that the middle of a sample sees at some depth.
fn world_at(sample: vec2i, depth: f32) -> vec3f {
    let uv = (vec2f(sample) + 0.5) / vec2f(textureDimensions(depths));
    let point = scene.world_from_clip * clip_from_uv(uv, depth);
    return point.xyz / point.w;
}

// A direction that differs widely between neighbouring pixels. The numbers are those of Jimenez's
// interleaved gradient noise.
fn noisy_direction(pixel: vec2f) -> vec2f {
    let turns = fract(52.9829189 * fract(dot(pixel, vec2f(0.06711056, 0.00583715))));
    let angle = TAU * turns;
    return vec2f(cos(angle), sin(angle));
}

// The shares of the two lights that reach a point, each from 0 to 1.
struct Visibility {
    sun: f32,
    sky: f32,
}

// The light that leaves a point for the eye. `face_normal` is the normal without any bumps.
fn outgoing_light(
    appearance: Appearance,
    face_normal: vec3f,
    to_eye: vec3f,
    visibility: Visibility,
) -> vec3f {
    let sunlight = scene.sunlight * scene.sun_share;
    let lambert = saturate(dot(appearance.normal, scene.to_sun));
    let faces_sun = saturate(dot(face_normal, scene.to_sun) * TERMINATOR_SHARPNESS);
    // Light passes through leaves and between them, and so reaches some way round a crown.
    let wrapped = saturate((dot(appearance.normal, scene.to_sun) + LEAF_WRAP) / (1.0 + LEAF_WRAP));
    let through_leaves = wrapped * mix(visibility.sun, 1.0, LEAF_TRANSMISSION);
    let direct = mix(lambert * faces_sun * visibility.sun, through_leaves, appearance.translucency);

    let from_ground = scene.bounce_colour * scene.sunlight * scene.to_sun.y * GROUND_BOUNCE;
    let from_below = from_ground + scene.skylight * SKY_BOUNCE;
    let upwardness = appearance.normal.y * 0.5 + 0.5;
    let ambient = mix(from_below, scene.skylight, upwardness) * visibility.sky;

    let halfway = normalize(to_eye + scene.to_sun);
    let alignment = saturate(dot(appearance.normal, halfway));
    let highlight = appearance.gloss * pow(alignment, SHININESS) * visibility.sun;

    let scattered = appearance.albedo * (sunlight * direct + ambient);
    return scattered + sunlight * highlight + appearance.emission;
}

// The shadow on level ground alone, as a premultiplied colour to lay over ground drawn earlier.
fn caught_shadow(visibility: Visibility) -> vec4f {
    let sun_on_ground = scene.sunlight * scene.sun_share * scene.to_sun.y;
    let in_the_open = sun_on_ground + scene.skylight;
    let here = sun_on_ground * visibility.sun + scene.skylight * visibility.sky;
    let darkness = saturate(1.0 - channel_sum(here) / max(channel_sum(in_the_open), 1e-4));
    let colour = scene.bounce_colour * scene.skylight * darkness * CAUGHT_SHADOW_BRIGHTNESS;
    return vec4f(colour, min(darkness * CAUGHT_SHADOW_GAIN, CAUGHT_SHADOW_MAX_ALPHA));
}

fn channel_sum(light: vec3f) -> f32 {
    return dot(light, vec3f(1.0));
}

// The premultiplied colour of one sample.
fn shade_sample(sample: vec2i, depth: f32, first_tap_direction: vec2f) -> vec4f {
    let surface = surface_at(sample);
    let world = world_at(sample, depth);
    let visibility = Visibility(
        sun_visibility(world, surface.normal, first_tap_direction),
        sky_visibility(world, surface.normal, first_tap_direction),
    );
    let appearance = appearance_of(surface, world + scene.texture_origin);
    // At depth 0, the sample's line of sight is at its nearest to the eye.
    let to_eye = normalize(world_at(sample, 0.0) - world);

    var colour = vec4f(outgoing_light(appearance, surface.normal, to_eye, visibility), 1.0);
    if surface.material == MATERIAL_SHADOW_CATCHER {
        colour = caught_shadow(visibility);
    }
    if surface.is_wire {
        colour = vec4f(select(PALE_WIRE, DARK_WIRE, colour.g > DARK_WIRE_THRESHOLD), 1.0);
    }
    return apply_haze(colour, world, scene.haze);
}

// Whether a pixel's samples see different materials, or the two sides of a crease or a wire.
fn spans_surfaces(first_sample: vec2i) -> bool {
    let first = surface_at(first_sample);
    var differs = false;
    for (var index = 1; index < SAMPLES_PER_PIXEL; index++) {
        let other = surface_at(first_sample + sample_offset(index));
        differs |= other.material != first.material;
        differs |= other.is_wire != first.is_wire;
        differs |= distance(other.paint.rgb, first.paint.rgb) > EDGE_PAINT_DISTANCE;
        differs |= distance(other.normal, first.normal) > CREASE_NORMAL_DISTANCE;
    }
    return differs;
}

// Which of four values, one of which it is, a value is.
fn index_of(value: f32, values: vec4f) -> i32 {
    let among_first_two = select(1, 0, values.x == value);
    let among_last_two = select(3, 2, values.z == value);
    return select(among_last_two, among_first_two, any(values.xy == vec2f(value)));
}

struct ShadedPixel {
    // Premultiplied HDR colour.
    @location(0) colour: vec4f,
    // The same with its depth, as a packed `SpriteTexel`.
    @location(1) sprite_texel: vec2u,
}

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> FullscreenPoint {
    return fullscreen_corner(index);
}

@fragment
fn fragment(pixel: FullscreenPoint) -> ShadedPixel {
    let first_sample = vec2i(pixel.position.xy) * 2;
    let four_depths = vec4f(
        sample_depth(first_sample),
        sample_depth(first_sample + sample_offset(1)),
        sample_depth(first_sample + sample_offset(2)),
        sample_depth(first_sample + sample_offset(3)),
    );
    let nearest_depth = min(min(four_depths.x, four_depths.y), min(four_depths.z, four_depths.w));
    let is_on_silhouette = any(four_depths == vec4f(EMPTY_DEPTH));
    let is_on_edge = is_on_silhouette | spans_surfaces(first_sample);
    let needs_every_sample = is_on_edge | (scene.shades_every_sample != 0u);
    let is_draft = scene.is_draft != 0u;
    // Work is saved by shortening the loop, since a software adapter runs both sides of a branch.
    let sample_count = select(1, SAMPLES_PER_PIXEL, needs_every_sample & !is_draft);
    var index = select(0, index_of(nearest_depth, four_depths), is_draft);
    let end_index = index + sample_count;
    let seen_count = dot(vec4f(four_depths < vec4f(EMPTY_DEPTH)), vec4f(1.0));
    let seen_share = seen_count / f32(SAMPLES_PER_PIXEL);
    let weight = select(1.0 / f32(sample_count), seen_share, is_draft);

    var colour = vec4f(0.0);
    // The test comes last, because such an adapter also runs the round in which a loop is left.
    loop {
        let offset = sample_offset(index);
        let depth = sample_depth(first_sample + offset);
        if depth < EMPTY_DEPTH {
            let noise_at = pixel.position.xy + vec2f(offset) * SAMPLE_NOISE_SPACING;
            colour += shade_sample(first_sample + offset, depth, noisy_direction(noise_at)) * weight;
        }
        continuing {
            index++;
            break if index >= end_index;
        }
    }

    // The shadow on a catcher must win the depth test against the rough ground that it lies on.
    let is_catcher = surface_at(first_sample).material == MATERIAL_SHADOW_CATCHER;
    let sprite_depth = nearest_depth - select(0.0, scene.catcher_depth_bias, is_catcher);
    return ShadedPixel(colour, pack_sprite_texel(SpriteTexel(colour, sprite_depth)));
}
