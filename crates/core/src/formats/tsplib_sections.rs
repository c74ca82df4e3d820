//! Splits a TSPLIB file into keywords and sections, by name and never by position.

use super::text::{self, Line};
use crate::error::Result;

const KEYWORDS: &[&str] = &[
    "NAME",
    "TYPE",
    "COMMENT",
    "DIMENSION",
    "CAPACITY",
    "DISTANCE",
    "SERVICE_TIME",
    "VEHICLES",
    "EDGE_WEIGHT_TYPE",
    "EDGE_WEIGHT_FORMAT",
    "NODE_COORD_TYPE",
    "DISPLAY_DATA_TYPE",
    "EDGE_DATA_FORMAT",
    "EOF",
];

pub struct Section<'a> {
    pub name: String,
    pub head: Line<'a>,
    pub rows: Vec<Line<'a>>,
}

pub struct Sections<'a> {
    /// Each keyword in upper case, with its line cut down to the value.
    pub keywords: Vec<(String, Line<'a>)>,
    sections: Vec<Section<'a>>,
}

/// The line's first word in upper case, what follows it, and whether a colon stands between them.
fn split_keyword(line: Line<'_>) -> Option<(String, Line<'_>, bool)> {
    if !line.text.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return None;
    }
    let (word, rest) = line
        .text
        .split_at(line.text.find(|c: char| c == ':' || c.is_whitespace()).unwrap_or(line.text.len()));
    let after_colon = rest.trim_start().strip_prefix(':');
    Some((
        word.to_ascii_uppercase(),
        Line { text: after_colon.unwrap_or(rest).trim(), ..line },
        after_colon.is_some(),
    ))
}

pub fn is_tsplib(text: &str) -> bool {
    text::lines(text)
        .filter_map(split_keyword)
        .any(|(word, _, has_colon)| word.ends_with("_SECTION") || (word == "DIMENSION" && has_colon))
}

impl<'a> Sections<'a> {
    pub fn split(text: &'a str) -> Result<Self> {
        let mut file = Self { keywords: Vec::new(), sections: Vec::new() };
        let mut in_section = false;
        // Rows of `id x y` may lack their heading, unless another section has the nodes.
        let is_nodes = |word: &str| ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION"].contains(&word);
        let mut has_nodes = text::lines(text)
            .filter_map(split_keyword)
            .any(|(word, value, _)| is_nodes(&word) || value.text == "EXPLICIT");
        for line in text::lines(text).filter(|line| !line.text.starts_with('#')) {
            match split_keyword(line) {
                Some((word, ..)) if word == "EOF" => break,
                Some((name, rest, _)) if name.ends_with("_SECTION") => {
                    let rows = Some(rest).filter(|rest| !rest.text.is_empty()).into_iter().collect();
                    file.sections.push(Section { name, head: line, rows });
                    in_section = true;
                }
                Some((word, value, has_colon))
                    if has_colon || !in_section || KEYWORDS.contains(&word.as_str()) =>
                {
                    file.keywords.push((word, value));
                    in_section = false;
                }
                _ => match file.sections.last_mut().filter(|_| in_section) {
                    Some(section) => section.rows.push(line),
                    None if !in_section
                        && line.words().take(4).count() == 3
                        && line.is_numbers()
                        && !std::mem::replace(&mut has_nodes, true) =>
                    {
                        let name = "NODE_COORD_SECTION".to_owned();
                        file.sections.push(Section { name, head: line, rows: vec![line] });
                        in_section = true;
                    }
                    None => {
                        return Err(line.error(
                            "This row belongs to no section.",
                            "Put a heading such as NODE_COORD_SECTION above it, or remove it.",
                        ));
                    }
                },
            }
        }
        Ok(file)
    }

    /// A keyword's value. Given twice, it must agree with itself.
    pub fn value(&self, keyword: &str) -> Result<Option<Line<'a>>> {
        let mut values = self.keywords.iter().filter(|(word, _)| word == keyword).map(|&(_, value)| value);
        let first = values.next();
        match values.find(|value| first.is_some_and(|first| first.text != value.text)) {
            Some(second) => Err(second
                .error(format!("{keyword} is given twice, with different values."), "Remove one of them.")),
            None => Ok(first),
        }
    }

    pub fn amount(&self, keyword: &str) -> Result<Option<f64>> {
        self.value(keyword)?.map(|value| value.amount(value.text, keyword)).transpose()
    }

    /// Removes a section, so that what is left at the end is what went unread.
    pub fn take(&mut self, name: &str) -> Result<Option<Section<'a>>> {
        let Some(index) = self.sections.iter().position(|section| section.name == name) else {
            return Ok(None);
        };
        let section = self.sections.remove(index);
        match self.sections.iter().find(|other| other.name == name) {
            Some(second) => {
                Err(second.head.error(format!("{name} is given twice."), "Put its rows under one heading."))
            }
            None => Ok(Some(section)),
        }
    }

    /// Whether a section that nothing has read constrains the solutions.
    pub fn has_unread_rules(&self) -> bool {
        let is_rule =
            |name: &str| ["FIXED", "PICKUP", "BACKHAUL", "RELEASE"].iter().any(|word| name.contains(word));
        self.sections.iter().any(|section| is_rule(&section.name))
    }

    pub fn pickups(&self) -> Option<&Section<'a>> {
        self.sections
            .iter()
            .find(|section| section.name.contains("PICKUP") || section.name.contains("BACKHAUL"))
    }

    /// A warning for each of the first few sections and keywords that nothing has read.
    pub fn unread(&self) -> Vec<String> {
        let sections = self.sections.iter().map(|section| {
            format!("{} on line {} is ignored.", crate::error::quoted(&section.name), section.head.number)
        });
        let keywords = self.keywords.iter().filter_map(|(word, value)| match word.as_str() {
            word if KEYWORDS.contains(&word) => None,
            word => Some(format!("{} on line {} is ignored.", crate::error::quoted(word), value.number)),
        });
        sections.chain(keywords).take(10).collect()
    }
}
