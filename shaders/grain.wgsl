// What all solid textures share: the numbers of materials, and the three noises (`Grain`) that they
// draw on. A solid texture is a function of a point in space, so that no model needs uv mapping.
//
// Joined before grounds.wgsl and materials.wgsl, and after surface_texel.wgsl (`Surface`),
// shade_inputs.wgsl (`scene`) and noise.wgsl (`value_noise` and `voronoi`).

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
const MATERIAL_CRUST = 16u;
const MATERIAL_GRASS = 17u;
const MATERIAL_FURROWS = 18u;
const MATERIAL_MOOR = 19u;
const MATERIAL_ROCK = 20u;
const MATERIAL_DRIFTS = 21u;
const MATERIAL_OPEN_WATER = 22u;
const MATERIAL_FOLIAGE = 23u;
const MATERIAL_GLASS = 24u;
const MATERIAL_PAINTED = 25u;

// The sizes of features, as how many span a tile. Plates are the pieces between cracks.
const BROAD_NOISE_PER_TILE = 4.5;
const FINE_NOISE_PER_TILE = 38.0;
const PLATES_PER_TILE = 11.0;
const STONES_PER_TILE = 34.0;
const PEBBLES_PER_TILE = 120.0;
// On open water, the broad noise is the clouds that it reflects, and the fine one its ripples.
const CLOUD_STRETCH = vec3f(0.3, 1.0, 0.5);
const RIPPLE_STRETCH = vec3f(0.3, 1.0, 1.5);

// How far each noise bends the walls of cells, which would otherwise be straight, in tiles.
const BROAD_WARP = 0.045;
const FINE_WARP = 0.006;
// Plates are four times as tall as wide, so that sloping ground does not slice them into slivers.
const PLATE_VERTICAL_SCALE = 0.25;

// A line is drawn at least this many pixels wide, or it would break up into dots.
const THINNEST_LINE_PIXELS = 0.9;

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
    // 1 for foliage, which lets light through, and 0 for anything solid.
    translucency: f32,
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
    let has_plates = material == MATERIAL_GROUND || material == MATERIAL_CRACKED
        || material == MATERIAL_CRUST || material == MATERIAL_ROCK;
    let has_cells = has_plates || material <= MATERIAL_STONE;
    let is_water = material == MATERIAL_OPEN_WATER;
    let stretch = vec3f(1.0, select(1.0, PLATE_VERTICAL_SCALE, has_plates), 1.0);

    var grain: Grain;
    let broad_stretch = select(vec3f(1.0), CLOUD_STRETCH, is_water);
    let fine_stretch = select(vec3f(1.0), RIPPLE_STRETCH, is_water);
    grain.broad = value_noise(point * broad_stretch * BROAD_NOISE_PER_TILE);
    grain.fine = value_noise(point * fine_stretch * FINE_NOISE_PER_TILE);
    let warped = point + grain.broad * BROAD_WARP + grain.fine * FINE_WARP;
    grain.cell = voronoi(warped * stretch * cells_per_tile, has_cells);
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
    return Appearance(albedo, vec3f(0.0), normal, 0.0, 0.0);
}

// The colour that a vertex was given, as light. The square stands in for the display's gamma.
fn painted_colour(surface: Surface) -> vec3f {
    return surface.paint.rgb * surface.paint.rgb;
}
