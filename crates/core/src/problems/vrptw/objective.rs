//! What the paper's solvers minimise.

use crate::{
    methods::trips::{ProblemData, Trip, length_of},
    model::{Param, Settings},
};

pub const OBJECTIVE: Param = Param::choice("objective", "Objective", "product", &["product", "distance", "vehicles"]).help(
    "Which solution counts as better: by vehicles × distance as in the paper, by distance, or by vehicles and then distance. \
     The cost that is reported is the distance.",
);

#[derive(Clone, Copy)]
pub enum Objective {
    Product,
    Distance,
    /// `scale` is any positive length, best one near the distance.
    Vehicles {
        scale: f64,
    },
}

impl Objective {
    pub fn new(settings: &Settings, data: &ProblemData) -> Self {
        match settings.text("objective").as_str() {
            "product" => Self::Product,
            "distance" => Self::Distance,
            _ => Self::Vehicles {
                scale: data
                    .customers
                    .iter()
                    .fold(1e-9, |sum, &node| sum + data.distances.get(data.depot, node)),
            },
        }
    }

    #[inline]
    pub fn value(self, vehicles: usize, distance: f64) -> f64 {
        match self {
            Self::Product => vehicles as f64 * distance,
            Self::Distance => distance,
            // The second term stays below 1, so it only settles ties.
            Self::Vehicles { scale } => vehicles as f64 + distance / (distance + scale),
        }
    }

    pub fn of(self, trips: &[Trip]) -> f64 {
        self.value(trips.len(), length_of(trips))
    }
}
