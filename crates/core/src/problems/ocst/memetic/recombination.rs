//! The four recombinations of Fischer and Merz (2007), section 2.5.

use super::exhaustive::Exhaustive;
use crate::{
    methods::trees::{
        Builder, CostedTree, Edge, Lengths, Show,
        crossover::{Mating, edge_set::tell_common, path_merging},
    },
    model::Lens,
    problems::ocst::{
        constructions::{FirstNode, ahuja_murty::AhujaMurty},
        model::Ocst,
        traffic::Traffic,
    },
    random::Random,
};
use std::sync::Arc;

#[derive(Clone)]
pub enum Recombination {
    /// Ahuja and Murty's construction joins the fragments that the parents have in common.
    TreeBuilding(Box<AhujaMurty>),
    Exhaustive,
    PathMerging(Lengths),
    /// The child is a copy of the better parent.
    Replacement,
}

impl Recombination {
    pub fn named(name: &str, ocst: &Arc<Ocst>) -> Self {
        match name {
            "exhaustive" => Self::Exhaustive,
            "path-merging" => Self::PathMerging(Lengths(Arc::clone(&ocst.graph))),
            "replacement" => Self::Replacement,
            _ => Self::TreeBuilding(Box::new(AhujaMurty::new(ocst, FirstNode::Random))),
        }
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::TreeBuilding(_) => "tree-building",
            Self::Exhaustive => "exhaustive",
            Self::PathMerging(_) => "path-merging",
            Self::Replacement => "replacement",
        }
    }

    /// Does a piece of any set-up, and returns whether that is complete.
    pub fn prepare(&mut self) -> bool {
        if let Self::TreeBuilding(builder) = self { builder.prepare() } else { true }
    }

    /// The better parent comes first.
    pub fn begin(&self, mating: Mating, random: &mut Random, lens: &mut Lens) -> Offspring {
        match self {
            Self::TreeBuilding(builder) => {
                tell_common(mating, lens);
                Offspring::Building(Box::new(builder.around(&mating.parents.common_edges())))
            }
            Self::Exhaustive => {
                tell_common(mating, lens);
                Offspring::Searching(Exhaustive::new(mating.parents, mating.graph))
            }
            Self::PathMerging(lengths) => {
                Offspring::Ready(path_merging::cross(mating, lengths, random, lens))
            }
            Self::Replacement => Offspring::Ready(mating.parents.trees[0].edges.clone()),
        }
    }
}

/// A child in the making.
#[derive(Clone)]
pub enum Offspring {
    Ready(Vec<Edge>),
    Building(Box<AhujaMurty>),
    Searching(Exhaustive),
}

impl Offspring {
    /// Returns the child once it is whole. `work` may be used to cost trees.
    pub fn advance(
        &mut self,
        work: &mut CostedTree<Traffic>,
        random: &mut Random,
        lens: &mut Lens,
        show: Show,
    ) -> Option<Vec<Edge>> {
        match self {
            Self::Ready(edges) => Some(std::mem::take(edges)),
            Self::Building(builder) => builder.follow(random, lens, show).then(|| builder.edges().to_vec()),
            Self::Searching(search) => search.advance(work, lens, show),
        }
    }
}
