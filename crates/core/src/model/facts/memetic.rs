//! The steps within those of the memetic algorithm for split deliveries. A slice's group is its trip.

use crate::model::Slice;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum MemeticFact {
    /// A cycle is over, and only the best member stays.
    PopulationRenewed { cycle: usize, dropped: usize },
    /// The trips of a new member. Those that take a full load to one customer are set aside.
    FounderBuilt { origin: Origin, trips: usize, full_trips: usize },
    /// A member that was `built` at some cost, and then `improved` if new members are polished.
    FounderAdded { number: usize, of: usize, built: f64, improved: f64 },
    /// Two tournaments among the members, which have these costs. Each has the rank of its winner and of its loser.
    ParentsPicked { costs: Vec<f64>, tournaments: [[usize; 2]; 2] },
    /// The child has the first parent's stops up to the cut.
    ToursCrossed { parents: [Vec<Slice>; 2], cut: usize, child: Vec<Slice> },
    /// The cheapest way to serve a giant tour's stops before `end`, among the best few for its last trip.
    PrefixServed { stops: Vec<Slice>, end: usize, options: Vec<LastTrip>, of: usize },
    /// A giant tour's stops in their trips, and the trips' loads.
    TourSplit { stops: Vec<Slice>, loads: Vec<f64> },
    /// A move of the local search, found from a customer: the trips that it changes, before and after.
    TripsImproved {
        operator: TripOperator,
        node: usize,
        before: Vec<Vec<Slice>>,
        after: Vec<Vec<Slice>>,
        change: f64,
    },
    /// A child's distance from each member, and their costs.
    ChildJudged { admission: Admission, distances: Vec<usize>, costs: Vec<f64> },
    /// All of that for one child. It is `searched` if it had the local search.
    ChildRaised { number: usize, searched: bool, admission: Admission },
    /// A new member is dropped, since the one at this rank has the same giant tour.
    FounderRefused { twin: usize },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Origin {
    Savings,
    Sweep,
    Random,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TripOperator {
    Relocate,
    Swap,
    TwoOpt,
    TwoOptStar,
    SplittingSwap,
    KSplit,
}

/// A trip from the stop at `start`, after the cheapest way to serve those before it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LastTrip {
    pub start: usize,
    pub before: f64,
    pub length: f64,
}

/// A child replaces the member at some rank if it beats the best, or if its distance from all others reaches the spacing.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Admission {
    pub child: f64,
    pub best: f64,
    pub distance: usize,
    pub spacing: f64,
    /// The rank of the member that it would replace, which is drawn first.
    pub victim: usize,
    pub replaces: Option<usize>,
}
