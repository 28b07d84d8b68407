// Solid textures. The numbers follow `Material` in src/terrain/shape.rs, then `Paint` in src/render/model.rs.

const GROUND = 0u;
const STRATA = 1u;
const CONCRETE = 2u;
const BLACK = 3u;
const CRACKED = 4u;
const STONE = 5u;
const PLASTER = 6u;
const THATCH = 7u;
const WOOD = 8u;
const WATER = 9u;
const LAMP = 10u;
const GLOW = 11u;
const CATCHER = 12u;
const HIDE = 13u;
const LACQUER = 14u;
const CANVAS = 15u;

fn hash(cell: vec3i) -> vec3f {
    var bits = (u32(cell.x) * 0x8da6b343u) ^ (u32(cell.y) * 0xd8163841u) ^ (u32(cell.z) * 0xcb1ab31fu);
    bits = (bits ^ (bits >> 15u)) * 0x2c1b3c6du;
    bits ^= bits >> 13u;
    return vec3f(vec3i((vec3u(bits) >> vec3u(2u, 12u, 22u)) & vec3u(1023u))) / 1023.0;
}

// Three channels of value noise, from −0.5 to 0.5.
fn noise(point: vec3f) -> vec3f {
    let cell = vec3i(floor(point));
    let t = smoothstep(vec3f(0.0), vec3f(1.0), fract(point));
    let near = mix(mix(hash(cell), hash(cell + vec3i(1, 0, 0)), t.x), mix(hash(cell + vec3i(0, 1, 0)), hash(cell + vec3i(1, 1, 0)), t.x), t.y);
    let far = mix(mix(hash(cell + vec3i(0, 0, 1)), hash(cell + vec3i(1, 0, 1)), t.x), mix(hash(cell + vec3i(0, 1, 1)), hash(cell + vec3i(1, 1, 1)), t.x), t.y);
    return mix(near, far, t.z) - 0.5;
}

struct Cell {
    // To the cell's site, and roughly to its nearest wall.
    site: f32,
    wall: f32,
    random: vec3f,
}

// 3D Voronoi noise. A software adapter runs both sides of a branch, but does leave a loop early.
fn voronoi(point: vec3f, is_needed: bool) -> Cell {
    let home = vec3i(floor(point));
    var nearest = 9.0;
    var second = 9.0;
    var winner = home;
    let last = select(-2, 1, is_needed);
    for (var z = -1; z <= last; z++) {
        for (var y = -1; y <= last; y++) {
            for (var x = -1; x <= 1; x++) {
                let cell = home + vec3i(x, y, z);
                let offset = vec3f(cell) + hash(cell) - point;
                let squared = dot(offset, offset);
                second = min(second, max(nearest, squared));
                winner = select(winner, cell, squared < nearest);
                nearest = min(nearest, squared);
            }
        }
    }
    return Cell(sqrt(nearest), (second - nearest) * 0.5, hash(winner + 101) - 0.5);
}

struct Stuff {
    albedo: vec3f,
    emission: vec3f,
    normal: vec3f,
    gloss: f32,
}

// A line `width` wide along cell walls. Where that is under a pixel it is drawn wider and fainter.
fn seam(wall: f32, width: f32, pixel: f32) -> f32 {
    let drawn = max(width, pixel * 0.9);
    return (1.0 - smoothstep(0.0, drawn, wall)) * width / drawn;
}

