// How much of the sun and of the sky a point can see, judged from two depth maps.
//
// Both tests read their map at several places (taps) on a spiral about the point, and average the
// results. The caller starts each pixel's spiral in another direction, which turns the bands that
// so few taps would leave into fine grain. Lengths are in tiles, and were tuned by eye.
//
// Joined before shade.wgsl, and after coordinates.wgsl (`uv_from_clip`) and shade_inputs.wgsl
// (`scene` and the two maps).

// A turn by the golden angle, 137.5°, which spreads any number of taps evenly over a disc.
const GOLDEN_TURN = mat2x2f(-0.7373688, 0.6754903, -0.6754903, -0.7373688);

// The search for blockers, which are what casts a shadow. With fewer taps, it would more often miss
// thin spikes.
const BLOCKER_TAPS = 6;
// At full softness, the blur's radius is this share of the distance to the blocker. A blocker more
// than about a tile away blurs no further.
const PENUMBRA_SPREAD = 0.05;
// Even a hard shadow is blurred by this many texels, which hides the map's steps.
const LEAST_BLUR_TEXELS = 1.2;
// The biases keep a surface from shadowing itself in stripes. Too large, and shadows come loose
// from the feet of things. A slope is the further bias for each tile between a tap and the point.
const NORMAL_BIAS = 0.002;
const BLOCKER_BIAS = 0.004;
const BLOCKER_BIAS_SLOPE = 0.1;
const SHADOW_BIAS_SLOPE = 0.3;
// A surface edge-on to the sun would have an endless slope, so the cosine is held above this.
const LEAST_SUN_COSINE = 0.15;
// A tap goes from lit to dark as the blocker rises by one over this.
const SHADOW_SHARPNESS = 200.0;

// How far away something can be and still hide the sky.
const OCCLUSION_REACH = 0.14;
// The share of that reach at which the taps begin.
const OCCLUSION_START = 0.06;
// Occlusion is smoother than shadow, and makes do with this share of its taps.
const OCCLUSION_TAP_SHARE = 0.75;
// Taps are pushed out from a wall by just over their own reach, so that it does not hide itself.
const WALL_CLEARANCE = 1.1;
// A rise smaller than this is taken for an error of the map.
const OCCLUSION_BIAS = 0.003;
// Makes a corner, which hides about half of the sky, nearly black at full strength.
const OCCLUSION_GAIN = 1.7;

// The clip units in one tile along each axis of an orthographic projection: its rows' lengths.
fn projection_scale(projection: mat4x4f) -> vec3f {
    let x = projection[0].xyz;
    let y = projection[1].xyz;
    let z = projection[2].xyz;
    return sqrt(x * x + y * y + z * z);
}

fn depth_at(map: texture_2d<f32>, clip: vec2f) -> f32 {
    let size = vec2f(textureDimensions(map));
    let texel = clamp(uv_from_clip(clip) * size, vec2f(0.0), size - 1.0);
    return textureLoad(map, vec2i(texel), 0).x;
}

// How much nearer the sun than `point` is the first thing that it lights, `offset` to one side.
// `point` is in the clip space of the sun's map, whose scale is `scale`. The rest is in tiles.
fn sunward_gap(point: vec3f, scale: vec3f, offset: vec2f) -> f32 {
    let lit_depth = depth_at(sun_map, point.xy + offset * scale.xy);
    return (point.z - lit_depth) / scale.z;
}

// The share of the sun that reaches a point, by percentage-closer soft shadows: find how far off
// the blockers are, and then blur the shadow more the farther that is.
fn sun_visibility(world: vec3f, normal: vec3f, first_direction: vec2f) -> f32 {
    let scale = projection_scale(scene.sun_map_from_world);
    // Clip space is two units wide.
    let texel_size = 2.0 / (f32(textureDimensions(sun_map).x) * min(scale.x, scale.y));
    let off_surface = world + normal * (texel_size + NORMAL_BIAS);
    let point = (scene.sun_map_from_world * vec4f(off_surface, 1.0)).xyz;
    // Each tap is compared with the receiver's own plane, or low sun would shadow flat ground.
    let map_normal = (scene.sun_map_from_world * vec4f(normal, 0.0)).xyz / scale;
    let slope = map_normal.xy / max(-map_normal.z, LEAST_SUN_COSINE);
    let widest_blur = PENUMBRA_SPREAD * scene.shadow_softness + texel_size;
    var direction = first_direction;

    var gap_sum = 0.0;
    var blockers = 0.0;
    for (var tap = 0; tap < BLOCKER_TAPS; tap++) {
        let offset = direction * widest_blur * f32(tap) / f32(BLOCKER_TAPS - 1);
        let gap = sunward_gap(point, scale, offset) + dot(slope, offset);
        let is_blocker = gap > BLOCKER_BIAS + BLOCKER_BIAS_SLOPE * length(offset);
        gap_sum += select(0.0, gap, is_blocker);
        blockers += select(0.0, 1.0, is_blocker);
        direction = GOLDEN_TURN * direction;
    }
    let mean_gap = gap_sum / max(blockers, 1.0);
    let penumbra = mean_gap * PENUMBRA_SPREAD * scene.shadow_softness;
    let blur = min(penumbra + texel_size * LEAST_BLUR_TEXELS, widest_blur);

    var lit_taps = 0.0;
    // Counting from a half puts each tap in the middle of its own ring of the disc.
    for (var tap = 0.5; tap < scene.shadow_taps; tap += 1.0) {
        // The root gives each tap an equal area of the disc.
        let reach = blur * sqrt(tap / scene.shadow_taps);
        let gap = sunward_gap(point, scale, direction * reach) + dot(slope, direction) * reach;
        let biased_gap = gap - texel_size - SHADOW_BIAS_SLOPE * reach;
        lit_taps += 1.0 - saturate(biased_gap * SHADOW_SHARPNESS);
        direction = GOLDEN_TURN * direction;
    }
    return lit_taps / scene.shadow_taps;
}

// The share of the sky that is open above a point (ambient occlusion), judged from the heights of
// things nearby.
fn sky_visibility(world: vec3f, normal: vec3f, first_direction: vec2f) -> f32 {
    let scale = projection_scale(scene.overhead_map_from_world);
    let taps = scene.shadow_taps * OCCLUSION_TAP_SHARE;
    var direction = first_direction;
    var hidden_taps = 0.0;
    for (var tap = 0.5; tap < taps; tap += 1.0) {
        let reach = OCCLUSION_REACH * (OCCLUSION_START + (1.0 - OCCLUSION_START) * tap / taps);
        let on_spiral = vec3f(direction.x, 0.0, direction.y) * reach;
        let off_wall = vec3f(normal.x, 0.0, normal.z) * reach * WALL_CLEARANCE;
        let aside = on_spiral + off_wall;
        let point = (scene.overhead_map_from_world * vec4f(world + aside, 1.0)).xyz;
        let top_depth = depth_at(overhead_map, point.xy);
        let rise = (point.z - top_depth) / scale.z - OCCLUSION_BIAS;
        let horizon_sine = saturate(rise / length(vec2f(rise, reach)));
        // What is far overhead is usually thin. It counts fully up to 0.11, and not past 0.57.
        let bulk = saturate(1.25 - rise * 2.2);
        hidden_taps += horizon_sine * bulk;
        direction = GOLDEN_TURN * direction;
    }
    return saturate(1.0 - hidden_taps / taps * OCCLUSION_GAIN * scene.occlusion);
}
