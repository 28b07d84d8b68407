//! The reasons for which the editor asks for a path.

use crate::export::{MESH_EXTENSIONS, PictureKind, plant_extensions};
use crate::preset::{MapExtent, Preset};
use std::path::{Path, is_separator};

/// The choices that go with an exported picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PictureOptions {
    pub kind: PictureKind,
    /// Width and height in pixels.
    pub size: [u32; 2],
    /// Whether to leave the background out.
    pub transparent: bool,
    /// The part of the board for a picture of the land, in place of the preset's.
    pub map: Option<MapExtent>,
}

impl PictureOptions {
    pub const USUAL_SIZE: [u32; 2] = [1920, 1080];
}

/// What will be done with a path once it has been chosen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum PathPurpose {
    /// Open a file of any kind.
    Open,
    /// Save the document, which lives at this path from then on.
    SavePreset,
    /// Write a copy of the document, which stays where it is.
    ExportPreset,
    ExportPicture(PictureOptions),
    /// Write the tile's mesh.
    ExportMesh,
    /// Write the selected L-system's stems and leaves as a mesh.
    ExportPlant,
    /// Write the selected L-system.
    ExportLSystem,
    /// Move the grammar edits that belong to no file into a new corpus.
    SaveNewCorpus,
}

impl PathPurpose {
    /// The dialog's title.
    pub fn heading(self) -> &'static str {
        match self {
            Self::Open => "Open a preset, render, corpus or L-system",
            Self::SavePreset => "Save the preset",
            Self::ExportPreset => "Export a copy of the preset",
            Self::ExportPicture(_) => "Export a picture",
            Self::ExportMesh => "Export the mesh",
            Self::ExportPlant => "Export the plant's mesh",
            Self::ExportLSystem => "Export the L-system",
            Self::SaveNewCorpus => "Save the edits as a new corpus",
        }
    }

    /// The label of the button that accepts the path.
    pub fn verb(self) -> &'static str {
        match self {
            Self::Open => "Open",
            Self::SavePreset | Self::SaveNewCorpus => "Save",
            Self::ExportPreset
            | Self::ExportPicture(_)
            | Self::ExportMesh
            | Self::ExportPlant
            | Self::ExportLSystem => "Export",
        }
    }

    /// The extensions that fit, the usual one first.
    pub fn extensions(self) -> Vec<&'static str> {
        match self {
            Self::Open => vec!["json", "png", "lsys", "l", "txt"],
            Self::SavePreset | Self::ExportPreset | Self::SaveNewCorpus => vec!["json"],
            Self::ExportPicture(options) if options.kind.is_flat() => vec!["png", "svg"],
            Self::ExportPicture(_) => vec!["png"],
            Self::ExportMesh => MESH_EXTENSIONS.to_vec(),
            Self::ExportPlant => plant_extensions(),
            Self::ExportLSystem => vec!["lsys"],
        }
    }

    /// The extension given to a name that is typed without one.
    pub fn usual_extension(self) -> &'static str {
        self.extensions()[0]
    }

    /// The file name that the dialog starts with.
    pub fn suggested_name(self, document_path: Option<&Path>, preset: &Preset) -> String {
        let stem = match self {
            Self::Open => return String::new(),
            Self::SavePreset | Self::ExportPreset => {
                let stem = document_path.and_then(|path| path.file_stem()?.to_str());
                stem.unwrap_or("world")
            }
            Self::ExportPicture(options) => options.kind.name(),
            Self::ExportMesh => &preset.terrain.landmark,
            Self::ExportPlant | Self::ExportLSystem => &preset.lsystems.selected,
            Self::SaveNewCorpus => "words",
        };
        // People name landmarks and L-systems, and a slash in the name would lead to a folder.
        let stem = stem.replace(is_separator, "-");
        format!("{stem}.{}", self.usual_extension())
    }
}
