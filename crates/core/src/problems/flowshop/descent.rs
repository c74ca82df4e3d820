//! The two local searches of the clustering search. Both take the first improving swap and the first improving insertion.

use super::{model::Line, sequence::Sequence};
use crate::model::{Lens, facts::FlowShopFact};

#[derive(Clone, Copy)]
pub struct Move {
    /// If not, the job at `from` is taken out and inserted at `to`.
    pub is_swap: bool,
    pub from: usize,
    pub to: usize,
}

impl Move {
    /// The order's value after it, if that is below the limit.
    #[inline]
    pub fn evaluate(self, line: &Line, sequence: &Sequence, limit: u64) -> Option<u64> {
        let (order, low, high) = (sequence.order(), self.from.min(self.to), self.from.max(self.to));
        let (first, between, last) = (&order[low..=low], &order[low + 1..high], &order[high..=high]);
        let jobs = match (self.is_swap, self.from < self.to) {
            (true, _) => [last, between, first],
            (false, true) => [between, last, first],
            (false, false) => [last, first, between],
        };
        sequence.price(line, [low, high + 1], jobs, limit)
    }

    pub fn apply(self, line: &Line, sequence: &mut Sequence) {
        sequence.change(line, |order| match self.is_swap {
            true => order.swap(self.from, self.to),
            false => {
                let job = order.remove(self.from);
                order.insert(self.to, job);
            }
        });
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Strategy {
    /// LS1 makes the better of the two moves, until there is neither.
    BetterOfBoth,
    /// LS2 makes an insertion and a swap in turn, until one of them is lacking.
    InTurn,
}

#[derive(Clone)]
pub struct Descent {
    pub sequence: Sequence,
    pub is_done: bool,
    strategy: Strategy,
    /// The neighbourhood that is being scanned, and the place whose moves come next.
    is_swap: bool,
    from: usize,
    /// LS1's swap, while it looks for an insertion.
    held: Option<(Move, u64)>,
}

impl Descent {
    pub fn new(line: &Line, order: Vec<usize>, strategy: Strategy) -> Self {
        let (sequence, is_swap) = (Sequence::new(line, order), strategy == Strategy::BetterOfBoth);
        Self { sequence, is_done: false, strategy, is_swap, from: 0, held: None }
    }

    /// Prices the moves of one job, and returns how many. A value below `best` is a record.
    pub fn advance(&mut self, line: &Line, best: u64, lens: &mut Lens) -> u64 {
        let (is_swap, from, mut priced) = (self.is_swap, self.from, 0);
        let mut targets = (if is_swap { from } else { 0 }..line.jobs).filter(|&to| to != from);
        let found = targets.find_map(|to| {
            priced += 1;
            let candidate = Move { is_swap, from, to };
            Some((candidate, candidate.evaluate(line, &self.sequence, self.sequence.value())?))
        });
        self.from += 1;
        if found.is_none() && self.from < line.jobs {
            return priced;
        }
        (self.is_swap, self.from) = (!is_swap, 0);
        let chosen = match self.strategy {
            Strategy::InTurn => found,
            Strategy::BetterOfBoth if is_swap => {
                self.held = found;
                return priced;
            }
            Strategy::BetterOfBoth => self.held.into_iter().chain(found).min_by_key(|&(_, value)| value),
        };
        match chosen {
            Some((chosen, value)) => self.make(line, chosen, value, best, lens),
            None => self.is_done = true,
        }
        priced
    }

    fn make(&mut self, line: &Line, chosen: Move, value: u64, best: u64, lens: &mut Lens) {
        let (Move { is_swap, from, to }, order) = (chosen, self.sequence.order());
        let (job, partner, before) = (order[from], is_swap.then_some(order[to]), self.sequence.value());
        chosen.apply(line, &mut self.sequence);
        debug_assert_eq!(self.sequence.value(), value);
        if value < best {
            lens.note_record();
        }
        lens.step(|| {
            (
                FlowShopFact::JobMoved { job, partner, from, to, before, value },
                line.scene(self.sequence.order()),
            )
        });
    }
}
