//! Moves one or two hubs anywhere, and lets the local search settle the rest.

use super::allocation::{Allocation, Site};
use crate::{
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{Solution, SolverSpec},
    random::Random,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Moves a hub or two to random nodes, and lets local search tie the nodes anew and settle the hubs. A worse \
              solution is sometimes kept, less often as the temperature falls.",
    citation: "The local search is that of Wolf and Merz (2007), in Hybrid Metaheuristics, LNCS 4771.",
    pseudocode: &annealing::pseudocode("  move a hub; search for a local optimum"),
    max_nodes: super::MAX_NODES,
    ..annealing::best(10_000, |setup| {
        let allocation = Allocation::random(&Site::new(setup.instance), &mut Random::new(setup.seed));
        Ok(annealing::start_at(allocation.solution(), "A random draw", setup, allocation))
    })
};

impl Moves for Allocation {
    const IS_SLOW: bool = true;

    fn load(&mut self, solution: &Solution) -> Schedule {
        if let Solution::Hubs { hub_of } = solution {
            *self = Self::of(&self.site, hub_of);
        }
        // The first solution is random, so the scale comes from a local optimum.
        let (mut settled, mut random) = (self.clone(), Random::default());
        (0..2 * self.site.nodes()).for_each(|_| _ = settled.descend(&mut random));
        let share = settled.cost / self.site.hubs as f64;
        Schedule { hot: 0.02 * share, cold: 0.001 * share, rounds: [1, 32], mild_rounds: 2 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, _: &mut MoveLens) -> Option<f64> {
        let (mut trial, nodes) = (self.clone(), self.site.nodes());
        for _ in 0..1 + random.below(2) {
            let hub = trial.hubs[random.below(trial.hubs.len())];
            trial.exchange(hub, random.below(nodes));
        }
        trial.restart();
        while !trial.is_settled() {
            trial.descend(random);
        }
        let change = Some(trial.cost - self.cost).filter(|&change| change <= allowance)?;
        *self = trial;
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.cost
    }

    fn solution(&self) -> Solution {
        Allocation::solution(self)
    }

    fn bytes(&self) -> usize {
        Allocation::bytes(self)
    }
}
