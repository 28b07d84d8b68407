// The tops of tiles: the patterns of the grounds, the tracks worn into them, and open water.
// The amounts were chosen by eye, and each is named for what it adds.
//
// Joined before materials.wgsl, and after grain.wgsl (`Grain` and `Appearance`).

const UP = vec3f(0.0, 1.0, 0.0);
// In plates.
const GROUND_CRACK_WIDTH = 0.04;
const ROCK_JOINT_WIDTH = 0.06;
// What is left of the light where buried waste has scorched the salt.
const SCORCHED_TINT = vec3f(0.15, 0.165, 0.17);

// The phases of ridges, in radians for each tile across them.
const FURROW_RATE = 135.0;
const DRIFT_RATE = 64.0;
// The wind that made the drifts blew this way.
const DRIFT_DIRECTION = vec2f(0.88, 0.47);
// A third of a turn, from one of a hexagon's axes to the next.
const AXIS_RADIANS = 2.0943951;

// The wear at the edge of a track, and in the middle of each of its two ruts.
const TRACK_EDGE_WEAR = 0.5;
const RUT_WEAR = 0.72;
const RUT_HALF_WIDTH = 0.11;

// Water gives back this share of the light of a clear sky, and this share of the sun's from a cloud.
const SKY_REFLECTION = 0.22;
const CLOUD_REFLECTION = 0.05;
// Water shallower than this has a pale edge.
const FOAM_DEPTH = 0.07;
// That edge is at most this many times as light as the water, so black glass has no white rim.
const FOAM_GAIN = 6.0;
const LIGHTEST_FOAM = 0.6;

// Wears a track into ground.
fn with_track(ground: Appearance, surface: Surface, grain: Grain) -> Appearance {
    let wear = surface.paint.a * (1.0 + grain.fine.y * 0.3 + grain.broad.z * 0.25);
    let bare = smoothstep(TRACK_EDGE_WEAR - 0.07, TRACK_EDGE_WEAR + 0.07, wear);
    let rut = 1.0 - smoothstep(0.0, RUT_HALF_WIDTH, abs(wear - RUT_WEAR));
    let grit = grain.fine.x * 0.2;
    let earth = scene.track_colour * (1.0 + grit - rut * 0.2);
    // A track is the earth under this ground, and keeps a little of its colour.
    let albedo = mix(ground.albedo, earth, bare * 0.85);
    return matte(albedo, normalize(mix(ground.normal, surface.normal + UP, bare)));
}

// Salt cracked into plates, which greys towards the north and may be scorched by buried waste.
fn salt(surface: Surface, grain: Grain) -> Appearance {
    let greyness = surface.paint.r;
    let scorching = surface.paint.g;
    let lowness = surface.paint.b;
    // Noise makes both borders ragged, but puts no ash in the far south and no stain on clean land.
    let ash = smoothstep(0.25, 0.75, greyness + grain.broad.y * 0.5 * greyness);
    let stain_noise = grain.broad.z * 0.5 + grain.cell.random.y * 0.35;
    let stain = smoothstep(0.3, 0.7, scorching + stain_noise * saturate(scorching * 4.0));

    // Cracks come in patches, cover all scorched ground, and are half filled by ash.
    let crack_patch = smoothstep(-0.22, 0.12, grain.broad.x);
    let cracking = scene.crack_depth * max(crack_patch, stain) * (1.0 - 0.5 * ash);
    let crack = saturate(line_between_cells(grain, GROUND_CRACK_WIDTH) * cracking * 1.35);

    let blotches = grain.broad.y * 0.16;
    let speckles = grain.fine.x * 0.09;
    let plate_shade = grain.cell.random.x * 0.16 * cracking;
    let crack_darkness = crack * 0.85;
    let rim_colour = scene.strata_colour * 0.3;
    let rim_cover = surface.rim * surface.rim * 0.85;
    var albedo = mix(scene.ground_colour, scene.far_ground_colour, ash);
    albedo *= (1.0 + blotches + speckles + plate_shade) * (1.0 - lowness);
    albedo *= mix(vec3f(1.0), SCORCHED_TINT, stain) * (1.0 - crack_darkness);
    albedo = mix(albedo, rim_colour, rim_cover);

    // Salt is level from afar, whatever its grain, so that shadows stand out on it.
    let levelling = UP * 0.7;
    let plate_tilt = grain.cell.random * 0.2 * cracking;
    let bumps = grain.fine * 0.13;
    let normal = normalize(surface.normal + levelling + plate_tilt + bumps);
    return with_track(matte(albedo, normal), surface, grain);
}

