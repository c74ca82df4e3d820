//! F-Race (Birattari and others 2002): candidates run on one instance after another, and those that are significantly
//! worse than the leader drop out.

use crate::{
    model::Params,
    order,
    statistics::{Friedman, LEVEL, wilcoxon},
};
use serde::Serialize;

/// No candidate drops out before so many instances.
pub(super) const FIRST_TEST: usize = 5;

/// One race, as far as it has come.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Heat {
    /// Those that lasted longest first, and of those the best.
    pub runners: Vec<Runner>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Runner {
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub params: Params,
    /// The instances that it has run on.
    pub steps: usize,
    pub is_out: bool,
}

pub(super) struct Race {
    /// By step and candidate.
    costs: Vec<Vec<f64>>,
    /// The best first.
    pub alive: Vec<usize>,
    /// Candidates and their steps, in the order in which they left.
    dropped: Vec<(usize, usize)>,
    candidates: usize,
}

impl Race {
    pub fn new(candidates: usize) -> Self {
        Self { costs: Vec::new(), alive: (0..candidates).collect(), dropped: Vec::new(), candidates }
    }

    pub fn steps(&self) -> usize {
        self.costs.len()
    }

    /// Takes one more instance's costs, in the order of `alive`. Without `eliminates`, it only ranks by mean.
    pub fn step(&mut self, costs: &[f64], eliminates: bool) {
        let mut row = vec![f64::INFINITY; self.candidates];
        self.alive.iter().zip(costs).for_each(|(&candidate, &cost)| row[candidate] = cost);
        self.costs.push(row);
        self.alive.sort_unstable();
        // As shares of each instance's lowest cost, so that large instances weigh no more than small ones.
        let shares = |row: &Vec<f64>| {
            let least =
                self.alive.iter().map(|&candidate| row[candidate]).fold(f64::MAX, f64::min).max(1e-12);
            self.alive.iter().map(|&candidate| (row[candidate] / least * 1e10).round().min(1e20)).collect()
        };
        let blocks: Vec<Vec<f64>> = self.costs.iter().map(shares).collect();
        let friedman = Friedman::of(&blocks);
        let sums: Vec<f64> =
            (0..self.alive.len()).map(|place| blocks.iter().map(|block| block[place]).sum()).collect();
        let mut ranked = order::rising(&sums);
        let tests = eliminates && self.steps() >= FIRST_TEST;
        let leader = order::lowest(friedman.rank_sums.iter().copied());
        let is_beaten = |place: usize| match self.alive.len() {
            2 => {
                place != leader
                    && wilcoxon(&blocks.iter().map(|block| block[0] - block[1]).collect::<Vec<_>>()).p < LEVEL
            }
            _ => {
                friedman.test.p < LEVEL
                    && friedman.p_of(friedman.rank_sums[place] - friedman.rank_sums[leader]) < LEVEL
            }
        };
        let beaten: Vec<_> = ranked.extract_if(.., |place| tests && is_beaten(*place)).collect();
        self.dropped.extend(beaten.into_iter().rev().map(|place| (self.alive[place], self.costs.len())));
        self.alive = ranked.into_iter().map(|place| self.alive[place]).collect();
    }

    pub fn heat(&self, candidates: &[Params]) -> Heat {
        let runner =
            |candidate: usize, steps, is_out| Runner { params: candidates[candidate].clone(), steps, is_out };
        let alive = self.alive.iter().map(|&candidate| runner(candidate, self.steps(), false));
        Heat {
            runners: alive
                .chain(self.dropped.iter().rev().map(|&(candidate, steps)| runner(candidate, steps, true)))
                .collect(),
        }
    }
}
