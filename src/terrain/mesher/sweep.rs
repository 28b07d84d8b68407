//! Walks the lattice layer by layer, putting a vertex on each cut edge and joining them up cell by cell.
//!
//! Vertices are numbered in lattice order. A thread numbers the first layer of the next thread's share just as that
//! thread will, so the shares join without welding and the result does not depend on how they were split.

use super::Sampler;
use super::cases::{self, Case, corner_offset};
use super::lattice::{Lattice, set_bits};
use crate::progress::{Cancelled, Progress};
use crate::terrain::field::Facet;
use crate::terrain::{Mesh, Mesher};
use glam::{UVec3, Vec3, uvec3};
use rayon::prelude::*;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

/// A vertex stays this far, as a share of its edge, from both ends, so that no triangle collapses.
const END_MARGIN: f32 = 0.01;
/// How often the sharp mesher halves an edge to find where the surface really crosses it.
const BISECTIONS: usize = 5;

/// A mesh still without materials.
#[derive(Default)]
pub struct Surface {
    pub mesh: Mesh,
    pub facets: Vec<Facet>,
    /// For the sharp mesher: how many triangles each loop's fan has, in order.
    pub fan_sizes: Vec<u8>,
}

/// A lattice edge with one solid end.
#[derive(Clone, Copy)]
struct Cut {
    x: u16,
    y: u16,
    /// The far end, as a cube corner.
    step: u8,
    starts_solid: bool,
}

pub fn sweep<S: Sampler>(
    sampler: &S,
    lattice: &Lattice,
    signs: &[u64],
    mesher: Mesher,
    progress: &Progress,
) -> Result<Surface, Cancelled> {
    let (steps, cases): (&[u8], &[Case]) = match mesher {
        Mesher::Tetrahedra => (&[1, 2, 4, 3, 5, 6, 7], &cases::TETRAHEDRA),
        Mesher::Cubes | Mesher::Sharp => (&[1, 2, 4], &cases::CUBES),
    };
    let sweep = Sweep {
        sampler,
        lattice,
        signs,
        steps,
        fans: Fans::new(cases, steps, lattice),
        is_sharp: mesher == Mesher::Sharp,
    };
    let layers = lattice.size[2] - 1;
    let share_count = (rayon::current_num_threads() * 4).min(layers);
    let layers_done = AtomicUsize::new(0);
    let shares = (0..share_count).into_par_iter().map_init(
        || sweep.workspace(),
        |workspace, share| {
            let range = layers * share / share_count..layers * (share + 1) / share_count;
            sweep.share(range, workspace, || {
                progress.report(layers_done.fetch_add(1, Ordering::Relaxed), layers)
            })
        },
    );
    Ok(join(shares.collect::<Result<_, _>>()?))
}

fn join(shares: Vec<Surface>) -> Surface {
    let mut whole = Surface::default();
    let vertices = shares.iter().map(|share| share.facets.len()).sum();
    whole.mesh.positions.reserve(vertices);
    whole.mesh.normals.reserve(vertices);
    whole.facets.reserve(vertices);
    whole
        .mesh
        .triangles
        .reserve(shares.iter().map(|share| share.mesh.triangles.len()).sum());
    for share in shares {
        let first = whole.facets.len() as u32;
        whole.mesh.triangles.extend(
            share
                .mesh
                .triangles
                .iter()
                .map(|&[a, b, c]| [a + first, b + first, c + first]),
        );
        whole.mesh.positions.extend(share.mesh.positions);
        whole.mesh.normals.extend(share.mesh.normals);
        whole.facets.extend(share.facets);
        whole.fan_sizes.extend(share.fan_sizes);
    }
    whole
}

/// The case table, with each edge turned into an offset into [`Workspace::vertex_ids`].
struct Fans<'a> {
    cases: &'a [Case],
    /// For cells in even layers and in odd ones.
    triangles: [Vec<[u32; 3]>; 2],
    starts: Vec<usize>,
}

impl<'a> Fans<'a> {
    fn new(cases: &'a [Case], steps: &[u8], lattice: &Lattice) -> Self {
        let mut fans = Self {
            cases,
            triangles: Default::default(),
            starts: vec![0],
        };
        for case in cases {
            for (parity, triangles) in (0..).zip(&mut fans.triangles) {
                let offset = |[from, to]: cases::Edge| {
                    let step = steps
                        .iter()
                        .position(|step| *step == from ^ to)
                        .unwrap_or(0);
                    (slot(lattice, corner_offset(from) + UVec3::Z * parity) * steps.len() + step)
                        as u32
                };
                for edges in case {
                    triangles.extend(
                        edges[1..]
                            .windows(2)
                            .map(|pair| [edges[0], pair[0], pair[1]].map(offset)),
                    );
                }
            }
            fans.starts.push(fans.triangles[0].len());
        }
        fans
    }
}

/// A point's place in tables that hold two layers at a time.
#[inline]
fn slot(lattice: &Lattice, index: UVec3) -> usize {
    (index.y as usize * lattice.size[0] + index.x as usize) * 2 + (index.z & 1) as usize
}

