// Lays the carriage's sprite on the backdrop. Where a tree or a landmark hides it, it shows through
// as a pale shape, so that the player never loses it.
//
// Joined after sprite_vertex.wgsl.

@group(0) @binding(2) var backdrop_depths: texture_2d<f32>;

// Premultiplied.
const GHOST_COLOUR = vec4f(0.3, 0.26, 0.19, 0.5);
// Only the carriage itself is more opaque than this, and not its shadow.
const SOLID_ALPHA = 0.96;
// What hides it must be this far in front, or a wheel in a rut would show through the ground. It is
// about a twentieth of a tile.
const LEAST_COVER = 0.0016;

@fragment
fn fragment(point: SpritePoint) -> @location(0) vec4f {
    let texel = texel_at(point);
    let cover = texel.depth - textureLoad(backdrop_depths, vec2i(point.position.xy), 0).x;
    let has_ghost = texel.colour.a > SOLID_ALPHA && cover > LEAST_COVER;
    let when_hidden = select(vec4f(0.0), GHOST_COLOUR, has_ghost);
    return select(when_hidden, texel.colour, cover <= 0.0) * point.opacity;
}
