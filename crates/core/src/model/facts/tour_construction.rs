//! The steps of the constructions that insert cities, join paths, or turn a tree into a tour.

use super::WeightedEdge;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TourConstructionFact {
    /// The `rule` has chosen the city by its `score`, ahead of the `rival`. `others` are its best other places.
    CityInserted {
        city: usize,
        rule: &'static str,
        score: f64,
        rival: Option<(usize, f64)>,
        place: TourPlace,
        others: Vec<TourPlace>,
        waiting: usize,
    },
    /// Greedy takes an edge, which leaves so many `paths`. In a small instance, `passed` has the edges that it has
    /// passed over since the last.
    PathsJoined {
        taken: WeightedEdge,
        paths: usize,
        passed: Vec<UnfitEdge>,
    },
    /// The answer to a guess, never a step.
    EdgeUnfit {
        guess: UnfitEdge,
    },
    /// The edge between the two ends of the last path.
    PathClosed {
        taken: WeightedEdge,
    },
    /// The minimum spanning tree that is to become a tour.
    TourTreeSpanned {
        edges: Vec<WeightedEdge>,
        length: f64,
    },
    TreeDoubled {
        tree: f64,
    },
    /// The cities with an odd number of the tree's edges, each with that number.
    OddCitiesFound {
        cities: Vec<[usize; 2]>,
    },
    OddCitiesMatched {
        pairs: Vec<WeightedEdge>,
        length: f64,
        tree: f64,
    },
    /// It ends with its first city.
    EulerWalkFound {
        walk: Vec<usize>,
        length: f64,
    },
    /// The walk's next city is a new one.
    WalkFollowed {
        taken: WeightedEdge,
    },
    /// The edge replaces a stretch of the walk, of length `walked`, through cities that have been visited.
    ShortcutTaken {
        taken: WeightedEdge,
        skipped: Vec<usize>,
        walked: f64,
    },
}

/// An edge of the tour, and what it costs to put a city into it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TourPlace {
    pub edge: [usize; 2],
    /// To the city, on from it, and of the edge itself.
    pub lengths: [f64; 3],
    pub price: f64,
}

/// An edge that no tour can have together with those that are taken.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct UnfitEdge {
    pub edge: [usize; 2],
    pub length: f64,
    /// The end that has no room for it. Without one, it would close a cycle.
    pub full: Option<usize>,
}
