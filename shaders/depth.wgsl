// Depth alone: from the sun for shadows, and from above for occlusion.

@group(0) @binding(0) var<uniform> clip_from_world: mat4x4f;

@vertex
fn vertex(@location(0) position: vec3f, @location(3) offset: vec4f) -> @builtin(position) vec4f {
    return clip_from_world * vec4f(position + offset.xyz, 1.0);
}
