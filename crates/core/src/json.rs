//! Compact JSON in which whole numbers have no `.0`, as JavaScript writes them.

use serde::Serialize;
use serde_json::ser::{CompactFormatter, Formatter};
use std::io;

struct WholeNumbers;

impl Formatter for WholeNumbers {
    fn write_f64<W: ?Sized + io::Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        if value.fract() == 0.0 && value.abs() < 1e15 {
            CompactFormatter.write_i64(writer, value as i64)
        } else {
            CompactFormatter.write_f64(writer, value)
        }
    }
}

/// Any of this crate's serialisable types as one line of JSON.
pub fn to_json(value: &impl Serialize) -> String {
    let mut bytes = Vec::new();
    match value.serialize(&mut serde_json::Serializer::with_formatter(&mut bytes, WholeNumbers)) {
        Ok(()) => String::from_utf8(bytes).unwrap_or_default(),
        Err(_) => "null".to_owned(),
    }
}
