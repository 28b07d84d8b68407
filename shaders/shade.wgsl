// Lights what the surface pass saw, which has 2×2 samples to a pixel. All four are shaded only at edges.

@group(0) @binding(0) var<uniform> frame: Frame;
@group(0) @binding(1) var surfaces: texture_2d<u32>;
@group(0) @binding(2) var depths: texture_2d<f32>;
@group(0) @binding(3) var sun_depths: texture_2d<f32>;
@group(0) @binding(4) var above_depths: texture_2d<f32>;

// A turn by the golden angle, which spreads taps evenly over a disc.
const GOLDEN = mat2x2f(-0.7373688, 0.6754903, -0.6754903, -0.7373688);
const OCCLUSION_REACH = 0.14;

fn depth_at(map: texture_2d<f32>, clip: vec2f) -> f32 {
    let size = vec2f(textureDimensions(map));
    return textureLoad(map, vec2i(clamp((clip * vec2f(0.5, -0.5) + 0.5) * size, vec2f(0.0), size - 1.0)), 0).x;
}

// The scale of an orthographic projection along each of its axes.
fn scales(projection: mat4x4f) -> vec3f {
    return sqrt(projection[0].xyz * projection[0].xyz + projection[1].xyz * projection[1].xyz + projection[2].xyz * projection[2].xyz);
}

// Percentage-closer soft shadows: the farther the blocker, the wider the blur.
fn sun_visibility(world: vec3f, normal: vec3f, start: vec2f) -> f32 {
    let scale = scales(frame.sun_from_world);
    let texel = 2.0 / (f32(textureDimensions(sun_depths).x) * min(scale.x, scale.y));
    let centre = (frame.sun_from_world * vec4f(world + normal * (texel + 0.002), 1.0)).xyz;
    // Each tap is compared with the receiver's own plane, or low sun would shadow flat ground.
    let facing = (frame.sun_from_world * vec4f(normal, 0.0)).xyz / scale;
    let slope = facing.xy / max(-facing.z, 0.15);
    let widest = 0.05 * frame.to_sun.w + texel;
    var direction = start;
    var blockers = vec2f(0.0);
    for (var tap = 0; tap < 6; tap++) {
        let offset = direction * widest * f32(tap) / 5.0;
        let gap = (centre.z - depth_at(sun_depths, centre.xy + offset * scale.xy)) / scale.z + dot(slope, offset);
        blockers += select(vec2f(0.0), vec2f(gap, 1.0), gap > 0.004 + 0.1 * length(offset));
        direction = GOLDEN * direction;
    }
    let radius = min(blockers.x / max(blockers.y, 1.0) * 0.05 * frame.to_sun.w + texel * 1.2, widest);
    var lit = 0.0;
    for (var tap = 0.5; tap < frame.detail.x; tap += 1.0) {
        let reach = radius * sqrt(tap / frame.detail.x);
        let gap = (centre.z - depth_at(sun_depths, centre.xy + direction * reach * scale.xy)) / scale.z + dot(slope, direction) * reach;
        lit += 1.0 - saturate((gap - texel - 0.3 * reach) * 200.0);
        direction = GOLDEN * direction;
    }
    return lit / frame.detail.x;
}

// How much of the sky is open, judged from the heights of things nearby.
fn sky_visibility(world: vec3f, normal: vec3f, start: vec2f) -> f32 {
    let scale = scales(frame.above_from_world);
    var direction = start;
    var hidden = 0.0;
    let taps = frame.detail.x * 0.75;
    for (var tap = 0.5; tap < taps; tap += 1.0) {
        let reach = OCCLUSION_REACH * (0.06 + 0.94 * tap / taps);
        let aside = vec3f(direction.x, 0.0, direction.y) * reach + vec3f(normal.x, 0.0, normal.z) * reach * 1.1;
        let point = (frame.above_from_world * vec4f(world + aside, 1.0)).xyz;
        let rise = (point.z - depth_at(above_depths, point.xy)) / scale.z - 0.003;
        // What is far overhead is usually thin.
        hidden += saturate(rise / length(vec2f(rise, reach))) * saturate(1.25 - rise * 2.2);
        direction = GOLDEN * direction;
    }
    return saturate(1.0 - hidden / taps * 1.7 * frame.skylight.w);
}

fn world_at(sample: vec2i, depth: f32) -> vec3f {
    let uv = (vec2f(sample) + 0.5) / vec2f(textureDimensions(depths));
    let point = frame.world_from_clip * vec4f(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0, depth, 1.0);
    return point.xyz / point.w;
}

