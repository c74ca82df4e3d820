//! Evolutionary local search (Wolf and Merz 2007).

use super::allocation::{Allocation, Change, Site};
use crate::{
    model::{
        Effort, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec,
        facts::{HubFact, Spread},
        line,
    },
    random::Random,
    run::{History, Solver},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "evolutionary-local-search",
    name: "Evolutionary local search",
    summary: "Makes many mutants of one solution by swapping nodes at random, improves each by local search, and goes on \
              from the best. The mutations start large, and shrink whenever a generation brings no gain.",
    citation: "Wolf and Merz (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::integer("offspring", "Offspring", 100, [1, 1_000])
            .help("Mutants in each generation. The paper gives no number."),
        Param::integer("patience", "Patience", 5, [1, 100])
            .help("It stops after so many generations without gain.")
            .advanced(),
        Param::integer("generations", "Generations", 40, [1, 1_000])
            .help("It stops after so many in any case.")
            .advanced(),
    ],
    pseudocode: &[
        line("choose hubs and ties at random", &["dealt"]),
        line("local search, while a move gains:", &[]),
        line("  tie a node to another hub", &["reassigned"]),
        line("  or swap the hubs of two nodes", &["swapped"]),
        line("  or replace a hub by one of its nodes", &["promoted"]),
        line("for each generation:", &[]),
        line("  make mutants by β swaps, and search from each", &[]),
        line("  keep the best; if none gains, β ← 0.8 β", &["mutated"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Search,
    ..SolverSpec::construction(|setup| Ok(Evolution::new(setup).boxed()))
};

#[derive(Clone)]
struct Evolution {
    parent: Allocation,
    mutant: Option<Allocation>,
    /// This generation's costs, and its best if that beats the parent.
    costs: Vec<f64>,
    heir: Option<Allocation>,
    swaps: f64,
    generation: usize,
    idle: usize,
    evaluations: u64,
    history: History<Spread>,
    offspring: usize,
    patience: usize,
    generations: usize,
    random: Random,
}

impl Evolution {
    fn new(setup: &Setup) -> Self {
        let mut random = Random::new(setup.seed);
        Self {
            parent: Allocation::random(&Site::new(setup.instance), &mut random),
            mutant: None,
            costs: Vec::new(),
            heir: None,
            swaps: setup.instance.nodes() as f64,
            generation: 0,
            idle: 0,
            evaluations: 0,
            history: History::default(),
            offspring: setup.settings.count("offspring"),
            patience: setup.settings.count("patience"),
            generations: setup.settings.count("generations"),
            random,
        }
    }

    fn best(&self) -> &Allocation {
        self.heir.as_ref().unwrap_or(&self.parent)
    }

    fn mutate(&mut self) -> Allocation {
        let (mut mutant, nodes) = (self.parent.clone(), self.parent.site.nodes());
        (0..self.swaps as usize)
            .for_each(|_| mutant.exchange(self.random.below(nodes), self.random.below(nodes)));
        mutant.restart();
        mutant
    }

    fn end_generation(&mut self, observer: &mut Observer) {
        let (swaps, gain, spread) =
            (self.swaps as usize, self.parent.cost - self.cost(), Spread::of(&self.costs));
        match self.heir.take() {
            Some(heir) => (self.parent, self.idle) = (heir, 0),
            None => (self.swaps, self.idle) = ((0.8 * self.swaps).max(2.0), self.idle + 1),
        }
        self.generation += 1;
        self.costs.clear();
        self.history.push(spread);
        observer.step(|| HubFact::Mutated {
            generation: self.generation,
            swaps,
            spread,
            gain,
            idle: self.idle,
        });
    }
}

impl Solver for Evolution {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.evaluations == 0 {
            self.evaluations = 1;
            observer.step(|| HubFact::Dealt { hubs: self.parent.hubs.clone() });
        } else if !self.parent.is_settled() {
            if let Some((made, change)) = self.parent.descend(&mut self.random) {
                self.evaluations += 1;
                observer.step(|| match made {
                    Change::Reassigned { node, from, to } => HubFact::Reassigned { node, from, to, change },
                    Change::Swapped { nodes } => HubFact::Swapped { nodes, change },
                    Change::Promoted { node, instead_of } => HubFact::Promoted { node, instead_of, change },
                });
            }
        } else if let Some(mutant) = self.mutant.take_if(|mutant| mutant.is_settled()) {
            self.evaluations += 1;
            self.costs.push(mutant.cost);
            if mutant.cost < self.cost() * (1.0 - 1e-9) {
                self.heir = Some(mutant);
            }
            if self.costs.len() == self.offspring {
                self.end_generation(observer);
            }
        } else if let Some(mutant) = &mut self.mutant {
            mutant.descend(&mut self.random);
        } else {
            self.mutant = Some(self.mutate());
        }
        Progress::until(self.idle == self.patience || self.generation == self.generations)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best().cost
    }

    fn solution(&self) -> Solution {
        self.best().solution()
    }

    fn scene(&self) -> Scene {
        Scene {
            tints: Some(
                self.best()
                    .cluster_of
                    .iter()
                    .map(|&cluster| Some((cluster % crate::model::PALETTE) as u8))
                    .collect(),
            ),
            panel: self.history.panel(self.evaluations),
            ..Scene::of(self.solution())
        }
    }

    fn bytes(&self) -> usize {
        3 * self.parent.bytes()
    }
}
