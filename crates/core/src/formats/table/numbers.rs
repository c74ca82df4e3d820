//! Numbers as spreadsheets write them, with a decimal point or a decimal comma.

use super::cells::Row;
use crate::error::{Error, Result, quoted};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Notation {
    decimal: char,
}

const POINT: Notation = Notation { decimal: '.' };
const COMMA: Notation = Notation { decimal: ',' };

impl Notation {
    /// The cell as Rust reads it, if its separators of thousands are all in their places.
    fn plain(self, cell: &str) -> Option<String> {
        if let Some((degrees, sign)) = without_hemisphere(cell) {
            return self
                .plain(degrees)
                .filter(|plain| !plain.starts_with(['-', '+']))
                .map(|plain| format!("{sign}{plain}"));
        }
        let cell = cell.trim_start_matches('\'').trim_end_matches('°').replace(['−', '–'], "-");
        let (whole, fraction) = cell
            .split_once(self.decimal)
            .map_or((cell.as_str(), None), |(whole, fraction)| (whole, Some(fraction)));
        let is_grouping = |c: char| c != self.decimal && ".,' ’\u{a0}\u{202f}".contains(c);
        let groups: Vec<_> = whole.split(is_grouping).collect();
        let lead = groups[0].trim_start_matches(['-', '+']);
        let is_grouped = (1..=3).contains(&lead.len())
            && !lead.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3);
        let plain = groups.concat() + &fraction.map(|fraction| format!(".{fraction}")).unwrap_or_default();
        ((groups.len() == 1 || is_grouped) && plain.parse::<f64>().is_ok()).then_some(plain)
    }

    /// Refuses NaN and infinities by line, like any other text.
    pub fn number(self, row: &Row, column: usize, what: &str) -> Result<f64> {
        match row.cell(column) {
            "" => Err(row.line().error(format!("The {what} is missing."), "Fill it in, or remove the row.")),
            cell if self == POINT && is_simple(cell) => row.line().number(cell, what),
            cell => match self.plain(cell) {
                Some(plain) => row.line().number(&plain, what),
                None => Err(row.line().error(
                    format!("The {what} {} is not a number.", quoted(cell)),
                    format!("Write a number such as 12 or 3{}5.", self.decimal),
                )),
            },
        }
    }

    pub fn amount(self, row: &Row, column: usize, what: &str) -> Result<f64> {
        match self.number(row, column, what)? {
            number if number < 0.0 => row.line().amount(&number.to_string(), what),
            number => Ok(number),
        }
    }
}

/// `48.1° S` as its degrees and their sign. Without a point or a degree sign, `12 E` is more likely a label.
fn without_hemisphere(cell: &str) -> Option<(&str, &'static str)> {
    let degrees = cell.strip_suffix(['N', 'E', 'S', 'W'])?.trim_end();
    let is_angle =
        degrees.contains(['.', ',', '°']) && degrees.ends_with(|c: char| c.is_ascii_digit() || c == '°');
    is_angle.then_some((degrees, if cell.ends_with(['S', 'W']) { "-" } else { "" }))
}

/// Digits with a point at most, as nearly every cell of a large table is.
fn is_simple(cell: &str) -> bool {
    let digits = cell.bytes().filter(u8::is_ascii_digit).count();
    digits > 0 && (digits == cell.len() || (digits + 1 == cell.len() && cell.contains('.')))
}

pub fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "—"].contains(&cell)
}

/// In either notation.
pub fn is_number(cell: &str) -> bool {
    is_simple(cell)
        || (cell.bytes().any(|byte| byte.is_ascii_digit())
            && [POINT, COMMA].iter().any(|notation| notation.plain(cell).is_some()))
}

/// Enough to judge a column by, before its notation is settled.
pub fn roughly(cell: &str) -> Option<f64> {
    let plain = || POINT.plain(cell).or_else(|| COMMA.plain(cell))?.parse().ok();
    cell.parse().ok().or_else(plain).filter(|number: &f64| number.is_finite())
}

pub fn numbers_in(row: &Row) -> usize {
    row.cells.iter().filter(|cell| is_number(cell)).count()
}

/// One cell that only one notation can read settles it for all. If there is none, 1,234 is ambiguous,
/// and so is 1.234 in a file with semicolons, which decimal-comma countries write.
pub fn notation(
    separator: Option<u8>,
    rows: &[Row],
    columns: &[usize],
    flag: Option<&str>,
) -> Result<Notation> {
    let choices = || vec!["point".to_owned(), "comma".to_owned()];
    match flag {
        Some("point" | ".") => return Ok(POINT),
        Some("comma" | ",") => return Ok(COMMA),
        Some(other) => {
            return Err(Error::new(
                format!("There is no decimal sign {}.", quoted(other)),
                "Choose point or comma.",
            ));
        }
        None => {}
    }
    let mut doubtful = None;
    for (row, cell) in rows
        .iter()
        .flat_map(|row| columns.iter().map(move |&column| (row, row.cell(column))))
        .filter(|(_, cell)| cell.bytes().any(|byte| byte == b'.' || byte == b','))
    {
        // Three decimals settle nothing, and a large matrix may have them throughout.
        if separator != Some(b';')
            && is_simple(cell)
            && cell.len() > 4
            && cell.as_bytes()[cell.len() - 4] == b'.'
            && cell.len() < 8
            && !cell.starts_with('0')
        {
            continue;
        }
        match (POINT.plain(cell), COMMA.plain(cell)) {
            (Some(_), None) => return Ok(POINT),
            (None, Some(_)) => return Ok(COMMA),
            (Some(_), Some(_)) if cell.contains(',') || separator == Some(b';') => {
                doubtful = doubtful.or(Some((row, cell)))
            }
            _ => {}
        }
    }
    doubtful.map_or(Ok(POINT), |(row, cell)| {
        let cause = format!("{} could have decimals or thousands.", quoted(cell));
        Err(row
            .line()
            .error(cause, "Say whether the decimal sign is a point or a comma.")
            .asking("decimal", choices()))
    })
}
