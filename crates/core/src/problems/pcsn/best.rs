//! Rebuilds the network around one place at a time.

use super::{
    builder::{Builder, Input},
    controls::balanced,
    model::Pcsn,
};
use crate::{
    methods::annealing::{self, MoveLens, Moves, Schedule},
    model::{Lens, SmallExample, Solution, SolverSpec, facts::StrategyFact, line},
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Forgets the network around one node, draws the customers there anew, and runs the Steiner heuristic on \
              disturbed costs, with the rest of the network nearly free. A worse network is sometimes kept, less often as \
              the temperature falls.",
    citation: "The heuristic is that of Chimani, Kandyba and Preuss (2007), in Hybrid Metaheuristics, LNCS 4771.",
    pseudocode: &annealing::pseudocode_around![
        line("    forget the network around a random node", &["region-forgotten"]),
        line(
            "    build it again by the Steiner heuristic",
            &["chose", "linked", "doubled", "pruned", "opened"]
        ),
    ],
    small: Some(SmallExample { example: "plant", settings: "" }),
    max_nodes: super::MAX_NODES,
    ..annealing::best(10_000, |setup| {
        let network = Network { pcsn: setup.instance.model(), used: Vec::new() };
        annealing::start(&super::heuristic::SOLVER, setup, network)
    })
};

/// What an edge that is kept weighs, as a share of its cost.
const KEPT: f64 = 0.02;
/// In nodes.
const LARGEST_REGION: usize = 30;

#[derive(Clone)]
struct Network {
    pcsn: Arc<Pcsn>,
    used: Vec<bool>,
}

impl Network {
    /// Draws a region, and returns what makes the heuristic rebuild the network there and keep it elsewhere. None if
    /// there is neither a network nor a customer.
    fn forget_region(&self, random: &mut Random, lens: &mut Lens) -> Option<Input> {
        let (pcsn, streets) = (&*self.pcsn, &*self.pcsn.streets);
        let nodes = 0..streets.around.len();
        let is_in = |node: usize| pcsn.touches(&self.used, node);
        let centres: Vec<_> =
            nodes.clone().filter(|&node| is_in(node)).chain(pcsn.customers.iter().copied()).collect();
        let centre = *centres.get(random.below(centres.len()))?;
        let away = streets.paths(&[centre], &streets.lengths, None).length;
        let radius = away[crate::order::rising(&away)[random.below(away.len().min(LARGEST_REGION))]];
        let is_near = |node: usize| away[node] <= radius;
        let is_kept = |edge: usize| self.used[edge] && !streets.edges[edge].into_iter().any(is_near);

        let share = random.between(0.3, 1.3);
        let mut chosen = pcsn.customers.clone();
        chosen.retain(|&node| if is_near(node) { random.chance(share) } else { is_in(node) });

        let mut weights = balanced(pcsn, random.between(-0.9, 0.9).max(0.0));
        let noise = random.between(0.0, 0.9);
        for (edge, weight) in weights.iter_mut().enumerate() {
            let floor = KEPT * streets.lengths[edge];
            *weight = if is_kept(edge) {
                floor
            } else {
                2.0 * floor + *weight * random.between(1.0 - noise, 1.0 + noise)
            };
        }
        lens.step(|| {
            let fact = StrategyFact::RegionForgotten {
                centre,
                region: nodes.filter(|&node| is_near(node)).collect(),
                drawn: chosen.iter().copied().filter(|&node| is_near(node)).collect(),
                edges: pcsn.edges(|edge| self.used[edge] && !is_kept(edge)),
                noise,
            };
            (fact, pcsn.scene(&(0..self.used.len()).map(is_kept).collect::<Vec<_>>()))
        });
        Some(Input {
            chosen,
            tree_weights: weights.clone(),
            ring_weights: weights,
            path_order: 0.0,
            cut_order: 0.7,
        })
    }
}

impl Moves for Network {
    fn nodes_a_copy(&self) -> Option<usize> {
        None
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.used = self.pcsn.network_of(solution.edges().unwrap_or_default());
        let lengths = &self.pcsn.streets.lengths;
        let edge = lengths.iter().sum::<f64>() / lengths.len().max(1) as f64;
        Schedule { hot: 0.25 * edge, cold: 0.01 * edge, rounds: [1, 64], mild_rounds: 3 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        lens.name("rebuilding a region");
        let mut builder = Builder::new(&self.pcsn, self.forget_region(random, lens)?);
        lens.step(|| (builder.choice(), self.pcsn.scene(&builder.used)));
        while !builder.is_done() {
            builder.advance_under(random, lens);
        }
        let change = self.pcsn.cost(&builder.used) - self.cost();
        lens.priced(change, || self.pcsn.solution(&builder.used));
        if change > allowance {
            return None;
        }
        self.used = builder.used;
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.pcsn.cost(&self.used)
    }

    fn solution(&self) -> Solution {
        self.pcsn.solution(&self.used)
    }

    fn bytes(&self) -> usize {
        self.used.len()
    }
}
