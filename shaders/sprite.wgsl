// Lays a tile that was shaded earlier into the board, pixel for pixel, with its depth.

struct Board {
    world_from_clip: mat4x4f,
    // The inverse of the target's size.
    pixel: vec4f,
    air: Air,
}

@group(0) @binding(0) var<uniform> board: Board;
@group(0) @binding(1) var sprite: texture_2d<u32>;

struct Laid {
    @builtin(position) position: vec4f,
    // The sprite's corner in pixels, how much deeper it lies than when it was shaded, and its fade.
    @location(0) @interpolate(flat, either) placing: vec4f,
}

@vertex
fn vertex(@location(0) corner: vec2f, @location(1) placing: vec4f) -> Laid {
    let uv = (corner + placing.xy) * board.pixel.xy;
    return Laid(vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, 0.0, 1.0), placing);
}

struct Fragment {
    @location(0) colour: vec4f,
    @builtin(frag_depth) depth: f32,
}

@fragment
fn fragment(laid: Laid) -> Fragment {
    let texel = vec2i(laid.position.xy - laid.placing.xy);
    let bits = textureLoad(sprite, texel, 0).xy;
    let colour = packed_colour(bits);
    if colour.a == 0.0 {
        discard;
    }
    let depth = packed_depth(bits) + laid.placing.z;
    let uv = laid.position.xy * board.pixel.xy;
    let world = (board.world_from_clip * vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, depth, 1.0)).xyz;
    // A tile that has nearly sunk from sight must not hide those behind it.
    let solidity = saturate((1.0 - laid.placing.w) * 6.0);
    return Fragment(hazed(colour, world, laid.placing.w, board.air) * solidity, depth);
}
