//! Strings as plain text, one a line.

use crate::{
    error::Result,
    formats::text,
    model::{Document, Format, Parsed, ReadOptions, subjects::Strings},
};

pub const FORMATS: &[Format] = &[Format { turn: 200, read: read_lines }];

/// Any text could pass for this, so it is tried only if the problem is named.
fn read_lines(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    options.problem.as_ref().filter(|problem| problem.eq_ignore_ascii_case(super::PROBLEM.id))?;
    let strings = text::lines(text).map(|line| match line.words().count() {
        1 => Ok(line.text.to_owned()),
        _ => Err(line.error("The line holds several words.", "Give one string a line, without spaces.")),
    });
    Some(strings.collect::<Result<_>>().map(|strings| {
        Document { strings: Some(Strings(strings)), first_id: 1, ..Document::new(super::PROBLEM.id, "") }
            .into()
    }))
}

pub fn write(document: &Document) -> String {
    super::strings(document).iter().map(|string| format!("{string}\n")).collect()
}
