//! The module for Sudoku, strings and fronts.

fn main() {
    branchline_bindings::start(branchline_core::catalogue::edition::PUZZLES);
}
