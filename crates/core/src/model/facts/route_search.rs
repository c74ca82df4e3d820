//! The steps of local search and tabu search on tours and routes.

use super::{Breach, WeightedEdge};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum RouteSearchFact {
    /// The first solution, `from` a construction of this name or, if that is empty, given.
    SearchBegun { from: &'static str, routes: Vec<Vec<usize>> },
    /// The best few `of` the moves that start at one stop.
    MovesPriced { node: usize, moves: Vec<PricedMove>, of: u64 },
    /// A descent makes a move that gains: the first that it has met, or the best `of` all. `routes` are the new ones.
    MoveMade { taken: PricedMove, rivals: Vec<PricedMove>, of: u64, is_first: bool, routes: Vec<Vec<usize>> },
    /// None `of` the moves both gains and is allowed. These come nearest.
    LocalOptimum { moves: Vec<PricedMove>, of: u64, operators: Vec<RouteOperator> },
    /// A tabu search makes the best move that is allowed, and the edges that it removes are tabu `until` an iteration.
    /// It `is_aspired` if it was tabu itself. The best cost falls by `gain`.
    TabuMoveMade {
        iteration: u64,
        taken: PricedMove,
        rivals: Vec<PricedMove>,
        of: u64,
        until: u64,
        is_aspired: bool,
        gain: f64,
    },
    /// Every move is tabu or breaks a limit. These are the best of them.
    NoMoveAllowed { moves: Vec<PricedMove> },
    /// The answer to a guess, never a step: the best move with the edge, which is not allowed, does not gain, or comes
    /// later in the order of search than another that gains.
    MoveNotMade { guess: PricedMove },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RouteOperator {
    TwoOpt,
    OrOpt,
    ThreeOpt,
    Relocate,
    Swap,
    TwoOptStar,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PricedMove {
    pub operator: RouteOperator,
    /// The stops that it moves, or the ends of the stretch that it reverses.
    pub stops: Vec<usize>,
    pub out: Vec<WeightedEdge>,
    pub into: Vec<WeightedEdge>,
    /// The change in cost. Where directions differ, it includes what it adds to drive a stretch backwards.
    pub delta: f64,
    pub breach: Option<Breach>,
}
