//! A grid is feasible if it keeps the givens and no box has a value twice. It may have blanks, and is solved only at a cost of 0.

use crate::model::{Instance, Solution, Verdict};

/// A row, a column or a box.
pub struct Unit {
    pub name: String,
    is_box: bool,
    /// Each cell with its value.
    cells: Vec<(usize, usize)>,
}

impl Unit {
    /// Each value that an earlier cell has too, with its cell.
    pub fn repeats(&self) -> impl Iterator<Item = (usize, usize)> {
        let is_repeat = |place: usize, value: usize| {
            value > 0 && self.cells[..place].iter().any(|other| other.1 == value)
        };
        self.cells
            .iter()
            .enumerate()
            .filter_map(move |(place, &(cell, value))| is_repeat(place, value).then_some((value, cell)))
    }

    fn missing(&self) -> usize {
        (1..=self.cells.len()).filter(|&value| self.cells.iter().all(|own| own.1 != value)).count()
    }
}

pub fn units(grid: &[Vec<usize>]) -> impl Iterator<Item = Unit> {
    let (side, order) = (grid.len(), grid.len().isqrt());
    let blocks = [("Row", 1, side), ("Column", side, 1), ("Box", order, order)];
    blocks.into_iter().flat_map(move |(word, height, width)| {
        (0..side).map(move |index| {
            let (top, left) = (index * width / side * height, index * width % side);
            let places =
                (top..top + height).flat_map(|row| (left..left + width).map(move |column| (row, column)));
            let cells = places.map(|(row, column)| (row * side + column, grid[row][column])).collect();
            Unit { name: format!("{word} {}", index + 1), is_box: height == width, cells }
        })
    })
}

pub fn misshapen(grid: &[Vec<usize>], side: usize) -> Option<String> {
    if grid.len() != side {
        return Some(format!("The grid has {} rows, not {side}.", grid.len()));
    }
    grid.iter().zip(1..).find_map(|(row, number)| match row.iter().find(|&&value| value > side) {
        _ if row.len() != side => Some(format!("Row {number} has {} cells, not {side}.", row.len())),
        value => value.map(|value| format!("Row {number} has the value {value}, and the highest is {side}.")),
    })
}

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Solution::Grid { grid } = solution else { return Verdict::malformed("The solution must be a grid.") };
    let givens = super::rows(instance.document());
    let side = givens.len();
    if let Some(fault) = misshapen(grid, side) {
        return Verdict::malformed(fault);
    }
    let mut verdict = Verdict::new(0.0, Vec::new());
    for (cell, (&given, &value)) in givens.iter().flatten().zip(grid.iter().flatten()).enumerate() {
        if given > 0 && given != value {
            let (row, column) = (cell / side + 1, cell % side + 1);
            verdict.blame(
                &[cell],
                format!("Row {row}, column {column} is given as {given}, but holds {value}."),
            );
        }
    }
    for unit in units(grid) {
        if !unit.is_box {
            verdict.cost += unit.missing() as f64;
            continue;
        }
        for (value, cell) in unit.repeats() {
            // So that a mere Latin square does not cost 0.
            verdict.cost += 1.0;
            verdict.blame(&[cell], format!("{} has {value} more than once.", unit.name));
        }
    }
    verdict
}
