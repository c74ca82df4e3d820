//! Blum and Mastrolilli's probabilistic beam search: children are drawn by their greedy ranks, and kept by their bound.

use super::{
    beam::Level,
    model::Sequences,
    pheromone::Pheromone,
    searches::{Found, Selection, Sequel},
};
use crate::{
    model::{
        Lens,
        facts::{PheromoneUpdate, PrefixFate, SubsequenceFact},
    },
    order,
    random::{Random, slot_at},
};

#[derive(Clone)]
pub struct Drawing {
    width: usize,
    /// How many children are drawn at a level.
    draws: usize,
    random: Random,
    /// The paper's ν, for each prefix of the beam.
    rank_sums: Vec<u32>,
    pheromone: Option<Pheromone>,
}

impl Drawing {
    pub fn new(width: usize, factor: usize, seed: u64, pheromone: Option<Pheromone>) -> Self {
        Self { width, draws: width * factor, random: Random::new(seed), rank_sums: vec![0], pheromone }
    }

    /// Each child's share of the wheel.
    fn weigh(&self, level: &mut Level) -> Vec<f64> {
        let count = level.children.len();
        let rests: Vec<_> =
            (0..count).map(|child| level.beam.sequences.shortest_rest(level.pointers(child))).collect();
        let (mut weights, mut first) = (Vec::with_capacity(count), 0);
        for child in 0..count {
            let parent = level.children[child].parent;
            if level.children[first].parent != parent {
                first = child;
            }
            let siblings = (first..count).take_while(|&other| level.children[other].parent == parent);
            let ahead = siblings.filter(|&other| (rests[other], child) > (rests[child], other)).count();
            let rank_sum = self.rank_sums[parent] + ahead as u32 + 1;
            let pheromone = self.pheromone.as_ref().map(|pheromone| pheromone.least(level.pointers(child)));
            level.children[child].rank_sum = Some(rank_sum);
            level.children[child].pheromone = pheromone;
            weights.push(f64::from(pheromone.unwrap_or(1.0)) / f64::from(rank_sum));
        }
        weights
    }
}

impl Selection for Drawing {
    fn width(&self) -> usize {
        self.width
    }

    fn select(&mut self, level: &mut Level, found: &mut Found, lens: &mut Lens) -> Vec<usize> {
        let mut weights = self.weigh(level);
        let mut open: Vec<_> = (0..weights.len()).collect();
        let (mut kept, mut bounds) = (Vec::new(), Vec::new());
        for _ in 0..self.draws.min(open.len()) {
            let slot = slot_at(weights.iter().copied(), self.random.unit());
            let (child, weight) = (open.swap_remove(slot), weights.swap_remove(slot));
            // Ants learn from poor solutions too, so only this search's own are to be beaten.
            let to_beat = if self.pheromone.is_some() { found.longest.len() } else { found.best.len() };
            let bound = level.bound(child);
            level.children[child].fate = if bound == level.length() {
                if found.offer(level, child) {
                    lens.note_record();
                }
                PrefixFate::Complete
            } else if bound > to_beat {
                kept.push(child);
                bounds.push(-(bound as f64));
                PrefixFate::Kept
            } else {
                PrefixFate::Bounded
            };
            lens.step(|| {
                let chance = weight / (weight + weights.iter().sum::<f64>());
                let tree = level.tree(Some(child), &kept);
                (SubsequenceFact::PrefixDrawn { tree, chance, to_beat }, level.scene(child))
            });
        }
        let mut kept: Vec<_> = order::rising(&bounds).into_iter().map(|place| kept[place]).collect();
        for child in kept.drain(self.width.min(kept.len())..) {
            level.children[child].fate = PrefixFate::Cut;
        }
        self.rank_sums = kept.iter().filter_map(|&child| level.children[child].rank_sum).collect();
        kept
    }

    fn conclude(&mut self, sequences: &Sequences, found: &Found) -> Sequel {
        self.rank_sums = vec![0];
        if let Some(pheromone) = &mut self.pheromone {
            pheromone.update(sequences, found);
        }
        Sequel::SearchAgain
    }

    fn pheromone(&self) -> Option<PheromoneUpdate> {
        self.pheromone.as_ref().map(Pheromone::report)
    }

    fn bytes(&self) -> usize {
        self.pheromone.as_ref().map_or(0, |pheromone| 4 * pheromone.count())
    }
}
