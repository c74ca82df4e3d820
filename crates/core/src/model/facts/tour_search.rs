//! The steps within those of the searches for tours.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TourSearchFact {
    /// The best few 2-opt moves that give a city a shorter edge. The first is made if it `is_improving`.
    CityExamined { city: usize, moves: Vec<EdgeExchange>, of: usize, is_improving: bool },
    /// An ant starts at a random city.
    AntPlaced { city: usize },
    /// The ant goes on to one of so many unvisited cities. The likeliest are listed, and the `rest` of the weight is the others'.
    WheelSpun { from: usize, to: usize, choices: Vec<AntChoice>, of: usize, rest: f64 },
    /// An ant's tour as it was `built`, and its `length` after 2-opt. `best` is the one to beat, if there is one.
    AntToured { number: usize, of: usize, built: f64, length: f64, best: Option<f64> },
    /// Every edge keeps the share `rho`. Before that, they had from `least` to `most`.
    Evaporated { rho: f64, least: f64, most: f64 },
    /// Each edge of the best tour gets an `amount`. They now have from `least` to `most`, and an edge that never got any has `base`.
    Deposited { amount: f64, least: f64, most: f64, base: f64 },
    /// A double bridge.
    Bridged { out: [[usize; 2]; 4], into: [[usize; 2]; 4], change: f64 },
    /// A Lin-Kernighan chain of so many 2-opt moves from a city has shortened the tour.
    ChainApplied { city: usize, links: usize, out: Vec<[usize; 2]>, into: Vec<[usize; 2]>, gain: f64 },
    /// One of those moves. `total` is the chain's change up to here.
    ChainExtended { link: usize, of: usize, exchange: EdgeExchange, total: f64 },
    /// No chain gains any more. They were sought from so many cities, and have gained this much in all.
    ChainsExhausted { cities: usize, gain: f64 },
    /// The chains have gained exactly what the double bridge added, so the other cities are not tried.
    BridgeRepaid { gain: f64 },
    /// Where directions differ: three edges have given way so that two paths swap places, or two so that one is reversed.
    /// The gain counts the reversed path's new length.
    PathsRejoined { city: usize, out: Vec<[usize; 2]>, into: Vec<[usize; 2]>, gain: f64 },
    /// No such move gains any more.
    RejoiningExhausted { cities: usize, gain: f64 },
}

/// A 2-opt move, and its change in length.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EdgeExchange {
    pub out: [[usize; 2]; 2],
    pub into: [[usize; 2]; 2],
    pub change: f64,
}

/// A city that an ant may go to. Its chance is its share of all weights.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AntChoice {
    pub city: usize,
    pub distance: f64,
    pub pheromone: f64,
    /// The factor for an edge of the minimum spanning tree, and otherwise 1.
    pub bonus: f64,
    /// pheromone · bonus / distance, times a constant.
    pub weight: f64,
}
