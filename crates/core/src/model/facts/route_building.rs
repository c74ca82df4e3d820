//! The steps of the textbook constructions for routes.

use super::LastTrip;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum RouteBuildingFact {
    /// The vehicle goes on to the nearest customer that fits. The score is the distance.
    DroveOn { stop: StopAddition },
    /// A route starts with the best pair, or with a customer that is in no pair that fits and saves. The score is the
    /// saving of the edge `pair`, from its `terms`: d(i, depot), d(depot, j) and d(i, j).
    PairSeeded { stop: StopAddition, pair: Option<[usize; 2]>, terms: [f64; 3] },
    /// Likewise, a customer joins one of the route's ends.
    EndExtended { stop: StopAddition, pair: [usize; 2], terms: [f64; 3] },
    /// The ray has turned to a customer. The score is how far it has turned in all, in degrees.
    RayMet { stop: StopAddition, ray: SweepRay, detour: f64 },
    /// A route starts with one customer. The score is what the `rule` chooses by.
    RouteSeeded { stop: StopAddition, rule: &'static str },
    /// The score is Solomon's c₂.
    StopInserted { stop: StopAddition, price: InsertionPrice },
    /// The route can take no more, and 2-opt has shortened it from the first of the `lengths` to the second.
    RouteReordered {
        route: usize,
        out: Vec<[usize; 2]>,
        into: Vec<[usize; 2]>,
        lengths: [f64; 2],
        ray: Option<SweepRay>,
    },
    /// No further customer joins the route. `blocked` are those that would have been next.
    RouteClosed {
        route: usize,
        stops: Vec<usize>,
        load: f64,
        length: f64,
        waiting: usize,
        blocked: Vec<StopOffer>,
        ray: Option<SweepRay>,
    },
    /// One tour through all customers, whatever they demand.
    GiantTourMade { tour: Vec<usize>, length: f64, is_improved: bool },
    /// The cheapest way to serve the first `end` customers of the tour, whose last route is the first of the `options`.
    /// `labels` has that cost for each number of customers from 1 to `end`, and `starts` the places where its routes start.
    SplitLabelled {
        tour: Vec<usize>,
        end: usize,
        labels: Vec<f64>,
        starts: Vec<usize>,
        options: Vec<LastTrip>,
        of: usize,
        /// Why the last route cannot start one customer earlier than it has been tried.
        breach: Option<Breach>,
    },
    /// The shortest path is followed back, and gives the routes that start at these places.
    SplitTraced { tour: Vec<usize>, starts: Vec<usize>, loads: Vec<f64>, lengths: Vec<f64> },
}

/// Why a customer cannot be added, or a move cannot be made.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Breach {
    Load {
        load: f64,
    },
    Duration {
        duration: f64,
    },
    /// The first stop that would be reached too late, which may be the depot.
    Late {
        node: usize,
        by: f64,
    },
    /// It would bring back an edge that is tabu up to this iteration.
    Tabu {
        edge: [usize; 2],
        until: u64,
    },
}

/// A customer at a place of the open route.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StopOffer {
    pub node: usize,
    /// The stops that would come before and after it.
    pub between: [usize; 2],
    pub score: f64,
    pub breach: Option<Breach>,
}

/// The offer that is taken, and the best of the other customers'. Only the answer to a guess takes one with a breach.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct StopAddition {
    /// From 1.
    pub route: usize,
    pub taken: StopOffer,
    /// The route's, with the newcomer.
    pub load: f64,
    pub rivals: Vec<StopOffer>,
    /// How many other customers there were to choose from.
    pub of: usize,
}

/// Directions from the depot, in degrees anticlockwise from the east. They count on past a whole turn.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SweepRay {
    /// Of the route's first customer.
    pub sector: f64,
    /// Before the step, and after it.
    pub from: f64,
    pub to: f64,
}

/// The terms of Solomon's criteria for a customer u between i and j.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InsertionPrice {
    /// d(i, u), d(u, j) and d(i, j).
    pub lengths: [f64; 3],
    pub from_depot: f64,
    /// How much later service starts at j.
    pub delay: f64,
    /// c₁ = α · (d(i, u) + d(u, j) − μ · d(i, j)) + (1 − α) · delay, and c₂ = λ · d(depot, u) − c₁.
    pub c1: f64,
    pub alpha: f64,
    pub mu: f64,
    pub lambda: f64,
}
