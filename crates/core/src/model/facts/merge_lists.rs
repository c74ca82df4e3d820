//! The steps within a generation of the master-slave GA. Places in a list and ranks count from 0.

use super::Vector;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum MergeListFact {
    /// A member of the first population. It opens into the slave's merges.
    ListMade { number: usize, of: usize, origin: ListOrigin, reading: ListReading },
    /// One child, as a whole. It opens into the steps below.
    ListBred { number: usize, of: usize, parent_costs: [f64; 2], child_cost: f64, stays: bool },
    /// The roulette, over the costs of the population. A couple's second child has the same parents in the other order.
    ListsDrawn { costs: Vec<f64>, parents: [usize; 2], draws: [f64; 2], is_second_child: bool },
    /// The marked genes are those that the child has from the first parent, up to the cut.
    ListsCrossed {
        part: ListPart,
        cut: usize,
        first: Vec<PlacedGene>,
        second: Vec<PlacedGene>,
        child: Vec<PlacedGene>,
    },
    /// The marked genes have moved.
    ListMutated { part: ListPart, swaps: Vec<[usize; 2]>, before: Vec<PlacedGene>, after: Vec<PlacedGene> },
    /// It opens into the slave's merges.
    ListRead { reading: ListReading },
    /// The child among the parents and the earlier children, of whom the first `size` stay.
    ListRanked { rank: usize, size: usize, contenders: Vec<Contender> },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ListOrigin {
    /// The order of the plain savings.
    Plain,
    Shuffled,
    /// The order of the savings under random parameters.
    Parametric {
        vector: Vector,
        symbols: &'static [&'static str],
    },
    /// The same, after so many merges of a run of the problem's own heuristic.
    MergesFirst {
        vector: Vector,
        symbols: &'static [&'static str],
        merges: usize,
    },
}

/// The places from `start` up to `end`, of a list of so many `genes`: its head, its tail or all of it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListPart {
    pub start: usize,
    pub end: usize,
    pub genes: usize,
}

/// Of a long list, only the places that matter to a step are given.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PlacedGene {
    pub place: usize,
    pub pair: [usize; 2],
    pub is_marked: bool,
}

/// What the slave made of a list.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListReading {
    /// The list's start, with the merges marked.
    pub start: Vec<PlacedGene>,
    pub genes: usize,
    pub merges: usize,
    pub solution_cost: f64,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Contender {
    pub rank: usize,
    pub is_child: bool,
    /// From 1: a parent's rank, or a child's turn.
    pub number: usize,
    pub cost: f64,
}
