//! Turns each sheet of an xlsx workbook into tab-separated text, with a line for each of its rows.
//!
//! The workbook crates do not tell which rows are hidden, and bring large tables of text encodings.

use super::xml::{self, all};
use crate::{
    error::{Error, Result},
    limits,
    model::Timing,
};
use roxmltree::{Document, Node};
use std::io::{Cursor, Read};

const MOST_COLUMNS: usize = limits::MATRIX_NODES + 10;
const MOST_ROWS: usize = 1_048_576;

fn damaged() -> Error {
    Error::new(
        "The file is an archive, but no readable xlsx workbook.",
        "Save it again as xlsx or CSV, or unpack it.",
    )
}

fn too_large() -> Error {
    Error::new(
        format!("The workbook unpacks to more than {} MB.", limits::FILE_BYTES >> 20),
        "Save the sheet as CSV.",
    )
}

/// Without any phonetic hints.
fn text_of(node: Node) -> String {
    all(node, "t")
        .filter(|run| run.parent().is_none_or(|parent| parent.tag_name().name() != "rPh"))
        .filter_map(|run| run.text())
        .collect()
}

fn parse(xml: &str) -> Result<Document<'_>> {
    xml::parse(xml).map_err(|_| damaged())
}

pub struct Worksheet {
    pub name: String,
    pub text: String,
    pub warning: Option<String>,
}

/// How a style shows a number, which for a time is in days.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    Number,
    Time,
    /// Hours beyond 24 are no date.
    Duration,
    Date,
}

fn styles(root: Node) -> Vec<Style> {
    let style = |format: Node| {
        let id = format.attribute("numFmtId").unwrap_or_default();
        let own = all(root, "numFmt").take(500).find(|own| own.attribute("numFmtId") == Some(id));
        let code = own.and_then(|own| own.attribute("formatCode")).unwrap_or_default().to_lowercase();
        let code: String = code.split('"').step_by(2).collect();
        match id.parse().unwrap_or(0) {
            _ if code.contains("h]:") => Style::Duration,
            _ if code.contains("h:m") || code.contains("h\\:m") || code.contains("m:s") => Style::Time,
            _ if code.contains("yy") => Style::Date,
            46 => Style::Duration,
            18..=22 | 45 | 47 => Style::Time,
            14..=17 => Style::Date,
            _ => Style::Number,
        }
    };
    all(root, "cellXfs").take(1).flat_map(|formats| all(formats, "xf")).take(10_000).map(style).collect()
}

/// What the cells of all sheets refer to.
struct Shared {
    strings: Vec<String>,
    styles: Vec<Style>,
    /// The workbook's day 0, in days since 1970.
    epoch: i32,
}

impl Shared {
    /// A time as the user sees it, where the cell's style makes it one.
    fn time(&self, cell: Node, value: &str) -> Option<String> {
        let style = *self.styles.get(cell.attribute("s")?.parse::<usize>().ok()?)?;
        let days = value.parse::<f64>().ok().filter(|days| (0.0..200_000.0).contains(days))?;
        let date = match style {
            Style::Number => return None,
            Style::Time | Style::Date if days > 366.0 => "YYYY-MM-DD ",
            Style::Date => return None,
            Style::Time | Style::Duration => "",
        };
        let seconds = (days * 86_400.0).round();
        let time = match style {
            Style::Date if days.fract() == 0.0 => "",
            _ if seconds % 60.0 == 0.0 => "HH:mm",
            _ => "HH:mm:ss",
        };
        let mut timing = Timing::default();
        timing.use_clock(format!("{date}{time}").trim_end(), self.epoch);
        Some(timing.show(seconds / 60.0))
    }
}

