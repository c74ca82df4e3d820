//! Compact JSON in which whole numbers have no `.0`, as JavaScript writes them.

use crate::error::{Error, Result};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::ser::{CompactFormatter, Formatter};
use std::io;

/// JSON has no infinity, so a number that stands for it is written as `null`.
struct WholeNumbers<'a> {
    is_infinite: &'a dyn Fn(f64) -> bool,
}

impl Formatter for WholeNumbers<'_> {
    fn write_f64<W: ?Sized + io::Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        if (self.is_infinite)(value) {
            CompactFormatter.write_null(writer)
        } else if value.fract() == 0.0 && value.abs() < 1e15 {
            CompactFormatter.write_i64(writer, value as i64)
        } else {
            CompactFormatter.write_f64(writer, value)
        }
    }
}

/// Any of this crate's serialisable types as one line of JSON.
pub fn to_json(value: &impl Serialize) -> String {
    to_json_with(value, &|_| false)
}

pub(crate) fn to_json_with(value: &impl Serialize, is_infinite: &dyn Fn(f64) -> bool) -> String {
    let mut bytes = Vec::new();
    match value
        .serialize(&mut serde_json::Serializer::with_formatter(&mut bytes, WholeNumbers { is_infinite }))
    {
        Ok(()) => String::from_utf8(bytes).unwrap_or_default(),
        Err(_) => "null".to_owned(),
    }
}

/// Options that a program gives as JSON.
pub fn from_json<T: DeserializeOwned>(text: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|error| {
        Error::new(
            format!("The options cannot be read: {}.", complaint(&error)),
            "Check their names and types.",
        )
    })
}

/// What the parser expected, in words that need no knowledge of Rust.
fn expectation(expected: &str) -> &str {
    match expected.split(' ').next().unwrap_or_default() {
        "f64" => "a number",
        "usize" | "u64" | "u32" | "u16" | "u8" => "a whole number of 0 or more",
        "i32" | "i64" => "a whole number",
        "struct" | "internally" | "adjacently" => "an object in braces",
        "enum" | "variant" => "one of its names, in quotes",
        _ => expected,
    }
}

/// The parser's message, short and without its position.
pub(crate) fn complaint(error: &serde_json::Error) -> String {
    let message = error.to_string();
    let message = message.rsplit_once(" at line ").map_or(message.as_str(), |(cause, _)| cause);
    let plain = match message.rsplit_once(", expected ") {
        _ if message.starts_with("data did not match") => {
            "it has none of the forms that are known".to_owned()
        }
        Some((found, expected)) => format!("{found}, expected {}", expectation(expected)),
        None => message.to_owned(),
    };
    let terms = [
        ("invalid type: map", "invalid type: object"),
        ("a map", "an object"),
        ("sequence", "list"),
        ("floating point", "number"),
        ("unit value", "null"),
        ("unknown variant", "unknown name"),
        ("EOF while parsing", "it ends within"),
    ];
    terms.iter().fold(plain, |text, (term, word)| text.replace(term, word)).chars().take(300).collect()
}
