// The first pass of deferred shading: records the surface that each sample sees, in the G-buffer.
// src/render/shading.rs explains the method.
//
// Joined after surface_texel.wgsl, which has `Surface` and `pack_surface`.

@group(0) @binding(0) var<uniform> clip_from_world: mat4x4f;

// Mirrors `Vertex` in src/render/vertex.rs.
struct Vertex {
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    // A material's number, plus `WIREFRAME_FLAG` if the triangle's edges are to be drawn.
    @location(2) material_and_flag: u32,
}

const WIREFRAME_FLAG = 16u;

// Mirrors `InstanceAttributes` in src/render/vertex.rs.
struct InstanceAttributes {
    // Added to every position.
    @location(3) offset: vec3f,
    // From 0 where a journey starts, on salt, to 1 in the far north, on ash.
    @location(4) northness: f32,
    // 1 if the heat of buried waste has killed the ground, which blackens it, and 0 if not.
    // `Site::has_dead_ground` in src/land/site.rs decides.
    @location(5) deadness: f32,
    // From 0 in plain sight to 1 when lost in the haze, as a tile is once it has sunk from view.
    @location(6) fade: f32,
}

// What the vertex stage hands to the fragment stage.
// A software adapter pays for each location on every tiny triangle, so these are kept to four.
struct SurfacePoint {
    @builtin(position) position: vec4f,
    @location(0) normal_and_deadness: vec4f,
    // The weights of two of the triangle's corners. Some corner's weight is 0 along each edge.
    @location(1) barycentric: vec2f,
    // The x and z from the middle of the tile.
    @location(2) from_middle: vec2f,
    // Word y of a packed `Surface`, with only what is the same all over a triangle: material,
    // northness and fade.
    @location(3) @interpolate(flat, either) flat_fields: u32,
}

// A tile's model stands in the unit square of x and z, so lengths are in tiles.
const TILE_MIDDLE = vec2f(0.5);
// From the middle of a tile to the middle of a wall.
const APOTHEM = 0.4330127;
// The outward direction of the south-eastern wall: the cosine and sine of 30°.
const SLANTED_WALL_NORMAL = vec2f(0.8660254, 0.5);
// Dead ground is a round patch, which fades out between these distances from the tile's middle.
const DEAD_PATCH_INNER_RADIUS = 0.2;
const DEAD_PATCH_OUTER_RADIUS = 0.56;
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
    instance: InstanceAttributes,
) -> SurfacePoint {
    // A wireframe model shares no vertices, so each three in a row are one triangle's corners.
    let corner = index % 3u;
    // (1, 0), (0, 1) or (0, 0).
    let corner_weights = select(vec2f(0.0), vec2f(1.0), vec2u(corner) == vec2u(0u, 1u));
    let is_wireframe = (model.material_and_flag & WIREFRAME_FLAG) != 0u;
    let radius = distance(model.position.xz, TILE_MIDDLE);
    let dead_patch = 1.0 - smoothstep(DEAD_PATCH_INNER_RADIUS, DEAD_PATCH_OUTER_RADIUS, radius);

    var flat_fields: Surface;
    flat_fields.material = model.material_and_flag & ~WIREFRAME_FLAG;
    flat_fields.northness = instance.northness;
    flat_fields.fade = instance.fade;

    var point: SurfacePoint;
    point.position = clip_from_world * vec4f(model.position + instance.offset, 1.0);
    point.normal_and_deadness = vec4f(model.normal, instance.deadness * dead_patch);
    point.barycentric = select(FAR_FROM_EDGES, corner_weights, is_wireframe);
    point.from_middle = model.position.xz - TILE_MIDDLE;
    point.flat_fields = pack_surface(flat_fields).y;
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
    let weights = vec3f(point.barycentric, 1.0 - point.barycentric.x - point.barycentric.y);
    let change_per_sample = fwidth(weights);

    var surface: Surface;
    surface.normal = point.normal_and_deadness.xyz;
    surface.is_wire = any(weights < change_per_sample * WIRE_HALF_WIDTH);
    surface.rim = (share_of_way_to_wall(point.from_middle) - RIM_START) / RIM_WIDTH;
    surface.deadness = point.normal_and_deadness.w;
    // A field of word y that is left at zero packs to no bits, so the two parts can be merged.
    return pack_surface(surface) | vec2u(0u, point.flat_fields);
}
