//! Writes each format of mesh, and reads it back without using the code that wrote it.

use super::{MESH_EXTENSIONS, write_mesh_with_plants, write_plant};
use crate::coloured_mesh::ColouredMesh;
use crate::files::{Problem, ProblemKind};
use crate::picture::Rgb;
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Mesh, Normals, TimedMesh};
use crate::testing::assert_near;
use glam::Vec3;
use serde_json::{Value, json};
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

fn write_flat_tile(path: &Path) -> Result<(), Problem> {
    let no_plants = ColouredMesh::default();
    write_mesh_with_plants(path, &flat_tile(), Normals::Gradient, &no_plants)
}

/// The bytes of the flat tile, exported under this name.
fn export_flat_tile(file_name: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(file_name);
    write_flat_tile(&path).unwrap();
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

    /// The bytes of the array that a mesh refers to at a JSON pointer, such as `/indices`.
    fn array(&self, mesh: usize, pointer: &str) -> &'a [u8] {
        let number = |value: &Value| value.as_u64().unwrap() as usize;
        let primitive = &self.description["meshes"][mesh]["primitives"][0];
        let accessor = &self.description["accessors"][number(primitive.pointer(pointer).unwrap())];
        let view = &self.description["bufferViews"][number(&accessor["bufferView"])];
        let start = number(&view["byteOffset"]);
        &self.data[start..start + number(&view["byteLength"])]
    }

    /// The value of an attribute at each corner of each of a mesh's triangles.
    fn at_corners(&self, mesh: usize, attribute: &str) -> Vec<Vec3> {
        let values = read_vectors(self.array(mesh, &format!("/attributes/{attribute}")));
        let indices = self.array(mesh, "/indices").chunks(U32_BYTES).map(read_u32);
        indices.map(|index| values[index]).collect()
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
    let corners = GlbChunks::read(&file).at_corners(0, "POSITION");
    let (triangles, _remainder) = corners.as_chunks::<3>();
    assert_encloses_flat_tile(triangles.iter().copied());
}

#[test]
fn glb_normals_have_unit_length() {
    let file = export_flat_tile("a.glb");
    let normals = read_vectors(GlbChunks::read(&file).array(0, "/attributes/NORMAL"));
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
    let problem = write_flat_tile(&path).unwrap_err();
    assert_eq!(problem.kind, ProblemKind::Invalid);
    for extension in MESH_EXTENSIONS {
        let dotted = format!(".{extension}");
        assert!(problem.cause.contains(&dotted), "{problem}");
    }
}

/// One triangle, whose corners are red, grey and blue, and are not used in the order stored.
fn leaf() -> ColouredMesh {
    let mut leaf = ColouredMesh::default();
    let blue = leaf.add_vertex(Vec3::Z * 3.0, Vec3::Z, Rgb::hex(0x0000ff));
    let red = leaf.add_vertex(Vec3::X, Vec3::X, Rgb::hex(0xff0000));
    let grey = leaf.add_vertex(Vec3::Y * 2.0, Vec3::Y, Rgb::hex(0x808080));
    leaf.triangles.push([red, grey, blue]);
    leaf
}

const LEAF_CORNERS: [Vec3; 3] = [Vec3::X, Vec3::new(0.0, 2.0, 0.0), Vec3::new(0.0, 0.0, 3.0)];

/// The bytes of the flat tile with the leaf on it, exported under this name.
fn export_planted_tile(file_name: &str) -> Vec<u8> {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(file_name);
    write_mesh_with_plants(&path, &flat_tile(), Normals::Gradient, &leaf()).unwrap();
    fs::read(path).unwrap()
}

#[test]
fn a_plant_in_glb_has_linear_colours_and_is_not_metal() {
    /// The light of the sRGB value 128, by the standard's own curve.
    const GREY_LIGHT: f32 = 0.2158;

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.glb");
    write_plant(&path, &leaf()).unwrap();
    let file = fs::read(path).unwrap();
    let glb = GlbChunks::read(&file);

    assert_eq!(glb.at_corners(0, "POSITION"), LEAF_CORNERS);
    assert_eq!(glb.at_corners(0, "NORMAL"), Vec3::AXES);
    let [red, grey, blue] = glb.at_corners(0, "COLOR_0").try_into().unwrap();
    assert_eq!([red, blue], [Vec3::X, Vec3::Z]);
    assert!(grey.abs_diff_eq(Vec3::splat(GREY_LIGHT), 0.005), "{grey}");
    let material = &glb.description["materials"][0]["pbrMetallicRoughness"];
    assert_eq!(material["metallicFactor"], 0);
}

#[test]
fn plants_are_a_second_node_in_glb() {
    let file = export_planted_tile("a.glb");
    let glb = GlbChunks::read(&file);
    let nodes = json!([{"mesh": 0, "name": "tile"}, {"mesh": 1, "name": "plants"}]);
    assert_eq!(glb.description["nodes"], nodes);
    assert_eq!(glb.description["scenes"][0]["nodes"], json!([0, 1]));

    let tile_corners = glb.at_corners(0, "POSITION");
    assert_encloses_flat_tile(tile_corners.as_chunks::<3>().0.iter().copied());
    assert_eq!(glb.at_corners(1, "POSITION"), LEAF_CORNERS);
}

#[test]
fn plants_follow_the_tile_in_obj_and_are_numbered_on_from_it() {
    let tile = String::from_utf8(export_flat_tile("a.obj")).unwrap();
    let file = String::from_utf8(export_planted_tile("a.obj")).unwrap();
    assert!(file.starts_with(&format!("{tile}o plants\n")));

    let numbered_line = |keyword: &str, number: &str| {
        let mut lines = file.lines().filter_map(|line| line.strip_prefix(keyword));
        lines.nth(number.parse::<usize>().unwrap() - 1).unwrap()
    };
    let corners = obj_lines(&file, "f").pop().unwrap().map(|corner| {
        let (position, normal) = corner.split_once("//").unwrap();
        (numbered_line("v ", position), numbered_line("vn ", normal))
    });
    let expected = [
        ("1 0 0 1.0000 0.0000 0.0000", "1 0 0"),
        ("0 2 0 0.5020 0.5020 0.5020", "0 1 0"),
        ("0 0 3 0.0000 0.0000 1.0000", "0 0 1"),
    ];
    assert_eq!(corners, expected);
}

#[test]
fn stl_holds_the_tile_alone() {
    assert_eq!(export_planted_tile("a.stl"), export_flat_tile("a.stl"));
}

#[test]
fn a_plant_needs_triangles_and_a_format_with_colours() {
    let folder = tempfile::tempdir().unwrap();
    let problem = write_plant(&folder.path().join("a.stl"), &leaf()).unwrap_err();
    assert!(problem.cause.ends_with(".glb or .obj"), "{problem}");
    let nothing = ColouredMesh::default();
    let problem = write_plant(&folder.path().join("a.glb"), &nothing).unwrap_err();
    assert!(problem.cause.contains("no stems or leaves"), "{problem}");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}
