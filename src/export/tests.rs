use super::*;
use crate::picture::{Bounds, Picture, Rgb};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Normals, TimedMesh};
use crate::testing::assert_near;
use glam::Vec3;

fn volume(triangles: impl Iterator<Item = [Vec3; 3]>) -> f64 {
    triangles
        .map(|[a, b, c]| f64::from(a.dot(b.cross(c))) / 6.0)
        .sum()
}

fn vectors(bytes: &[u8]) -> Vec<Vec3> {
    bytes
        .as_chunks::<12>()
        .0
        .iter()
        .map(|bytes| Vec3::from_array(bytemuck::cast(*bytes)))
        .collect()
}

#[test]
fn each_mesh_format_reads_back_as_the_tile() {
    let mut terrain = Preset::default().terrain;
    (
        terrain.landmark,
        terrain.noise.amplitude,
        terrain.resolution,
    ) = ("salt".into(), 0.0, 32);
    let (mesh, folder) = (
        TimedMesh::new(&terrain, 1, &Progress::default())
            .unwrap()
            .mesh,
        tempfile::tempdir().unwrap(),
    );
    let [glb, obj, stl] = ["a.GLB", "a.obj", "a.stl"].map(|name| {
        write_mesh(&folder.path().join(name), &mesh, Normals::Gradient).unwrap();
        std::fs::read(folder.path().join(name)).unwrap()
    });
    let number = |bytes: &[u8], at: usize| {
        u32::from_le_bytes(bytes[at..at + 4].try_into().unwrap()) as usize
    };
    let expected = 0.649_519 * 0.22;

    assert_eq!(stl.len(), 84 + 50 * number(&stl, 80));
    assert_near(
        volume(
            stl[84..]
                .chunks(50)
                .map(|record| vectors(&record[12..48]).try_into().unwrap()),
        ),
        expected,
        3e-4,
    );

    let obj = String::from_utf8(obj).unwrap();
    let fields = |prefix| {
        obj.lines()
            .filter_map(move |line| line.strip_prefix(prefix))
            .map(|line| <[&str; 3]>::try_from(line.split(' ').collect::<Vec<_>>()).unwrap())
    };
    let points: Vec<Vec3> = fields("v ")
        .map(|parts| parts.map(|part| part.parse().unwrap()).into())
        .collect();
    assert_near(
        volume(fields("f ").map(|corners| {
            corners.map(|corner| {
                points[corner.split('/').next().unwrap().parse::<usize>().unwrap() - 1]
            })
        })),
        expected,
        3e-4,
    );

    assert_eq!((&glb[..4], number(&glb, 8)), (&b"glTF"[..], glb.len()));
    let (header, data) = glb[20..].split_at(number(&glb, 12));
    let header: serde_json::Value = serde_json::from_slice(header).unwrap();
    let view = |index: usize| {
        &data[8 + header["bufferViews"][index]["byteOffset"].as_u64().unwrap() as usize..]
            [..header["bufferViews"][index]["byteLength"].as_u64().unwrap() as usize]
    };
    let points = vectors(view(0));
    assert_near(
        volume(
            view(2)
                .chunks(12)
                .map(|triangle| [0, 4, 8].map(|at| points[number(triangle, at)])),
        ),
        expected,
        3e-4,
    );
    assert!(vectors(view(1)).iter().all(|normal| normal.is_normalized()));
}

#[test]
fn text_in_svg_stays_text() {
    let (mut picture, folder) = (
        Picture::new(Bounds::UNIT, Rgb::WHITE),
        tempfile::tempdir().unwrap(),
    );
    picture.label("</text><script>&\"\u{1}", glam::Vec2::ZERO, 0.1, Rgb::WHITE);
    write_picture(
        &folder.path().join("a.svg"),
        &picture,
        [10, 10],
        true,
        &Preset::default(),
        &Progress::default(),
    )
    .unwrap();
    let svg = std::fs::read_to_string(folder.path().join("a.svg")).unwrap();
    assert!(
        svg.contains(">&#60;/text&#62;&#60;script&#62;&#38;&#34; </text>")
            && !svg.contains("<rect")
    );
}

#[test]
fn a_cancelled_export_leaves_the_old_file_and_nothing_else() {
    let (folder, progress) = (tempfile::tempdir().unwrap(), Progress::default());
    let path = folder.path().join("a.png");
    std::fs::write(&path, "old").unwrap();
    progress.cancel();
    assert!(
        super::png::write_png(
            &path,
            &image::RgbaImage::new(4, 4),
            &Preset::default(),
            &progress
        )
        .is_err()
    );
    assert!(
        std::fs::read(&path).unwrap() == b"old"
            && std::fs::read_dir(folder.path()).unwrap().count() == 1
    );
}
