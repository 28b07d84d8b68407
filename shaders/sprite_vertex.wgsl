// Puts a sprite's outline in its place in the backdrop, pixel for pixel.
// src/render/board/sprite.rs explains the technique.
//
// Joined after coordinates.wgsl (`clip_from_uv`) and sprite_texel.wgsl, and before sprite.wgsl or
// carriage.wgsl.

// Mirrors `SpriteUniforms` in src/render/uniforms.rs, which explains the fields.
struct SpriteUniforms {
    uv_per_pixel: vec2f,
}

@group(0) @binding(0) var<uniform> board: SpriteUniforms;
@group(0) @binding(1) var sprite: texture_2d<u32>;

// Mirrors `SpriteVertex` in src/render/vertex.rs, which explains the fields.
struct SpriteVertex {
    @location(0) in_sprite: vec2f,
    @location(1) sprite_corner: vec2f,
    @location(2) depth_offset: f32,
    @location(3) opacity: f32,
}

struct SpritePoint {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(flat, either) sprite_corner: vec2f,
    @location(1) @interpolate(flat, either) depth_offset: f32,
    @location(2) @interpolate(flat, either) opacity: f32,
}

@vertex
fn vertex(corner: SpriteVertex) -> SpritePoint {
    let uv = (corner.in_sprite + corner.sprite_corner) * board.uv_per_pixel;
    let position = clip_from_uv(uv, 0.0);
    return SpritePoint(position, corner.sprite_corner, corner.depth_offset, corner.opacity);
}

// What the sprite has at a pixel, at the depth where the sprite now lies.
fn texel_at(point: SpritePoint) -> SpriteTexel {
    let in_sprite = vec2i(point.position.xy - point.sprite_corner);
    let texel = unpack_sprite_texel(textureLoad(sprite, in_sprite, 0).xy);
    return SpriteTexel(texel.colour, texel.depth + point.depth_offset);
}
