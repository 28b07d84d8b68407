// How the bloom's light is kept in an 8-bit texture, which a software adapter filters quickly.
//
// A texel holds the square root of the light's share of the brightest. The root spends more of the
// 256 steps on faint light, where bands would show.
//
// Joined before bloom.wgsl, and before finish.wgsl.

// Light brighter than this is clipped.
const BRIGHTEST_BLOOM = 4.0;

fn pack_bloom(light: vec3f) -> vec3f {
    return sqrt(light / BRIGHTEST_BLOOM);
}

fn unpack_bloom(texel: vec3f) -> vec3f {
    return texel * texel * BRIGHTEST_BLOOM;
}
