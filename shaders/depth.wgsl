// Draws depth alone: from the sun for shadows, and from overhead for ambient occlusion.
//
// Joined with no other file.

@group(0) @binding(0) var<uniform> clip_from_world: mat4x4f;

// The inputs are two of those of surface.wgsl, whose vertex buffers this pass shares.
@vertex
fn vertex(
    @location(0) position: vec3f,
    @location(4) instance_offset: vec3f,
) -> @builtin(position) vec4f {
    return clip_from_world * vec4f(position + instance_offset, 1.0);
}