/// The visible sheets that have rows of numbers.
pub fn sheets(bytes: &[u8]) -> Result<Vec<Worksheet>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let mut room = limits::FILE_BYTES;
    let mut part = |name: &str| -> Result<Option<String>> {
        let (Ok(file), mut xml) = (archive.by_name(name), String::new()) else { return Ok(None) };
        file.take(room as u64 + 1).read_to_string(&mut xml).map_err(|_| damaged())?;
        room = room.checked_sub(xml.len()).ok_or_else(too_large)?;
        Ok(Some(xml))
    };
    let (workbook, links) = (
        part("xl/workbook.xml")?.ok_or_else(damaged)?,
        part("xl/_rels/workbook.xml.rels")?.ok_or_else(damaged)?,
    );
    let strings = match part("xl/sharedStrings.xml")? {
        Some(xml) => all(parse(&xml)?.root(), "si").map(text_of).collect(),
        None => Vec::new(),
    };
    let styles = match part("xl/styles.xml")? {
        Some(xml) => styles(parse(&xml)?.root()),
        None => Vec::new(),
    };
    let (workbook, links) = (parse(&workbook)?, parse(&links)?);
    let is_1904 = all(workbook.root(), "workbookPr").any(|settings| is_set(settings, "date1904"));
    let shared = Shared { strings, styles, epoch: if is_1904 { -24_107 } else { -25_569 } };
    let mut sheets = Vec::new();
    for sheet in all(workbook.root(), "sheet")
        .filter(|sheet| sheet.attribute("state").is_none_or(|state| state == "visible"))
        .take(100)
    {
        let id =
            sheet.attributes().find(|attribute| attribute.name() == "id").map(|attribute| attribute.value());
        let target = all(links.root(), "Relationship")
            .find(|link| link.attribute("Id") == id)
            .and_then(|link| link.attribute("Target"))
            .ok_or_else(damaged)?;
        let xml = part(&target.strip_prefix('/').map_or(format!("xl/{target}"), str::to_owned))?
            .ok_or_else(damaged)?;
        let cells = parse(&xml)?;
        let text = sheet_text(cells.root(), &shared)?;
        // A sheet of notes is no candidate.
        let is_number =
            |cell: &str| cell.trim_matches('"').starts_with(|c: char| c.is_ascii_digit() || "-(".contains(c));
        let has_numbers = |line: &&str| line.split('\t').any(is_number) || line.contains("POINT");
        let lines = text.lines().filter(has_numbers).take(2).count();
        if lines > 1 || (lines == 1 && text.to_lowercase().contains("capacity")) {
            let name = sheet.attribute("name").unwrap_or_default().to_owned();
            sheets.push(Worksheet { name, text, warning: hidden_rows(cells.root()) });
        }
    }
    if sheets.is_empty() {
        return Err(Error::new(
            "The workbook has no sheet with rows of numbers.",
            "Give each node a row with its x and y.",
        ));
    }
    Ok(sheets)
}

fn is_set(node: Node, attribute: &str) -> bool {
    matches!(node.attribute(attribute), Some("1" | "true"))
}

fn hidden_rows(sheet: Node) -> Option<String> {
    let is_filled = |row: &Node| all(*row, "v").chain(all(*row, "t")).next().is_some();
    let hidden: Vec<_> = all(sheet, "row").filter(|row| is_set(*row, "hidden")).filter(is_filled).collect();
    let first: usize = hidden.first()?.attribute("r").and_then(|number| number.parse().ok()).unwrap_or(1);
    Some(format!(
        "Hidden rows are read like the others: {} from row {first} on. To leave them out, delete them.",
        hidden.len()
    ))
}

fn sheet_text(sheet: Node, shared: &Shared) -> Result<String> {
    let (mut text, mut line) = (String::new(), 1);
    for row in all(sheet, "row") {
        let number = row
            .attribute("r")
            .and_then(|number| number.parse().ok())
            .unwrap_or(line)
            .clamp(line, MOST_ROWS.max(line));
        text += &"\n".repeat(number - line);
        let mut column = 0;
        for (index, cell) in all(row, "c").enumerate() {
            let letters =
                cell.attribute("r").unwrap_or_default().bytes().take_while(u8::is_ascii_uppercase).take(3);
            let place = letters
                .fold(0, |place, letter| 26 * place + usize::from(letter - b'A') + 1)
                .saturating_sub(1);
            let place = place.max(column + usize::from(index > 0)).min(MOST_COLUMNS);
            text += &"\t".repeat(place - column);
            column = place;
            let value = all(cell, "v").next().and_then(|value| value.text());
            let value = match (cell.attribute("t"), value) {
                (Some("s"), Some(index)) => index
                    .parse()
                    .ok()
                    .and_then(|index: usize| shared.strings.get(index))
                    .ok_or_else(damaged)?
                    .clone(),
                (Some("inlineStr"), _) => text_of(cell),
                (_, None) if all(cell, "f").next().is_some() => "a formula without a saved value".to_owned(),
                (None | Some("n"), Some(value)) => {
                    shared.time(cell, value).unwrap_or_else(|| value.to_owned())
                }
                (_, value) => value.unwrap_or_default().to_owned(),
            };
            text += &format!("\"{}\"", value.replace('"', "\"\"").replace(['\n', '\r', '\t'], " "));
            if text.len() > limits::FILE_BYTES {
                return Err(too_large());
            }
        }
        text.push('\n');
        line = number + 1;
    }
    Ok(text)
}
