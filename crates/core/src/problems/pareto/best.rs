//! Evolution and resilient gradient steps, in turns.
//!
//! One stride for all variables suits the steepest, and the others crawl. Here each has a step of its own, and only the sign
//! of its derivative counts.

use super::{
    evolution::Evolution,
    gradient::Gradient,
    population::Search,
    relay::{BREED, DISCARD, RANK, RETURN, SCATTER, search},
};
use crate::{
    model::{Observer, Progress, Scene, Solution, SolverSpec, facts::FrontFact, line},
    run::Solver,
};

/// A step breeds this many children for each point.
const BROOD: usize = 5;
/// The steps of the first round's evolution. Each round has half as many more.
const FIRST_BROODS: usize = 20;
/// A variable's step, as a share of its range.
const FIRST_STEP: f64 = 1e-3;
const LONGEST_STEP: f64 = 0.02;
const SETTLED_STEP: f64 = 1e-9;
const GROWTH: f64 = 1.2;
const SHRINKAGE: f64 = 0.5;
/// The steps end after so many without a new best.
const PATIENCE: usize = 25;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "best",
    name: "Best we have",
    summary: "Evolution in turns with a gradient method that gives every variable a step length of its own.",
    citation: "SMS-EMOA and the gradient of Emmerich, Deutz and Beume (2007), with the step rule of Rprop.",
    pseudocode: &[
        SCATTER,
        line("in turns, evolve:", &["front-evolved"]),
        BREED,
        RANK,
        DISCARD,
        line("and climb, until the points settle:", &[]),
        line("  take the hypervolume's gradient", &["point-pulled"]),
        line("  move each variable uphill by its own step", &["points-nudged"]),
        RETURN,
    ],
    pace: 6.0,
    ..search(400_000, "", |setup| {
        let search = Search::new(setup);
        Ok(Turns { search, broods: FIRST_BROODS, bred: 0, steps: Vec::new(), idle: 0 }.boxed())
    })
};

#[derive(Clone)]
struct Turns {
    search: Search,
    broods: usize,
    bred: usize,
    /// For each variable of each point: the length of its step, and the way that it last went, or 0.
    steps: Vec<(f64, f64)>,
    idle: usize,
}

impl Turns {
    fn evolve(&mut self, observer: &mut Observer) {
        let (before, children) = (self.search.area, BROOD * self.search.objectives.points);
        let mut lens = observer.inside();
        for child in 0..children {
            // Bold mutations leave a false front, and gentle ones suit the true one.
            let mutation_index = if child % 2 == 0 { 20.0 } else { 3.0 };
            let evolution = Evolution { crossover_index: 15.0, mutation_index, keeps_ends: false };
            let (fact, is_record) = evolution.generation(&mut self.search, &mut lens.inside());
            if is_record {
                lens.note_record();
            }
            lens.step(|| (fact, self.search.scene()));
        }
        self.bred += 1;
        observer.step(|| FrontFact::FrontEvolved { children, change: self.search.area - before });
    }

    fn climb(&mut self, observer: &mut Observer) {
        let Self { search, steps, .. } = self;
        let objectives = search.objectives.clone();
        let variables = objectives.bounds.len();
        steps.resize(objectives.points * variables, (FIRST_STEP, 0.0));
        let mut lens = observer.inside();
        let Gradient { by_variables, arrows } = Gradient::of(search, false, &mut lens);
        let mut longest = 0.0_f64;
        for ((length, way), &slope) in steps.iter_mut().zip(by_variables.iter().flatten()) {
            let uphill = if slope == 0.0 { 0.0 } else { slope.signum() };
            // One that has overshot rests for a step.
            (*length, *way) = match uphill * *way {
                ..0.0 => (SHRINKAGE * *length, 0.0),
                0.0 => (*length, uphill),
                _ => (LONGEST_STEP.min(GROWTH * *length), uphill),
            };
            longest = longest.max(*length * uphill.abs());
        }
        let moved = search.current.shifted(&objectives, |point, variable| {
            let ((length, way), [low, high]) =
                (steps[point * variables + variable], objectives.bounds[variable]);
            way * length * (high - low)
        });
        let before = search.area;
        search.current = moved;
        search.evaluations += objectives.points as u64;
        self.idle += 1;
        if search.measure() {
            self.idle = 0;
            lens.note_record();
        }
        let fact =
            || FrontFact::PointsNudged { arrows: arrows.clone(), longest, change: search.area - before };
        lens.step(|| (fact(), search.scene()));
        observer.step(fact);
        if longest < SETTLED_STEP || self.idle > PATIENCE {
            steps.clear();
            (self.bred, self.idle) = (0, 0);
            self.broods = self.broods.saturating_add(self.broods / 2);
        }
    }
}

impl Solver for Turns {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.search.evaluations == 0 {
            self.search.scatter(observer);
        } else if self.bred < self.broods {
            self.evolve(observer);
        } else {
            self.climb(observer);
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.search.evaluations
    }

    fn cost(&self) -> f64 {
        self.search.best_area
    }

    fn solution(&self) -> Solution {
        self.search.best.solution()
    }

    fn scene(&self) -> Scene {
        self.search.scene()
    }

    fn bytes(&self) -> usize {
        self.search.bytes()
    }
}