// What a pattern does to the colour and the normal of plain ground.
struct Pattern {
    // Added to a brightness of 1.
    shade: f32,
    // Added to the normal.
    tilt: vec3f,
}

// Parallel ridges, which run across `direction`. They fade out before they are too fine to draw.
fn ridges(point: vec3f, direction: vec2f, rate: f32, wander: f32) -> Pattern {
    let phase = dot(point.xz, direction) * rate + wander;
    let contrast = saturate(2.0 - rate * scene.pixel_size);
    let across = vec3f(direction.x, 0.0, direction.y);
    return Pattern(sin(phase) * contrast, across * -cos(phase) * contrast);
}

fn pattern_of(surface: Surface, point: vec3f, grain: Grain) -> Pattern {
    var pattern = Pattern(grain.fine.x * 0.16, grain.fine * 0.12);
    switch surface.material {
        case MATERIAL_CRUST: {
            let cracking = scene.crack_depth * smoothstep(-0.25, 0.15, grain.broad.x);
            let crack = line_between_cells(grain, GROUND_CRACK_WIDTH) * cracking;
            pattern.shade = pattern.shade * 0.5 + grain.cell.random.x * 0.14 * cracking - crack;
            pattern.tilt += grain.cell.random * 0.15 * cracking;
        }
        case MATERIAL_FURROWS: {
            let angle = f32(surface.direction) * AXIS_RADIANS;
            let across = vec2f(sin(angle), cos(angle));
            let furrows = ridges(point, across, FURROW_RATE, grain.broad.x * 1.2);
            let ploughed = 1.0 - surface.rim;
            pattern.shade += furrows.shade * 0.24 * ploughed;
            pattern.tilt += furrows.tilt * 0.14 * ploughed;
        }
        case MATERIAL_MOOR: {
            let tussocks = smoothstep(-0.1, 0.25, grain.fine.y + grain.broad.z * 0.6);
            pattern.shade += tussocks * 0.3 - 0.12;
            pattern.tilt *= 1.8;
        }
        case MATERIAL_ROCK: {
            let joint = line_between_cells(grain, ROCK_JOINT_WIDTH);
            pattern.shade += grain.cell.random.x * 0.3 - joint * 0.45;
            pattern.tilt += grain.cell.random * 0.35;
        }
        case MATERIAL_DRIFTS: {
            let drifts = ridges(point, DRIFT_DIRECTION, DRIFT_RATE, grain.broad.x * 11.0);
            let windswept = smoothstep(-0.2, 0.2, grain.broad.y);
            pattern.shade = pattern.shade * 0.5 + drifts.shade * 0.05 * windswept;
            pattern.tilt = pattern.tilt * 0.4 + drifts.tilt * 0.13 * windswept;
        }
        // Grass has the grain alone.
        default: {}
    }
    return pattern;
}

// Any ground but salt, in the colour of its vertices.
fn painted_ground(surface: Surface, point: vec3f, grain: Grain) -> Appearance {
    let pattern = pattern_of(surface, point, grain);
    let blotches = grain.broad.y * 0.14;
    // A faint line tells one tile from the next, since the player has to choose between them.
    let rim_shade = 1.0 - surface.rim * surface.rim * 0.3;
    let albedo = painted_colour(surface) * max(1.0 + pattern.shade + blotches, 0.0) * rim_shade;
    let levelling = UP * 0.15;
    let ground = matte(albedo, normalize(surface.normal + levelling + pattern.tilt));
    return with_track(ground, surface, grain);
}

// A lake or a pool. It reflects the sky and its clouds, which the ripples break up.
fn open_water(surface: Surface, grain: Grain) -> Appearance {
    let depth = surface.paint.a;
    let ripples = grain.fine.x;
    let cloud = smoothstep(0.0, 0.42, grain.broad.x + ripples * 0.12);
    let sky = scene.skylight * SKY_REFLECTION * (1.0 + ripples * 0.35);
    let reflection = sky + scene.sunlight * CLOUD_REFLECTION * cloud;
    let foam = 1.0 - smoothstep(FOAM_DEPTH * 0.4, FOAM_DEPTH, depth + ripples * 0.05);
    let foam_albedo = vec3f(min(painted_colour(surface).g * FOAM_GAIN, LIGHTEST_FOAM));

    let albedo = mix(painted_colour(surface), foam_albedo, foam * 0.5);
    var appearance = matte(albedo, normalize(UP + grain.fine * 0.08));
    // The bed shows through the shallows, and the sky less.
    appearance.emission = reflection * mix(0.45, 1.0, saturate(depth * 2.0));
    appearance.gloss = 0.1;
    return appearance;
}