/// One thread's tables. Only entries near the surface are ever touched, and none needs clearing.
#[derive(Default)]
struct Workspace<Scratch> {
    vertex_ids: Vec<u32>,
    /// One more than the layer whose value a slot holds, and that value's bits.
    samples: Vec<[u32; 2]>,
    points: Vec<Vec3>,
    slots: Vec<usize>,
    values: Vec<f32>,
    scratch: Scratch,
}

struct Sweep<'a, S> {
    sampler: &'a S,
    lattice: &'a Lattice,
    signs: &'a [u64],
    /// The edges that each point owns, as the cube corners that they lead to.
    steps: &'a [u8],
    fans: Fans<'a>,
    is_sharp: bool,
}

/// One word of cubes along x that the surface passes through: for each corner, which of the 64 have it solid.
struct Strip {
    x: usize,
    y: usize,
    corners: [u64; 8],
}

impl<S: Sampler> Sweep<'_, S> {
    fn workspace(&self) -> Workspace<S::Scratch> {
        let slots = self.lattice.size[0] * self.lattice.size[1] * 2;
        Workspace {
            vertex_ids: vec![0; slots * self.steps.len()],
            samples: vec![[0; 2]; slots],
            ..Workspace::default()
        }
    }

    fn share(
        &self,
        layers: Range<usize>,
        workspace: &mut Workspace<S::Scratch>,
        layer_done: impl Fn() -> Result<(), Cancelled>,
    ) -> Result<Surface, Cancelled> {
        let mut surface = self.surface_with_room(layers.clone());
        let (mut strips, mut cuts, mut next_strips, mut next_cuts) =
            (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        self.find_strips(layers.start, &mut strips);
        self.number_cuts(
            layers.start,
            &strips,
            0,
            &mut cuts,
            &mut workspace.vertex_ids,
        );
        for z in layers {
            self.place_vertices(z as u32, &cuts, workspace, &mut surface);
            self.find_strips(z + 1, &mut next_strips);
            self.number_cuts(
                z + 1,
                &next_strips,
                surface.facets.len(),
                &mut next_cuts,
                &mut workspace.vertex_ids,
            );
            self.join_vertices(z, &strips, &workspace.vertex_ids, &mut surface);
            (strips, cuts, next_strips, next_cuts) = (next_strips, next_cuts, strips, cuts);
            layer_done()?;
        }
        Ok(surface)
    }

    /// An empty surface that will seldom need to grow, judged by the cuts that run up or north.
    fn surface_with_room(&self, layers: Range<usize>) -> Surface {
        let (row_words, layer_words) = (self.lattice.row_words(), self.lattice.layer_words());
        let words = &self.signs[layers.start * layer_words..];
        let cuts_at = |apart: usize| {
            words
                .iter()
                .zip(&words[apart..])
                .take(layers.len() * layer_words)
                .map(|(a, b)| (a ^ b).count_ones() as usize)
                .sum::<usize>()
        };
        let vertices = (cuts_at(row_words) + cuts_at(layer_words)) * self.steps.len() * 3 / 5;
        let mesh = Mesh {
            positions: Vec::with_capacity(vertices),
            normals: Vec::with_capacity(vertices),
            triangles: Vec::with_capacity(2 * vertices),
            ..Mesh::default()
        };
        Surface {
            mesh,
            facets: Vec::with_capacity(vertices),
            fan_sizes: Vec::new(),
        }
    }

    fn find_strips(&self, z: usize, strips: &mut Vec<Strip>) {
        strips.clear();
        let (row_words, layer_words) = (self.lattice.row_words(), self.lattice.layer_words());
        let Some(layers) = self.signs.get(z * layer_words..(z + 2) * layer_words) else {
            return;
        };
        let (near, far) = layers.split_at(layer_words);
        let rows = [near, &near[row_words..], far, &far[row_words..]];
        // Rows begin with an empty point, so the word after a row's last supplies the right bit: 0.
        let next_bit = |row: &[u64], word: usize| row.get(word + 1).map_or(0, |next| next << 63);
        let used = near
            .iter()
            .zip(far)
            .rposition(|(near, far)| near | far != 0)
            .map_or(0, |last| last + 1);
        for word in 0..used.min(layer_words - row_words) {
            let [a, b, c, d] = rows.map(|row| row[word]);
            let [e, f, g, h] = rows.map(|row| row[word] >> 1 | next_bit(row, word));
            if (a | b | c | d | e | f | g | h) != (a & b & c & d & e & f & g & h) {
                strips.push(Strip {
                    x: word % row_words * 64,
                    y: word / row_words,
                    corners: [a, e, b, f, c, g, d, h],
                });
            }
        }
    }

    fn number_cuts(
        &self,
        z: usize,
        strips: &[Strip],
        first_id: usize,
        cuts: &mut Vec<Cut>,
        vertex_ids: &mut [u32],
    ) {
        cuts.clear();
        for &Strip { x, y, corners } in strips {
            let start = slot(self.lattice, uvec3(x as u32, y as u32, z as u32));
            for (index, &step) in self.steps.iter().enumerate() {
                for bit in set_bits(corners[0] ^ corners[usize::from(step)]) {
                    vertex_ids[(start + bit * 2) * self.steps.len() + index] =
                        (first_id + cuts.len()) as u32;
                    cuts.push(Cut {
                        x: (x + bit) as u16,
                        y: y as u16,
                        step,
                        starts_solid: corners[0] >> bit & 1 == 1,
                    });
                }
            }
        }
    }

    fn place_vertices(
        &self,
        z: u32,
        cuts: &[Cut],
        workspace: &mut Workspace<S::Scratch>,
        surface: &mut Surface,
    ) {
        let Workspace {
            samples,
            points,
            slots,
            values,
            scratch,
            ..
        } = workspace;
        let ends = |cut: &Cut| {
            let from = uvec3(cut.x.into(), cut.y.into(), z);
            [from, from + corner_offset(cut.step)]
        };
        points.clear();
        slots.clear();
        for cut in cuts {
            for end in ends(cut) {
                let slot = slot(self.lattice, end);
                if std::mem::replace(&mut samples[slot][0], end.z + 1) != end.z + 1 {
                    points.push(self.lattice.point(end));
                    slots.push(slot);
                }
            }
        }
        self.sampler.values(points, scratch, values);
        slots
            .iter()
            .zip(&*values)
            .for_each(|(&slot, value)| samples[slot][1] = value.to_bits());

        let crossings = cuts.iter().map(|cut| Crossing {
            along: [0.0, 1.0],
            distances: ends(cut)
                .map(|end| f32::from_bits(samples[slot(self.lattice, end)][1]).abs()),
        });
        let point = |cut: &Cut, along: f32| {
            self.lattice.point(ends(cut)[0])
                + corner_offset(cut.step).as_vec3() * (along * self.lattice.spacing)
        };
        let Mesh {
            positions, normals, ..
        } = &mut surface.mesh;
        let first = positions.len();
        if self.is_sharp {
            let mut crossings: Vec<_> = crossings.collect();
            for _ in 0..BISECTIONS {
                points.clear();
                points.extend(
                    cuts.iter()
                        .zip(&crossings)
                        .map(|(cut, crossing)| point(cut, crossing.middle())),
                );
                self.sampler.values(points, scratch, values);
                for ((cut, crossing), value) in cuts.iter().zip(&mut crossings).zip(&*values) {
                    let end = usize::from((*value < 0.0) != cut.starts_solid);
                    (crossing.along[end], crossing.distances[end]) =
                        (crossing.middle(), value.abs());
                }
            }
            positions.extend(
                cuts.iter()
                    .zip(crossings)
                    .map(|(cut, crossing)| point(cut, crossing.zero())),
            );
        } else {
            positions.extend(
                cuts.iter()
                    .zip(crossings)
                    .map(|(cut, crossing)| point(cut, crossing.zero())),
            );
        }
        self.sampler
            .surfaces(&positions[first..], scratch, normals, &mut surface.facets);
    }

    fn join_vertices(&self, z: usize, strips: &[Strip], vertex_ids: &[u32], surface: &mut Surface) {
        let Fans {
            cases,
            triangles,
            starts,
        } = &self.fans;
        let triangles = &triangles[z % 2];
        for &Strip { x, y, corners } in strips {
            let (any, all) = corners.iter().fold((0, u64::MAX), |(any, all), corner| {
                (any | corner, all & corner)
            });
            for bit in set_bits(any & !all) {
                let pattern = corners.iter().rfold(0, |pattern, corner| {
                    pattern << 1 | (corner >> bit & 1) as usize
                });
                let ids = &vertex_ids
                    [slot(self.lattice, uvec3((x + bit) as u32, y as u32, 0)) * self.steps.len()..];
                let fan = &triangles[starts[pattern]..starts[pattern + 1]];
                surface.mesh.triangles.extend(
                    fan.iter()
                        .map(|&[a, b, c]| [ids[a as usize], ids[b as usize], ids[c as usize]]),
                );
                if self.is_sharp {
                    surface
                        .fan_sizes
                        .extend(cases[pattern].iter().map(|edges| edges.len() as u8 - 2));
                }
            }
        }
    }
}

/// A stretch of an edge that the surface crosses, and the field's size at each end of it.
struct Crossing {
    along: [f32; 2],
    distances: [f32; 2],
}

impl Crossing {
    fn middle(&self) -> f32 {
        self.along[0].midpoint(self.along[1])
    }

    #[inline]
    fn zero(&self) -> f32 {
        // The tiny terms put the vertex in the middle when both ends are zero.
        let share = (self.distances[0] + 1e-20) / (self.distances[0] + self.distances[1] + 2e-20);
        (self.along[0] + (self.along[1] - self.along[0]) * share)
            .clamp(END_MARGIN, 1.0 - END_MARGIN)
    }
}
