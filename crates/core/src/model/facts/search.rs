//! The steps and panels of the searches around a savings heuristic.

use super::Vector;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SearchFact {
    /// One run of the heuristic, with a vector from a grid, a list or a random draw.
    Tried { trial: Trial, number: u64, of: Option<u64> },
    /// One run with a point of the cube around `centre`.
    Probed { trial: Trial, centre: [f64; 3], cube: usize, start: usize },
    /// One run in which `skipped` merges were forbidden by chance.
    Prohibited { trial: Trial, skipped: usize, chance: f64 },
    /// A generation of parameter vectors. The first, number 0, is random.
    Bred { generation: u64, queen: Learnt, is_new_queen: bool, mean_fitness: f64, stagnant: usize },
    /// The worse half of the vectors was drawn anew.
    Refreshed { generation: u64, replaced: usize },
    /// The first population of merge lists. With `neighbours`, the lists are shortened.
    Populated { size: usize, genes: usize, head: usize, neighbours: Option<usize>, spread: Spread },
    /// A generation of merge lists, of whose children `survivors` stayed.
    Evolved { generation: u64, survivors: usize, size: usize, gain: f64, spread: Spread },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Trial {
    pub vector: [f64; 3],
    /// The names of the parameters that the heuristic has.
    pub symbols: &'static [&'static str],
    pub cost: f64,
    /// The best cost before this run.
    pub record: Option<f64>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Learnt {
    pub vector: [f64; 3],
    /// The root mean square of its gaps on the analysis set, in percent.
    pub fitness: f64,
}

/// Where a search stands in the space of parameters.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Landscape {
    pub symbols: &'static [&'static str],
    /// A grid's values along each axis, and its costs so far, the first axis running fastest.
    pub ticks: [Vec<f64>; 3],
    pub costs: Vec<f64>,
    /// A population, or the latest runs.
    pub points: Vec<[f64; 3]>,
    /// The centres of each walk of cubes.
    pub walks: Vec<Vec<[f64; 3]>>,
    pub current: Option<[f64; 3]>,
    /// The best vector so far, or the queen.
    pub best: Option<[f64; 3]>,
    pub learnt: Vec<Learnt>,
    /// The queen and the father, where `current` is their child.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub parents: Option<Box<[[f64; 3]; 2]>>,
}

impl Landscape {
    pub(crate) fn new(symbols: &'static [&'static str], best: Option<Vector>) -> Self {
        Self { symbols, best, ..Self::default() }
    }
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Spread {
    pub best: f64,
    pub median: f64,
    pub worst: f64,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Population {
    /// At evenly spaced generations, from the first to the latest.
    pub history: Vec<Spread>,
    pub generation: u64,
    /// The best first.
    pub costs: Vec<f64>,
    /// The start of the best chromosome.
    pub head: Vec<Gene>,
    pub genes: usize,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Gene {
    /// The pair's place in the plain savings list, from 0.
    pub rank: usize,
    pub merged: bool,
}

impl Spread {
    /// Of one cost or more.
    pub(crate) fn of(costs: &[f64]) -> Self {
        let order = crate::order::rising(costs);
        let [best, median, worst] = [0, costs.len() / 2, costs.len() - 1].map(|rank| costs[order[rank]]);
        Self { best, median, worst }
    }
}