fn stuff(material: u32, point: vec3f, normal: vec3f, north: f32, dead: f32, rim: f32) -> Stuff {
    let broad = noise(point * 4.5);
    let fine = noise(point * 38.0);
    var scale = 11.0;
    if material == CONCRETE || material == BLACK {
        scale = 120.0;
    } else if material == STONE || material == STRATA {
        scale = 34.0;
    }
    // Cells are tall in the ground, so that its slopes do not slice them into slivers.
    let stretch = vec3f(1.0, select(1.0, 0.25, material == GROUND || material == CRACKED), 1.0);
    let cell = voronoi((point + broad * 0.045 + fine * 0.006) * stretch * scale, material <= STONE);
    let pixel = frame.texture_origin.w * scale;
    let crisp = saturate(1.5 - pixel * 2.5);
    var out = Stuff(vec3f(0.0), vec3f(0.0), normal, 0.0);
    switch material {
        case GROUND: {
            let ash = smoothstep(0.25, 0.75, north + broad.y * 0.5 * north);
            let blight = smoothstep(0.3, 0.7, dead + (broad.z * 0.5 + cell.random.y * 0.35) * saturate(dead * 4.0));
            let cracked = frame.ground.w * max(smoothstep(-0.22, 0.12, broad.x), blight) * (1.0 - 0.5 * ash);
            out.albedo = mix(frame.ground.rgb, frame.far_ground.rgb, ash) * (1.0 + broad.y * 0.16 + fine.x * 0.09 + cell.random.x * 0.16 * cracked);
            out.albedo *= mix(vec3f(1.0), vec3f(0.15, 0.165, 0.17), blight) * (1.0 - saturate(seam(cell.wall, 0.04, pixel) * cracked * 1.35) * 0.85);
            out.albedo = mix(out.albedo, frame.strata.rgb * 0.3, rim * rim * 0.85);
            // Salt is level from afar, whatever its grain, so that shadows stand out on it.
            out.normal = normalize(normal + vec3f(0.0, 0.7, 0.0) + cell.random * 0.2 * cracked + fine * 0.13);
        }
        case STRATA: {
            let height = point.y + broad.x * 0.035 + fine.y * 0.004;
            let layer = hash(vec3i(0, i32(floor(height * 26.0)), 7)).x * 0.65 + hash(vec3i(0, i32(floor(height * 83.0)), 3)).x * 0.35;
            out.albedo = mix(frame.strata.rgb * 0.14, frame.strata.rgb * 0.95, layer * layer) * (1.0 + cell.random.x * 0.22 * crisp);
            out.normal = normalize(normal + fine * 0.3);
        }
        case CONCRETE, BLACK: {
            let pebble = (1.0 - smoothstep(0.25, 0.42, cell.site)) * cell.random.x * crisp;
            out.albedo = frame.concrete.rgb * select(1.0, 0.2, material == BLACK) * (1.0 + broad.x * 0.3 + pebble * 0.9);
            out.gloss = 0.06;
        }
        case CRACKED: {
            let crack = seam(cell.wall, 0.075, pixel);
            out.albedo = frame.concrete.rgb * 0.2 * (1.0 + cell.random.x * 0.6) * (1.0 - crack);
            out.normal = normalize(normal + cell.random * 0.25);
            out.emission = frame.glow.rgb * crack * crack * smoothstep(0.0, 0.3, broad.y) * 0.8;
            out.gloss = 0.04;
        }
        case STONE: {
            out.albedo = mix(frame.concrete.rgb, frame.strata.rgb, 0.5) * (1.1 + cell.random.x * 0.5) * (1.0 - seam(cell.wall, 0.07, pixel) * 0.5);
            out.normal = normalize(normal + cell.random * 0.3);
        }
        case PLASTER, CANVAS: { out.albedo = vec3f(0.56, 0.52, 0.44) * (1.0 + fine.x * 0.12); }
        case THATCH: { out.albedo = vec3f(0.13, 0.095, 0.06) * (1.0 + fine.x * 0.5 + sin(point.y * 330.0) * 0.14); }
        case WOOD: { out.albedo = vec3f(0.075, 0.05, 0.035) * (1.0 + fine.x * 0.4); }
        case WATER: {
            out.albedo = vec3f(0.02, 0.05, 0.07);
            out.emission = frame.skylight.rgb * 0.2;
        }
        case LAMP: { out.emission = vec3f(7.0, 3.4, 1.0); }
        case GLOW: { out.emission = frame.glow.rgb * 2.3; }
        case HIDE: {
            out.albedo = vec3f(0.2, 0.1, 0.045);
            out.gloss = 0.1;
        }
        default: {
            out.albedo = vec3f(0.03, 0.075, 0.12);
            out.gloss = 0.15;
        }
    }
    return out;
}
