//! A grid with the candidates that are left, as an exact cover problem.
//!
//! A candidate is a value for a cell. A requirement is that a cell has a value, or that a row, column or box has a certain
//! one. Each candidate meets four requirements, and each requirement must be met once. So naked and hidden singles are the
//! same thing: an open requirement with one candidate left.

use super::shape::Shape;
use std::sync::Arc;

/// The requirements of the cells come first, and then those of each unit in turn.
pub struct Cover {
    pub shape: Shape,
    /// By candidate.
    requirements: Vec<[u16; 4]>,
    /// `side` for each requirement.
    candidates: Vec<u16>,
}

impl Cover {
    pub fn of(shape: Shape) -> Self {
        let (side, cells) = (shape.side, shape.cells());
        let requirements = (0..cells * side).map(|candidate| {
            let [row, column, block] =
                shape.units_of(candidate / side).map(|unit| cells + unit * side + candidate % side);
            [candidate / side, row, column, block].map(|requirement| requirement as u16)
        });
        let of_units = (0..3 * cells)
            .flat_map(|index| shape.cells_of(index / side).map(move |cell| cell * side + index % side));
        let candidates = (0..cells * side).chain(of_units).map(|candidate| candidate as u16);
        Self { shape, requirements: requirements.collect(), candidates: candidates.collect() }
    }

    pub fn candidate(&self, cell: usize, value: u8) -> usize {
        cell * self.shape.side + usize::from(value) - 1
    }

    pub fn cell_and_value(&self, candidate: usize) -> (usize, u8) {
        (candidate / self.shape.side, (candidate % self.shape.side) as u8 + 1)
    }

    /// The unit and the value that it needs. None for the requirement of a cell, whose number is the cell's.
    pub fn unit_and_value(&self, requirement: usize) -> Option<(usize, u8)> {
        Some(self.cell_and_value(requirement.checked_sub(self.shape.cells())?))
    }

    #[inline]
    fn candidates_of(&self, requirement: usize) -> &[u16] {
        &self.candidates[requirement * self.shape.side..][..self.shape.side]
    }
}

/// Added to the count of a requirement that is met, which then never looks like a single or a dead end.
const MET: u8 = 128;

#[derive(Clone, Copy)]
enum Change {
    Placed(u16),
    Struck(u16),
}

#[derive(Clone)]
pub struct Board {
    pub cover: Arc<Cover>,
    /// 0 in a blank cell.
    pub values: Vec<u8>,
    pub blanks: usize,
    is_left: Vec<bool>,
    /// How many candidates each requirement has left.
    counts: Vec<u8>,
    trail: Vec<Change>,
    /// Requirements that have come down to one candidate or none.
    pending: Vec<u16>,
}

impl Board {
    /// No unit may hold a given twice.
    pub fn new(cover: Arc<Cover>, givens: &[u8]) -> Self {
        let (side, cells) = (cover.shape.side, cover.shape.cells());
        let mut board = Self {
            cover,
            values: vec![0; cells],
            blanks: cells,
            is_left: vec![true; cells * side],
            counts: vec![side as u8; 4 * cells],
            trail: Vec::new(),
            pending: Vec::new(),
        };
        for (cell, &value) in givens.iter().enumerate().filter(|&(_, &value)| value > 0) {
            board.place(board.cover.candidate(cell, value));
        }
        board.trail = Vec::new();
        board
    }

    /// Each blank leaves a value missing from its row, and one from its column.
    pub fn cost(&self) -> f64 {
        2.0 * self.blanks as f64
    }

    pub fn candidates(&self, requirement: usize) -> impl Iterator<Item = usize> + Clone {
        let all = self.cover.candidates_of(requirement).iter().map(|&candidate| usize::from(candidate));
        all.filter(|&candidate| self.is_left[candidate])
    }

    /// Each requirement that is not yet met, with the number of its candidates.
    pub fn open(&self) -> impl Iterator<Item = (usize, u8)> {
        self.counts.iter().copied().enumerate().filter(|&(_, count)| count < MET)
    }

    /// A dead end, or else the first single: of the cells, the rows, the columns and the boxes, in that order.
    pub fn first_forced(&self) -> Option<usize> {
        let with = |wanted: u8| self.counts.iter().position(|&count| count == wanted);
        with(0).or_else(|| with(1))
    }

    /// Any single or dead end, without a look at all requirements.
    pub fn next_forced(&mut self) -> Option<usize> {
        std::iter::from_fn(|| self.pending.pop())
            .map(usize::from)
            .find(|&requirement| self.counts[requirement] < 2)
    }

    pub fn place(&mut self, candidate: usize) {
        let (cell, value) = self.cover.cell_and_value(candidate);
        self.values[cell] = value;
        self.blanks -= 1;
        self.trail.push(Change::Placed(candidate as u16));
        let requirements = self.cover.requirements[candidate].map(usize::from);
        for requirement in requirements {
            self.counts[requirement] += MET;
        }
        for requirement in requirements {
            for place in 0..self.cover.shape.side {
                if self.counts[requirement] == MET {
                    break;
                }
                let rival = usize::from(self.cover.candidates_of(requirement)[place]);
                if self.is_left[rival] {
                    self.strike(rival);
                }
            }
        }
    }

    #[inline]
    pub fn strike(&mut self, candidate: usize) {
        self.is_left[candidate] = false;
        self.trail.push(Change::Struck(candidate as u16));
        for requirement in self.cover.requirements[candidate] {
            let count = &mut self.counts[usize::from(requirement)];
            *count -= 1;
            if *count < 2 {
                self.pending.push(requirement);
            }
        }
    }

    /// For [`Board::undo_to`]. Take it when nothing is forced.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo_to(&mut self, mark: usize) {
        self.pending.clear();
        for change in self.trail.drain(mark..) {
            match change {
                Change::Placed(candidate) => {
                    self.values[usize::from(candidate) / self.cover.shape.side] = 0;
                    self.blanks += 1;
                    for requirement in self.cover.requirements[usize::from(candidate)] {
                        self.counts[usize::from(requirement)] -= MET;
                    }
                }
                Change::Struck(candidate) => {
                    self.is_left[usize::from(candidate)] = true;
                    for requirement in self.cover.requirements[usize::from(candidate)] {
                        self.counts[usize::from(requirement)] += 1;
                    }
                }
            }
        }
    }

    pub fn bytes(&self) -> usize {
        self.is_left.len() + self.counts.len() + 4 * self.trail.len() + 2 * self.pending.len()
    }
}
