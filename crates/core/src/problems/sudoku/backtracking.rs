//! Depth-first search with singles, which guesses where it has failed most (dom/wdeg) and restarts ever more rarely.

use super::board::Board;
use crate::random::Random;

/// Dead ends before the first restart. Since the allowance grows without end, the search is complete.
const FIRST_PATIENCE: u64 = 30;

#[derive(Clone, Copy)]
pub struct Guess {
    pub candidate: usize,
    mark: usize,
}

/// What the search does before it fills in the singles that follow.
#[derive(Clone, Copy)]
pub enum Turn {
    Guessed { candidate: usize, requirement: usize, options: u8, failures: u32 },
    Refuted { candidate: usize },
    Restarted { dead_ends: u64 },
}

#[derive(Clone)]
pub struct Backtracking {
    pub board: Board,
    pub guesses: Vec<Guess>,
    /// The requirement that has no candidate left.
    pub dead_end: Option<usize>,
    /// The value that each cell had last. It is tried first, so that a restart keeps what fitted together.
    pub preferred: Vec<u8>,
    /// By requirement, one more than its dead ends.
    weights: Vec<u32>,
    dead_ends: u64,
    patience: u64,
    random: Random,
}

impl Backtracking {
    pub fn new(board: Board, random: Random) -> Self {
        Self {
            preferred: board.values.clone(),
            weights: vec![1; 4 * board.values.len()],
            board,
            guesses: Vec::new(),
            dead_end: None,
            dead_ends: 0,
            patience: FIRST_PATIENCE,
            random,
        }
    }

    pub fn is_solved(&self) -> bool {
        self.board.blanks == 0
    }

    /// Whether it has proven that there is no solution.
    pub fn is_exhausted(&self) -> bool {
        self.dead_end.is_some() && self.guesses.is_empty()
    }

    /// Fills in one single, and returns its requirement and its candidate. None at a dead end, or if there is no single.
    #[inline]
    pub fn deduce(&mut self) -> Option<(usize, usize)> {
        let requirement = self.board.next_forced()?;
        let Some(candidate) = self.board.candidates(requirement).next() else {
            self.dead_end = Some(requirement);
            self.dead_ends += 1;
            self.weights[requirement] = self.weights[requirement].saturating_add(1);
            return None;
        };
        self.place(candidate);
        Some((requirement, candidate))
    }

    /// For a search that is neither solved nor exhausted, once `deduce` has no more to do.
    pub fn turn(&mut self) -> Turn {
        if let Some(Guess { candidate, mark }) = self.dead_end.take().and_then(|_| self.guesses.pop()) {
            self.board.undo_to(mark);
            self.board.strike(candidate);
            return Turn::Refuted { candidate };
        }
        if let Some(first) = self.guesses.first().filter(|_| self.dead_ends >= self.patience) {
            self.board.undo_to(first.mark);
            self.guesses.clear();
            self.patience += self.patience / 16;
            return Turn::Restarted { dead_ends: std::mem::take(&mut self.dead_ends) };
        }
        let (requirement, options) = self.tightest();
        let is_preferred = |&candidate: &usize| {
            let (cell, value) = self.board.cover.cell_and_value(candidate);
            self.preferred[cell] == value
        };
        let drawn = self.random.below(options.into());
        let candidates = self.board.candidates(requirement);
        let candidate =
            candidates.clone().find(is_preferred).or({ candidates }.nth(drawn)).unwrap_or_default();
        self.guesses.push(Guess { candidate, mark: self.board.mark() });
        self.place(candidate);
        Turn::Guessed { candidate, requirement, options, failures: self.weights[requirement] - 1 }
    }

    fn place(&mut self, candidate: usize) {
        let (cell, value) = self.board.cover.cell_and_value(candidate);
        self.preferred[cell] = value;
        self.board.place(candidate);
    }

    /// The open requirement with the fewest spare candidates for its weight, and the number of its candidates.
    fn tightest(&self) -> (usize, u8) {
        let (mut tightest, mut its_weight) = ((0, u8::MAX), 0);
        for (requirement, count) in self.board.open() {
            let weight = u64::from(self.weights[requirement]);
            if u64::from(count - 1) * its_weight < u64::from(tightest.1 - 1) * weight {
                (tightest, its_weight) = ((requirement, count), weight);
            }
        }
        tightest
    }
}
