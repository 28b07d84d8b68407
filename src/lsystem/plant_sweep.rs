//! A sweep in three dimensions: one individual, grown at each value of a constant.

use super::command::TurtleCommand;
use super::library::LSystemLibrary;
use super::limits::limit_text;
use super::plant::PlantDetail;
use super::sweep::{check_constant_exists, swept_values, system_at, value_label};
use super::swept_constant::CURSE_CONSTANT;
use super::system::LSystem;
use crate::coloured_mesh::ColouredMesh;
use crate::files::{Location, Problem, ProblemKind};
use crate::progress::Progress;
use glam::Vec3;

/// The swept system at one value of its constant.
#[derive(Debug)]
pub struct SweptPlant {
    /// The constant and its value, such as `curse = 0.5`.
    pub label: String,
    /// That value, if the constant is the curse.
    pub curse: Option<f32>,
    /// The plant at the preset's growth, in the system's own units.
    pub mesh: ColouredMesh,
    /// Points that mark out the room that it takes when full-grown.
    pub outer_points: Vec<Vec3>,
}

/// The swept system at each value of its constant, all from the same seed.
pub fn sweep_plants(
    lsystems: &LSystemLibrary,
    world_seed: u64,
    progress: &Progress,
) -> Result<Vec<SweptPlant>, Problem> {
    let sweep = &lsystems.sweep;
    check_constant_exists(lsystems)?;
    let seed = lsystems.seed(world_seed);
    let detail = PlantDetail::Fine;
    let mut plants = Vec::new();
    let mut triangle_count = 0;
    for value in swept_values(sweep) {
        let drawing = system_at(lsystems, value)?.derive_and_draw(seed, progress)?;
        let mesh = drawing.mesh_or_nothing(detail, lsystems.growth, progress)?;
        triangle_count += mesh.triangles.len();
        if triangle_count > detail.max_triangles() {
            let cause = format!(
                "these plants have more than {} triangles together; take fewer steps or plants",
                limit_text(detail.max_triangles())
            );
            let problem = Location::file(&sweep.system).error(cause);
            return Err(problem.of_kind(ProblemKind::TooLarge));
        }
        plants.push(SweptPlant {
            label: value_label(&sweep.constant, value),
            curse: (sweep.constant == CURSE_CONSTANT).then_some(value as f32),
            outer_points: drawing.outer_points().collect(),
            mesh,
        });
    }
    Ok(plants)
}

impl LSystem {
    /// Whether it pitches, rolls or declares a curse, so that a flat picture would not do.
    pub fn is_meant_for_3d(&self) -> bool {
        let leaves_the_plane = self.letters.iter().any(|letter| {
            matches!(
                letter.command,
                TurtleCommand::PitchDown
                    | TurtleCommand::PitchUp
                    | TurtleCommand::RollLeft
                    | TurtleCommand::RollRight
            )
        });
        let mut constants = self.constants.iter();
        leaves_the_plane || constants.any(|constant| constant.name == CURSE_CONSTANT)
    }
}
