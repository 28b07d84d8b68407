//! The `mesh` command, which meshes the tile, and times or exports it.

use super::arguments::MeshFlags;
use super::invocation::{CommandResult, Invocation};
use super::terminal::{report, with_bar};
use super::world::apply_tile_flags;
use crate::export::ExportedTile;
use crate::terrain::TimedMesh;
use crate::tuning::counted;

pub fn run(flags: &MeshFlags, invocation: Invocation) -> CommandResult {
    let Invocation {
        preset,
        out,
        progress,
    } = invocation;
    let preset = apply_tile_flags(&flags.tile, preset)?;
    if let Some(warning) = preset.tile_thinness() {
        report(&warning);
    }
    let tile = with_bar(progress, || match flags.tile.ground {
        Some(_) => ExportedTile::dressed(&preset, progress),
        None => ExportedTile::bare(&preset, progress),
    })?;
    if let Some(path) = &flags.output {
        tile.write(path)?;
    }
    let TimedMesh { mesh, milliseconds } = tile.surface;
    let plant_triangles = tile.dressing.triangles.len();
    let vertices = mesh.positions.len();
    let triangles = mesh.triangles.len();
    if flags.json {
        let mut counts = serde_json::json!({
            "vertices": vertices,
            "triangles": triangles,
            "milliseconds": milliseconds,
        });
        if flags.tile.ground.is_some() {
            counts["plant_triangles"] = plant_triangles.into();
        }
        writeln!(out, "{counts}")?;
    } else {
        let vertices = counted(vertices, "vertex");
        let triangles = counted(triangles, "triangle");
        writeln!(out, "{vertices} and {triangles} in {milliseconds:.1} ms")?;
        if plant_triangles > 0 {
            let more = counted(plant_triangles, "more triangle");
            writeln!(out, "{more} for its plants, stones and water")?;
        }
    }
    Ok(())
}
