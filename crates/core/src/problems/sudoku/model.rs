//! The puzzle as the solvers see it, and what they tell of it.

use super::{
    board::{Board, Cover},
    shape::Shape,
};
use crate::model::{
    Instance, Model, Panel, Scene, Solution,
    facts::{GridNeed, SudokuFact},
};
use std::sync::Arc;

pub struct Puzzle {
    pub shape: Shape,
    /// By cell, with 0 in a blank one.
    pub givens: Vec<u8>,
    cover: Arc<Cover>,
}

pub fn flattened(rows: &[Vec<usize>]) -> Vec<u8> {
    rows.iter().flatten().map(|&value| value as u8).collect()
}

pub fn in_rows(values: &[u8]) -> Vec<Vec<usize>> {
    values.chunks(values.len().isqrt()).map(|row| row.iter().map(|&value| value.into()).collect()).collect()
}

pub fn as_solution(values: &[u8]) -> Solution {
    Solution::Grid { grid: in_rows(values) }
}

impl Model for Puzzle {
    fn of(instance: &Instance) -> Self {
        let rows = super::rows(instance.document());
        let shape = Shape::with_side(rows.len());
        Self { shape, givens: flattened(rows), cover: Arc::new(Cover::of(shape)) }
    }
}

impl Puzzle {
    pub fn board(&self) -> Board {
        Board::new(self.cover.clone(), &self.givens)
    }

    /// The cells that have a value but no given.
    pub fn filled_in(&self, values: &[u8]) -> Vec<usize> {
        (0..values.len()).filter(|&cell| values[cell] != self.givens[cell]).collect()
    }

    pub fn scene(&self, board: &Board, guessed: Vec<usize>) -> Scene {
        let mut deduced = self.filled_in(&board.values);
        deduced.retain(|cell| !guessed.contains(cell));
        let panel = Panel::Grid { deduced, guessed, chains: Vec::new() };
        Scene { panel: Some(panel), ..Scene::of(as_solution(&board.values)).costing(board.cost()) }
    }
}

pub fn need(board: &Board, requirement: usize) -> GridNeed {
    let of_unit = board.cover.unit_and_value(requirement);
    of_unit.map_or(GridNeed::Cell { cell: requirement }, |(unit, value)| GridNeed::Value { unit, value })
}

/// Of a candidate that has just been placed, as the last one of this requirement.
pub fn single(board: &Board, requirement: usize, candidate: usize) -> SudokuFact {
    let (shape, (cell, value)) = (board.cover.shape, board.cover.cell_and_value(candidate));
    let values_in = |unit| shape.cells_of(unit).map(|other| board.values[other]);
    match board.cover.unit_and_value(requirement) {
        Some((unit, _)) => SudokuFact::HiddenSingle {
            cell,
            value,
            unit,
            others: values_in(unit).filter(|&own| own == 0).count(),
        },
        None => {
            let seen_in = |unit| {
                (1..=shape.side as u8)
                    .filter(|&other| other != value && values_in(unit).any(|own| own == other))
                    .collect()
            };
            SudokuFact::NakedSingle { cell, value, seen: shape.units_of(cell).map(seen_in) }
        }
    }
}
