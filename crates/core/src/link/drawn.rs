//! The field of a link that holds hand-drawn edges.

use super::fields::{self, damaged};
use crate::{
    error::{Error, Result},
    model::Instance,
};

pub(super) fn write(edges: &[[usize; 2]]) -> String {
    edges.iter().map(|[a, b]| format!("{a}-{b}")).collect::<Vec<_>>().join(".")
}

pub(super) fn read(value: &str) -> Result<Vec<[usize; 2]>> {
    let node = |text| usize::try_from(fields::read_whole(text)?).map_err(|_| damaged());
    let mut edges = Vec::new();
    for edge in value.split('.') {
        let (a, b) = edge.split_once('-').ok_or_else(damaged)?;
        edges.push([node(a)?, node(b)?]);
    }
    Ok(edges)
}

/// Whether they can be part of a solution is left to [`Instance::sketch`].
pub(super) fn check(edges: &[[usize; 2]], instance: &Instance) -> Result<()> {
    if instance.are_nodes(edges.as_flattened()) {
        return Ok(());
    }
    Err(Error::new(
        "A hand-drawn edge ends at a node that the instance lacks.",
        "Draw the solution on this instance, and make a new link.",
    ))
}
