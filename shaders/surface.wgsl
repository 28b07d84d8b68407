// Records what each sample sees. Shading waits for the next pass, since a software adapter would otherwise shade
// the neighbourhood of every tiny triangle many times over.

@group(0) @binding(0) var<uniform> clip_from_world: mat4x4f;

struct Seen {
    @builtin(position) position: vec4f,
    // The normal, and how dead the ground is.
    @location(0) normal: vec4f,
    // Where the sample is within its triangle, for the wireframe.
    @location(1) within: vec2f,
    @location(2) @interpolate(flat, either) bits: u32,
    // The x and z from the middle of the tile.
    @location(3) local: vec2f,
}

// `code` holds the material, then a bit for the wireframe. `tint` is northness, deadness and fade.
@vertex
fn vertex(
    @builtin(vertex_index) index: u32,
    @location(0) position: vec3f,
    @location(1) normal: vec4f,
    @location(2) code: u32,
    @location(3) offset: vec4f,
    @location(4) tint: vec4f,
) -> Seen {
    let dead = tint.y * (1.0 - smoothstep(0.2, 0.56, distance(position.xz, vec2f(0.5))));
    let within = select(vec2f(0.3), vec2f(f32(index % 3u == 0u), f32(index % 3u == 1u)), code > 15u);
    return Seen(
        clip_from_world * vec4f(position + offset.xyz, 1.0),
        vec4f(normal.xyz, dead),
        within,
        (code & 15u) | pack4x8unorm(vec4f(0.0, tint.x, 0.0, tint.z)),
        position.xz - 0.5,
    );
}

@fragment
fn fragment(seen: Seen) -> @location(0) vec2u {
    let weights = vec3f(seen.within, 1.0 - seen.within.x - seen.within.y);
    let is_wire = any(weights < fwidth(weights) * 0.6);
    let normal = vec3u(clamp(seen.normal.xyz, vec3f(-1.0), vec3f(1.0)) * 511.0 + 511.5);
    // How near the tile's wall it is, in three bits, so that neighbouring tiles can be told apart.
    let hex = max(abs(seen.local.y), dot(abs(seen.local), vec2f(0.8660254, 0.5))) / 0.4330127;
    let rim = u32(saturate((hex - 0.945) / 0.045) * 7.0);
    return vec2u(
        normal.x | (normal.y << 10u) | (normal.z << 20u),
        seen.bits | (u32(is_wire) << 4u) | (rim << 5u) | (u32(saturate(seen.normal.w) * 255.0) << 16u),
    );
}
