//! Lists and records as JSON and Python write them, and scripts that only assign such values.

use super::table::cells::{Cell, too_many_cells};
use crate::{
    error::{Error, Result, quoted},
    limits,
};

pub enum Literal {
    /// A number or a text. It is empty for null.
    Scalar(Cell),
    List(Vec<Literal>),
    Record(Vec<(Cell, Literal)>),
}

impl Literal {
    pub fn scalar(&self) -> Option<&str> {
        if let Self::Scalar(text) = self { Some(text) } else { None }
    }

    pub fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { &[] }
    }

    pub fn entries(&self) -> &[(Cell, Self)] {
        if let Self::Record(entries) = self { entries } else { &[] }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        self.entries().iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    /// The cells of a list that has nothing else.
    pub fn scalars(&self) -> Option<Vec<&str>> {
        self.items().iter().map(Self::scalar).collect::<Option<Vec<_>>>().filter(|cells| !cells.is_empty())
    }
}

/// None if the text does not start as one, or may be a table with pairs in brackets.
pub fn parse(text: &str) -> Option<Result<Literal>> {
    let mut parser = Parser { text, rest: text, values: 0 };
    parser.skip_blanks();
    if !parser.rest.starts_with(['[', '(', '{']) && !parser.rest.starts_with("array(") {
        return parser.script();
    }
    let start: String = parser.rest.chars().filter(|sign| !sign.is_whitespace()).take(2).collect();
    let is_sure = start.starts_with('{') || ["[[", "[(", "[{", "((", "ar"].contains(&start.as_str());
    match parser.items(None, 0) {
        Ok(mut items) if items.len() == 1 => items.pop().map(Ok),
        Ok(items) => items.iter().all(|item| item.scalar().is_none()).then_some(Ok(Literal::List(items))),
        Err(error) => (is_sure || parser.values > limits::LIST_ITEMS).then_some(Err(error)),
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    values: usize,
}

impl<'a> Parser<'a> {
    fn error(&self, cause: &str, remedy: impl Into<String>) -> Error {
        let line = self.text[..self.text.len() - self.rest.len()].matches('\n').count() + 1;
        Error::new(format!("The JSON or list cannot be read: {cause}."), remedy).at(line)
    }

    fn unexpected(&self) -> Error {
        let cause = match self.rest.lines().next() {
            None => "it ends before its brackets are closed".to_owned(),
            Some(line) => format!("{} is unexpected", quoted(line)),
        };
        self.error(&cause, "Check its brackets, commas and quotation marks, and that it is not cut off.")
    }

    fn skip_blanks(&mut self) {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with('#') || self.rest.starts_with("//") {
            self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest).trim_start();
        }
    }

    fn take(&mut self, sign: char) -> bool {
        self.skip_blanks();
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    /// `demands = [...]` or `data["demands"] = [...]`, line after line. At least one value must be a list.
    fn script(&mut self) -> Option<Result<Literal>> {
        let mut entries = Vec::new();
        while !self.rest.is_empty() {
            let line = self.rest.lines().next()?;
            if line.starts_with("import ") || line.starts_with("from ") {
                self.rest = &self.rest[line.len()..];
            } else {
                let is_name = |name: &&str| {
                    name.len() < 80 && name.chars().all(|c| c.is_alphanumeric() || "_.[]'\" ".contains(c))
                };
                let name = line.split_once('=').map(|(name, _)| name).filter(is_name)?;
                self.rest = &self.rest[name.len() + 1..];
                let key =
                    name.rsplit(|c: char| !c.is_alphanumeric() && c != '_').find(|word| !word.is_empty())?;
                entries.push((Cell::from(key), self.value(0).ok()?));
                self.take(';');
            }
            self.skip_blanks();
        }
        entries
            .iter()
            .any(|(_, value)| !value.items().is_empty() || !value.entries().is_empty())
            .then_some(Ok(Literal::Record(entries)))
    }

    fn value(&mut self, depth: usize) -> Result<Literal> {
        self.values += 1;
        if self.values > limits::CELLS {
            return Err(too_many_cells());
        }
        if depth > limits::NESTING {
            return Err(
                self.error("it is nested too deeply", format!("Nest it {} deep at most.", limits::NESTING))
            );
        }
        if self.take('[') {
            return self.items(Some(']'), depth + 1).map(Literal::List);
        } else if self.take('(') {
            return self.items(Some(')'), depth + 1).map(Literal::List);
        } else if self.take('{') {
            return self.entries(depth + 1).map(Literal::Record);
        } else if self.rest.starts_with(['"', '\'']) {
            return self.string().map(Literal::Scalar);
        }
        let word = self.word()?;
        // `np.array([...])`, `np.float64(3.5)` and `float("inf")` stand for their first argument.
        if word.starts_with(char::is_alphabetic) && self.rest.starts_with('(') && self.take('(') {
            return self.items(Some(')'), depth + 1)?.into_iter().next().ok_or_else(|| self.unexpected());
        }
        let word = word.trim_start_matches("np.").trim_start_matches("math.");
        Ok(Literal::Scalar(if ["null", "None"].contains(&word) { "" } else { word }.into()))
    }

    fn word(&mut self) -> Result<&'a str> {
        let end = self
            .rest
            .find(|c: char| c.is_whitespace() || ",:;()[]{}#".contains(c))
            .unwrap_or(self.rest.len());
        let (word, rest) = self.rest.split_at(end);
        self.rest = rest;
        if word.is_empty() || word == "..." { Err(self.unexpected()) } else { Ok(word) }
    }

    fn string(&mut self) -> Result<Cell> {
        let quote = self.rest.as_bytes()[0];
        let mut is_escaped = false;
        let is_end = |byte: u8| {
            let was_escaped = is_escaped;
            is_escaped = byte == b'\\' && !was_escaped;
            byte == quote && !was_escaped
        };
        let length = self.rest.bytes().skip(1).position(is_end).ok_or_else(|| self.unexpected())?;
        let (written, rest) = self.rest.split_at(length + 2);
        self.rest = rest;
        let text = serde_json::from_str(written).unwrap_or_else(|_| written[1..=length].replace("\\'", "'"));
        Ok(text.trim().replace(char::is_control, " ").into())
    }

    /// Up to the closing bracket. NumPy prints no commas, but a list that has only some has decimal commas.
    fn items(&mut self, close: Option<char>, depth: usize) -> Result<Vec<Literal>> {
        let (mut items, mut commas) = (Vec::new(), 0);
        while !close.is_some_and(|close| self.take(close)) {
            self.skip_blanks();
            if close.is_none() && self.rest.is_empty() {
                break;
            }
            if items.len() == limits::LIST_ITEMS {
                return Err(self
                    .error("a list is too long", format!("Give it {} items at most.", limits::LIST_ITEMS)));
            }
            items.push(self.value(depth)?);
            commas += usize::from(self.take(','));
        }
        if close.is_some() && commas > 0 && commas + 1 < items.len() {
            return Err(self.error(
                "a comma is missing",
                "Put one between every two items, and write decimals with a point.",
            ));
        }
        items.shrink_to_fit();
        Ok(items)
    }

    fn entries(&mut self, depth: usize) -> Result<Vec<(Cell, Literal)>> {
        let mut entries = Vec::new();
        while !self.take('}') {
            let key = self.value(depth)?;
            let key =
                key.scalar().map(Cell::from).filter(|_| self.take(':')).ok_or_else(|| self.unexpected())?;
            entries.push((key, self.value(depth)?));
            self.take(',');
        }
        Ok(entries)
    }
}
