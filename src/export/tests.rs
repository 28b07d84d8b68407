//! Writes each format, and reads it back without using the code that wrote it.

use super::mesh::{MESH_EXTENSIONS, write_mesh};
use super::png::{MAX_IMAGE_SIDE, parse_size, write_png};
use super::svg::write_svg;
use super::write_picture;
use crate::files::{Problem, ProblemKind};
use crate::picture::{Bounds, Mark, Picture, Rgb, Stroke};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Mesh, Normals, TimedMesh};
use crate::testing::assert_near;
use glam::{Vec2, Vec3};
use image::RgbaImage;
use serde_json::Value;
use std::fs;
use std::path::Path;

/// The area of a tile: a regular hexagon with sides of ½.
const TILE_AREA: f64 = 0.649_519;

/// How high flat ground stands, at the default isovalue.
const GROUND_HEIGHT: f64 = 0.22;

/// About a five-hundredth of the volume, for the edges that a coarse mesh cuts off.
const VOLUME_TOLERANCE: f64 = 3e-4;

const U32_BYTES: usize = 4;
const VECTOR_BYTES: usize = 12;

/// A tile with no hills and nothing on it, which is a prism of known volume.
fn flat_tile() -> Mesh {
    let mut terrain = Preset::default().terrain;
    terrain.landmark = "salt".into();
    terrain.noise.amplitude = 0.0;
    terrain.resolution = 32;
    let seed = 1;
    let timed = TimedMesh::new(&terrain, seed, &Progress::default()).unwrap();
    timed.mesh
}

/// The bytes of the flat tile, exported under this name.
fn export_flat_tile(file_name: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(file_name);
    write_mesh(&path, &flat_tile(), Normals::Gradient).unwrap();
    fs::read(path).unwrap()
}

/// Sums the signed tetrahedra between the origin and each triangle. That gives the tile's volume
/// only if the positions, the indices and the winding all came through.
#[track_caller]
fn assert_encloses_flat_tile(triangles: impl Iterator<Item = [Vec3; 3]>) {
    let tetrahedron_volume = |[a, b, c]: [Vec3; 3]| f64::from(a.dot(b.cross(c))) / 6.0;
    let volume: f64 = triangles.map(tetrahedron_volume).sum();
    assert_near(volume, TILE_AREA * GROUND_HEIGHT, VOLUME_TOLERANCE);
}

/// The little-endian 32-bit integer with which the bytes start.
fn read_u32(bytes: &[u8]) -> usize {
    u32::from_le_bytes(*bytes.first_chunk().unwrap()) as usize
}

fn read_vectors(bytes: &[u8]) -> Vec<Vec3> {
    let (vectors, _remainder) = bytes.as_chunks::<VECTOR_BYTES>();
    let to_vector = |bytes: &[u8; VECTOR_BYTES]| Vec3::from_array(bytemuck::cast(*bytes));
    vectors.iter().map(to_vector).collect()
}

#[test]
fn stl_reads_back_as_the_tile() {
    const TITLE_BYTES: usize = 80;
    /// A normal, three corners, and two spare bytes.
    const RECORD_BYTES: usize = 50;

    let file = export_flat_tile("a.stl");
    let (triangle_count, records) = file[TITLE_BYTES..].split_at(U32_BYTES);
    assert_eq!(records.len(), read_u32(triangle_count) * RECORD_BYTES);

    let triangles = records.chunks(RECORD_BYTES).map(|record| {
        let [_normal, corners @ ..]: [Vec3; 4] = read_vectors(record).try_into().unwrap();
        corners
    });
    assert_encloses_flat_tile(triangles);
}

/// The three fields of every line of an OBJ that starts with the keyword.
fn obj_lines<'a>(file: &'a str, keyword: &str) -> Vec<[&'a str; 3]> {
    let mut lines = Vec::new();
    for line in file.lines() {
        let words: Vec<&str> = line.split(' ').collect();
        if words[0] == keyword {
            lines.push(words[1..].try_into().unwrap());
        }
    }
    lines
}

#[test]
fn obj_reads_back_as_the_tile() {
    let file = String::from_utf8(export_flat_tile("a.obj")).unwrap();
    let mut positions = Vec::new();
    for coordinates in obj_lines(&file, "v") {
        let coordinates = coordinates.map(|text| text.parse().unwrap());
        positions.push(Vec3::from_array(coordinates));
    }
    let position_of_corner = |corner: &str| {
        let (position_number, _normal_number) = corner.split_once("//").unwrap();
        positions[position_number.parse::<usize>().unwrap() - 1]
    };
    let faces = obj_lines(&file, "f");
    assert_encloses_flat_tile(faces.iter().map(|face| face.map(position_of_corner)));
}

/// The two chunks of a GLB file.
struct GlbChunks<'a> {
    description: Value,
    data: &'a [u8],
}

impl<'a> GlbChunks<'a> {
    /// The signature, the version and the length of the file.
    const FILE_HEADER_BYTES: usize = 12;
    /// The length and the type of the chunk.
    const CHUNK_HEADER_BYTES: usize = 8;

    fn read(file: &'a [u8]) -> Self {
        let chunks = &file[Self::FILE_HEADER_BYTES..];
        let description_bytes = read_u32(chunks);
        let (description, second_chunk) =
            chunks[Self::CHUNK_HEADER_BYTES..].split_at(description_bytes);
        Self {
            description: serde_json::from_slice(description).unwrap(),
            data: &second_chunk[Self::CHUNK_HEADER_BYTES..],
        }
    }

