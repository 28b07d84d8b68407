// How each material looks at a point. The amounts by which they draw on the noises were chosen by
// eye, and each is named for what it adds.
//
// Joined before shade.wgsl, and after grain.wgsl (`Grain` and `Appearance`) and grounds.wgsl.

// How many layers of rock there are in a tile's height.
const THICK_LAYERS_PER_TILE = 26.0;
const THIN_LAYERS_PER_TILE = 83.0;
// The phase of the ripple in thatch, in radians for each tile of height.
const THATCH_RIPPLE_RATE = 330.0;

// The widths of the lines between cells, in cells.
const SLAB_CRACK_WIDTH = 0.075;
const MORTAR_WIDTH = 0.07;

// The colours that no preset changes, in linear light.
const PLASTER_ALBEDO = vec3f(0.56, 0.52, 0.44);
const THATCH_ALBEDO = vec3f(0.13, 0.095, 0.06);
const WOOD_ALBEDO = vec3f(0.075, 0.05, 0.035);
const WATER_ALBEDO = vec3f(0.02, 0.05, 0.07);
const HORSEHIDE_ALBEDO = vec3f(0.2, 0.1, 0.045);
const LACQUER_ALBEDO = vec3f(0.03, 0.075, 0.12);
const LAMP_EMISSION = vec3f(7.0, 3.4, 1.0);
// Black concrete reflects this share of what plain concrete does.
const BLACK_SHARE = 0.2;
// Water gives back this share of the sky's light.
const WATER_REFLECTANCE = 0.2;
const GLASS_REFLECTANCE = 0.12;
// The lip of a tile's wall reflects this share of what its top does, and a groove of its face.
const LIP_SHADE = 0.7;
const GROOVE_SHADE = 0.75;
// In pale ground, a groove needs to be darker for its light to show.
const GROUND_GROOVE_SHADE = 0.3;
// Lifts runes, and all else of `MATERIAL_GLOW`, over the bloom's threshold.
const RUNE_BRIGHTNESS = 2.3;

// A random shade for each level layer. Each `seed` gives another run of shades.
fn layer_shade(height: f32, layers_per_tile: f32, seed: i32) -> f32 {
    return hash(vec3i(0, i32(floor(height * layers_per_tile)), seed)).x;
}

// The layers of rock in a tile's walls.
fn strata(point: vec3f, surface: Surface, grain: Grain) -> Appearance {
    let wavy_height = point.y + grain.broad.x * 0.035 + grain.fine.y * 0.004;
    let thick_layer = layer_shade(wavy_height, THICK_LAYERS_PER_TILE, 7);
    let thin_layer = layer_shade(wavy_height, THIN_LAYERS_PER_TILE, 3);
    let paleness = thick_layer * 0.65 + thin_layer * 0.35;
    let darkest = scene.strata_colour * 0.14;
    let palest = scene.strata_colour * 0.95;
    let stone_shade = grain.cell.random.x * 0.22 * grain.cell_contrast;
    let bumps = grain.fine * 0.3;
    // Squaring leaves most layers dark, and a few pale.
    let rock = mix(darkest, palest, paleness * paleness) * (1.0 + stone_shade);
    // The ground hangs a ragged lip over the top of the wall.
    let lip = smoothstep(0.35, 0.55, surface.paint.a * (1.0 + grain.fine.x));
    let albedo = mix(rock, painted_colour(surface) * LIP_SHADE, lip);
    return matte(albedo, normalize(surface.normal + bumps));
}

// Concrete with a round pebble about each cell's seed. `brightness` is 1 for the preset's colour.
fn concrete(brightness: f32, normal: vec3f, grain: Grain) -> Appearance {
    let in_pebble = 1.0 - smoothstep(0.25, 0.42, grain.cell.seed_distance);
    let pebble_shade = in_pebble * grain.cell.random.x * grain.cell_contrast * 0.9;
    let blotches = grain.broad.x * 0.3;
    let albedo = scene.concrete_colour * brightness * (1.0 + blotches + pebble_shade);
    var appearance = matte(albedo, normal);
    appearance.gloss = 0.06;
    return appearance;
}

// Black concrete broken into plates, with light seeping from some of the cracks.
fn cracked_slab(normal: vec3f, grain: Grain) -> Appearance {
    let crack = line_between_cells(grain, SLAB_CRACK_WIDTH);
    let plate_shade = grain.cell.random.x * 0.6;
    let plate_tilt = grain.cell.random * 0.25;
    let glowing_patch = smoothstep(0.0, 0.3, grain.broad.y);
    let glow_brightness = 0.8;
    let albedo = scene.concrete_colour * BLACK_SHARE * (1.0 + plate_shade) * (1.0 - crack);
    var appearance = matte(albedo, normalize(normal + plate_tilt));
    appearance.emission = scene.glow_colour * crack * crack * glowing_patch * glow_brightness;
    appearance.gloss = 0.04;
    return appearance;
}

