//! An editor that is left alone uses no processor time.

use super::test_editor::TestEditor;
use crate::editor::panels::PANELS;
use egui::ViewportId;
use std::time::Duration;

#[test]
fn no_panel_asks_for_frames_while_idle() {
    let mut editor = TestEditor::new();
    for panel in PANELS {
        editor.click_tab(panel.id);
        editor.harness.remove_cursor();
        editor.rest();
        let window = &editor.harness.output().viewport_output[&ViewportId::ROOT];
        let never = Duration::MAX;
        let causes = editor.harness.ctx.repaint_causes();
        assert_eq!(window.repaint_delay, never, "{}: {causes:?}", panel.id);
    }
}
