// Solid textures: how each material looks at a point in space, so that no model needs uv mapping.
//
// All materials draw on the same three noises (`Grain`). The amounts by which they do so were
// chosen by eye, and each is named for what it adds.
//
// Joined before shade.wgsl, and after surface_texel.wgsl (`Surface`), shade_inputs.wgsl (`scene`)
// and noise.wgsl (`hash`, `value_noise` and `voronoi`).

// These mirror `ShaderMaterial` in src/render/material.rs, which says what each is for.
const MATERIAL_GROUND = 0u;
const MATERIAL_STRATA = 1u;
const MATERIAL_CONCRETE = 2u;
const MATERIAL_BLACK = 3u;
const MATERIAL_CRACKED = 4u;
const MATERIAL_STONE = 5u;
const MATERIAL_PLASTER = 6u;
const MATERIAL_THATCH = 7u;
const MATERIAL_WOOD = 8u;
const MATERIAL_WATER = 9u;
const MATERIAL_LAMP = 10u;
const MATERIAL_GLOW = 11u;
const MATERIAL_SHADOW_CATCHER = 12u;
const MATERIAL_HORSEHIDE = 13u;
const MATERIAL_LACQUER = 14u;
const MATERIAL_CANVAS = 15u;
// The materials that use Voronoi cells come first, so that the rest can skip that work.
const LAST_MATERIAL_WITH_CELLS = MATERIAL_STONE;

// The sizes of features, as how many span a tile. Plates are the pieces between cracks.
const BROAD_NOISE_PER_TILE = 4.5;
const FINE_NOISE_PER_TILE = 38.0;
const PLATES_PER_TILE = 11.0;
const STONES_PER_TILE = 34.0;
const PEBBLES_PER_TILE = 120.0;
const THICK_LAYERS_PER_TILE = 26.0;
const THIN_LAYERS_PER_TILE = 83.0;
// The phase of the ripple in thatch, in radians for each tile of height.
const THATCH_RIPPLE_RATE = 330.0;

// How far each noise bends the walls of cells, which would otherwise be straight, in tiles.
const BROAD_WARP = 0.045;
const FINE_WARP = 0.006;
// Plates are four times as tall as wide, so that sloping ground does not slice them into slivers.
const PLATE_VERTICAL_SCALE = 0.25;

// The widths of the lines between cells, in cells.
const GROUND_CRACK_WIDTH = 0.04;
const SLAB_CRACK_WIDTH = 0.075;
const MORTAR_WIDTH = 0.07;
// A line is drawn at least this many pixels wide, or it would break up into dots.
const THINNEST_LINE_PIXELS = 0.9;

// The colours that no preset changes, in linear light.
const DEAD_GROUND_TINT = vec3f(0.15, 0.165, 0.17);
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
// Lifts runes, and all else of `MATERIAL_GLOW`, over the bloom's threshold.
const RUNE_BRIGHTNESS = 2.3;

// How a point answers to light.
struct Appearance {
    // The share of light that it scatters.
    albedo: vec3f,
    // The light that it gives of itself.
    emission: vec3f,
    // The surface's normal, bent by the texture's bumps.
    normal: vec3f,
    // The strength of the sun's highlight.
    gloss: f32,
}

// The noises at a point. Each has three channels from −0.5 to 0.5, used for unrelated things.
struct Grain {
    // Value noise with large features, and with small ones.
    broad: vec3f,
    fine: vec3f,
    // The plate, stone or pebble that the point is in.
    cell: VoronoiCell,
    // The width of a pixel, in cells.
    pixel_size: f32,
    // 1 while cells are large on screen, and 0 once they are so small that they would sparkle.
    cell_contrast: f32,
}

