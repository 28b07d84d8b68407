// The first pass of deferred shading: records the surface that each sample sees, in the G-buffer.
// src/render/shading.rs explains the method.
//
// Joined after surface_texel.wgsl, which has `pack_surface`.

@group(0) @binding(0) var<uniform> clip_from_world: mat4x4f;

// Mirrors `Vertex` in src/render/vertex.rs.
struct Vertex {
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) style: u32,
    @location(3) paint: vec4f,
}

// What the vertex stage hands to the fragment stage.
// A software adapter pays for each location on every tiny triangle, so these are kept to four.
struct SurfacePoint {
    @builtin(position) position: vec4f,
    @location(0) normal: vec3f,
    // First the weights of two of the triangle's corners; some corner's is 0 along each edge. Then
    // the x and z from the middle of the tile.
    @location(1) barycentric_and_from_middle: vec4f,
    @location(2) paint: vec4f,
    @location(3) @interpolate(flat, either) style: u32,
}

// A tile's model stands in the unit square of x and z, so lengths are in tiles.
const TILE_MIDDLE = vec2f(0.5);
// From the middle of a tile to the middle of a wall.
const APOTHEM = 0.4330127;
// The outward direction of the south-eastern wall: the cosine and sine of 30°.
const SLANTED_WALL_NORMAL = vec2f(0.8660254, 0.5);
// A dark rim tells neighbouring tiles apart. Both are shares of the way from middle to wall.
const RIM_START = 0.945;
const RIM_WIDTH = 0.045;
// How far a wireframe's line reaches into each triangle, in samples.
const WIRE_HALF_WIDTH = 0.6;
// Weights that are the same all over a triangle, so that none of it counts as an edge.
const FAR_FROM_EDGES = vec2f(0.3);

@vertex
fn vertex(
    @builtin(vertex_index) index: u32,
    model: Vertex,
    @location(4) instance_offset: vec3f,
) -> SurfacePoint {
    // A wireframe model shares no vertices, so each three in a row are one triangle's corners.
    let corner = index % 3u;
    // (1, 0), (0, 1) or (0, 0).
    let corner_weights = select(vec2f(0.0), vec2f(1.0), vec2u(corner) == vec2u(0u, 1u));
    let is_wireframe = (model.style & WIREFRAME_FLAG) != 0u;
    let barycentric = select(FAR_FROM_EDGES, corner_weights, is_wireframe);

    var point: SurfacePoint;
    point.position = clip_from_world * vec4f(model.position + instance_offset, 1.0);
    point.normal = model.normal;
    point.barycentric_and_from_middle = vec4f(barycentric, model.position.xz - TILE_MIDDLE);
    point.paint = model.paint;
    point.style = model.style & ~WIREFRAME_FLAG;
    return point;
}

// 0 in the middle of a tile, and 1 at any of its six walls.
fn share_of_way_to_wall(from_middle: vec2f) -> f32 {
    // By symmetry only two walls need be tried.
    let folded = abs(from_middle);
    return max(folded.y, dot(folded, SLANTED_WALL_NORMAL)) / APOTHEM;
}

@fragment
fn fragment(point: SurfacePoint) -> @location(0) vec2u {
    let barycentric = point.barycentric_and_from_middle.xy;
    let from_middle = point.barycentric_and_from_middle.zw;
    let weights = vec3f(barycentric, 1.0 - barycentric.x - barycentric.y);
    let is_wire = any(weights < fwidth(weights) * WIRE_HALF_WIDTH);
    let rim = (share_of_way_to_wall(from_middle) - RIM_START) / RIM_WIDTH;
    return pack_surface(point.normal, point.style, is_wire, rim, point.paint);
}
