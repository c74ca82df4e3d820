//! Numbers as spreadsheets write them, with a decimal point or a decimal comma.

use super::cells::{Row, Sheet};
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
        row.line().amount(&self.number(row, column, what)?.to_string(), what)
    }
}

/// In either notation.
pub fn is_number(cell: &str) -> bool {
    cell.bytes().any(|byte| byte.is_ascii_digit())
        && [POINT, COMMA].iter().any(|notation| notation.plain(cell).is_some())
}

/// One cell that only one notation can read settles it for all. If there is none, 1,234 is ambiguous,
/// and so is 1.234 in a file with semicolons, which decimal-comma countries write.
pub fn notation(sheet: &Sheet, rows: &[Row], columns: &[usize], flag: Option<&str>) -> Result<Notation> {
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
        .filter(|(_, cell)| cell.contains(['.', ',']))
    {
        match (POINT.plain(cell), COMMA.plain(cell)) {
            (Some(_), None) => return Ok(POINT),
            (None, Some(_)) => return Ok(COMMA),
            (Some(_), Some(_)) if cell.contains(',') || sheet.separator == Some(b';') => {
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
