//! Shows the circle around the centre within which an edge's orientation is ignored.

use crate::{
    model::{Fact, Observer, Progress, Scene, Solution, Stepper},
    run::Solver,
};

pub fn with_circle(solver: Box<dyn Stepper>, radius: Option<f64>) -> Box<dyn Stepper> {
    match radius {
        Some(radius) => Circled { solver, radius }.boxed(),
        None => solver,
    }
}

#[derive(Clone)]
struct Circled {
    solver: Box<dyn Stepper>,
    radius: f64,
}

impl Solver for Circled {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.solver.advance(observer)
    }

    fn evaluations(&self) -> u64 {
        self.solver.evaluations()
    }

    fn cost(&self) -> f64 {
        self.solver.cost()
    }

    fn solution(&self) -> Solution {
        self.solver.solution()
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        self.solver.weigh(edge)
    }

    fn scene(&self) -> Scene {
        Scene { circle: Some(self.radius), ..self.solver.scene() }
    }

    fn bytes(&self) -> usize {
        self.solver.bytes()
    }
}
