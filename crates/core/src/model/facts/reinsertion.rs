//! The steps within one move of `best` with split deliveries.

use super::Obstacle;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ReinsertionFact {
    /// Each string is from another trip that passes near the `seed`.
    StringsLifted { seed: usize, strings: Vec<Vec<usize>>, change: f64 },
    /// The cheapest few of so many places with room, and some cheaper ones that break a rule. If it `is_forced`, it has
    /// opened a new trip by chance, and no other place was priced.
    DeliveryPlaced {
        node: usize,
        amount: f64,
        order: InsertionOrder,
        places: Vec<TripPlace>,
        of: usize,
        is_forced: bool,
        change: f64,
        waiting: Vec<usize>,
    },
}

/// Which of the lifted customers come first.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum InsertionOrder {
    Largest,
    Farthest,
    Closest,
    /// This and the next are never drawn. They stay for programs that name them.
    Tightest,
    Earliest,
    Random,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TripPlace {
    /// The ends of the leg that it would split. Both are the depot for a new trip, and both the customer for a trip
    /// that calls there anyway.
    pub beside: [usize; 2],
    pub price: f64,
    pub room: f64,
    /// The amount that goes there.
    pub taken: Option<f64>,
    pub obstacle: Option<Obstacle>,
}
