//! The steps of the Sudoku solvers. Cells count from 0, row after row. So do units: the rows, then the columns, then the boxes.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SudokuFact {
    /// `seen` has the other values in the cell's row, column and box.
    NakedSingle {
        cell: usize,
        value: u8,
        seen: [Vec<u8>; 3],
    },
    /// The unit has so many other blank cells, and none can take the value.
    HiddenSingle {
        cell: usize,
        value: u8,
        unit: usize,
        others: usize,
    },
    Contradiction {
        need: GridNeed,
    },
    /// No single is left.
    SinglesExhausted {
        deduced: usize,
        blanks: usize,
    },
    /// `arrangements` is the decimal logarithm of the number of ways to do so.
    BoxesFilled {
        free: usize,
        arrangements: f64,
    },
    /// From the costs after some swaps that were all kept.
    TemperatureSet {
        swaps: u64,
        mean: f64,
        variance: f64,
        temperature: f64,
    },
    /// The swaps at one temperature, from the cost `before` to `after`. `idle` counts the chains in a row that never beat
    /// their own start.
    ChainEnded {
        temperature: f64,
        tried: u64,
        kept: u64,
        uphill: u64,
        before: u32,
        lowest: u32,
        after: u32,
        idle: u32,
        patience: u32,
    },
    Reheated {
        from: f64,
        to: f64,
        idle: u32,
    },
    /// `changes` are those of the values missing from the two rows, and from the two columns. Without a temperature, every swap
    /// is kept. There is a draw only if the cost would rise.
    CellsSwapped {
        number: u64,
        cells: [usize; 2],
        values: [u8; 2],
        before: u32,
        changes: [i32; 2],
        temperature: Option<f64>,
        draw: Option<f64>,
        is_kept: bool,
    },
    /// The singles before the first guess.
    GridPropagated {
        sequel: GridSequel,
    },
    /// One of so many `options` for a need that has been a dead end `failures` times.
    ValueGuessed {
        cell: usize,
        value: u8,
        need: GridNeed,
        options: u8,
        failures: u32,
        depth: usize,
        sequel: GridSequel,
    },
    GuessRefuted {
        cell: usize,
        value: u8,
        depth: usize,
        sequel: GridSequel,
    },
    GuessesDropped {
        dead_ends: u64,
    },
}

/// What a solution must have.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum GridNeed {
    /// Some value in this cell.
    Cell { cell: usize },
    /// This value somewhere in this unit.
    Value { unit: usize, value: u8 },
}

/// What the singles made of a change.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct GridSequel {
    pub deduced: Vec<usize>,
    pub blanks: usize,
    pub dead_end: Option<GridNeed>,
}
