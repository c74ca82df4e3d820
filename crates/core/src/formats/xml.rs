//! XML, within the limit on nesting.

use crate::{
    error::{Error, Result},
    limits,
};
use roxmltree::{Document, Node};

pub fn all<'a, 'b>(node: Node<'a, 'b>, name: &'static str) -> impl Iterator<Item = Node<'a, 'b>> {
    node.descendants().filter(move |node| node.tag_name().name() == name)
}

/// The parser recurses, so a file that is too deep is refused first.
pub fn parse(xml: &str) -> Result<Document<'_>> {
    if depth(xml) > limits::NESTING {
        return Err(Error::new(
            "The XML is nested too deeply.",
            format!("Nest it {} deep at most.", limits::NESTING),
        ));
    }
    Document::parse(xml).map_err(|error| {
        let complaint: String = error.to_string().chars().take(200).collect();
        Error::new(
            format!("The XML cannot be read: {complaint}."),
            "Save it again, and check that it is not cut off.",
        )
        .at(error.pos().row as usize)
    })
}

fn depth(mut rest: &str) -> usize {
    let (mut depth, mut deepest) = (0usize, 0);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("![CDATA[", "]]>"), ("!--", "-->"), ("?", "?>")]
            .into_iter()
            .find(|(start, _)| tag.starts_with(start));
        if let Some((_, end)) = skipped {
            rest = tag.split_once(end).map_or("", |(_, rest)| rest);
            continue;
        }
        // A value in quotes may hold the signs that end a tag.
        let mut quote = None;
        let is_end = |sign: char| {
            if "\"'".contains(sign) && quote.is_none_or(|open| open == sign) {
                quote = quote.xor(Some(sign));
            }
            sign == '>' && quote.is_none()
        };
        let (inside, after) = tag.split_once(is_end).unwrap_or((tag, ""));
        depth = if inside.starts_with('/') {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!inside.ends_with('/'))
        };
        deepest = deepest.max(depth);
        rest = after;
    }
    deepest
}