fn normal_of(bits: u32) -> vec3f {
    return vec3f(vec3i((vec3u(bits) >> vec3u(0u, 10u, 20u)) & vec3u(1023u))) / 511.0 - 1.0;
}

fn shade(sample: vec2i, depth: f32, noise_at: vec2f) -> vec4f {
    let bits = textureLoad(surfaces, sample, 0).xy;
    let tint = unpack4x8unorm(bits.y);
    let material = bits.y & 15u;
    let normal = normalize(normal_of(bits.x) + vec3f(0.0, 1e-6, 0.0));
    let world = world_at(sample, depth);
    let angle = 6.2831853 * fract(52.9829189 * fract(dot(noise_at, vec2f(0.06711056, 0.00583715))));
    let start = vec2f(cos(angle), sin(angle));
    let sun = sun_visibility(world, normal, start);
    let sky = sky_visibility(world, normal, start);
    let here = stuff(material, world + frame.texture_origin.xyz, normal, tint.y, tint.z, f32((bits.y >> 5u) & 7u) / 7.0);
    let sunlight = frame.sunlight.rgb * frame.detail.z;
    let direct = saturate(dot(here.normal, frame.to_sun.xyz)) * saturate(dot(normal, frame.to_sun.xyz) * 8.0) * sun;
    // Sunlit ground lights the undersides of things.
    let bounce = frame.ground.rgb * frame.sunlight.rgb * frame.to_sun.y * 0.3;
    let ambient = mix(bounce + frame.skylight.rgb * 0.3, frame.skylight.rgb, here.normal.y * 0.5 + 0.5) * sky;
    let to_eye = normalize(world_at(sample, 0.0) - world);
    let sheen = here.gloss * pow(saturate(dot(here.normal, normalize(to_eye + frame.to_sun.xyz))), 22.0) * sun;
    var colour = vec4f(here.albedo * (sunlight * direct + ambient) + sunlight * sheen + here.emission, 1.0);
    if material == CATCHER {
        // Only the darkening is kept, to be laid over ground that was drawn earlier.
        let open = dot(sunlight * frame.to_sun.y + frame.skylight.rgb, vec3f(1.0));
        let dark = saturate(1.0 - dot(sunlight * frame.to_sun.y * sun + frame.skylight.rgb * sky, vec3f(1.0)) / max(open, 1e-4));
        colour = vec4f(frame.ground.rgb * frame.skylight.rgb * dark * 0.75, min(dark * 1.2, 0.95));
    }
    if (bits.y & 16u) != 0u {
        colour = vec4f(select(vec3f(0.25, 0.3, 0.35), vec3f(0.01), colour.g > 0.12), 1.0);
    }
    return hazed(colour, world, tint.w, frame.air);
}

struct Shaded {
    @location(0) colour: vec4f,
    @location(1) sprite: vec2u,
}

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Corner {
    return covering(index);
}

@fragment
fn fragment(corner: Corner) -> Shaded {
    let first = vec2i(corner.position.xy) * 2;
    let depth = vec4f(
        textureLoad(depths, first, 0).x,
        textureLoad(depths, first + vec2i(1, 0), 0).x,
        textureLoad(depths, first + vec2i(0, 1), 0).x,
        textureLoad(depths, first + 1, 0).x,
    );
    let nearest = min(min(depth.x, depth.y), min(depth.z, depth.w));
    var colour = vec4f(0.0);
    let own = textureLoad(surfaces, first, 0).xy;
    var is_edge = frame.detail.y > 0.0 || any(depth == vec4f(1.0));
    for (var index = 1; index < 4; index++) {
        let other = textureLoad(surfaces, first + vec2i(index & 1, index >> 1u), 0).xy;
        is_edge |= ((other.y ^ own.y) & 31u) != 0u || distance(normal_of(other.x), normal_of(own.x)) > 0.35;
    }
    let count = select(select(1, 4, is_edge), 0, nearest == 1.0);
    for (var index = 0; index < count; index++) {
        let offset = vec2i(index & 1, index >> 1u);
        let own_depth = textureLoad(depths, first + offset, 0).x;
        if own_depth < 1.0 {
            colour += shade(first + offset, own_depth, corner.position.xy + vec2f(offset) * 17.0) / f32(count);
        }
    }
    // The shadow on the catcher must win over the rough ground that it lies on.
    return Shaded(colour, packed(colour, nearest - select(0.0, frame.detail.w, (own.y & 15u) == CATCHER)));
}
