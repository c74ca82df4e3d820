//! A full grid, shuffled, from which values are taken out.

use super::{
    backtracking::Backtracking,
    board::{Board, Cover},
    model::in_rows,
    shape::Shape,
};
use crate::{
    model::{Document, Param, Settings, subjects::Sudoku},
    problems::common::depot_generator::SEED,
    random::Random,
};
use std::sync::Arc;

/// A value stays given unless so many guesses prove that it is not needed.
const MOST_GUESSES: usize = 60;

pub const PARAMS: &[Param] = &[
    Param::integer("order", "Order", 3, [2, 5]).help("The side of a box: 3 makes a grid of 9 × 9."),
    Param::number("given", "Share given", 0.35, [0.0, 1.0], 0.01).help("More stay if the kind of puzzle needs them."),
    Param::choice("kind", "Kind", "unique", &["unique", "singles", "random"])
        .help("`unique` has one solution, `singles` needs no guess, and `random` keeps each cell by chance, as in the paper."),
    SEED,
];

/// Swaps two rows of a band along one cycle of their values. Unlike a shuffle, that changes the grid's pattern.
fn swap_cycle(grid: &mut [u8], Shape { order, side }: Shape, random: &mut Random) {
    let band = random.below(order) * order;
    let first = random.below(order);
    let [a, b] = [first, (first + 1 + random.below(order - 1)) % order].map(|row| (band + row) * side);
    let mut next = Some(random.below(side));
    while let Some(column) = next {
        next = (0..side).find(|&other| grid[a + other] == grid[b + column]);
        grid.swap(a + column, b + column);
    }
}

/// Reorders the bands, and the rows within each, and then turns rows into columns.
fn shuffled(grid: &[u8], Shape { order, side }: Shape, random: &mut Random) -> Vec<u8> {
    let mut bands: Vec<Vec<_>> =
        (0..order).map(|band| (band * order..(band + 1) * order).collect()).collect();
    random.shuffle(&mut bands);
    bands.iter_mut().for_each(|rows| random.shuffle(rows));
    let rows = bands.concat();
    (0..grid.len()).map(|cell| grid[rows[cell % side] * side + cell / side]).collect()
}

fn full_grid(shape: Shape, random: &mut Random) -> Vec<u8> {
    let Shape { order, side } = shape;
    let root = |cell: usize| (cell / side % order * order + cell / side / order + cell) % side;
    let mut grid: Vec<_> = (0..shape.cells()).map(|cell| root(cell) as u8 + 1).collect();
    for _ in 0..side {
        (0..order).for_each(|_| swap_cycle(&mut grid, shape, random));
        grid = shuffled(&grid, shape, random);
    }
    grid
}

/// Whether the other givens force this candidate: by singles alone, or else by a short search for a solution without it.
fn is_implied(mut board: Board, candidate: usize, may_guess: bool) -> bool {
    if may_guess {
        board.strike(candidate);
    }
    let mut search = Backtracking::new(board, Random::default());
    for _ in 0..MOST_GUESSES {
        while search.deduce().is_some() {}
        if !may_guess {
            return search.is_solved();
        }
        if search.is_solved() || search.is_exhausted() {
            break;
        }
        search.turn();
    }
    search.is_exhausted()
}

pub fn generate(settings: &Settings) -> Document {
    let mut random = Random::new(settings.number("seed") as u64);
    let (shape, share, kind) =
        (Shape::with_side(settings.count("order").pow(2)), settings.number("given"), settings.text("kind"));
    let mut grid = full_grid(shape, &mut random);
    if kind == "random" {
        grid.iter_mut().filter(|_| !random.chance(share)).for_each(|value| *value = 0);
    } else {
        let (cover, mut cells) = (Arc::new(Cover::of(shape)), Vec::from_iter(0..shape.cells()));
        random.shuffle(&mut cells);
        let mut spare = ((1.0 - share) * shape.cells() as f64).round() as usize;
        while let Some(cell) = cells.pop().filter(|_| spare > 0) {
            let value = std::mem::take(&mut grid[cell]);
            match is_implied(Board::new(cover.clone(), &grid), cover.candidate(cell, value), kind == "unique")
            {
                true => spare -= 1,
                false => grid[cell] = value,
            }
        }
    }
    Document { sudoku: Some(Sudoku(in_rows(&grid))), first_id: 1, ..Document::new("sudoku", "Random Sudoku") }
}
