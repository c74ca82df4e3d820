//! All that becomes a table before it is read: text in cells, lists and records, and the points of map files.

use super::{
    literal, maps, records,
    table::{self, Preview, cells::Sheet},
    unsupported,
};
use crate::{
    error::{Error, Result},
    model::{Parsed, ReadOptions},
};

/// None if nothing in the text looks like data.
pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    if let Some(points) = maps::xml(text).or_else(|| maps::well_known_text(text)) {
        return Some(points.and_then(|points| points.read(options)));
    }
    if let Some(value) = literal::parse(text) {
        // The rows of a list are not the lines of its file.
        let by_item = |error: crate::error::Error| crate::error::Error { line: None, ..error };
        return Some(value.and_then(|value| records::read(&value, options).map_err(by_item)));
    }
    if let Some(refusal) = unsupported::benchmark(text) {
        return Some(Err(refusal));
    }
    match table::split(text).map(|sheet| table::read(&sheet, options)) {
        Ok(Some(Ok(parsed))) => Some(Ok(parsed)),
        Ok(Some(Err(error)))
            if error.question.as_ref().is_some_and(|question| question.flag != "columns") =>
        {
            Some(Err(error))
        }
        Ok(failed) => unsupported::keywords(text).map(Err).or(failed),
        Err(error) => Some(Err(error)),
    }
}

/// None for a record of several tables.
fn sheet(text: &str) -> Option<Result<Sheet>> {
    if let Some(points) = maps::xml(text).or_else(|| maps::well_known_text(text)) {
        return Some(points.map(|points| points.sheet));
    }
    match literal::parse(text) {
        None => Some(table::split(text)),
        Some(Err(error)) => Some(Err(error)),
        Some(Ok(value)) => match maps::geojson(&value) {
            Some(points) => Some(points.map(|points| points.sheet)),
            None => records::plain_sheet(&value),
        },
    }
}

pub fn preview(text: &str, options: &ReadOptions) -> Option<Preview> {
    table::preview(&sheet(text).filter(|_| unsupported::benchmark(text).is_none())?.ok()?, options)
}

pub fn join(parsed: &mut Parsed, text: &str, options: &ReadOptions) -> Result<()> {
    if parsed.document.has_subject() {
        return Err(Error::new(
            "Only an instance with places takes a second table.",
            "Open the file by itself.",
        ));
    }
    table::join(parsed, &sheet(text).unwrap_or_else(|| table::split(text))?, options)
}
