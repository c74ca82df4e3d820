//! Annealing over the choice of facilities and forks.

use super::plan::{Plan, Site, flip};
use crate::{
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{Solution, SolverSpec},
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Opens, closes or moves a facility or a fork of the tree at random, and joins, serves and peels anew. A worse \
              solution is sometimes kept, less often as the temperature falls.",
    citation: "A choice is costed as in Ljubić (2007), in Hybrid Metaheuristics, LNCS 4771.",
    pseudocode: &annealing::pseudocode("  flip a few nodes; join, assign and peel"),
    max_nodes: super::MAX_NODES,
    ..annealing::best(100_000, |setup| {
        let site = Site::new(setup.instance);
        let plan = site.first_plan(&site.facilities);
        Ok(annealing::start_at(
            plan.solution(&site),
            "Peeling all facilities",
            setup,
            Choice { site, plan, flips: Vec::new() },
        ))
    })
};

#[derive(Clone)]
struct Choice {
    site: Arc<Site>,
    plan: Plan,
    flips: Vec<usize>,
}

impl Moves for Choice {
    const IS_SLOW: bool = true;

    fn load(&mut self, solution: &Solution) -> Schedule {
        if let Solution::Facilities { edges, open, .. } = solution {
            self.plan = self.site.adopt(edges, open);
        }
        self.flips = self.site.flips(&self.plan, true);
        // What every solution pays for service says nothing of how they differ.
        let least: f64 = self.site.offers.iter().map(|offers| offers[0].1).sum();
        let share = (self.plan.cost - least).max(0.0) / (1 + self.plan.chosen.len()) as f64;
        Schedule { hot: 0.15 * share, cold: 0.005 * share, rounds: [2, 128], mild_rounds: 2 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, _: &mut MoveLens) -> Option<f64> {
        let mut chosen = self.plan.chosen.clone();
        random.shuffle(&mut chosen);
        let dropped = chosen.pop_if(|_| random.chance(0.6));
        for _ in 0..usize::from(dropped.is_none()) + [0, 0, 1, 1, 1, 2][random.below(6)] {
            // A move is mostly to the nearest of a few draws.
            let draws = if dropped.is_some() { 1 + random.below(12) } else { 1 };
            let drawn: Vec<_> =
                (0..draws).filter_map(|_| self.flips.get(random.below(self.flips.len())).copied()).collect();
            let away =
                drawn.iter().map(|&node| dropped.map_or(0.0, |dropped| self.site.distance(dropped, node)));
            flip(&mut chosen, *drawn.get(crate::order::lowest(away))?);
        }
        let plan = self.site.plan(&chosen).filter(|plan| plan.cost - self.plan.cost <= allowance)?;
        let before = std::mem::replace(&mut self.plan, plan);
        if before.chosen != self.plan.chosen {
            self.flips = self.site.flips(&self.plan, true);
        }
        Some(self.plan.cost - before.cost)
    }

    fn cost(&self) -> f64 {
        self.plan.cost
    }

    fn solution(&self) -> Solution {
        self.plan.solution(&self.site)
    }

    fn bytes(&self) -> usize {
        self.plan.bytes()
    }
}
