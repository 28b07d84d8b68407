// Marks, in a depth buffer, the pixels in which any sample sees something. The depth test then
// spares the shading pass the rest, which no branch within it could do on a software adapter.
//
// Joined after coordinates.wgsl (`FullscreenPoint`).

// The depth of a sample that sees nothing.
const EMPTY_DEPTH = 1.0;

// The G-buffer's depths, at 2×2 samples to a pixel.
@group(0) @binding(0) var depths: texture_2d<f32>;

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> FullscreenPoint {
    return fullscreen_corner(index);
}

@fragment
fn fragment(pixel: FullscreenPoint) {
    let first_sample = vec2i(pixel.position.xy) * 2;
    let four_depths = vec4f(
        textureLoad(depths, first_sample, 0).x,
        textureLoad(depths, first_sample + vec2i(1, 0), 0).x,
        textureLoad(depths, first_sample + vec2i(0, 1), 0).x,
        textureLoad(depths, first_sample + vec2i(1, 1), 0).x,
    );
    if all(four_depths == vec4f(EMPTY_DEPTH)) {
        discard;
    }
}
