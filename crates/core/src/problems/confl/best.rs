//! Annealing over the choice of facilities and forks.

use super::{flip, model::Confl, plan::Plan};
use crate::{
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{Lens, SmallExample, Solution, SolverSpec, line},
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Opens, closes or moves a facility or a fork of the tree at random, and builds the network for that choice. A worse \
              solution is sometimes kept, less often as the temperature falls.",
    citation: "A choice is costed as in Ljubić (2007), in Hybrid Metaheuristics, LNCS 4771.",
    pseudocode: &annealing::pseudocode_around![
        line("    flip a few nodes at random", &["choice-shaken"]),
        line("    join the chosen nodes by a tree", &["choice-joined"]),
        line("    serve each customer at the least cost", &["customers-assigned"]),
        line("    close the facilities that do not pay", &["facility-weighed", "dead-end-cut"]),
    ],
    small: Some(SmallExample { example: "parish", settings: "" }),
    max_nodes: super::MAX_NODES,
    ..annealing::best(100_000, |setup| {
        let confl = setup.instance.model::<Confl>();
        let plan = Plan::decode_or_repair(&confl, &[], &mut Lens::off());
        let moves = Choice { confl: Arc::clone(&confl), plan, flips: Vec::new() };
        let first =
            move |lens: &mut Lens| Plan::decode_or_repair(&confl, &confl.facilities, lens).solution(&confl);
        Ok(annealing::start_at(first, "Peeling all facilities", setup, moves))
    })
};

#[derive(Clone)]
struct Choice {
    confl: Arc<Confl>,
    plan: Plan,
    flips: Vec<usize>,
}

impl Choice {
    /// Drops a chosen node, or flips a few, or both. None if there is nothing to flip.
    fn perturb(&self, random: &mut Random) -> Option<Vec<usize>> {
        let mut chosen = self.plan.chosen.clone();
        random.shuffle(&mut chosen);
        let dropped = chosen.pop_if(|_| random.chance(0.6));
        for _ in 0..usize::from(dropped.is_none()) + [0, 0, 1, 1, 1, 2][random.below(6)] {
            // What replaces a dropped node is the nearest of a few draws.
            let draws = if dropped.is_some() { 1 + random.below(12) } else { 1 };
            let drawn: Vec<_> =
                (0..draws).filter_map(|_| self.flips.get(random.below(self.flips.len())).copied()).collect();
            let away =
                drawn.iter().map(|&node| dropped.map_or(0.0, |dropped| self.confl.distance(dropped, node)));
            flip::apply(&mut chosen, *drawn.get(crate::order::lowest(away))?);
        }
        Some(chosen)
    }
}

impl Moves for Choice {
    fn nodes_a_copy(&self) -> Option<usize> {
        None
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        if let Solution::Facilities { edges, open, .. } = solution {
            self.plan = Plan::adopt(&self.confl, edges, open);
        }
        self.flips = flip::candidates(&self.confl, &self.plan, true);
        // What every solution pays for service says nothing of how they differ.
        let least: f64 = self.confl.offers.iter().map(|offers| offers[0].cost).sum();
        let share = (self.plan.cost - least).max(0.0) / (1 + self.plan.chosen.len()) as f64;
        Schedule { hot: 0.15 * share, cold: 0.005 * share, rounds: [2, 128], mild_rounds: 2 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        lens.name("random flips");
        let chosen = self.perturb(random)?;
        lens.step(|| (self.plan.difference_to(&chosen, None), self.plan.scene(&self.confl)));
        let plan = Plan::decode(&self.confl, &chosen, lens)?;
        let change = plan.cost - self.plan.cost;
        lens.priced(change, || plan.solution(&self.confl));
        if change > allowance {
            return None;
        }
        let before = std::mem::replace(&mut self.plan, plan);
        if before.chosen != self.plan.chosen {
            self.flips = flip::candidates(&self.confl, &self.plan, true);
        }
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.plan.cost
    }

    fn solution(&self) -> Solution {
        self.plan.solution(&self.confl)
    }

    fn bytes(&self) -> usize {
        self.plan.bytes()
    }
}
