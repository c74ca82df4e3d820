//! Esau-Williams for the tuners, which run it thousands of times.

use super::{construction::Construction, forest::Forest, model::Cmst};
use crate::{
    error::Result,
    methods::{
        savings::{Expression, Network, PLAIN, Prohibition},
        tuning::{Axes, Heuristic},
    },
    model::{Instance, Settings, Solution, Stepper, facts::Vector},
    run::Solver,
};
use std::sync::Arc;

struct EsauWilliams(Forest<Vector>);

pub fn network(instance: &Instance, settings: &Settings) -> Result<Arc<Network>> {
    Ok(instance.model::<Cmst>().network.scored_by(Expression::of(settings)?))
}

pub fn heuristic(instance: &Instance, settings: &Settings) -> Result<Box<dyn Heuristic>> {
    Ok(Box::new(EsauWilliams(Forest::new(network(instance, settings)?, PLAIN, false))))
}

impl Heuristic for EsauWilliams {
    fn axes(&self) -> Axes {
        &["α", "β", "γ"]
    }

    fn run(&mut self, vector: Vector, prohibition: &mut Prohibition) -> f64 {
        let forest = &mut self.0;
        forest.scoring = vector;
        forest.reset();
        while forest.add_row() {}
        while let Some(offer) = forest.top().filter(|_| !forest.is_at_bound()) {
            if prohibition.forbids() { forest.forbid(&offer) } else { forest.merge(&offer) }
        }
        forest.cost()
    }

    fn solution(&self) -> Solution {
        self.0.solution()
    }

    fn merges(&self) -> Option<&[[usize; 2]]> {
        Some(&self.0.edges)
    }

    fn watch(&self, vector: Vector, prohibition: Prohibition) -> Box<dyn Stepper> {
        Construction::new(self.0.network.clone(), vector, prohibition).boxed()
    }

    fn duplicate(&self) -> Box<dyn Heuristic> {
        Box::new(Self(self.0.without_links()))
    }
}