fn grain_at(point: vec3f, material: u32) -> Grain {
    var cells_per_tile = PLATES_PER_TILE;
    if material == MATERIAL_CONCRETE || material == MATERIAL_BLACK {
        cells_per_tile = PEBBLES_PER_TILE;
    } else if material == MATERIAL_STONE || material == MATERIAL_STRATA {
        cells_per_tile = STONES_PER_TILE;
    }
    let has_plates = material == MATERIAL_GROUND || material == MATERIAL_CRACKED;
    let stretch = vec3f(1.0, select(1.0, PLATE_VERTICAL_SCALE, has_plates), 1.0);

    var grain: Grain;
    grain.broad = value_noise(point * BROAD_NOISE_PER_TILE);
    grain.fine = value_noise(point * FINE_NOISE_PER_TILE);
    let warped = point + grain.broad * BROAD_WARP + grain.fine * FINE_WARP;
    grain.cell = voronoi(warped * stretch * cells_per_tile, material <= LAST_MATERIAL_WITH_CELLS);
    grain.pixel_size = scene.pixel_size * cells_per_tile;
    // Full at five pixels to a cell, and gone at under two.
    grain.cell_contrast = saturate(1.5 - grain.pixel_size * 2.5);
    return grain;
}

// From 1 on a cell's wall to 0 at `width` from it. Under a pixel, it is drawn wider and fainter.
fn line_between_cells(grain: Grain, width: f32) -> f32 {
    let drawn_width = max(width, grain.pixel_size * THINNEST_LINE_PIXELS);
    return (1.0 - smoothstep(0.0, drawn_width, grain.cell.wall_distance)) * width / drawn_width;
}

fn matte(albedo: vec3f, normal: vec3f) -> Appearance {
    return Appearance(albedo, vec3f(0.0), normal, 0.0);
}

// Salt cracked into plates, which turns to ash in the north and is blackened where it is dead.
fn ground(surface: Surface, grain: Grain) -> Appearance {
    // Noise makes both borders ragged, but puts no ash in the far south and no stain on clean land.
    let ragged_northness = surface.northness + grain.broad.y * 0.5 * surface.northness;
    let ash = smoothstep(0.25, 0.75, ragged_northness);
    let stain_noise = grain.broad.z * 0.5 + grain.cell.random.y * 0.35;
    let ragged_deadness = surface.deadness + stain_noise * saturate(surface.deadness * 4.0);
    let stain = smoothstep(0.3, 0.7, ragged_deadness);

    // Cracks come in patches, cover all dead ground, and are half filled by ash.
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
    albedo *= 1.0 + blotches + speckles + plate_shade;
    albedo *= mix(vec3f(1.0), DEAD_GROUND_TINT, stain) * (1.0 - crack_darkness);
    albedo = mix(albedo, rim_colour, rim_cover);

    // Salt is level from afar, whatever its grain, so that shadows stand out on it.
    let levelling = vec3f(0.0, 0.7, 0.0);
    let plate_tilt = grain.cell.random * 0.2 * cracking;
    let bumps = grain.fine * 0.13;
    return matte(albedo, normalize(surface.normal + levelling + plate_tilt + bumps));
}

// A random shade for each level layer. Each `seed` gives another run of shades.
fn layer_shade(height: f32, layers_per_tile: f32, seed: i32) -> f32 {
    return hash(vec3i(0, i32(floor(height * layers_per_tile)), seed)).x;
}

// The layers of rock in a tile's walls.
fn strata(point: vec3f, normal: vec3f, grain: Grain) -> Appearance {
    let wavy_height = point.y + grain.broad.x * 0.035 + grain.fine.y * 0.004;
    let thick_layer = layer_shade(wavy_height, THICK_LAYERS_PER_TILE, 7);
    let thin_layer = layer_shade(wavy_height, THIN_LAYERS_PER_TILE, 3);
    let paleness = thick_layer * 0.65 + thin_layer * 0.35;
    let darkest = scene.strata_colour * 0.14;
    let palest = scene.strata_colour * 0.95;
    let stone_shade = grain.cell.random.x * 0.22 * grain.cell_contrast;
    let bumps = grain.fine * 0.3;
    // Squaring leaves most layers dark, and a few pale.
    let albedo = mix(darkest, palest, paleness * paleness) * (1.0 + stone_shade);
    return matte(albedo, normalize(normal + bumps));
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
            appearance = ground(surface, grain);
        }
        case MATERIAL_STRATA: {
            appearance = strata(point, surface.normal, grain);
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
    return appearance;
}
