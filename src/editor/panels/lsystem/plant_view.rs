//! The selected system as a lit plant, which can be orbited, watched growing and pointed at.

use super::derived::{DerivationJob, DerivedSystem};
use super::highlights::{Highlighted, paint_highlights};
use super::hovered::Hovered;
use super::projected_plant::ProjectedPlant;
use crate::coloured_mesh::ColouredMesh;
use crate::editor::panels::camera_steering::steer_plant_camera;
use crate::editor::panels::drawable::check_drawable;
use crate::editor::panels::lit_pane::{LitPane, allocate_viewport};
use crate::editor::panels::pace::Pace;
use crate::files::Problem;
use crate::lsystem::{Drawing, PlantDetail};
use crate::progress::Progress;
use crate::render::{Gpu, PlantModel, PlantStage};
use crate::shared::Shared;
use crate::ui::Session;
use crate::ui::job::Job;
use crate::ui::widgets::{caption, counted, one_line, with_commas};
use egui::{Context, Ui};

/// A mesh with this many triangles is too slow to draw while frames have to be quick.
const HEAVY_TRIANGLE_COUNT: usize = 40_000;

/// The plant's picture. Its camera is the preset's.
#[derive(Default)]
pub struct PlantView {
    meshed: Job<PlantInputs, MeshedPlant>,
    pane: LitPane,
    pace: Pace,
}

/// Everything that the plant's mesh depends on.
#[derive(Clone, PartialEq)]
struct PlantInputs {
    derived: Shared<DerivedSystem>,
    /// How far the plant has grown from its root, from 0 to 1.
    growth: f64,
}

/// A model, kept with what it shows, so that highlights match it even while a newer one is made.
struct MeshedPlant {
    derived: Shared<DerivedSystem>,
    /// What has grown so far, unless that is the whole drawing.
    partly_grown: Option<Drawing>,
    stage: PlantStage,
    triangle_count: usize,
    /// There is none where there is no graphics adapter to hold it.
    model: Option<PlantModel>,
    /// A coarser model for drafts, if the plant is heavy and has one.
    light_model: Option<PlantModel>,
}

impl PlantInputs {
    fn mesh(self, gpu: Option<&Gpu>, progress: &Progress) -> Result<MeshedPlant, Problem> {
        let drawing = &self.derived.drawing;
        let mesh = drawing.mesh_or_nothing(PlantDetail::Fine, self.growth, progress)?;
        check_drawable(gpu, mesh.triangles.len())?;
        let is_heavy = mesh.triangles.len() >= HEAVY_TRIANGLE_COUNT;
        let light_mesh = is_heavy
            .then(|| drawing.mesh(PlantDetail::Board, self.growth, progress).ok())
            .flatten();
        let stage = PlantStage::around(drawing.outer_points());
        let model_of = |mesh: &ColouredMesh| Some(PlantModel::new(gpu?, mesh, &stage));
        Ok(MeshedPlant {
            partly_grown: (self.growth < 1.0).then(|| drawing.grown_in_space(self.growth)),
            triangle_count: mesh.triangles.len(),
            model: model_of(&mesh),
            light_model: light_mesh.as_ref().and_then(model_of),
            stage,
            derived: self.derived,
        })
    }
}

impl MeshedPlant {
    fn visible_drawing(&self) -> &Drawing {
        self.partly_grown.as_ref().unwrap_or(&self.derived.drawing)
    }

    fn model_for(&self, pace: &Pace) -> Option<&PlantModel> {
        let light_model = self.light_model.as_ref().filter(|_| pace.is_draft());
        light_model.or(self.model.as_ref())
    }

    /// The rule that made a module, which in a long source may be scrolled out of sight.
    fn rule_text(&self, module: usize) -> Option<String> {
        let system = &self.derived.system;
        let rule = &system.rules[self.derived.derivation.rule_that_made(module)?];
        let (line, _) = system.text.location_at(rule.span.start).line_and_column?;
        let text = system.text.content.get(rule.span.clone())?;
        Some(format!("Line {line}: {}", one_line(text)))
    }

    fn counts(&self) -> String {
        let module_count = self.derived.derivation.string.letter_ids.len();
        let modules = counted(with_commas(module_count), "module");
        let triangles = counted(with_commas(self.triangle_count), "triangle");
        format!("{modules} · {triangles}")
    }
}

impl PlantView {
    /// Call on every frame that shows the plant, with the latest derived system.
    pub fn update(
        &mut self,
        ctx: &Context,
        session: &Session,
        derived: Shared<DerivedSystem>,
        growth: f64,
    ) {
        let inputs = PlantInputs { derived, growth };
        self.meshed.request(ctx, inputs.clone(), || {
            let gpu = (session.graphics.as_ref()).map(|graphics| graphics.renderer.gpu.clone());
            move |progress: &Progress| inputs.mesh(gpu.as_ref(), progress)
        });
    }

    /// Fills the rest of `ui`, and gives the module that drew the part under the pointer.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        session: &mut Session,
        derivation_job: &mut DerivationJob,
        hovered: Option<Hovered>,
    ) -> Option<Hovered> {
        let viewport = allocate_viewport(ui);
        let rect = viewport.rect;
        let view = &mut session.preset.view;
        let aspect = rect.aspect_ratio();
        steer_plant_camera(ui, &viewport, &PlantStage::camera(view, aspect), view);
        let camera = PlantStage::camera(view, aspect);

        self.pace.follow(ui);
        let meshed = self.meshed.value.as_ref();
        let model = meshed.and_then(|meshed| meshed.model_for(&self.pace));
        let shot = model.map(|model| (model.scene(&session.preset.look), camera));
        self.pane.show(ui, rect, session, shot, &mut self.pace);

        let mut module_under_pointer = None;
        // After a failure, the picture is of an earlier string than the one beside it.
        if let Some(meshed) = meshed.filter(|_| self.meshed.problem.is_none()) {
            let plant = ProjectedPlant::new(meshed.visible_drawing(), &meshed.stage, camera, rect);
            if let Some(highlighted) = Highlighted::if_any(&meshed.derived.derivation, hovered) {
                paint_highlights(&ui.painter_at(rect), plant.lines_of(highlighted));
            }
            // A drag moves the camera, and points at nothing.
            let pointer = viewport.hover_pos().filter(|_| !viewport.dragged());
            module_under_pointer = pointer.and_then(|pointer| plant.module_at(pointer));
            let rule = module_under_pointer.and_then(|module| meshed.rule_text(module));
            caption(ui, rect, &rule.unwrap_or_else(|| meshed.counts()));
        }

        if derivation_job.is_settled() {
            self.meshed.show_status_over(ui, rect);
        } else {
            derivation_job.status_over(ui, rect);
        }
        module_under_pointer.map(Hovered::Module)
    }
}
