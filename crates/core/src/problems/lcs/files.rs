//! Strings as FASTA, as the benchmarks have them, as a table, or one a line.

use super::MOST_STRINGS;
use crate::{
    error::{Error, Result, quoted},
    formats::{
        table::separated,
        text::{self, Line},
    },
    limits,
    model::{Document, Format, Parsed, ReadOptions, subjects::Strings},
};

pub const FORMATS: &[Format] = &[
    Format { turn: 5, read: read_fasta },
    Format { turn: 6, read: read_benchmark },
    Format { turn: 200, read: read_table },
];

const HEADERS: [&str; 4] = ["string", "strings", "sequence", "sequences"];

#[derive(Default)]
struct Collection {
    names: Vec<String>,
    strings: Vec<String>,
}

impl Collection {
    fn add(&mut self, line: Line, name: Option<&str>, string: &str) -> Result<()> {
        if self.strings.len() == MOST_STRINGS {
            return Err(line.error(format!("There are more than {MOST_STRINGS} strings."), "Leave some out."));
        }
        if string.contains(char::is_whitespace) {
            return Err(line.error(
                format!("{} holds several words.", quoted(string)),
                "Write _ for a space within a string, and a comma between a name and its string.",
            ));
        }
        self.names.extend(name.map(str::to_owned));
        self.strings.push(string.to_owned());
        Ok(())
    }

    fn parsed(self) -> Parsed {
        let Self { names: labels, strings } = self;
        Document {
            strings: Some(Strings(strings)),
            labels,
            first_id: 1,
            ..Document::new(super::PROBLEM.id, "")
        }
        .into()
    }
}

fn read_fasta(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let lines = text::lines(text).filter(|line| !line.text.starts_with(';'));
    lines.clone().next().filter(|first| first.text.starts_with('>'))?;
    // A table may start with a quoted remark.
    let first_letters = lines.clone().find(|line| !line.text.starts_with('>'));
    first_letters.is_none_or(|line| !line.text.contains([',', ';', '|', '\t'])).then(|| fasta(lines))
}

fn fasta<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Parsed> {
    let (mut found, mut marks) = (Collection::default(), 0);
    for line in lines {
        if let Some(title) = line.text.strip_prefix('>') {
            let number = (found.strings.len() + 1).to_string();
            found.add(
                line,
                Some(Some(title.trim()).filter(|title| !title.is_empty()).unwrap_or(&number)),
                "",
            )?;
        } else if let Some(string) = found.strings.last_mut() {
            for sign in line.words().flat_map(str::chars) {
                match sign {
                    '-' | '.' | '*' => marks += 1,
                    _ if sign.is_alphabetic() => string.push(sign),
                    _ => {
                        let cause = format!("{} is no letter of a sequence.", quoted(&sign.to_string()));
                        return Err(
                            line.error(cause, "Remove it, or give the strings one a line, without > lines.")
                        );
                    }
                }
            }
        }
    }
    let has = |is_case: fn(char) -> bool| found.strings.iter().any(|string| string.contains(is_case));
    let is_mixed = has(char::is_lowercase) && has(char::is_uppercase);
    if is_mixed {
        found.strings.iter_mut().for_each(|string| string.make_ascii_uppercase());
    }
    let mut parsed = found.parsed();
    if is_mixed {
        parsed.warn("Small letters are read as capitals, as is usual in FASTA.");
    }
    if marks > 0 {
        parsed.warn(format!("The signs for gaps and stops (- . *) are left out: {marks} in all."));
    }
    Ok(parsed)
}

/// The number of strings and of letters, then each string after its length. Some files have more letters than they say.
fn read_benchmark(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let mut lines = text::lines(text);
    let head = lines.next()?;
    let [Ok(count), Ok(_)] = head.fields("").ok()?.map(str::parse::<usize>) else { return None };
    let [length, string] = lines.clone().next()?.fields("").ok()?;
    let is_own = length.parse::<usize>().is_ok() && string.chars().all(char::is_alphabetic);
    is_own.then(|| {
        let mut found = Collection::default();
        for line in lines {
            let [length, string] = line.fields("length string")?;
            let (stated, length) = (line.count(length, "length")?, string.chars().count());
            if stated != length {
                let cause = format!("The string has {length} letters, not {stated}.");
                return Err(line.error(cause, "Correct the length, and check that the file is not cut off."));
            }
            found.add(line, None, string)?;
        }
        if found.strings.len() != count {
            let cause = format!("The file has {} strings, not {count}.", found.strings.len());
            return Err(head.error(cause, "Correct the count, and check that the file is not cut off."));
        }
        Ok(found.parsed())
    })
}

