//! A scrolling list of equal rows, which can be sent to one of them.

use crate::ui::theme::ROW_HEIGHT;
use egui::{ScrollArea, Ui};

/// A scroll area that fills the space left, with `scroll_to_row` in its middle if one is given.
///
/// Fill it with `show_rows` and [`ROW_HEIGHT`], which lays out only the rows in view. A symbol may
/// have a hundred thousand rules.
pub fn row_list(ui: &Ui, id_salt: &str, scroll_to_row: Option<usize>) -> ScrollArea {
    let area = ScrollArea::vertical()
        .id_salt(id_salt)
        .auto_shrink(false)
        .min_scrolled_height(ROW_HEIGHT);
    let Some(row) = scroll_to_row else {
        return area;
    };
    // A row that is out of view has no rectangle to scroll to, so its place is worked out.
    let row_top = row as f32 * (ROW_HEIGHT + ui.spacing().item_spacing.y);
    let centring_offset = row_top - ui.available_height() / 2.0;
    area.vertical_scroll_offset(centring_offset.max(0.0))
}
