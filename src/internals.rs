//! What the benchmarks measure.
//!
//! This is no part of the crate's interface, and may change in any release. It exists only with
//! the `internals` feature, which the crate turns on for its own tests and benchmarks.

pub use crate::export::{SceneryParts, scenery};
pub use crate::files::SourceText;
pub use crate::game::{Action, Bot, Journey, Policy};
pub use crate::grammar::{Corpus, Expander, ExpanderState, Grammar};
pub use crate::land::Direction;
pub use crate::lsystem::{Alphabet, DerivationRequest, LSystem, VesselTrees, derive};
pub use crate::picture::Framing;
pub use crate::preset::{Content, Preset};
pub use crate::progress::Progress;
pub use crate::render::{
    Board, BoardSettings, EyeStrain, Gpu, RenderQuality, RenderView, Renderer, vessel_map,
};
pub use crate::shared::Shared;
pub use crate::story::quality_names;
pub use crate::terrain::{Field, Geometry, Mesh, Mesher, Terrain, TimedMesh};
