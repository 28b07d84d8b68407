//! Adds a shape to the signs of one layer, or carves it out, by striding along each row.

use crate::terrain::mesher::bits::fill_bits;
use crate::terrain::mesher::lattice::Lattice;
use crate::terrain::solid::Solid;

/// A layer is taken to be this thick on each side, in tiles, so that rounding cannot make it miss a
/// bounding box that it just touches.
const LAYER_MARGIN: f32 = 2e-6;

/// Strides are cut to this share of the distance to the surface, so that rounding cannot carry one
/// across it.
const STRIDE_SAFETY: f32 = 0.999;

/// The next point to look at in one row.
struct RowCursor {
    y: usize,
    x: usize,
}

/// Sets the bits of layer `z` that are inside an added solid, or clears those inside a carved one.
pub fn stamp_solid(solid: &Solid, lattice: &Lattice, z: usize, layer: &mut [u64]) {
    let position = lattice.layer_position(z);
    let Some([min, max]) = solid.bounds_between_z(position - LAYER_MARGIN, position + LAYER_MARGIN)
    else {
        return;
    };
    let columns = lattice.columns_between(min.x, max.x);
    if columns.is_empty() {
        return;
    }
    let rows = lattice.rows_between(min.y, max.y);
    let safe_cells_per_tile = STRIDE_SAFETY / lattice.spacing;
    let inside_is_solid = !solid.carve;

    // Settles the cursor's point, and those after it that are too near to have the other sign.
    let mut stride = |cursor: &mut RowCursor| {
        let distance = solid.distance(lattice.point_at(cursor.x, cursor.y, z));
        // A float converts to `u32` in fewer instructions than to `usize`.
        let whole_cells = (distance.abs() * safe_cells_per_tile) as u32;
        let end = (cursor.x + 1 + whole_cells as usize).min(columns.end);
        if distance < 0.0 {
            let row = &mut layer[cursor.y * lattice.words_per_row()..];
            fill_bits(row, cursor.x..end, inside_is_solid);
        }
        cursor.x = end;
    };

    // Within a row, each stride must wait for the one before. So the rows take one stride each in
    // turn, which lets the processor overlap their evaluations.
    let x = columns.start;
    let mut unfinished: Vec<RowCursor> = rows.map(|y| RowCursor { y, x }).collect();
    while !unfinished.is_empty() {
        unfinished.retain_mut(|cursor| {
            stride(cursor);
            cursor.x < columns.end
        });
    }
}
