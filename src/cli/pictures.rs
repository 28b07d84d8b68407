//! `render` and `mesh`.

use super::Call;
use super::arguments::{MeshFlags, RenderFlags, TileFlags};
use super::terminal::{Outcome, with_bar};
use crate::export::{PictureRequest, write_mesh};
use crate::files::{Place, Problem};
use crate::game::{Journey, drive};
use crate::play::export_picture;
use crate::preset::{Content, Preset};
use crate::terrain::TimedMesh;

impl TileFlags {
    fn apply(&self, mut preset: Preset) -> Result<Preset, Problem> {
        let terrain = &mut preset.terrain;
        terrain.mesher = self.mesher.unwrap_or(terrain.mesher);
        self.landmark
            .iter()
            .for_each(|landmark| terrain.landmark.clone_from(landmark));
        terrain
            .check_landmark()
            .map_err(|cause| Place::file("--landmark").error(cause))?;
        let resolution = self
            .resolution
            .map(|cells| format!("terrain.resolution={cells}"));
        preset
            .with_settings(resolution.as_slice())
            .map_err(|problem| Place::file("--resolution").error(problem.cause))
    }
}

pub fn render(
    flags: RenderFlags,
    Call {
        preset, progress, ..
    }: Call,
) -> Outcome {
    let preset = &flags.tile.apply(preset)?;
    let content = &Content::load(&preset.grammar)?;
    let journey = &flags.journey.map_or_else(
        || Ok(drive(preset.seed, flags.moves, &content.rules(preset))),
        |path| Journey::read(&path),
    )?;
    let shot = PictureRequest {
        kind: flags.what,
        preset,
        content,
        journey,
        size: flags.picture.size,
        transparent: flags.picture.transparent,
        progress,
    };
    Ok(with_bar(progress, || {
        export_picture(&shot, &flags.output, None)
    })?)
}

pub fn mesh(
    flags: &MeshFlags,
    Call {
        preset,
        out,
        progress,
    }: Call,
) -> Outcome {
    let Preset { terrain, seed, .. } = flags.tile.apply(preset)?;
    let TimedMesh { mesh, milliseconds } =
        with_bar(progress, || TimedMesh::new(&terrain, seed, progress))?;
    if let Some(path) = &flags.output {
        write_mesh(path, &mesh, terrain.normals)?;
    }
    let (vertices, triangles) = (mesh.positions.len(), mesh.triangles.len());
    if flags.json {
        writeln!(
            out,
            "{}",
            serde_json::json!({"vertices": vertices, "triangles": triangles, "milliseconds": milliseconds})
        )?;
    } else {
        writeln!(
            out,
            "{vertices} vertices and {triangles} triangles in {milliseconds:.1} ms"
        )?;
    }
    Ok(())
}
