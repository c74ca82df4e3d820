//! The Markov chain: one solution under the Metropolis rule, and the best that it has been.

use super::{MoveLens, Moves, move_lens::Metropolis};
use crate::{
    model::{Lens, Scene, Solution, facts::AnnealingFact},
    order::is_better,
    random::Random,
};

#[derive(Clone)]
pub struct Costed {
    pub solution: Solution,
    pub cost: f64,
}

/// The moves at one temperature.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub temperature: f64,
    pub length: u64,
    pub tried: u64,
    /// Those that were kept and have changed the cost.
    pub taken: u64,
}

#[derive(Clone)]
pub struct Chain {
    pub moves: Box<dyn Moves>,
    pub random: Random,
    pub current: f64,
    pub best: Costed,
    pub tally: Tally,
    /// Whether its best is that of the run. An island's is not.
    pub sets_records: bool,
    /// The moves that pass between two copies of a record, and those since the last.
    copy_spacing: Option<u64>,
    uncopied: u64,
}

impl Chain {
    /// `best` stands until [`Chain::adopt`].
    pub fn new(moves: Box<dyn Moves>, best: Costed, nodes: usize, seed: u64) -> Self {
        Self {
            copy_spacing: moves.nodes_a_copy().map(|share| (nodes / share) as u64),
            moves,
            random: Random::new(seed),
            current: best.cost,
            best,
            tally: Tally::default(),
            sets_records: true,
            uncopied: 1,
        }
    }

    /// Takes what the moves have loaded as its best.
    pub fn adopt(&mut self) {
        self.current = self.moves.cost();
        self.best = Costed { solution: self.moves.solution(), cost: self.current };
    }

    pub fn begin(&mut self, temperature: f64, length: u64) {
        self.tally = Tally { temperature, length, tried: 0, taken: 0 };
    }

    pub fn is_through(&self) -> bool {
        self.tally.tried == self.tally.length
    }

    #[inline(never)]
    pub fn make_move(&mut self, stage: &mut Lens) {
        let rule = Metropolis { temperature: self.tally.temperature, draw: 1.0 - self.random.unit() };
        let before = self.current;
        let is_watched = stage.is_on();
        let mut lens = MoveLens::new(stage.inside());
        let kept = self.moves.attempt(rule.allowance(), &mut self.random, &mut lens);
        if let Some(change) = kept {
            self.current += change;
            self.tally.taken += u64::from(change.abs() > 1e-9 * rule.temperature);
        }
        self.tally.tried += 1;
        let is_record = self.keep_if_best() && self.sets_records;
        if is_watched {
            let acceptance = lens.acceptance(rule, before, kept);
            let Tally { tried: number, length: of, .. } = self.tally;
            let tried = AnnealingFact::MoveTried { number, of, operator: lens.operator, acceptance };
            if is_record {
                lens.note_record();
            }
            lens.conclude(acceptance, || self.scene());
            if is_record {
                stage.note_record();
            }
            stage.step(|| (tried, self.scene()));
        }
    }

    #[inline]
    fn keep_if_best(&mut self) -> bool {
        self.uncopied += 1;
        // A single cooling ends with a stage, so that is no time to pass a record over.
        let is_due = || {
            self.copy_spacing.is_none_or(|spacing| self.uncopied > spacing)
                || (self.is_through() && self.moves.cools_once())
        };
        if !(is_better(self.current, self.best.cost) && is_due()) {
            return false;
        }
        self.current = self.moves.cost();
        self.uncopied = 0;
        let is_record = self.current < self.best.cost;
        if is_record {
            self.best = Costed { solution: self.moves.solution(), cost: self.current };
        }
        is_record
    }

    pub fn scene(&self) -> Scene {
        Scene::of(self.moves.solution()).costing(self.current)
    }
}
