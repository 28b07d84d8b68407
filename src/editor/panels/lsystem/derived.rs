//! Derives and draws the selected system in the background, whenever it changes.

use crate::files::Problem;
use crate::lsystem::{
    Derivation, DerivationRequest, Drawing, LSystem, LSystemLibrary, LSystemOverrides, derive, draw,
};
use crate::progress::Progress;
use crate::shared::Shared;
use crate::ui::job::Job;
use crate::ui::widgets::Stepper;
use egui::{Context, Rect, Ui};

/// A system, with the string that it derives and the drawing of that string.
pub struct DerivedSystem {
    pub system: LSystem,
    /// Its last step stops part of the way through, if the application stepper says so.
    pub derivation: Derivation,
    /// How many times the last step applies a rule, when it is not stopped.
    pub total_applications: usize,
    pub drawing: Drawing,
}

impl DerivedSystem {
    fn new(
        system: LSystem,
        seed: u64,
        application_limit: Option<usize>,
        progress: &Progress,
    ) -> Result<Self, Problem> {
        // Tracing records which rule made each module, which the highlights need.
        let whole_request = DerivationRequest {
            is_traced: true,
            ..DerivationRequest::new(system.steps, seed)
        };
        // Even to show part of the last step, all of it is derived, to learn how long it is.
        let mut derivation = derive(&system, whole_request, progress)?;
        let total_applications = derivation.application_count;
        if application_limit.is_some() {
            let partial_request = DerivationRequest {
                application_limit,
                ..whole_request
            };
            let mut partial = derive(&system, partial_request, progress)?;
            // The plot of modules against step holds still while the last step is gone through.
            partial.module_counts = derivation.module_counts;
            derivation = partial;
        }
        let drawing = draw(&system, &derivation.string, progress)?;
        Ok(Self {
            system,
            derivation,
            total_applications,
            drawing,
        })
    }
}

/// Everything that a derived system depends on.
#[derive(PartialEq)]
struct DerivationInputs {
    system_name: String,
    /// The preset's overrides of the system's text, constants and steps.
    tuned: LSystemOverrides,
    seed: u64,
    application_limit: Option<usize>,
}

/// Keeps the selected system derived. While that fails, the last good result stays.
#[derive(Default)]
pub struct DerivationJob {
    job: Job<DerivationInputs, Shared<DerivedSystem>>,
    /// After how many rule applications the last step stops.
    pub application_stepper: Stepper,
}

impl DerivationJob {
    /// Call on every frame.
    pub fn update(&mut self, ctx: &Context, lsystems: &LSystemLibrary, world_seed: u64) {
        let seed = lsystems.seed(world_seed);
        let application_limit = self.application_stepper.step;
        let inputs = DerivationInputs {
            system_name: lsystems.selected.clone(),
            tuned: lsystems.overrides(&lsystems.selected),
            seed,
            application_limit,
        };
        let has_arrived = self.job.request(ctx, inputs, || {
            let lsystems = lsystems.clone();
            move |progress: &Progress| {
                let system = lsystems.parse_system(&lsystems.selected, &[])?;
                DerivedSystem::new(system, seed, application_limit, progress).map(Shared::new)
            }
        });
        // The controls may have been laid out already on this frame, from the previous result.
        if has_arrived {
            ctx.request_repaint();
        }
    }

    /// Stops stepping, and goes back to deriving the whole of the last step.
    pub fn reset_stepper(&mut self) {
        self.application_stepper = Stepper::default();
    }

    /// The latest good result, which may be of an earlier text or of another system.
    pub fn latest(&self) -> Option<Shared<DerivedSystem>> {
        self.job.value.clone()
    }

    /// Why the latest attempt failed, if it did.
    pub fn problem(&self) -> Option<&Problem> {
        self.job.problem.as_ref()
    }

    /// Whether the latest result is of the preset as it is now.
    pub fn is_settled(&self) -> bool {
        !self.job.is_running() && self.job.problem.is_none()
    }

    /// Shows progress over a picture, or the problem.
    pub fn status_over(&mut self, ui: &mut Ui, picture: Rect) {
        self.job.show_status_over(ui, picture);
    }
}
