// Copies a sprite into the board's picture, pixel for pixel, with its depth, and adds the haze.
// src/render/board/sprite.rs explains the technique.
//
// Joined after coordinates.wgsl (`clip_from_uv`), haze.wgsl and sprite_texel.wgsl.

// Mirrors `SpriteUniforms` in src/render/uniforms.rs, which explains the fields.
struct SpriteUniforms {
    world_from_clip: mat4x4f,
    uv_per_pixel: vec2f,
    haze: Haze,
}

@group(0) @binding(0) var<uniform> board: SpriteUniforms;
@group(0) @binding(1) var sprite: texture_2d<u32>;

// A sprite turns transparent over the last sixth of its fade. By then it has the haze's colour,
// and would otherwise stand as a blank shape in front of the tiles behind it.
const VANISHING_RATE = 6.0;

// Mirrors `SpriteVertex` in src/render/vertex.rs, which explains the fields.
struct SpriteVertex {
    @location(0) in_sprite: vec2f,
    @location(1) sprite_corner: vec2f,
    @location(2) depth_offset: f32,
    @location(3) fade: f32,
}

struct SpritePoint {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(flat, either) sprite_corner: vec2f,
    @location(1) @interpolate(flat, either) depth_offset: f32,
    @location(2) @interpolate(flat, either) fade: f32,
}

@vertex
fn vertex(corner: SpriteVertex) -> SpritePoint {
    let uv = (corner.in_sprite + corner.sprite_corner) * board.uv_per_pixel;
    let position = clip_from_uv(uv, 0.0);
    return SpritePoint(position, corner.sprite_corner, corner.depth_offset, corner.fade);
}

struct BoardPixel {
    @location(0) colour: vec4f,
    @builtin(frag_depth) depth: f32,
}

@fragment
fn fragment(point: SpritePoint) -> BoardPixel {
    let in_sprite = vec2i(point.position.xy - point.sprite_corner);
    let texel = unpack_sprite_texel(textureLoad(sprite, in_sprite, 0).xy);
    if texel.colour.a == 0.0 {
        discard;
    }
    let depth = texel.depth + point.depth_offset;
    let uv = point.position.xy * board.uv_per_pixel;
    let world = (board.world_from_clip * clip_from_uv(uv, depth)).xyz;
    let lost_in_haze = vec4f(board.haze.colour, 1.0) * texel.colour.a;
    let hazed = mix(apply_haze(texel.colour, world, board.haze), lost_in_haze, point.fade);
    let opacity = saturate((1.0 - point.fade) * VANISHING_RATE);
    return BoardPixel(hazed * opacity, depth);
}
