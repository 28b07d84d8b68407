// One sample of the G-buffer: what the surface pass records for the shading pass to light.
//
//     word x   bits 0–9, 10–19 and 20–29: the normal's x, y and z
//     word y   byte 0: bits 0–3 material, bit 4 wireframe, bits 5–7 rim
//              bytes 1, 2 and 3: northness, deadness and fade
//
// Joined before surface.wgsl, which packs, and before shade.wgsl, which unpacks.

struct Surface {
    // Roughly of unit length.
    normal: vec3f,
    // One of the numbers in materials.wgsl.
    material: u32,
    // Whether the sample is on a line of the wireframe.
    is_wire: bool,
    // The dark line round a tile: from 0 over most of the tile to 1 at its wall.
    rim: f32,
    // From 0 on the salt of the south to 1 on the ash of the north.
    northness: f32,
    // From 0 on healthy ground to 1 on ground that buried waste has killed.
    deadness: f32,
    // From 0 in plain sight to 1 when lost in the haze.
    fade: f32,
}

const NORMAL_SHIFTS = vec3u(0u, 10u, 20u);
const NORMAL_MASK = 0x3ffu;
// A normal's component is stored from 0 (for −1) to twice this (for 1).
const NORMAL_STEPS = 511.0;
const MATERIAL_MASK = 0xfu;
const WIRE_BIT = 0x10u;
const RIM_SHIFT = 5u;
const RIM_MASK = 7u;
const RIM_STEPS = 7.0;
const DEADNESS_SHIFT = 16u;
const DEADNESS_STEPS = 255.0;

fn pack_surface(surface: Surface) -> vec2u {
    let components = clamp(surface.normal, vec3f(-1.0), vec3f(1.0));
    // The half rounds to the nearest step.
    let normal = vec3u(components * NORMAL_STEPS + (NORMAL_STEPS + 0.5)) << NORMAL_SHIFTS;
    let wire = select(0u, WIRE_BIT, surface.is_wire);
    let rim = u32(saturate(surface.rim) * RIM_STEPS) << RIM_SHIFT;
    let deadness = u32(saturate(surface.deadness) * DEADNESS_STEPS) << DEADNESS_SHIFT;
    let northness_and_fade = pack4x8unorm(vec4f(0.0, surface.northness, 0.0, surface.fade));
    return vec2u(
        normal.x | normal.y | normal.z,
        surface.material | wire | rim | deadness | northness_and_fade,
    );
}

fn unpack_surface(words: vec2u) -> Surface {
    let normal = (vec3u(words.x) >> NORMAL_SHIFTS) & vec3u(NORMAL_MASK);
    let bytes = unpack4x8unorm(words.y);
    var surface: Surface;
    surface.normal = vec3f(vec3i(normal)) / NORMAL_STEPS - 1.0;
    surface.material = words.y & MATERIAL_MASK;
    surface.is_wire = (words.y & WIRE_BIT) != 0u;
    surface.rim = f32((words.y >> RIM_SHIFT) & RIM_MASK) / RIM_STEPS;
    surface.northness = bytes[1];
    surface.deadness = bytes[2];
    surface.fade = bytes[3];
    return surface;
}
