//! What a solver implements.

use super::{Fact, Scene};
use crate::{
    catalogue::Settings,
    instance::Instance,
    methods::tuning::{Forecast, Learnt},
    solution::Solution,
};
use serde::{Deserialize, Serialize};

/// All that a run depends on.
pub struct Setup<'a> {
    pub instance: &'a Instance,
    pub companions: &'a [Instance],
    pub settings: &'a Settings,
    pub seed: u64,
    /// A feasible solution to start from.
    pub from: Option<&'a Solution>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    Working,
    Done,
}

impl Progress {
    pub fn until(is_done: bool) -> Self {
        if is_done { Self::Done } else { Self::Working }
    }
}

/// Hears of each step. The fact comes as a closure, so that it is built only for a listener.
pub trait Observer {
    fn step<F: Into<Fact>>(&mut self, fact: impl FnOnce() -> F);
}

/// A solution met during a search, which can be watched as a run of its own.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Detour {
    /// The savings heuristic with these parameters.
    Vector { vector: [f64; 3] },
    /// The individual at this rank in the population; 0 is the best.
    Individual { rank: usize },
}

pub trait Solver: Clone + Send + 'static {
    /// Does one short piece of work, and reports at most one step. It must do the same whoever
    /// observes it.
    fn advance(&mut self, observer: &mut impl Observer) -> Progress;

    /// How many solutions or moves it has costed. While this is 0, no budget stops it.
    fn evaluations(&self) -> u64;

    /// The cost of [`Solver::solution`].
    fn cost(&self) -> f64;

    /// The best solution so far, or the one under construction.
    fn solution(&self) -> Solution;

    /// For a construction: the step that it would report if it considered this edge next. None if
    /// the edge is not open to it.
    fn weigh(&self, _edge: [usize; 2]) -> Option<Fact> {
        None
    }

    /// The parameter vectors that it has learnt.
    fn lessons(&self) -> Vec<Learnt> {
        Vec::new()
    }

    /// What to show after the latest step.
    fn scene(&self) -> Scene {
        Scene::of(self.solution())
    }

    /// Roughly what a clone allocates, if that is more than a few numbers a node.
    fn bytes(&self) -> usize {
        0
    }

    fn detour(&self, _detour: Detour) -> Option<Box<dyn Stepper>> {
        None
    }

    /// Goes to its end by a quicker way than its steps, if it has one from here.
    fn skip_ahead(&mut self) -> bool {
        false
    }

    fn forecast(&self) -> Option<Forecast> {
        None
    }

    fn boxed(self) -> Box<dyn Stepper> {
        Box::new(Erased(self, None))
    }
}

/// The driver's observer. It counts every step, and keeps a fact only when asked to.
#[derive(Default)]
pub struct Tap {
    pub listening: bool,
    pub stepped: bool,
    pub fact: Option<Fact>,
}

impl Observer for Tap {
    fn step<F: Into<Fact>>(&mut self, fact: impl FnOnce() -> F) {
        debug_assert!(!self.stepped, "a solver reported two steps in one piece of work");
        self.stepped = true;
        if self.listening {
            self.fact = Some(fact().into());
        }
    }
}

/// A [`Solver`] of any type.
pub trait Stepper: Send {
    fn advance(&mut self, tap: &mut Tap) -> Progress;
    fn evaluations(&self) -> u64;
    fn cost(&self) -> f64;
    fn solution(&self) -> Solution;
    fn weigh(&self, edge: [usize; 2]) -> Option<Fact>;
    fn lessons(&self) -> Vec<Learnt>;
    fn scene(&self) -> Scene;
    fn bytes(&self) -> usize;
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>>;
    fn skip_ahead(&mut self) -> bool;
    fn forecast(&self) -> Option<Forecast>;
    fn set_circle(&mut self, radius: Option<f64>);
    fn duplicate(&self) -> Box<dyn Stepper>;
}

impl Clone for Box<dyn Stepper> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// Adds a circle of this radius to a solver's scenes.
pub fn with_circle(mut stepper: Box<dyn Stepper>, radius: Option<f64>) -> Box<dyn Stepper> {
    stepper.set_circle(radius);
    stepper
}

#[derive(Clone)]
struct Erased<S>(S, Option<f64>);

impl<S: Solver> Stepper for Erased<S> {
    fn advance(&mut self, tap: &mut Tap) -> Progress {
        self.0.advance(tap)
    }

    fn evaluations(&self) -> u64 {
        self.0.evaluations()
    }

    fn cost(&self) -> f64 {
        self.0.cost()
    }

    fn solution(&self) -> Solution {
        self.0.solution()
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        self.0.weigh(edge)
    }

    fn lessons(&self) -> Vec<Learnt> {
        self.0.lessons()
    }

    fn scene(&self) -> Scene {
        Scene { circle: self.1, ..self.0.scene() }
    }

    fn set_circle(&mut self, radius: Option<f64>) {
        self.1 = radius;
    }

    fn skip_ahead(&mut self) -> bool {
        self.0.skip_ahead()
    }

    fn forecast(&self) -> Option<Forecast> {
        self.0.forecast()
    }

    fn bytes(&self) -> usize {
        self.0.bytes()
    }

    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        self.0.detour(detour)
    }

    fn duplicate(&self) -> Box<dyn Stepper> {
        Box::new(self.clone())
    }
}
