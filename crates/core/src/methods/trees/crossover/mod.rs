//! Ways to make a tree from the edges of two parents.

pub mod edge_set;
pub mod netdir;
mod parents;
pub mod path_merging;
mod selection;

pub use parents::{Parents, family_scene};
pub use selection::Selection;

use super::{Edge, Graph, Rating, Show};
use crate::{model::Lens, random::Random};
use std::sync::Arc;

/// What every crossover is given.
#[derive(Clone, Copy)]
pub struct Mating<'a> {
    pub graph: &'a Graph,
    pub parents: &'a Parents,
    /// Shows the growing child.
    pub show: Show<'a>,
}

#[derive(Clone)]
pub enum Crossover {
    /// With `keeps_common`, what both parents have goes in first.
    EdgeSet {
        selection: Selection,
        keeps_common: bool,
    },
    /// It has twins, which are born one after the other.
    NetDir {
        selection: Selection,
        twin: Option<netdir::Twin>,
    },
    PathMerging(Arc<dyn Rating>),
}

impl Crossover {
    /// Whether the next child is of the same parents as the last.
    pub fn has_twin(&self) -> bool {
        matches!(self, Self::NetDir { twin: Some(_), .. })
    }

    pub fn child(&mut self, mating: Mating, random: &mut Random, lens: &mut Lens) -> Vec<Edge> {
        match self {
            Self::EdgeSet { selection, keeps_common } => {
                edge_set::cross(mating, selection, *keeps_common, random, lens)
            }
            Self::NetDir { selection, twin } => match twin.take() {
                Some(twin) => twin.deliver(mating, selection, lens),
                None => {
                    let (child, waiting) = netdir::cross(mating, selection, random, lens);
                    *twin = Some(waiting);
                    child
                }
            },
            Self::PathMerging(rating) => path_merging::cross(mating, &**rating, random, lens),
        }
    }

    /// See [`Rating::circle`].
    pub fn circle(&self) -> Option<f64> {
        match self {
            Self::EdgeSet { selection, .. } | Self::NetDir { selection, .. } => selection.rating()?.circle(),
            Self::PathMerging(rating) => rating.circle(),
        }
    }
}
