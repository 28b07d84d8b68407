// Fades what is far off or low down into the background.
//
// Joined before shade.wgsl.

// Mirrors `Haze` in src/render/haze.rs, which explains the fields.
struct Haze {
    colour: vec3f,
    thickness: f32,
    centre: vec2f,
    inverse_radii: vec2f,
    mist_top: f32,
    mist_bottom: f32,
}

// A premultiplied colour at the point `world`, as it looks through the haze.
fn apply_haze(colour: vec4f, world: vec3f, haze: Haze) -> vec4f {
    // The distance is 0 at the centre of the haze's ellipse, and 1 on and beyond its edge.
    let from_centre = (world.xz - haze.centre) * haze.inverse_radii;
    let distance_squared = min(dot(from_centre, from_centre), 1.0);
    // The cube keeps the middle clear, and thickens quickly towards the edge.
    let distance_cubed = distance_squared * sqrt(distance_squared);
    let depth_in_mist = saturate((haze.mist_top - world.y) / (haze.mist_top - haze.mist_bottom));

    let through_distance = 1.0 - distance_cubed * haze.thickness;
    let through_mist = 1.0 - depth_in_mist * haze.thickness;
    let clearness = through_distance * through_mist;
    return vec4f(mix(haze.colour * colour.a, colour.rgb, clearness), colour.a);
}
