//! Names the dock's dividers for screen readers, since `egui_dock` leaves them nameless.

use egui::{Context, FullOutput, Role};

/// Goes over each frame's accessibility tree before it is handed on.
pub struct SplitterNames;

impl egui::Plugin for SplitterNames {
    fn debug_name(&self) -> &'static str {
        "splitter names"
    }

    fn output_hook(&mut self, _: &Context, output: &mut FullOutput) {
        let Some(tree) = &mut output.platform_output.accesskit_update else {
            return;
        };
        for (_id, node) in &mut tree.nodes {
            if node.role() == Role::Splitter && node.label().is_none() {
                node.set_label("Divider between panels");
            }
        }
    }
}
