//! A parametric heuristic as the tuners see it.

use crate::{
    methods::savings::Prohibition,
    model::{Solution, Stepper, facts::Vector},
};

/// The names of a heuristic's parameters. A vector's other places are ignored.
pub type Axes = &'static [&'static str];

pub trait Heuristic: Send {
    fn axes(&self) -> Axes;
    /// Builds a solution in silence, and returns its cost. After the first run it allocates nothing.
    fn run(&mut self, vector: Vector, prohibition: &mut Prohibition) -> f64;
    /// Of the latest run.
    fn solution(&self) -> Solution;
    /// The latest run's merges in order, if its list is reordered as it goes.
    fn merges(&self) -> Option<&[[usize; 2]]> {
        None
    }
    /// The same run as steps.
    fn watch(&self, vector: Vector, prohibition: Prohibition) -> Box<dyn Stepper>;
    /// A copy that knows the latest solution, without the large buffers.
    fn duplicate(&self) -> Box<dyn Heuristic>;
}

impl Clone for Box<dyn Heuristic> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}
