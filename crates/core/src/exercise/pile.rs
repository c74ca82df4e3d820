//! Finds the answers in what a lecturer has collected: answers' own files, a course platform's table, or any text with links.

use super::Answer;
use crate::{
    error::{Error, Result},
    formats::read_text,
    limits,
};
use serde::{Deserialize, Serialize};
use std::io::{Cursor, Read};

/// A larger file in an archive is an essay or a scan, and is not unpacked.
const PACKED_FILE_BYTES: usize = 8 << 20;
/// Words in the headers of the columns that say whose row it is.
const WHO: &[&str] =
    &["name", "surname", "firstname", "lastname", "username", "id", "identifier", "email", "student", "user"];

/// A file, or a pasted text.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct HandedIn {
    pub name: String,
    pub text: String,
}

pub(super) struct Found {
    /// The file, and the row of a table.
    pub source: String,
    /// Whose row a table says it is.
    pub listed_as: String,
    pub answer: Result<Answer>,
}

impl HandedIn {
    /// A file, or each file in a ZIP archive. One that is no text comes out empty, and so gets a row that says so.
    pub fn read(name: &str, bytes: &[u8]) -> Vec<Self> {
        let file = |name, bytes: &[u8]| Self { name, text: read_text(bytes).unwrap_or_default() };
        let is_archive = name.to_ascii_lowercase().ends_with(".zip");
        let Some(Ok(mut archive)) = is_archive.then(|| zip::ZipArchive::new(Cursor::new(bytes))) else {
            return vec![file(name.to_owned(), bytes)];
        };
        let (count, mut room) = (archive.len(), limits::FILE_BYTES);
        let unpack = |place| {
            let path = archive.name_for_index(place)?.ok()?.into_owned();
            if path.ends_with('/') || path.rsplit('/').next()?.starts_with('.') {
                return None;
            }
            let (most, mut bytes) = (room.min(PACKED_FILE_BYTES), Vec::new());
            let read = archive.by_index(place).map(|entry| entry.take(most as u64).read_to_end(&mut bytes));
            let is_whole = matches!(read, Ok(Ok(length)) if length < most);
            let unpacked = file(format!("{name}/{path}"), if is_whole { &bytes } else { &[] });
            // What is no text is not kept, but must not be unpacked without end either.
            room = room.saturating_sub(unpacked.text.len().max(bytes.len() / 32));
            Some(unpacked)
        };
        (0..count).filter_map(unpack).collect()
    }

    /// At least one entry, so that no file and no row is passed over in silence.
    pub(super) fn answers(&self) -> Vec<Found> {
        let ending = self.name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
        let text = self.text.trim_start_matches('\u{feff}');
        let rows =
            if ["csv", "tsv", "xlsx"].contains(&ending.as_str()) { self.rows(text) } else { Vec::new() };
        if !rows.is_empty() {
            return rows;
        }
        let answers =
            if text.trim_start().starts_with('{') { vec![Answer::parse(text)] } else { linked(&[text]) };
        let is_alone = answers.len() == 1;
        let found = |(number, answer)| {
            let source = if is_alone { self.name.clone() } else { format!("{}, link {number}", self.name) };
            Found { source, listed_as: String::new(), answer }
        };
        (1..).zip(answers).map(found).collect()
    }

    fn rows(&self, text: &str) -> Vec<Found> {
        let first_line = text.lines().next().unwrap_or_default();
        let count = |separator: &u8| first_line.bytes().filter(|byte| byte == separator).count();
        let separator = [b';', b'\t', b','].into_iter().max_by_key(count).unwrap_or(b',');
        // A quote that is never closed would swallow the rows after it.
        let is_quoted = text.matches('"').count().is_multiple_of(2);
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).delimiter(separator).quoting(is_quoted);
        let (mut who, mut found) = (Vec::new(), Vec::new());
        for (number, record) in (1..).zip(builder.from_reader(text.as_bytes()).into_records().flatten()) {
            let cells: Vec<_> = record.iter().map(str::trim).collect();
            if number == 1 && cells.iter().all(|cell| links(cell).is_empty()) {
                who = (0..cells.len()).filter(|&column| says_who(cells[column])).collect();
            } else if cells.iter().any(|cell| !cell.is_empty()) {
                let names = who.iter().filter_map(|&column| cells.get(column).copied());
                let names: Vec<_> = names.filter(|name| !name.is_empty() && links(name).is_empty()).collect();
                let (source, listed_as) = (format!("{}, row {number}", self.name), names.join(" "));
                let entry = |answer| Found { source: source.clone(), listed_as: listed_as.clone(), answer };
                found.extend(linked(&cells).into_iter().map(entry));
            }
        }
        found
    }
}

fn says_who(header: &str) -> bool {
    header.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| WHO.contains(&word))
}

fn linked(texts: &[&str]) -> Vec<Result<Answer>> {
    let mut found: Vec<_> = texts.iter().flat_map(|text| links(text)).collect();
    // HTML has a link twice, as its address and as its text, which may be cut short.
    found.dedup_by(|later, earlier| earlier.starts_with(later.as_str()));
    if found.is_empty() {
        let remedy = "Ask the student for the link or the file that the exercise gave them at the end.";
        return vec![Err(Error::new("It holds no answer.", remedy))];
    }
    found.iter().map(|link| Answer::parse(link)).collect()
}

/// The fragments of the links to answers, whole or not, as mail and course platforms leave them.
fn links(text: &str) -> Vec<String> {
    let mut text: String = text.split_whitespace().collect();
    for _ in 0..2 {
        text = percent_encoding::percent_decode_str(&text).decode_utf8_lossy().replace("&amp;", "&");
    }
    let fragment = |(at, key): (usize, &str)| {
        let before = text[..at].trim_end_matches(|c: char| c.is_ascii_digit());
        let rest = &text[at + key.len()..];
        let packed = rest.split(|c: char| !(c.is_ascii_alphanumeric() || "-_".contains(c))).next()?;
        let checksum = rest[packed.len()..].get(.."&c=12345678".len()).filter(|sum| sum.starts_with("&c="));
        let version = &text[before.len()..at];
        before.ends_with('v').then(|| format!("v{version}{key}{packed}{}", checksum.unwrap_or_default()))
    };
    text.match_indices("&an=").filter_map(fragment).collect()
}
