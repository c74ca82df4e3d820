//! Bytes to an instance. A file is recognised by its content, not by its name.

use super::{PROBLEMS, flags};
use crate::{
    error::{Error, Result, quoted},
    formats::{
        Preview, is_workbook, pick, read_text, saved, solutions, tabular, text, tsplib, unsupported,
        workbook::{self, Worksheet},
    },
    model::{Format, Instance, Parsed, ReadOptions},
};

const MOST_JOINED_SHEETS: usize = 4;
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
    let first = match unsupported::binary(bytes) {
        Some(refusal) => return Err(refusal),
        None if is_workbook(bytes) => parse_workbook(&workbook::sheets(bytes)?, options),
        None => parse(&text::decode(bytes)?, options),
    };
    let parsed = match (first, &options.join) {
        (first, None) => first?,
        (first, Some(second)) => {
            let in_order = first.and_then(|mut parsed| join(&mut parsed, second, options).map(|()| parsed));
            // Files that are dropped together come in any order.
            let turned = || {
                let mut parsed = parse(second, &ReadOptions { columns: None, ..options.clone() })?;
                join(&mut parsed, &read_text(bytes)?, options).map(|()| parsed)
            };
            in_order.or_else(|error| {
                turned().map_err(|other| {
                    if other.cause.starts_with(JOINED) && !error.cause.starts_with(JOINED) {
                        other
                    } else {
                        error
                    }
                })
            })?
        }
    };
    finish(parsed, options, flags::attach_files)
}

const JOINED: &str = "In the joined table";

pub(super) fn join(parsed: &mut Parsed, text: &str, options: &ReadOptions) -> Result<()> {
    tabular::join(parsed, &text::decode(text.as_bytes())?, options)
        .map_err(|error| Error { cause: format!("{JOINED}: {}", error.cause), ..error })
}

fn parse(text: &str, options: &ReadOptions) -> Result<Parsed> {
    read_by_format(text, options)
        .or_else(|| (!solutions::is_solution(text)).then(|| tabular::read(text, options))?)
        .unwrap_or_else(|| Err(unrecognised(text)))
}

/// Sheets that complete each other are one instance. Of others, the flag `pick` chooses.
fn parse_workbook(sheets: &[Worksheet], options: &ReadOptions) -> Result<Parsed> {
    let alone = |sheet: &Worksheet| {
        let mut parsed = parse(&sheet.text, options)?;
        parsed.warnings.extend(sheet.warning.clone());
        Ok(parsed)
    };
    let joined = |first: usize| -> Result<Parsed> {
        let mut parsed = alone(&sheets[first])?;
        for (_, sheet) in sheets.iter().enumerate().filter(|(index, _)| *index != first) {
            tabular::join(&mut parsed, &sheet.text, options)?;
            parsed.warnings.extend(sheet.warning.clone());
        }
        let names: Vec<_> = sheets.iter().map(|sheet| quoted(&sheet.name)).collect();
        parsed.reading =
            parsed.reading.map(|reading| format!("{reading}, from the sheets {}", names.join(" and ")));
        Ok(parsed)
    };
    let may_join = options.pick.is_none() && (2..=MOST_JOINED_SHEETS).contains(&sheets.len());
    match (0..sheets.len()).filter(|_| may_join).find_map(|first| joined(first).ok()) {
        Some(parsed) => Ok(parsed),
        None => alone(picked(sheets, options)?),
    }
}

fn picked<'a>(sheets: &'a [Worksheet], options: &ReadOptions) -> Result<&'a Worksheet> {
    let names: Vec<_> = sheets.iter().map(|sheet| sheet.name.clone()).collect();
    // A sheet with one line, which states the capacity, is no instance.
    let mut tables = sheets.iter().filter(|sheet| text::lines(&sheet.text).nth(1).is_some());
    match (tables.next(), tables.next()) {
        (Some(only), None) if options.pick.is_none() => Ok(only),
        _ => Ok(&sheets[pick(&names, options)?]),
    }
}

/// Reads only an instance as Branchline saves it, for a program that is to do without the other formats.
pub fn read_saved(bytes: &[u8], options: &ReadOptions) -> Result<Instance> {
    let has_files = options.facilities.is_some() || options.times.is_some() || options.join.is_some();
    let text = str::from_utf8(bytes).ok().filter(|text| !has_files && text.starts_with("{\"branchline\":"));
    let document = saved::parse_document(text.ok_or_else(Error::not_in_module)?)?;
    finish(document.into(), options, |_, _| Ok(Vec::new()))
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
    let text = if is_workbook(bytes) {
        let sheets = workbook::sheets(bytes).ok()?;
        let is_joined = || parse_workbook(&sheets, options).is_ok();
        picked(&sheets, options).ok().or_else(|| is_joined().then(|| &sheets[0]))?.text.clone()
    } else {
        read_text(bytes).ok()?
    };
    (read_by_format(&text, options).is_none() && !solutions::is_solution(&text))
        .then(|| tabular::preview(&text, options))?
}

fn unrecognised(text: &str) -> Error {
    let remedy = "Open a table of nodes, edges or distances, a map file with points, a TSPLIB, CVRPLIB or OR-Library instance, or one saved by Branchline. For a schedule, a puzzle or strings, name the problem with --problem.";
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
