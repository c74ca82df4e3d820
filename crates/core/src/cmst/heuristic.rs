//! Esau-Williams for the tuners, which run it thousands of times.

use super::{construction::Construction, forest::Forest};
use crate::{
    instance::Instance,
    run::{Solver, Stepper},
    savings::{Network, PLAIN, Vector},
    search::{Axes, Heuristic, Veto},
    solution::Solution,
};

pub struct EsauWilliams(Forest<Vector>);

impl EsauWilliams {
    pub fn boxed(instance: &Instance) -> Box<dyn Heuristic> {
        Box::new(Self(Forest::new(Network::new(instance, instance.document().capacity), PLAIN, false)))
    }
}

impl Heuristic for EsauWilliams {
    fn axes(&self) -> Axes {
        &["α", "β", "γ"]
    }

    fn run(&mut self, vector: Vector, veto: &mut Veto) -> f64 {
        let forest = &mut self.0;
        forest.scoring = vector;
        forest.reset();
        while forest.add_row() {}
        while let Some(offer) = forest.top().filter(|_| !forest.is_at_bound()) {
            if veto.forbids() { forest.forbid(&offer) } else { forest.merge(&offer) }
        }
        forest.cost()
    }

    fn solution(&self) -> Solution {
        self.0.solution()
    }

    fn merges(&self) -> &[[usize; 2]] {
        &self.0.edges
    }

    fn watch(&self, vector: Vector) -> Box<dyn Stepper> {
        Construction::new(self.0.network.clone(), vector).boxed()
    }

    fn duplicate(&self) -> Box<dyn Heuristic> {
        Box::new(Self(self.0.without_links()))
    }
}
