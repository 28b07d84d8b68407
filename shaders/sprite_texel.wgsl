// How a sprite keeps HDR colour, alpha and depth in one texel, since each fetch is dear on a
// software adapter.
//
//     word x   bits 0–10 red, 11–21 green, 22–31 blue
//     word y   bits 0–7 alpha, 8–30 depth
//
// Each colour channel holds the square root of its share of the brightest, which spends more of
// the steps on dark colours, where bands would show.
//
// Joined before shade.wgsl, which packs, and before sprite_vertex.wgsl, which unpacks.

struct SpriteTexel {
    // Premultiplied by its alpha.
    colour: vec4f,
    depth: f32,
}

// Light brighter than this is clipped. A lamp, the brightest material, gives 7.
const BRIGHTEST_SPRITE = 16.0;
const SPRITE_RGB_SHIFTS = vec3u(0u, 11u, 22u);
const SPRITE_RGB_MASKS = vec3u(0x7ffu, 0x7ffu, 0x3ffu);
const SPRITE_RGB_STEPS = vec3f(SPRITE_RGB_MASKS);
const SPRITE_ALPHA_MASK = 0xffu;
const SPRITE_ALPHA_STEPS = 255.0;
const SPRITE_DEPTH_SHIFT = 8u;
// 2²³ − 1.
const SPRITE_DEPTH_STEPS = 8388607.0;

fn pack_sprite_texel(texel: SpriteTexel) -> vec2u {
    let roots = sqrt(saturate(texel.colour.rgb / BRIGHTEST_SPRITE));
    let rgb = vec3u(roots * SPRITE_RGB_STEPS + 0.5) << SPRITE_RGB_SHIFTS;
    let alpha = u32(saturate(texel.colour.a) * SPRITE_ALPHA_STEPS + 0.5);
    let depth = u32(saturate(texel.depth) * SPRITE_DEPTH_STEPS) << SPRITE_DEPTH_SHIFT;
    return vec2u(rgb.r | rgb.g | rgb.b, depth | alpha);
}

// Fields become floats by way of signed integers, which a processor converts in one instruction.
fn unpack_sprite_texel(words: vec2u) -> SpriteTexel {
    let rgb = (vec3u(words.x) >> SPRITE_RGB_SHIFTS) & SPRITE_RGB_MASKS;
    let roots = vec3f(vec3i(rgb)) * (1.0 / SPRITE_RGB_STEPS);
    let alpha = f32(i32(words.y & SPRITE_ALPHA_MASK)) * (1.0 / SPRITE_ALPHA_STEPS);
    let depth = f32(i32(words.y >> SPRITE_DEPTH_SHIFT)) * (1.0 / SPRITE_DEPTH_STEPS);
    return SpriteTexel(vec4f(roots * roots * BRIGHTEST_SPRITE, alpha), depth);
}
