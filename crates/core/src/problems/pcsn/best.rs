//! Rebuilds the network around one place at a time.

use super::{builder::Builder, controls::balanced, rings::Site};
use crate::{
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{Solution, SolverSpec},
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Forgets the network around one node, draws the customers there anew, and runs the Steiner heuristic on \
              disturbed costs, with the rest of the network nearly free. A worse network is sometimes kept, less often as \
              the temperature falls.",
    citation: "The heuristic is that of Chimani, Kandyba and Preuss (2007), in Hybrid Metaheuristics, LNCS 4771.",
    pseudocode: &annealing::pseudocode("  forget a part of the network; build it again"),
    max_nodes: super::MAX_NODES,
    ..annealing::best(10_000, |setup| {
        let site = Arc::new(Site::new(setup.instance));
        let network = Network { customers: site.customers().into(), site, used: Vec::new() };
        annealing::start(&super::heuristic::SOLVER, setup, network)
    })
};

/// What an edge that is kept weighs, as a share of its cost.
const KEPT: f64 = 0.02;

#[derive(Clone)]
struct Network {
    site: Arc<Site>,
    customers: Arc<[usize]>,
    used: Vec<bool>,
}

impl Moves for Network {
    const IS_SLOW: bool = true;

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.used = self.site.used_by(solution.edges().unwrap_or_default());
        let lengths = &self.site.streets().lengths;
        let edge = lengths.iter().sum::<f64>() / lengths.len().max(1) as f64;
        Schedule { hot: 0.25 * edge, cold: 0.01 * edge, rounds: [1, 64], mild_rounds: 3 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, _: &mut MoveLens) -> Option<f64> {
        let (site, streets) = (&self.site, self.site.streets());
        let is_in = |node: usize| streets.around[node].iter().any(|near| self.used[near.1]);
        let forks = (0..streets.around.len()).filter(|&node| is_in(node));
        let places: Vec<_> = forks.chain(self.customers.iter().copied()).collect();
        let away = streets.paths(&[*places.get(random.below(places.len()))?], &streets.lengths, None).length;
        let reach = away[crate::order::rising(&away)[random.below(away.len().min(30))]];
        let is_near = |node: usize| away[node] <= reach;
        let keenness = random.between(0.3, 1.3);
        let mut chosen = self.customers.to_vec();
        chosen.retain(|&node| if is_near(node) { random.chance(keenness) } else { is_in(node) });
        let (balance, noise) = (random.between(-0.9, 0.9).max(0.0), random.between(0.0, 0.9));
        let mut weights = balanced(site, balance);
        for (edge, weight) in weights.iter_mut().enumerate() {
            let is_kept = self.used[edge] && !streets.edges[edge].into_iter().any(is_near);
            let floor = KEPT * streets.lengths[edge];
            *weight = if is_kept {
                floor
            } else {
                2.0 * floor + *weight * random.between(1.0 - noise, 1.0 + noise)
            };
        }
        let mut builder = Builder::new(site, chosen, [weights.clone(), weights], [0.0, 0.7]);
        while !builder.is_done() {
            builder.advance(false, random);
        }
        let change = Some(site.cost(&builder.used) - self.cost()).filter(|&change| change <= allowance)?;
        self.used = builder.used;
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.site.cost(&self.used)
    }

    fn solution(&self) -> Solution {
        self.site.solution(&self.used)
    }

    fn bytes(&self) -> usize {
        self.used.len()
    }
}
