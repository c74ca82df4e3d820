//! One move of the annealing: a ruin and a recreation, or an exchange of legs.

use super::{
    super::{focus::Focus, regions},
    context::Context,
    edge_exchange,
    plan::Plan,
    recreate,
    string_removal::Ruin,
};
use crate::{
    methods::annealing::{MoveLens, Moves, Schedule},
    model::Solution,
    order,
    random::Random,
};
use std::sync::Arc;

/// On routes with more customers, more of the moves exchange legs.
const LONG_ROUTE: f64 = 40.0;

#[derive(Clone)]
pub struct RouteMoves {
    context: Arc<Context>,
    plan: Plan,
    focus: Focus,
    ruin: Ruin,
    /// Of the routes at the start.
    mean_size: f64,
}

impl RouteMoves {
    pub fn new(context: Context) -> Self {
        let plan = Plan::new(&[], &context);
        Self {
            context: Arc::new(context),
            plan,
            focus: Focus::default(),
            ruin: Ruin::default(),
            mean_size: 0.0,
        }
    }

    fn routes_in_use(&self) -> usize {
        self.plan.real_routes().iter().filter(|route| route.size > 0).count()
    }
}

impl Moves for RouteMoves {
    fn nodes_a_copy(&self) -> Option<usize> {
        Some(8)
    }

    fn cools_once(&self) -> bool {
        true
    }

    /// If there are more routes than vehicles, the lightest come last and so are the extra ones.
    fn resume(&mut self, solution: &Solution) {
        let network = &self.context.network;
        let mut routes = solution.routes().unwrap_or_default().to_vec();
        if network.fleet.is_some_and(|fleet| routes.len() > fleet.vehicles) {
            let lightness =
                |route: &Vec<usize>| -route.iter().map(|&node| network.demands[node]).sum::<f64>();
            let order = order::rising(&routes.iter().map(lightness).collect::<Vec<_>>());
            routes = order.into_iter().map(|index| routes[index].clone()).collect();
        }
        self.plan = Plan::new(&routes, &self.context);
        self.focus = Focus::on(routes.into_iter().flatten());
        self.mean_size = self.focus.customers.len() as f64 / self.routes_in_use().max(1) as f64;
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.resume(solution);
        let context = &self.context;
        let customers = self.focus.customers.len().max(1) as f64;
        let fixed: f64 = self.plan.real_routes().iter().map(|route| context.fixed_cost(route.load)).sum();
        let scale = context.nearest.spacing() + 0.1 * fixed / customers;
        // Long routes change their course only by several long legs at once, which takes more heat.
        let heat =
            if context.windows.is_some() { 2.0 } else { (self.mean_size.clamp(6.0, 150.0) / 10.0).sqrt() };
        // Vehicle types and windows make deep valleys, so a fresh start pays sooner.
        let longest = if context.vehicles.is_some() || context.windows.is_some() { 2_560 } else { 20_480 };
        Schedule {
            hot: 1.5 * heat * scale,
            cold: 0.06 * heat.sqrt() * scale,
            rounds: [5, longest],
            mild_rounds: 6,
        }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let Self { context, plan, focus, ruin, mean_size } = self;
        let seed = focus.next(&context.nearest, |node| plan.is_present(node as u32), random);
        let is_exchange = random.chance(if *mean_size > LONG_ROUTE { 0.65 } else { 0.4 });
        let change = if is_exchange {
            edge_exchange::attempt(plan, context, seed as u32, allowance, random, lens)
        } else {
            lens.name("ruin and recreate");
            ruin.apply(plan, context, seed, random, lens);
            recreate::apply(plan, context, ruin, allowance, random, lens)
        };
        let is_restored = change.is_some() && !is_exchange && ruin.is_restored(plan);
        let change = if is_restored { Some(0.0) } else { change };
        if let Some(change) = change {
            lens.priced(change, || plan.solution(context));
        }
        // Where distances break the triangle inequality, even losing a customer can make a route late.
        let kept = change.filter(|&change| is_restored || (change <= allowance && plan.is_in_time(context)));
        match kept {
            Some(_) if !is_restored => plan.commit(context),
            _ => plan.undo(),
        }
        kept
    }

    fn cost(&self) -> f64 {
        self.plan.cost(&self.context)
    }

    fn solution(&self) -> Solution {
        self.plan.solution(&self.context)
    }

    fn bytes(&self) -> usize {
        64 * self.plan.stops.len()
    }

    /// Parts would not know of each other's vehicles.
    fn is_divisible(&self, islands: usize) -> bool {
        self.context.network.fleet.is_none()
            && self.context.vehicles.is_none()
            && regions::are_worthwhile(islands, self.routes_in_use(), self.focus.customers.len())
    }

    fn parts(&self, count: usize, random: &mut Random) -> Vec<(Solution, usize)> {
        let part = |routes: Vec<Vec<usize>>| {
            let customers = routes.iter().map(Vec::len).sum();
            (Solution::Routes { routes }, customers)
        };
        regions::divide(self.plan.to_routes(), count, &self.context.network.distances, random)
            .into_iter()
            .map(part)
            .collect()
    }
}
