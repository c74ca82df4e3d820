//! A full grid in which every box has each value once, and the swap of two cells of a box, which keeps it so.

use super::shape::Shape;
use crate::random::Random;
use std::sync::Arc;

/// The cells that may change, in the boxes that have two or more.
struct FreeCells {
    /// Box after box.
    cells: Vec<usize>,
    /// For each of those: where its box starts in `cells`, and how many it has.
    boxes: Vec<(usize, usize)>,
    /// By cell: where the counts of its row and of its column start.
    lines: Vec<[usize; 2]>,
}

#[derive(Clone)]
pub struct Filling {
    pub values: Vec<u8>,
    /// The values missing from the rows and the columns.
    pub cost: u32,
    /// By row or column, and value.
    counts: Vec<u8>,
    free: Arc<FreeCells>,
}

impl Filling {
    /// Deals each box's missing values out to its blank cells.
    pub fn at_random(shape: Shape, fixed: &[u8], random: &mut Random) -> Self {
        let (side, mut values) = (shape.side, fixed.to_vec());
        let lines =
            (0..shape.cells()).map(|cell| [cell / side * side, (side + cell % side) * side]).collect();
        let mut free = FreeCells { cells: Vec::new(), boxes: Vec::new(), lines };
        for unit in 2 * side..3 * side {
            let blanks: Vec<_> = shape.cells_of(unit).filter(|&cell| fixed[cell] == 0).collect();
            let mut missing: Vec<_> = (1..=side as u8)
                .filter(|&value| shape.cells_of(unit).all(|cell| fixed[cell] != value))
                .collect();
            random.shuffle(&mut missing);
            for (&cell, value) in blanks.iter().zip(missing) {
                values[cell] = value;
            }
            if blanks.len() > 1 {
                free.boxes.extend(std::iter::repeat_n((free.cells.len(), blanks.len()), blanks.len()));
                free.cells.extend(blanks);
            }
        }
        let mut counts = vec![0; 2 * shape.cells()];
        for (lines, &value) in free.lines.iter().zip(&values) {
            for line in lines {
                counts[line + usize::from(value) - 1] += 1;
            }
        }
        let cost = counts.iter().filter(|&&count| count == 0).count() as u32;
        Self { values, cost, counts, free: Arc::new(free) }
    }

    pub fn can_change(&self) -> bool {
        !self.free.cells.is_empty()
    }

    /// The decimal logarithm of the size of the search space, which is the product of the boxes' factorials.
    pub fn arrangements(&self) -> f64 {
        let factors = self.free.boxes.iter().enumerate().map(|(place, &(first, _))| place - first + 1);
        factors.fold(0.0, |sum, factor| sum + libm::log10(factor as f64))
    }

    #[inline]
    pub fn draw_swap(&self, random: &mut Random) -> [usize; 2] {
        let one = random.below(self.free.cells.len());
        let (first, count) = self.free.boxes[one];
        let other = first + random.below(count - 1);
        [self.free.cells[one], self.free.cells[other + usize::from(other >= one)]]
    }

    /// How many more values the two rows would lack, and the two columns.
    #[inline]
    pub fn evaluate(&self, [a, b]: [usize; 2]) -> [i32; 2] {
        let (of_a, of_b) = (usize::from(self.values[a]) - 1, usize::from(self.values[b]) - 1);
        let change = |line: usize, out: usize, into: usize| {
            i32::from(self.counts[line + out] == 1) - i32::from(self.counts[line + into] == 0)
        };
        let along = |direction: usize| match (self.free.lines[a][direction], self.free.lines[b][direction]) {
            (one, other) if one == other => 0,
            (one, other) => change(one, of_a, of_b) + change(other, of_b, of_a),
        };
        [along(0), along(1)]
    }

    #[inline]
    pub fn apply(&mut self, [a, b]: [usize; 2], change: i32) {
        for (cell, other) in [(a, b), (b, a)] {
            for line in self.free.lines[cell] {
                self.counts[line + usize::from(self.values[cell]) - 1] -= 1;
                self.counts[line + usize::from(self.values[other]) - 1] += 1;
            }
        }
        self.values.swap(a, b);
        self.cost = self.cost.saturating_add_signed(change);
    }
}
