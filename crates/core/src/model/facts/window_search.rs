//! The steps within those of the time window solvers.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum WindowSearchFact {
    /// A vehicle, free at this `time`, goes on to the customer with the lowest score that it can serve. If there is none
    /// it goes home, and `to` is empty. Of the unserved, the best few that it can serve are listed, and some that it cannot.
    NextCustomer {
        vehicle: usize,
        from: usize,
        to: Option<usize>,
        time: f64,
        weight: f64,
        candidates: Vec<Urgency>,
        of: usize,
    },
    /// The best few of so many `allowed` relocations, and the `tempting` ones among the others. The first is made if it
    /// `is_improving`.
    RelocationsPriced {
        moves: Vec<Relocation>,
        allowed: usize,
        tempting: Vec<Relocation>,
        is_improving: bool,
    },
    /// A trial starts from the current solution, with so many random moves or else by draining the shortest route.
    ShakeBegun { kicks: Option<usize> },
    /// A random one of a customer's feasible `places`.
    Kicked { relocation: Relocation, places: usize },
    /// Whether the search goes on from a trial.
    TrialJudged { trial: ShakeTrial },
    /// A shake, a descent and the verdict.
    TrialMade { trial: ShakeTrial },
}

/// The rule that a route would break.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Obstacle {
    Overloaded {
        load: f64,
    },
    /// The first stop that it would reach too late, which may be the depot.
    Late {
        node: usize,
        arrival: f64,
        due: f64,
    },
}

/// A customer's score is weight · distance + (1 − weight) · due.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Urgency {
    pub node: usize,
    pub distance: f64,
    pub due: f64,
    pub score: f64,
    pub obstacle: Option<Obstacle>,
}

/// A customer moves from between two nodes to between two others.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Relocation {
    pub node: usize,
    pub left: [usize; 2],
    pub joined: [usize; 2],
    /// In distance.
    pub change: f64,
    pub frees_vehicle: bool,
    pub obstacle: Option<Obstacle>,
}

/// A local optimum, against the current solution and the best. All three are valued by the objective.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ShakeTrial {
    pub iteration: u64,
    pub kicks: usize,
    pub vehicles: usize,
    pub distance: f64,
    pub value: f64,
    pub current: f64,
    pub best: f64,
    /// Set if the annealing has drawn lots for it.
    pub gamble: Option<Gamble>,
    pub is_kept: bool,
}

/// A trial is kept if the draw is below the chance, exp(−excess / temperature).
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Gamble {
    /// Its value over the best one's, less 1.
    pub excess: f64,
    pub temperature: f64,
    pub chance: f64,
    pub draw: f64,
}
