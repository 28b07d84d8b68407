// One sample of the G-buffer: what the surface pass records for the shading pass to light.
//
//     word x   bits 0–9 and 10–19: the normal, folded flat
//              bits 20–24 material, 25–26 direction, 27 sunken, 28 wireframe, 29–31 rim
//     word y   the four bytes of the paint
//
// Joined before surface.wgsl, which packs, and before shade.wgsl, which unpacks.

struct Surface {
    // Of any length when it is packed, and of unit length when it is unpacked.
    normal: vec3f,
    // One of the numbers in materials.wgsl.
    material: u32,
    // Which of a hexagon's three axes a pattern runs along.
    direction: u32,
    // Whether it is the side of a groove, which is darker than the face that it is cut in.
    is_sunken: bool,
    // Whether the sample is on a line of the wireframe.
    is_wire: bool,
    // The line round a tile: from 0 over most of the tile to 1 at its wall.
    rim: f32,
    // Four amounts from 0 to 1. `Paint` in src/render/paint.rs says what they mean to each material.
    paint: vec4f,
}

const NORMAL_SHIFTS = vec2u(0u, 10u);
const NORMAL_MASK = 0x3ffu;
// A folded normal's coordinate is stored from 0 (for −1) to twice this (for 1).
const NORMAL_STEPS = 511.0;
// A vertex's `style` holds material, direction and sunken as they lie here, from this bit up.
const STYLE_SHIFT = 20u;
const MATERIAL_MASK = 0x1fu;
const DIRECTION_SHIFT = 5u;
const DIRECTION_MASK = 3u;
const SUNKEN_FLAG = 0x80u;
const WIREFRAME_FLAG = 0x100u;
const RIM_SHIFT = 29u;
const RIM_STEPS = 7.0;

// Mirrors the corners of the square from −1 to 1 into its middle diamond, and back.
fn fold_corners(point: vec2f) -> vec2f {
    return (1.0 - abs(point.yx)) * select(vec2f(-1.0), vec2f(1.0), point >= vec2f(0.0));
}

// A direction as a point of a square: octahedral mapping, with straight up in the middle.
fn fold_normal(normal: vec3f) -> vec2f {
    let on_octahedron = normal / max(dot(abs(normal), vec3f(1.0)), 1e-6);
    return select(fold_corners(on_octahedron.xz), on_octahedron.xz, normal.y >= 0.0);
}

fn unfold_normal(folded: vec2f) -> vec3f {
    let height = 1.0 - abs(folded.x) - abs(folded.y);
    let across = select(fold_corners(folded), folded, height >= 0.0);
    return normalize(vec3f(across.x, height, across.y));
}

// `style` is a vertex's, without its wireframe flag.
fn pack_surface(normal: vec3f, style: u32, is_wire: bool, rim: f32, paint: vec4f) -> vec2u {
    // The half rounds to the nearest step.
    let folded = vec2u(fold_normal(normal) * NORMAL_STEPS + (NORMAL_STEPS + 0.5)) << NORMAL_SHIFTS;
    let style_bits = (style | select(0u, WIREFRAME_FLAG, is_wire)) << STYLE_SHIFT;
    let rim_bits = u32(saturate(rim) * RIM_STEPS) << RIM_SHIFT;
    return vec2u(folded.x | folded.y | style_bits | rim_bits, pack4x8unorm(paint));
}

fn unpack_surface(words: vec2u) -> Surface {
    let folded = (vec2u(words.x) >> NORMAL_SHIFTS) & vec2u(NORMAL_MASK);
    let style = words.x >> STYLE_SHIFT;
    var surface: Surface;
    surface.normal = unfold_normal(vec2f(vec2i(folded)) / NORMAL_STEPS - 1.0);
    surface.material = style & MATERIAL_MASK;
    surface.direction = (style >> DIRECTION_SHIFT) & DIRECTION_MASK;
    surface.is_sunken = (style & SUNKEN_FLAG) != 0u;
    surface.is_wire = (style & WIREFRAME_FLAG) != 0u;
    surface.rim = f32(words.x >> RIM_SHIFT) / RIM_STEPS;
    surface.paint = unpack4x8unorm(words.y);
    return surface;
}
