//! Writes little-endian numbers, as the binary mesh formats store them.

use glam::Vec3;
use std::io::{self, Write};

/// Writes each vector as three 32-bit floats.
pub fn write_vectors(out: &mut dyn Write, vectors: &[Vec3]) -> io::Result<()> {
    for vector in vectors {
        let bytes = vector.to_array().map(f32::to_le_bytes);
        out.write_all(bytes.as_flattened())?;
    }
    Ok(())
}

/// Writes one 32-bit integer.
pub fn write_u32(out: &mut dyn Write, number: u32) -> io::Result<()> {
    out.write_all(&number.to_le_bytes())
}