fn is_header(cell: &str) -> bool {
    HEADERS.iter().any(|header| cell.trim().trim_matches('"').eq_ignore_ascii_case(header))
}

/// Any text could pass for this. So the problem must be named, unless a header stands over a column of letters.
fn read_table(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let mut lines = text::lines(text);
    let first = lines.next()?.text;
    let separator = ['\t', ';', ','].into_iter().find(|&sign| first.contains(sign));
    let is_own = match &options.problem {
        Some(problem) => problem.eq_ignore_ascii_case(super::PROBLEM.id),
        None => {
            let sign = separator.unwrap_or('\t');
            let column = first.split(sign).position(is_header).filter(|_| first.split(sign).count() <= 2)?;
            lines
                .next()?
                .text
                .split(sign)
                .nth(column)?
                .trim_matches(['"', ' '])
                .chars()
                .all(char::is_alphabetic)
        }
    };
    is_own.then(|| table(&rows(text, separator)?))
}

fn rows(text: &str, separator: Option<char>) -> Result<Vec<(Line<'static>, Vec<String>)>> {
    if text.matches(['\n', separator.unwrap_or('\n')]).count() > limits::LIST_ITEMS {
        return Err(Error::new(
            "The table has too many cells.",
            format!("Give at most {MOST_STRINGS} strings."),
        ));
    }
    Ok(match separator {
        Some(sign @ (';' | ',')) => (separated(text, sign as u8)?.iter())
            .filter(|row| !row.cells.is_empty())
            .map(|row| (row.line(), row.cells.iter().map(ToString::to_string).collect()))
            .collect(),
        // Between tabs, a quotation mark is a letter like any other.
        _ => text::lines(text)
            .map(|Line { number, text }| {
                (Line { number, text: "" }, text.split('\t').map(|cell| cell.trim().to_owned()).collect())
            })
            .collect(),
    })
}

fn table(rows: &[(Line, Vec<String>)]) -> Result<Parsed> {
    let mut found = Collection::default();
    if let [(line, cells)] = rows {
        cells.iter().try_for_each(|string| found.add(*line, None, string))?;
        return Ok(found.parsed());
    }
    let first = rows.first().map_or(&[][..], |(_, cells)| cells);
    let (header, width) = (first.iter().position(|cell| is_header(cell)), first.len().clamp(1, 2));
    let column = header.unwrap_or(1).min(width - 1);
    for (line, cells) in &rows[usize::from(header.is_some())..] {
        if cells.len() != width {
            let cause = format!("The row has {} cells, not {width}.", cells.len());
            return Err(line.error(cause, "Give one string a line, or in every line a name and a string."));
        }
        found.add(*line, cells.get(1 - column).map(String::as_str), &cells[column])?;
    }
    let mut parsed = found.parsed();
    parsed.reading =
        Some(if width == 2 { "a name and a string a line" } else { "one string a line" }.to_owned());
    Ok(parsed)
}

/// One a line where that reads back, and otherwise each after its name and a tab.
pub fn write(document: &Document) -> String {
    let strings = super::strings(document);
    let is_plain = |string: &String| string.chars().all(char::is_alphabetic) && !is_header(string);
    if document.labels.is_empty() && strings.iter().all(is_plain) {
        return strings.iter().map(|string| format!("{string}\n")).collect();
    }
    let row = |(index, string)| match document.label(index).replace(char::is_control, " ").trim() {
        "" => format!("{}\t{string}\n", index + 1),
        name => format!("{name}\t{string}\n"),
    };
    "name\tstring\n".to_owned() + &strings.iter().enumerate().map(row).collect::<String>()
}