    /// The bytes of the array that the mesh refers to at a JSON pointer, such as `/indices`.
    fn array(&self, pointer: &str) -> &'a [u8] {
        let number = |value: &Value| value.as_u64().unwrap() as usize;
        let primitive = &self.description["meshes"][0]["primitives"][0];
        let accessor = &self.description["accessors"][number(primitive.pointer(pointer).unwrap())];
        let view = &self.description["bufferViews"][number(&accessor["bufferView"])];
        let start = number(&view["byteOffset"]);
        &self.data[start..start + number(&view["byteLength"])]
    }
}

#[test]
fn glb_starts_with_its_signature_and_length_whatever_the_case_of_its_extension() {
    let file = export_flat_tile("a.GLB");
    let header: Vec<&[u8]> = file.chunks(U32_BYTES).take(3).collect();
    let [signature, version, length] = header.try_into().unwrap();
    assert_eq!(signature, b"glTF");
    assert_eq!(read_u32(version), 2);
    assert_eq!(read_u32(length), file.len());
}

#[test]
fn glb_reads_back_as_the_tile() {
    let file = export_flat_tile("a.glb");
    let glb = GlbChunks::read(&file);
    let positions = read_vectors(glb.array("/attributes/POSITION"));
    let indices = glb.array("/indices").chunks(U32_BYTES).map(read_u32);
    let corners: Vec<Vec3> = indices.map(|index| positions[index]).collect();
    let (triangles, _remainder) = corners.as_chunks::<3>();
    assert_encloses_flat_tile(triangles.iter().copied());
}

#[test]
fn glb_normals_have_unit_length() {
    let file = export_flat_tile("a.glb");
    let normals = read_vectors(GlbChunks::read(&file).array("/attributes/NORMAL"));
    assert!(!normals.is_empty());
    assert!(normals.iter().all(|normal| normal.is_normalized()));
}

#[test]
fn every_listed_mesh_extension_writes_a_format_of_its_own() {
    let mut earlier = Vec::new();
    for extension in MESH_EXTENSIONS {
        let file = export_flat_tile(&format!("a.{extension}"));
        assert!(!earlier.contains(&file), "{extension} repeats another");
        earlier.push(file);
    }
}

#[test]
fn an_unknown_mesh_extension_is_refused_with_the_known_ones() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.unknown");
    let problem = write_mesh(&path, &flat_tile(), Normals::Gradient).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Invalid);
    for extension in MESH_EXTENSIONS {
        let dotted = format!(".{extension}");
        assert!(problem.cause.contains(&dotted), "{problem}");
    }
}

#[test]
fn each_side_of_a_size_must_be_from_one_to_the_limit() {
    assert_eq!(
        parse_size(&format!("1x{MAX_IMAGE_SIDE}")).unwrap(),
        [1, MAX_IMAGE_SIDE]
    );
    assert!(parse_size("0x1").is_err());
    assert!(parse_size(&format!("1x{}", MAX_IMAGE_SIDE + 1)).is_err());
}

/// A picture with one label, exported as a transparent SVG.
fn transparent_svg_with_label(text: &str) -> String {
    let mut picture = Picture::new(Bounds::UNIT, Rgb::WHITE);
    let font_size = 0.1;
    picture.add_label(text, Vec2::ZERO, font_size, Rgb::WHITE);

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.svg");
    let size = [10, 10];
    let transparent = true;
    let preset = Preset::default();
    let progress = Progress::default();
    write_picture(&path, &picture, size, transparent, &preset, &progress).unwrap();
    fs::read_to_string(path).unwrap()
}

#[test]
fn text_in_svg_stays_text() {
    let svg = transparent_svg_with_label("</text><script>&\"\u{1}");
    let escaped = ">&#60;/text&#62;&#60;script&#62;&#38;&#34; </text>";
    assert!(svg.contains(escaped), "{svg}");
}

#[test]
fn a_transparent_svg_has_no_background() {
    let svg = transparent_svg_with_label("a");
    assert!(!svg.contains("<rect"), "{svg}");
}

/// Runs an export over an existing file. It finds that it is cancelled only once it has begun to
/// write, and must then say so, and leave the old file and nothing else.
#[track_caller]
fn assert_cancels_cleanly(export: impl FnOnce(&Path, &Progress) -> Result<(), Problem>) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("picture");
    fs::write(&path, "old").unwrap();
    let progress = Progress::default();
    progress.cancel();

    let problem = export(&path, &progress).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Cancelled);
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[test]
fn a_cancelled_png_leaves_the_old_file_and_nothing_else() {
    let image = RgbaImage::new(4, 4);
    assert_cancels_cleanly(|path, progress| write_png(path, &image, &Preset::default(), progress));
}

#[test]
fn a_cancelled_svg_leaves_the_old_file_and_nothing_else() {
    let width = 0.1;
    let diagonal = Stroke::new(Vec2::ZERO, Vec2::ONE, width, Rgb::WHITE);
    let mut picture = Picture::new(Bounds::UNIT, Rgb::WHITE);
    picture.marks.push(Mark::Strokes(vec![diagonal]));
    let size = [10, 10];
    let transparent = false;
    assert_cancels_cleanly(|path, progress| write_svg(path, &picture, size, transparent, progress));
}
