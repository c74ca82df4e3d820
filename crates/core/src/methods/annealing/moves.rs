//! What a problem gives the annealing.

use super::{MoveLens, Schedule};
use crate::{model::Solution, random::Random};

/// A solution that can be changed at random. The annealing holds it boxed, so that a module has its code once.
pub trait Moves: Duplicate + Send + 'static {
    /// A record is copied once in a move for every so many nodes at most, which keeps the copies' share of the work
    /// small. None if a move costs more than a copy, so that every record is worth keeping.
    fn nodes_a_copy(&self) -> Option<usize> {
        Some(40)
    }

    /// With fewer nodes, there is nothing to search.
    fn least_nodes(&self) -> usize {
        3
    }

    /// Whether it cools once over a budget that it is given. That takes many quick moves, for the seconds to be foretold.
    fn cools_once(&self) -> bool {
        false
    }

    fn load(&mut self, solution: &Solution) -> Schedule;
    /// Tries one move, and keeps it if the cost rises by less than the allowance. Returns the change if it did.
    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64>;
    /// Summed afresh.
    fn cost(&self) -> f64;
    fn solution(&self) -> Solution;
    fn bytes(&self) -> usize;

    /// [`Moves::load`] in mid-search, of a solution or of one of its [`Moves::parts`].
    fn resume(&mut self, solution: &Solution) {
        self.load(solution);
    }

    /// Whether it has a first pass to finish, before other islands can join.
    fn is_starting(&self) -> bool {
        false
    }

    /// Whether so many islands do better on a part each than on a whole solution each.
    fn is_divisible(&self, _islands: usize) -> bool {
        false
    }

    /// So many parts that can be changed without regard to each other, each with its number of nodes.
    fn parts(&self, _count: usize, _random: &mut Random) -> Vec<(Solution, usize)> {
        Vec::new()
    }
}

pub trait Duplicate {
    fn duplicate(&self) -> Box<dyn Moves>;
}

impl<M: Moves + Clone> Duplicate for M {
    fn duplicate(&self) -> Box<dyn Moves> {
        Box::new(self.clone())
    }
}

impl Clone for Box<dyn Moves> {
    fn clone(&self) -> Self {
        (**self).duplicate()
    }
}
