//! One island's share of a stage, and what comes of it. As text, they pass between workers.

use super::{
    Moves,
    chain::{Chain, Costed},
};
use crate::{
    json::to_json,
    model::{Lens, Solution},
};

/// All that the share depends on, beside the instance.
#[derive(Clone)]
pub struct Errand {
    /// No other errand of the run has the same.
    pub seed: u64,
    pub temperature: f64,
    pub moves: u64,
    /// A whole solution or a part, and its number of nodes.
    pub start: Solution,
    pub nodes: usize,
}

#[derive(Clone)]
pub struct Report {
    pub before: f64,
    pub last: Costed,
    pub best: Costed,
    pub taken: u64,
}

impl Errand {
    pub fn key(&self) -> String {
        self.seed.to_string()
    }

    /// `blank` are the moves before any solution was loaded.
    pub fn begin(&self, blank: &dyn Moves) -> Chain {
        let mut moves = blank.duplicate();
        moves.resume(&self.start);
        let start = Costed { solution: self.start.clone(), cost: moves.cost() };
        let mut chain = Chain::new(moves, start, self.nodes, self.seed);
        chain.sets_records = false;
        chain.begin(self.temperature, self.moves);
        chain
    }

    pub fn work_out(&self, blank: &dyn Moves) -> Report {
        let mut chain = self.begin(blank);
        let before = chain.current;
        while !chain.is_through() {
            chain.make_move(&mut Lens::off());
        }
        Report::of(chain, before)
    }

    pub fn write(&self) -> String {
        write(&[self.seed, self.temperature.to_bits(), self.moves, self.nodes as u64], &[&self.start])
    }

    pub fn read(text: &str) -> Option<Self> {
        let mut lines = text.lines();
        let [seed, temperature, moves, nodes] = read_numbers(&mut lines)?;
        let start = read_solution(&mut lines)?;
        Some(Self { seed, temperature: f64::from_bits(temperature), moves, start, nodes: nodes as usize })
    }
}

impl Report {
    pub fn of(chain: Chain, before: f64) -> Self {
        let last = Costed { solution: chain.moves.solution(), cost: chain.moves.cost() };
        Self { before, last, best: chain.best, taken: chain.tally.taken }
    }

    pub fn write(&self, errand: &Errand) -> String {
        let [before, last, best] = [self.before, self.last.cost, self.best.cost].map(f64::to_bits);
        write(&[errand.seed, self.taken, before, last, best], &[&self.last.solution, &self.best.solution])
    }

    pub fn read(text: &str) -> Option<Self> {
        let mut lines = text.lines();
        let [_, taken, before, last, best] = read_numbers(&mut lines)?;
        let mut costed =
            |cost| Some(Costed { solution: read_solution(&mut lines)?, cost: f64::from_bits(cost) });
        Some(Self { before: f64::from_bits(before), last: costed(last)?, best: costed(best)?, taken })
    }
}

/// A line each.
fn write(numbers: &[u64], solutions: &[&Solution]) -> String {
    let lines = numbers.iter().map(u64::to_string).chain(solutions.iter().map(|&solution| to_json(solution)));
    lines.fold(String::new(), |text, line| text + &line + "\n")
}

fn read_numbers<const COUNT: usize>(lines: &mut std::str::Lines) -> Option<[u64; COUNT]> {
    let mut numbers = [0; COUNT];
    for number in &mut numbers {
        *number = lines.next()?.parse().ok()?;
    }
    Some(numbers)
}

fn read_solution(lines: &mut std::str::Lines) -> Option<Solution> {
    serde_json::from_str(lines.next()?).ok()
}
