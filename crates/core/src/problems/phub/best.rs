//! Moves one or two hubs anywhere, and lets the local search settle the rest.

use super::{
    allocation::Allocation,
    local_search::{LocalSearch, Order},
};
use crate::{
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{
        Lens, SmallExample, Solution, SolverSpec,
        facts::{HubFact, HubSearchFact},
        line,
    },
    random::Random,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Moves a hub or two to random nodes, and lets local search tie the nodes anew and settle the hubs. A worse \
              solution is sometimes kept, less often as the temperature falls.",
    citation: "The local search is that of Wolf and Merz (2007), in Hybrid Metaheuristics, LNCS 4771.",
    pseudocode: &annealing::pseudocode_around![
        line("    move a hub or two to random nodes", &["hub-moved"]),
        line(
            "    tie nodes anew and replace hubs, while that gains",
            &["hubs-priced", "members-priced", "swaps-priced", "reassigned", "swapped", "promoted"]
        ),
    ],
    small: Some(SmallExample { example: "shuttle", settings: "" }),
    max_nodes: super::MAX_NODES,
    revision: 2,
    ..annealing::best(10_000, |setup| {
        let allocation =
            Allocation::around_random_hubs(&setup.instance.model(), &mut Random::new(setup.seed));
        let moves = allocation.clone();
        let first = move |lens: &mut Lens| {
            lens.step(|| (HubFact::Dealt { hubs: allocation.hubs.clone() }, allocation.scene()));
            allocation.solution()
        };
        Ok(annealing::start_at(first, "A random draw", setup, moves))
    })
};

/// A random hub and a random node take each other's cluster and role.
fn move_hub(allocation: &mut Allocation, random: &mut Random, lens: &mut Lens) {
    let from = allocation.hubs[random.below(allocation.hubs.len())];
    let to = random.below(allocation.phub.nodes());
    let before = lens.is_on().then(|| allocation.summed_cost());
    allocation.exchange(from, to);
    lens.step(|| {
        let cost = allocation.summed_cost();
        let change = before.map_or(0.0, |before| cost - before);
        (HubSearchFact::HubMoved { from, to, change }, allocation.scene().costing(cost))
    });
}

impl Moves for Allocation {
    fn nodes_a_copy(&self) -> Option<usize> {
        None
    }

    fn resume(&mut self, solution: &Solution) {
        if let Solution::Hubs { hub_of } = solution {
            *self = Self::of(&self.phub, hub_of);
        }
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.resume(solution);
        // The first solution is random, so the scale comes from a local optimum.
        let mut search = LocalSearch::new(self.clone(), Order::HubsLast);
        let mut random = Random::default();
        for _ in 0..2 * self.phub.nodes() {
            search.advance(&mut random, &mut Lens::off());
        }
        let share = search.allocation.cost / self.phub.hubs as f64;
        Schedule { hot: 0.02 * share, cold: 0.001 * share, rounds: [1, 32], mild_rounds: 2 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        lens.name("hub move");
        let mut trial = self.clone();
        for _ in 0..1 + random.below(2) {
            move_hub(&mut trial, random, lens);
        }
        let mut search = LocalSearch::new(trial, Order::HubsLast);
        while !search.is_done() {
            search.advance(random, lens);
        }
        let trial = search.allocation;
        lens.priced(trial.cost - self.cost, || trial.solution());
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
