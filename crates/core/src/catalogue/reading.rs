//! Bytes to an instance. A file is recognised by its content, not by its name.

use super::{PROBLEMS, flags};
use crate::{
    error::{Error, Result, quoted},
    formats::{Preview, saved, solutions, table, text, to_text, tsplib},
    model::{Format, Instance, Parsed, ReadOptions},
};

const TSPLIB: Format = Format { turn: 50, read: |text, options| tsplib::read(text, options, PROBLEMS) };

/// Reads an instance in any supported format.
///
/// ```
/// let file = "CAPACITY: 9\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nDEMAND_SECTION\n1 0\n2 5";
/// let instance = branchline_core::read(file.as_bytes(), &Default::default())?;
/// assert_eq!((instance.info().problem, instance.nodes()), ("cvrp", 2));
/// # Ok::<(), branchline_core::Error>(())
/// ```
pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Instance> {
    let text = to_text(bytes, options)?;
    let found = read_by_format(&text, options)
        .or_else(|| (!solutions::is_solution(&text)).then(|| table::read(&text, options)).flatten());
    finish(found.unwrap_or_else(|| Err(unrecognised(&text)))?, options, flags::attach_files)
}

/// Reads only an instance as Branchline saves it, for a program that is to do without the other formats.
pub fn read_saved(bytes: &[u8], options: &ReadOptions) -> Result<Instance> {
    let has_files = options.facilities.is_some() || options.times.is_some();
    let text = str::from_utf8(bytes).ok().filter(|text| !has_files && text.starts_with("{\"branchline\":"));
    let document = saved::parse_document(text.ok_or_else(Error::not_in_module)?)?;
    finish(Parsed { document, warnings: Vec::new() }, options, |_, _| Ok(Vec::new()))
}

fn finish(mut parsed: Parsed, options: &ReadOptions, attach: flags::Attach) -> Result<Instance> {
    if parsed.document.name.is_empty() {
        parsed.document.name = options.name.clone().unwrap_or_default();
    }
    flags::apply(parsed, options, attach)
}

fn read_by_format(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    saved::read(text, options).or_else(|| read_foreign(text, options))
}

fn read_foreign(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let mut formats: Vec<_> =
        PROBLEMS.iter().flat_map(|problem| problem.rules.formats).chain([&TSPLIB]).collect();
    formats.sort_by_key(|format| format.turn);
    formats.iter().find_map(|format| (format.read)(text, options))
}

/// The start of a table and the guess at its columns. None for a file in another format.
pub fn preview(bytes: &[u8], options: &ReadOptions) -> Option<Preview> {
    let text = to_text(bytes, options).ok()?;
    (read_by_format(&text, options).is_none() && !solutions::is_solution(&text))
        .then(|| table::preview(&text, options))
        .flatten()
}

fn unrecognised(text: &str) -> Error {
    let remedy = "Open a table of nodes or distances, a TSPLIB, CVRPLIB or OR-Library instance, or one saved by Branchline.";
    match text::lines(text).next() {
        None => Error::new("The file is empty.", remedy),
        Some(line) if solutions::is_solution(text) => {
            Error::new("This is a solution, not an instance.", "Open the instance that it belongs to.")
                .at(line.number)
        }
        Some(line) => {
            Error::new(format!("No known format starts with {}.", quoted(line.text)), remedy).at(line.number)
        }
    }
}
