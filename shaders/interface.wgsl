// Paints egui's triangles with the least work for each pixel. src/ui/window/painter/mod.rs says why.
// Colours are premultiplied, and stay in the display's gamma.

@group(0) @binding(0) var picture: texture_2d<f32>;
@group(0) @binding(1) var picture_sampler: sampler;

// Mirrors `epaint::Vertex`, with its position already in clip space.
struct Corner {
    @location(0) position: vec2f,
    @location(1) uv: vec2f,
    @location(2) colour: vec4f,
}

struct TexturedPoint {
    @builtin(position) position: vec4f,
    @location(0) uv: vec2f,
    @location(1) colour: vec4f,
}

struct FlatPoint {
    @builtin(position) position: vec4f,
    @location(0) @interpolate(flat) colour: vec4f,
}

@vertex
fn textured_vertex(corner: Corner) -> TexturedPoint {
    return TexturedPoint(vec4f(corner.position, 0.0, 1.0), corner.uv, corner.colour);
}

@fragment
fn textured_fragment(point: TexturedPoint) -> @location(0) vec4f {
    return point.colour * textureSampleLevel(picture, picture_sampler, point.uv, 0.0);
}

@vertex
fn flat_vertex(corner: Corner) -> FlatPoint {
    return FlatPoint(vec4f(corner.position, 0.0, 1.0), corner.colour);
}

@fragment
fn flat_fragment(point: FlatPoint) -> @location(0) vec4f {
    return point.colour;
}
