//! The `mesh` command, which meshes the tile, and times or exports it.

use super::arguments::MeshFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::with_bar;
use super::world::apply_tile_flags;
use crate::export::write_mesh;
use crate::terrain::TimedMesh;
use crate::tuning::counted;

pub fn run(flags: &MeshFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        preset,
        out,
        progress,
    } = invocation;
    let preset = apply_tile_flags(&flags.tile, preset)?;
    let TimedMesh { mesh, milliseconds } = with_bar(progress, || {
        TimedMesh::new(&preset.terrain, preset.seed, progress)
    })?;
    if let Some(path) = &flags.output {
        write_mesh(path, &mesh, preset.terrain.normals)?;
    }
    let vertices = mesh.positions.len();
    let triangles = mesh.triangles.len();
    if flags.json {
        let counts = serde_json::json!({
            "vertices": vertices,
            "triangles": triangles,
            "milliseconds": milliseconds,
        });
        writeln!(out, "{counts}")?;
    } else {
        let vertices = counted(vertices, "vertex");
        let triangles = counted(triangles, "triangle");
        writeln!(out, "{vertices} and {triangles} in {milliseconds:.1} ms")?;
    }
    Ok(())
}
