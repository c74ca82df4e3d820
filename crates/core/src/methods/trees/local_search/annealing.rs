//! Simulated annealing, in which the edge to insert wins a tournament (Steitz 2012, sections 5.3.1 and 5.4).

use super::{Decision, Proposal, Strategy};
use crate::{
    methods::trees::{CostedTree, Edge, Rating, random_tree, telling::shortlist},
    model::{
        Lens,
        facts::{MetropolisTest, ScoredEdge, TreeMoveFact},
    },
    random::Random,
};
use std::sync::Arc;

/// The first temperature is a tenth of the standard deviation of so many random trees' costs.
const SAMPLES: usize = 1_000;

#[derive(Clone)]
pub struct Annealing {
    rating: Arc<dyn Rating>,
    tournament_size: usize,
    cooling: f64,
    samples: Vec<f64>,
    temperature: Option<f64>,
}

impl Annealing {
    /// The temperature is multiplied by `cooling` at each evaluation.
    pub fn new(rating: Arc<dyn Rating>, tournament_size: usize, cooling: f64) -> Self {
        Self { rating, tournament_size, cooling, samples: Vec::new(), temperature: None }
    }

    fn entrants(&self, current: &CostedTree, random: &mut Random) -> impl Iterator<Item = ScoredEdge> {
        let edges =
            (0..self.tournament_size).filter_map(|_| current.graph.random_spare(&current.tree, random));
        let is_contested = self.tournament_size > 1;
        edges.map(move |edge| ScoredEdge {
            edge,
            score: if is_contested { self.rating.rate(edge, &current.tree.edges) } else { 0.0 },
        })
    }
}

impl Strategy for Annealing {
    fn prepare(&mut self, current: &mut CostedTree, random: &mut Random, lens: &mut Lens) -> bool {
        if self.temperature.is_none() {
            self.samples.push(current.load(&random_tree(&current.graph, random)));
        }
        if self.samples.len() == SAMPLES {
            let mean = self.samples.iter().sum::<f64>() / SAMPLES as f64;
            let squares: f64 = self.samples.drain(..).map(|cost| (cost - mean) * (cost - mean)).sum();
            let deviation = (squares / SAMPLES as f64).sqrt();
            let temperature = *self.temperature.insert(0.1 * deviation);
            lens.step(|| {
                (TreeMoveFact::TreesSampled { samples: SAMPLES, deviation, temperature }, current.scene())
            });
        }
        self.temperature.is_some()
    }

    fn propose(&self, current: &CostedTree, random: &mut Random, lens: &mut Lens) -> Option<Edge> {
        let mut replay = random.clone();
        let inserted = self.entrants(current, random).min_by(|a, b| a.score.total_cmp(&b.score))?.edge;
        lens.step(|| {
            let fact = TreeMoveFact::CycleClosed {
                inserted,
                cycle: current.tree.nodes_between(inserted),
                drawn: self.tournament_size,
                rivals: shortlist(self.entrants(current, &mut replay).collect()),
                rule: Some(self.rating.terms(inserted, &current.tree.edges)),
            };
            (fact, current.scene())
        });
        Some(inserted)
    }

    fn decide(&mut self, _: &CostedTree, proposal: &Proposal, random: &mut Random) -> Decision {
        let temperature = self.temperature.unwrap_or(0.0);
        let next_temperature = *self.temperature.insert((temperature * self.cooling).max(1e-100));
        let draw = (proposal.change >= 0.0).then(|| random.unit());
        Decision {
            is_taken: draw.is_none_or(|draw| draw < libm::exp(-proposal.change / temperature)),
            penalty: None,
            metropolis: Some(MetropolisTest { temperature, draw, next_temperature }),
        }
    }
}
