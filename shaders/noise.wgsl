// The noise from which solid textures are made. Each function gives three independent channels.
//
// Joined before grain.wgsl, in the shader of shade.wgsl.

// Three random numbers from 0 to 1 for a point of the integer lattice.
fn hash(cell: vec3i) -> vec3f {
    // Large odd multipliers carry each input bit upwards, and the shifts carry it back down.
    let spread = vec3u(cell) * vec3u(0x8da6b343u, 0xd8163841u, 0xcb1ab31fu);
    var bits = spread.x ^ spread.y ^ spread.z;
    bits = (bits ^ (bits >> 15u)) * 0x2c1b3c6du;
    bits ^= bits >> 13u;
    let ten_bit_fields = (vec3u(bits) >> vec3u(2u, 12u, 22u)) & vec3u(1023u);
    return vec3f(vec3i(ten_bit_fields)) / 1023.0;
}

// The blend of the hashes at the four corners of one face of a lattice cell.
fn blend_face(corner: vec3i, weights: vec2f) -> vec3f {
    let bottom = mix(hash(corner), hash(corner + vec3i(1, 0, 0)), weights.x);
    let top = mix(hash(corner + vec3i(0, 1, 0)), hash(corner + vec3i(1, 1, 0)), weights.x);
    return mix(bottom, top, weights.y);
}

// Smooth noise from −0.5 to 0.5, with features about one unit wide.
fn value_noise(point: vec3f) -> vec3f {
    let cell = vec3i(floor(point));
    let weights = smoothstep(vec3f(0.0), vec3f(1.0), fract(point));
    let near_face = blend_face(cell, weights.xy);
    let far_face = blend_face(cell + vec3i(0, 0, 1), weights.xy);
    return mix(near_face, far_face, weights.z) - 0.5;
}

// Where a point lies in its Voronoi cell: the region that is nearer to one seed than to any other.
struct VoronoiCell {
    seed_distance: f32,
    // Roughly the distance to the cell's nearest wall, and exactly 0 on it.
    wall_distance: f32,
    // From −0.5 to 0.5, and the same all over the cell.
    random: vec3f,
}

// More than the squared distance to the nearest seed can be.
const FAR_SQUARED = 9.0;
// Keeps a cell's random numbers apart from those that placed its seed. Any offset would do.
const CELL_HASH_OFFSET = 101;

// Voronoi noise with one seed in each lattice cell. If not `is_needed`, the result means nothing.
fn voronoi(point: vec3f, is_needed: bool) -> VoronoiCell {
    let home = vec3i(floor(point));
    var nearest_squared = FAR_SQUARED;
    var second_squared = FAR_SQUARED;
    var nearest_cell = home;
    // A software adapter runs both sides of a branch, but does leave a loop early. So the work is
    // skipped by ending the loops before they start.
    let last = select(-2, 1, is_needed);
    for (var z = -1; z <= last; z++) {
        for (var y = -1; y <= last; y++) {
            for (var x = -1; x <= 1; x++) {
                let cell = home + vec3i(x, y, z);
                let to_seed = vec3f(cell) + hash(cell) - point;
                let squared = dot(to_seed, to_seed);
                second_squared = min(second_squared, max(nearest_squared, squared));
                nearest_cell = select(nearest_cell, cell, squared < nearest_squared);
                nearest_squared = min(nearest_squared, squared);
            }
        }
    }
    let wall_distance = (second_squared - nearest_squared) * 0.5;
    let random = hash(nearest_cell + CELL_HASH_OFFSET) - 0.5;
    return VoronoiCell(sqrt(nearest_squared), wall_distance, random);
}
