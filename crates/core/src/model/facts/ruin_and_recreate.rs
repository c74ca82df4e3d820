//! The steps within one move of `best` on routes and subtrees. `change` is always that of the step alone.

use super::Obstacle;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum RuinFact {
    /// The group of `near`, the nearest to the seed that was still whole, has lost these nodes. `waiting` are all that are out.
    StringRemoved { seed: usize, near: usize, nodes: Vec<usize>, change: f64, waiting: Vec<usize> },
    /// With `prepaid`, one route's vehicle for that load counts as paid for.
    RemovedQueued { order: QueueOrder, waiting: Vec<usize>, prepaid: Option<f64> },
    /// With `is_forced`, it has opened a new group by chance, and no other place was priced.
    CustomerReinserted { node: usize, choice: PlaceChoice, is_forced: bool, change: f64, waiting: Vec<usize> },
    /// No place costs less than `bound`, which is what the move may still add.
    CustomerStranded { node: usize, choice: PlaceChoice, bound: f64, waiting: Vec<usize> },
    /// The exchanges for one leg, of which the first that adds less than the allowance is taken. `cut` starts at the customer.
    ExchangesPriced { cut: [usize; 2], exchanges: Vec<LegExchange>, priced: usize, allowance: f64 },
    /// 2-opt or 2-opt*. In a mixed fleet, `change` has the vehicles in it too.
    LegsExchanged { exchange: LegExchange, change: f64 },
    /// An ejection chain is sought for the piece below `cut`. If there is one, it has so many `transfers`.
    PiecePicked { piece: Vec<usize>, cut: [usize; 2], length: f64, allowance: f64, transfers: usize },
    /// One transfer of a chain. The subtree that takes the piece then has this `load`.
    PieceMoved {
        piece: Vec<usize>,
        cut: [usize; 2],
        joined: [usize; 2],
        lengths: [f64; 2],
        change: f64,
        load: f64,
        capacity: f64,
    },
    /// Each changed subtree has become the minimum spanning tree of its nodes and the root.
    SubtreesRespanned { change: f64 },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum QueueOrder {
    Random,
    Heaviest,
    Farthest,
    Nearest,
}

/// The cheapest few of the places that were looked at, the cheapest first.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PlaceChoice {
    pub places: Vec<PricedPlace>,
    /// How many there were, without those in full groups.
    pub priced: usize,
}

impl PlaceChoice {
    pub(crate) fn with_none_taken(mut self) -> Self {
        for place in self.places.iter_mut().filter(|place| place.standing == PlaceStanding::Taken) {
            place.standing = PlaceStanding::Dearer;
        }
        self
    }
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PricedPlace {
    /// On a route, the ends of the leg that it would split. In a subtree, the nearest node. Alone, the depot.
    pub beside: Vec<usize>,
    /// On a route, the two new legs and the one that they replace.
    pub legs: Option<[f64; 3]>,
    pub price: f64,
    /// The part of the price that is for a vehicle.
    pub vehicle: f64,
    pub standing: PlaceStanding,
    /// Where the route would be late.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub obstacle: Option<Obstacle>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PlaceStanding {
    Taken,
    Dearer,
    /// It is cheaper, but was passed over by chance: a blink.
    Overlooked,
    Full,
    TooLong,
    /// A window would be missed.
    Late,
}

/// Two legs for two others.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LegExchange {
    pub is_within_route: bool,
    pub cut: [[usize; 2]; 2],
    pub joined: [[usize; 2]; 2],
    pub cut_lengths: [f64; 2],
    pub joined_lengths: [f64; 2],
    /// Where directions differ, what it adds that the stops between the two legs are driven backwards.
    pub turning: f64,
    /// In length.
    pub delta: f64,
    pub is_taken: bool,
}
