//! Bytes to text, text to numbered lines, and words to numbers.

use crate::{
    error::{Error, Result, quoted},
    limits,
};

/// Windows-1252's characters for the bytes 0x80 to 0x9f; the others are those of Latin-1.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// UTF-8, UTF-16 or Windows-1252, with any line ends, as a string with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String> {
    if bytes.len() > limits::FILE_BYTES {
        return Err(Error::new(
            format!("The file has {} MB.", bytes.len().div_ceil(1 << 20)),
            format!("Branchline reads at most {} MB: use a smaller instance.", limits::FILE_BYTES >> 20),
        ));
    }
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>())
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec())
            .unwrap_or_else(|_| bytes.iter().map(|&byte| windows_1252(byte)).collect()),
    };
    if text.contains('\0') {
        return Err(Error::new(
            "The file is not text.",
            "If it is an archive, unpack it; otherwise save it as plain text.",
        ));
    }
    let plain = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    if plain.len() == text.len() && !plain.contains('\r') {
        return Ok(text);
    }
    let mut lines = plain.split('\r');
    let mut joined = String::with_capacity(plain.len());
    joined.extend(lines.next());
    joined.extend(lines.flat_map(|line| ["\n", line.strip_prefix('\n').unwrap_or(line)]));
    Ok(joined)
}

fn windows_1252(byte: u8) -> char {
    byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(index.into())).unwrap_or(byte.into())
}

#[derive(Debug, Clone, Copy)]
pub struct Line<'a> {
    /// Counts from 1.
    pub number: usize,
    /// Trimmed.
    pub text: &'a str,
}

/// The lines that are not blank.
pub fn lines(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    text.lines()
        .enumerate()
        .map(|(index, text)| Line { number: index + 1, text: text.trim() })
        .filter(|line| !line.text.is_empty())
}

impl<'a> Line<'a> {
    pub fn words(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text.split_whitespace()
    }

    pub fn is_numbers(self) -> bool {
        self.words().all(|word| word.parse::<f64>().is_ok())
    }

    pub fn error(self, cause: impl Into<String>, remedy: impl Into<String>) -> Error {
        Error::new(cause, remedy).at(self.number)
    }

    /// A finite number of either sign. `what` names it in messages.
    pub fn number(self, word: &str, what: &str) -> Result<f64> {
        match word.parse::<f64>() {
            Ok(number) if number.abs() <= limits::MAGNITUDE => Ok(number + 0.0),
            Ok(_) => Err(self.error(
                format!("The {what} {} is out of range.", quoted(word)),
                format!("Give a finite number of at most {:e}.", limits::MAGNITUDE),
            )),
            Err(_) => Err(self.error(
                format!("The {what} {} is not a number.", quoted(word)),
                "Write a number such as 12 or 3.5.",
            )),
        }
    }

    /// A number that may not be negative.
    pub fn amount(self, word: &str, what: &str) -> Result<f64> {
        match self.number(word, what)? {
            number if number < 0.0 => {
                Err(self.error(format!("The {what} {number} is negative."), "Give 0 or more."))
            }
            number => Ok(number),
        }
    }

    pub fn count(self, word: &str, what: &str) -> Result<usize> {
        match self.amount(word, what)? {
            number if number.fract() == 0.0 => Ok(number.min(f64::from(i32::MAX)) as usize),
            number => {
                Err(self.error(format!("The {what} {number} is not a whole number."), "Give a whole number."))
            }
        }
    }

    /// Exactly `N` words. `form` shows what they should be.
    pub fn fields<const N: usize>(self, form: &str) -> Result<[&'a str; N]> {
        // A line may have millions of words, and every reader tries it.
        const MOST_COUNTED: usize = 1_000;
        self.words().take(MOST_COUNTED + 1).collect::<Vec<_>>().try_into().map_err(|words: Vec<_>| {
            let count = match words.len() {
                count if count > MOST_COUNTED => format!("more than {MOST_COUNTED}"),
                count => count.to_string(),
            };
            self.error(
                format!("{} has {count} values, not {N}.", quoted(self.text)),
                format!("Write the row as: {form}."),
            )
        })
    }
}

/// The lines of a format that goes by position, taken one at a time.
pub struct Rows<'a> {
    all: &'a [Line<'a>],
    next: usize,
}

impl<'a> Rows<'a> {
    pub fn new(all: &'a [Line<'a>]) -> Self {
        Self { all, next: 0 }
    }

    pub fn peek(&self) -> Option<Line<'a>> {
        self.all.get(self.next).copied()
    }

    /// The next line, which has the `N` fields that `form` names.
    pub fn take<const N: usize>(&mut self, form: &str) -> Result<(Line<'a>, [&'a str; N])> {
        let line = self.peek().ok_or_else(|| {
            let error = Error::new(
                format!("The file ends where a row \"{form}\" is due."),
                "Check its counts, and that it is not cut off.",
            );
            error.at(self.all.last().map_or(1, |last| last.number))
        })?;
        self.next += 1;
        Ok((line, line.fields(form)?))
    }

    pub fn count(&mut self, what: &str) -> Result<usize> {
        let (line, [word]) = self.take(what)?;
        line.count(word, what)
    }

    pub fn points(&mut self, count: usize) -> Result<Vec<[f64; 2]>> {
        let point = |_| {
            self.take("x y").and_then(|(row, [x, y])| {
                Ok([row.number(x, "x coordinate")?, row.number(y, "y coordinate")?])
            })
        };
        (0..count).map(point).collect()
    }

    pub fn finish(&self) -> Result<()> {
        self.peek().map_or(Ok(()), |line| {
            Err(line.error(
                "There are more rows than the file's counts allow.",
                "Correct the counts, or remove the rows.",
            ))
        })
    }
}

/// Every word of the lines as a number that is not negative.
pub fn amounts(lines: &[Line], what: &str) -> Result<Vec<f64>> {
    lines.iter().flat_map(|line| line.words().map(move |word| line.amount(word, what))).collect()
}

pub fn without_extension(name: &str) -> &str {
    match name.rsplit_once('.') {
        Some((stem, extension)) if !stem.is_empty() && extension.chars().all(|c| c.is_ascii_alphabetic()) => {
            stem
        }
        _ => name,
    }
}

/// The lines of a bare file of numbers that starts with a count.
pub fn numeric_rows(text: &str) -> Option<Vec<Line<'_>>> {
    let rows: Vec<_> = lines(text).collect();
    (rows.len() > 2 && rows[0].words().nth(1).is_none() && rows[..3].iter().all(|row| row.is_numbers()))
        .then_some(rows)
}
