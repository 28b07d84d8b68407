// Positions within a target, and the triangle with which a pass covers one.
//
// Texture coordinates (uv) run from (0, 0) at the top left to (1, 1) at the bottom right. Clip
// coordinates run from (−1, −1) at the bottom left to (1, 1) at the top right, with depth from 0
// (near) to 1 (far).
//
// Joined before each of shade.wgsl, sprite_vertex.wgsl, bloom.wgsl and finish.wgsl.

fn clip_from_uv(uv: vec2f, depth: f32) -> vec4f {
    return vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, depth, 1.0);
}

fn uv_from_clip(clip: vec2f) -> vec2f {
    return clip * vec2f(0.5, -0.5) + 0.5;
}

struct FullscreenPoint {
    // In the fragment stage, the middle of the pixel, in pixels from the top left.
    @builtin(position) position: vec4f,
    @location(0) uv: vec2f,
}

// Corner 0, 1 or 2 of a triangle that covers the whole target: uv (0, 0), (2, 0) and (0, 2).
fn fullscreen_corner(index: u32) -> FullscreenPoint {
    let uv = vec2f(f32(index & 1u), f32(index >> 1u)) * 2.0;
    return FullscreenPoint(clip_from_uv(uv, 0.0), uv);
}
