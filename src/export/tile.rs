//! The mesh of the tile being edited, as it is exported.

use super::mesh::write_mesh_with_plants;
use crate::coloured_mesh::ColouredMesh;
use crate::files::{Problem, ProblemList};
use crate::land::{Dressing, WaterSurface};
use crate::preset::Preset;
use crate::progress::Progress;
use crate::terrain::{Normals, TimedMesh, mend_bent_mesh};
use glam::Affine3A;
use std::path::Path;

/// A tile that has been meshed, and not yet written.
pub struct ExportedTile {
    /// Its closed surface.
    pub surface: TimedMesh,
    /// Its plants, stones and water, if they were asked for.
    pub dressing: ColouredMesh,
    normals: Normals,
}

impl ExportedTile {
    /// The surface alone.
    pub fn bare(preset: &Preset, progress: &Progress) -> Result<Self, Problem> {
        let mut surface = TimedMesh::new(&preset.tile_terrain(), preset.tile_seed(), progress)?;
        let plan = preset.tile_plan();
        if !plan.is_level() {
            let mut lifted = surface.mesh.clone();
            plan.lift_mesh(&mut lifted);
            // A sound mesh without its slopes is of more use than one that passes through itself.
            if mend_bent_mesh(&mut lifted, preset.tile_terrain().resolution, progress)? {
                surface.mesh = lifted;
            }
        }
        Ok(Self {
            surface,
            dressing: ColouredMesh::default(),
            normals: preset.terrain.normals,
        })
    }

    /// The surface, and all that its ground puts on it.
    pub fn dressed(preset: &Preset, progress: &Progress) -> Result<Self, Problem> {
        let flora = preset.tile_flora(progress)?;
        flora.problems.fail_on_error()?;
        let bare = Self::bare(preset, progress)?;
        let plan = preset.tile_plan();
        let mut dressing = Dressing::new(&plan, &flora).joined();
        let water = WaterSurface::over(&bare.surface.mesh, &plan);
        dressing.add_copy(&water.mesh, Affine3A::IDENTITY, |colour| colour);
        Ok(Self { dressing, ..bare })
    }

    /// Writes it in the format that the path's extension names.
    pub fn write(&self, path: &Path) -> Result<(), Problem> {
        write_mesh_with_plants(path, &self.surface.mesh, self.normals, &self.dressing)
    }
}
