//! Turns a sheet of an xlsx workbook into tab-separated text, with a line for each of its rows.
//!
//! The workbook crates bring tables of text encodings that would weigh on the page's first load.

use super::{ReadOptions, pick};
use crate::{
    error::{Error, Result},
    limits,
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

fn all<'a, 'b>(node: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    node.descendants().filter(move |node| node.tag_name().name() == name)
}

/// Without any phonetic hints.
fn text_of(node: Node) -> String {
    all(node, "t")
        .filter(|run| run.parent().is_none_or(|parent| parent.tag_name().name() != "rPh"))
        .filter_map(|run| run.text())
        .collect()
}

/// The parser recurses, so an absurdly deep file is refused first.
fn parse(xml: &str) -> Result<Document<'_>> {
    let mut depth = 0;
    for tag in xml.split('<').skip(1) {
        let is_empty = tag.starts_with(['?', '!'])
            || tag.split_once('>').is_some_and(|(inside, _)| inside.ends_with('/'));
        depth += if tag.starts_with('/') { -1 } else { i32::from(!is_empty) };
        if !(0..64).contains(&depth) {
            return Err(damaged());
        }
    }
    Document::parse(xml).map_err(|_| damaged())
}

pub fn to_text(bytes: &[u8], options: &ReadOptions) -> Result<String> {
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
    let (workbook, links) = (parse(&workbook)?, parse(&links)?);
    let (mut names, mut texts) = (Vec::new(), Vec::new());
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
        let text = sheet_text(parse(&xml)?.root(), &strings)?;
        // A sheet of notes is no candidate.
        if text
            .lines()
            .filter(|line| {
                line.split('\t')
                    .filter(|cell| {
                        cell.trim_matches('"')
                            .starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '(')
                    })
                    .count()
                    > 0
            })
            .count()
            > 1
        {
            names.push(sheet.attribute("name").unwrap_or_default().to_owned());
            texts.push(text);
        }
    }
    if names.is_empty() {
        return Err(Error::new(
            "The workbook has no sheet with rows of numbers.",
            "Give each node a row with its x and y.",
        ));
    }
    Ok(texts.swap_remove(pick(&names, options)?))
}

fn sheet_text(sheet: Node, strings: &[String]) -> Result<String> {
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
                    .and_then(|index: usize| strings.get(index))
                    .ok_or_else(damaged)?
                    .clone(),
                (Some("inlineStr"), _) => text_of(cell),
                (_, None) if all(cell, "f").next().is_some() => "a formula without a saved value".to_owned(),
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
