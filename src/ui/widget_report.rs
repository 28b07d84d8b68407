//! Tells a test of the real window where each control is, so that it need not click fixed pixels.
//!
//! When `CONCRETE_EARTH_WIDGETS` names a file, every frame writes its accessibility tree there, as
//! a JSON list. This is compiled only with the `internals` feature, so it is not in the product.

use egui::accesskit::{Node, NodeId};
use egui::{Context, FullOutput};
use serde_json::{Value, json};
use std::collections::HashMap;
use std::path::PathBuf;

/// Starts reporting, if the environment asks for it.
pub fn install_if_asked(ctx: &Context) {
    if let Some(path) = std::env::var_os("CONCRETE_EARTH_WIDGETS") {
        ctx.enable_accesskit();
        ctx.add_plugin(WidgetReport { path: path.into() });
    }
}

struct WidgetReport {
    path: PathBuf,
}

impl egui::Plugin for WidgetReport {
    fn debug_name(&self) -> &'static str {
        "widget report"
    }

    fn output_hook(&mut self, ctx: &Context, output: &mut FullOutput) {
        let Some(tree) = &output.platform_output.accesskit_update else {
            return;
        };
        let nodes: HashMap<NodeId, &Node> =
            tree.nodes.iter().map(|(id, node)| (*id, node)).collect();
        let scale = f64::from(ctx.pixels_per_point());
        let mut widgets = Vec::new();
        for (id, node) in &tree.nodes {
            let Some(bounds) = node.bounds() else {
                continue;
            };
            let labelling_node = node
                .labelled_by()
                .first()
                .and_then(|label| nodes.get(label));
            widgets.push(json!({
                "role": format!("{:?}", node.role()),
                "label": text_of(labelling_node.copied().unwrap_or(node)),
                "value": node.value(),
                "number": node.numeric_value(),
                "is_focused": *id == tree.focus,
                "left": bounds.x0 * scale,
                "top": bounds.y0 * scale,
                "right": bounds.x1 * scale,
                "bottom": bounds.y1 * scale,
            }));
        }
        // Through a rename, so that the test never reads half a report.
        let draft = self.path.with_extension("draft");
        if std::fs::write(&draft, Value::from(widgets).to_string()).is_ok() {
            let _ = std::fs::rename(&draft, &self.path);
        }
    }
}

/// A button has a label, whereas plain text has only a value.
fn text_of(node: &Node) -> &str {
    node.label().or(node.value()).unwrap_or_default()
}