// Rough stones with dark joints.
fn stonework(normal: vec3f, grain: Grain) -> Appearance {
    let colour = mix(scene.concrete_colour, scene.strata_colour, 0.5);
    let stone_brightness = 1.1 + grain.cell.random.x * 0.5;
    let joint_darkness = line_between_cells(grain, MORTAR_WIDTH) * 0.5;
    let stone_tilt = grain.cell.random * 0.3;
    let albedo = colour * stone_brightness * (1.0 - joint_darkness);
    return matte(albedo, normalize(normal + stone_tilt));
}

// How a surface, whose normal must be of unit length, looks at `point` of the solid textures.
fn appearance_of(surface: Surface, point: vec3f) -> Appearance {
    let grain = grain_at(point, surface.material);
    var appearance = matte(vec3f(0.0), surface.normal);
    switch surface.material {
        case MATERIAL_GROUND: {
            appearance = salt(surface, grain);
        }
        case MATERIAL_CRUST, MATERIAL_GRASS, MATERIAL_FURROWS, MATERIAL_MOOR, MATERIAL_ROCK,
            MATERIAL_DRIFTS: {
            appearance = painted_ground(surface, point, grain);
        }
        case MATERIAL_OPEN_WATER: {
            appearance = open_water(surface, grain);
        }
        case MATERIAL_FOLIAGE: {
            let dapples = grain.fine.x * 0.3;
            appearance.albedo = painted_colour(surface) * (1.0 + dapples);
            appearance.translucency = 1.0;
        }
        case MATERIAL_GLASS: {
            appearance.albedo = painted_colour(surface);
            appearance.emission = scene.skylight * GLASS_REFLECTANCE * saturate(surface.normal.y);
            appearance.gloss = 0.5;
        }
        case MATERIAL_PAINTED: {
            let mottling = grain.fine.x * 0.25 + grain.broad.x * 0.2;
            appearance.albedo = painted_colour(surface) * (1.0 + mottling);
        }
        case MATERIAL_STRATA: {
            appearance = strata(point, surface, grain);
        }
        case MATERIAL_CONCRETE, MATERIAL_BLACK: {
            let brightness = select(1.0, BLACK_SHARE, surface.material == MATERIAL_BLACK);
            appearance = concrete(brightness, surface.normal, grain);
        }
        case MATERIAL_CRACKED: {
            appearance = cracked_slab(surface.normal, grain);
        }
        case MATERIAL_STONE: {
            appearance = stonework(surface.normal, grain);
        }
        case MATERIAL_PLASTER, MATERIAL_CANVAS: {
            let speckles = grain.fine.x * 0.12;
            appearance.albedo = PLASTER_ALBEDO * (1.0 + speckles);
        }
        case MATERIAL_THATCH: {
            let speckles = grain.fine.x * 0.5;
            let ripple = sin(point.y * THATCH_RIPPLE_RATE) * 0.14;
            appearance.albedo = THATCH_ALBEDO * (1.0 + speckles + ripple);
        }
        case MATERIAL_WOOD: {
            let speckles = grain.fine.x * 0.4;
            appearance.albedo = WOOD_ALBEDO * (1.0 + speckles);
        }
        case MATERIAL_WATER: {
            appearance.albedo = WATER_ALBEDO;
            appearance.emission = scene.skylight * WATER_REFLECTANCE;
        }
        case MATERIAL_LAMP: {
            appearance.emission = LAMP_EMISSION;
        }
        case MATERIAL_GLOW: {
            appearance.emission = scene.glow_colour * RUNE_BRIGHTNESS;
        }
        case MATERIAL_HORSEHIDE: {
            appearance.albedo = HORSEHIDE_ALBEDO;
            appearance.gloss = 0.1;
        }
        // WGSL demands a default. Only the shadow catcher takes it, whose appearance is not used.
        case MATERIAL_LACQUER, default: {
            appearance.albedo = LACQUER_ALBEDO;
            appearance.gloss = 0.15;
        }
    }
    let groove_shade = select(GROOVE_SHADE, GROUND_GROOVE_SHADE, surface.material == MATERIAL_GROUND);
    appearance.albedo *= select(1.0, groove_shade, surface.is_sunken);
    return appearance;
}
