// Copies a tile's sprite into the backdrop, with its depth.
//
// Joined after sprite_vertex.wgsl.

struct BoardPixel {
    @location(0) colour: vec4f,
    @builtin(frag_depth) depth: f32,
}

@fragment
fn fragment(point: SpritePoint) -> BoardPixel {
    let texel = texel_at(point);
    if texel.colour.a == 0.0 {
        discard;
    }
    return BoardPixel(texel.colour * point.opacity, texel.depth);
}
