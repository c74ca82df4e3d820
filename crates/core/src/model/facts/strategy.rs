//! The steps within those of the searches for prize-collecting networks. Controls are in the order of the Steiner
//! heuristic's parameters, and a way of sorting is its index.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum StrategyFact {
    /// A child of the first generation: the defaults, or else random controls.
    ControlsDrawn { controls: [f64; 8], is_default: bool },
    /// The child has the second parent's controls from `cuts[0]` up to `cuts[1]`, and otherwise the first's.
    ControlsCrossed { parents: [[f64; 8]; 2], cuts: [usize; 2], controls: [f64; 8] },
    /// Each number gets a normal draw with this `deviation`, and each way of sorting changes with this `chance`.
    ControlsMutated { before: [f64; 8], controls: [f64; 8], deviation: f64, chance: f64 },
    /// The heuristic has run with a child's controls, and its cheapest `network` is shown. `best` is the cost to beat, if there is one.
    OffspringBuilt { number: usize, of: usize, controls: [f64; 8], best: Option<f64>, network: f64 },
    /// The generation's fitness in rising order, of which the first `kept` breed.
    ParentsSelected { costs: Vec<f64>, kept: usize },
    /// The edges at the nodes of a `region` are forgotten. Of its customers, those `drawn` are to be reached.
    RegionForgotten {
        centre: usize,
        region: Vec<usize>,
        drawn: Vec<usize>,
        edges: Vec<[usize; 2]>,
        noise: f64,
    },
    /// One of a child's runs on the instance in view.
    ControlsRun { number: usize, of: usize, network: f64 },
    /// All its runs, instance after instance, and what counts of them: their mean, or on a set the best on each.
    ControlsRated { runs: Vec<f64>, by_instance: Vec<f64> },
}
