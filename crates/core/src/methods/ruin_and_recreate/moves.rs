//! One move of the annealing: a ruin and a recreation, or one of the shape's local moves.

use super::{
    context::Context, partition::Partition, recreate::Recreate, route::Route, ruin::Ruin, shape::Shape,
    subtree::Subtree,
};
use crate::{
    error::Result,
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        savings::{DurationLimit, Network, VehicleTypes},
    },
    model::{Setup, Solution, SolverSpec, Stepper},
    random::Random,
};
use std::sync::Arc;

#[derive(Clone)]
pub struct RuinAndRecreate<S> {
    context: Arc<Context>,
    partition: Partition<S>,
    ruin: Ruin,
    recreate: Recreate,
    /// Of the groups at the start.
    mean_size: f64,
}

/// The annealing on routes, from a construction. With `vehicles`, each route pays for the cheapest that can carry it.
pub fn start_on_routes(
    construction: &SolverSpec,
    setup: &Setup,
    network: &Arc<Network>,
    limit: &DurationLimit,
    vehicles: Option<VehicleTypes>,
) -> Result<Box<dyn Stepper>> {
    let context = Context::new(Arc::clone(network), limit.clone(), vehicles);
    match network.distances.is_directed() {
        true => annealing::start(construction, setup, RuinAndRecreate::new(Route::<true>, context)),
        false => annealing::start(construction, setup, RuinAndRecreate::new(Route::<false>, context)),
    }
}

impl RuinAndRecreate<Subtree> {
    pub fn of_subtrees(network: Arc<Network>) -> Self {
        Self::new(Subtree::default(), Context::new(network, DurationLimit::none(), None))
    }
}

impl<S: Shape> RuinAndRecreate<S> {
    fn new(shape: S, context: Context) -> Self {
        Self {
            partition: Partition::new(shape, context.network.nodes()),
            context: Arc::new(context),
            ruin: Ruin::default(),
            recreate: Recreate::default(),
            mean_size: 1.0,
        }
    }

    fn ruin_and_recreate(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let Self { context, partition, ruin, recreate, mean_size } = self;
        lens.name("ruin and recreate");
        let ruined = ruin.apply(partition, context, *mean_size, random, lens);
        recreate.apply(partition, context, ruined, allowance, random, lens)
    }

    fn local_move(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let customers = &self.context.network.customers;
        let node = customers[random.below(customers.len())];
        S::local_move(&mut self.partition, &self.context, node, allowance, random, lens)
    }
}

impl<S: Shape> Moves for RuinAndRecreate<S> {
    fn load(&mut self, solution: &Solution) -> Schedule {
        let Self { context, partition, .. } = self;
        partition.load(solution, context);
        let customers = context.network.customers.len().max(1) as f64;
        self.mean_size = customers / partition.groups.len().max(1) as f64;
        let fixed: f64 = partition.groups.iter().map(|group| context.fixed_cost(group.load)).sum();
        let scale = context.nearest.spacing() + 0.1 * fixed / customers;
        Schedule { hot: S::HEAT[0] * scale, cold: S::HEAT[1] * scale, rounds: S::ROUNDS, mild_rounds: 7 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let change = match random.chance(S::local_share(self.mean_size)) {
            true => self.local_move(allowance, random, lens),
            false => self.ruin_and_recreate(allowance, random, lens),
        };
        if let Some(change) = change {
            lens.priced(change, || self.solution());
        }
        // Where distances break the triangle inequality, even losing a customer can lengthen a route.
        let kept = change.filter(|&change| change <= allowance && self.partition.is_in_time(&self.context));
        match kept {
            Some(_) => self.partition.commit(&self.context),
            None => self.partition.undo(),
        }
        kept
    }

    fn cost(&self) -> f64 {
        self.partition.cost(&self.context)
    }

    fn solution(&self) -> Solution {
        self.partition.solution(&self.context)
    }

    fn bytes(&self) -> usize {
        64 * self.context.network.nodes() + 160 * self.partition.groups.len()
    }
}
