//! Clarke-Wright for the tuners, which run it thousands of times.

use super::model::Cvrp;
use crate::{
    error::{Error, Result},
    methods::{
        savings::{
            Expression, Merger, PairTable, ParallelSavings, Prohibition, Ranking, Reordering, Rescored,
            Routes,
        },
        tuning::{Axes, Heuristic},
    },
    model::{Instance, Settings, Solution, Stepper, facts::Vector},
    run::{Scratch, Solver},
};
use std::sync::{Arc, OnceLock};

#[derive(Clone)]
struct ClarkeWright {
    routes: Routes,
    /// Made by the first run, so that starting is instant.
    table: Arc<OnceLock<PairTable>>,
    ranking: Scratch<Ranking>,
}

pub fn routes(instance: &Instance, settings: &Settings) -> Result<Routes> {
    let model = instance.model::<Cvrp>();
    let routes = Routes::new(model.network.scored_by(Expression::of(settings)?), model.limit.clone());
    if instance.is_directed() && is_reordered(&routes) {
        return Err(Error::new(
            "A formula with the routes' loads needs closed routes, and the same distance both ways.",
            "Leave the loads out of the formula.",
        ));
    }
    if instance.distances().is_large() && is_reordered(&routes) {
        return Err(Error::new(
            format!("A formula with the routes' loads takes at most {} nodes.", crate::limits::NODES),
            "Leave the loads out of the formula.",
        ));
    }
    Ok(routes)
}

pub fn heuristic(instance: &Instance, settings: &Settings) -> Result<Box<dyn Heuristic>> {
    let routes = routes(instance, settings)?;
    if is_reordered(&routes) {
        return Ok(Reordering::boxed(routes));
    }
    Ok(Box::new(ClarkeWright { routes, table: Arc::default(), ranking: Scratch::default() }))
}

/// Whether a user's formula makes the scores change with the loads.
pub fn is_reordered(routes: &Routes) -> bool {
    routes.network().formula.as_ref().is_some_and(|formula| formula.uses_loads())
}

impl Heuristic for ClarkeWright {
    fn axes(&self) -> Axes {
        Routes::AXES
    }

    fn run(&mut self, vector: Vector, prohibition: &mut Prohibition) -> f64 {
        let (routes, ranking) = (&mut self.routes, &mut *self.ranking);
        let table = self.table.get_or_init(|| {
            let network = routes.network();
            let mut pairs = network.listed(PairTable::all_pairs(&network.customers));
            pairs.retain(|&[i, j]| network.fits(network.demands[i as usize] + network.demands[j as usize]));
            PairTable::new(network, pairs, Routes::base)
        });
        routes.reset();
        ranking.deal(table, routes.network(), vector);
        for bucket in 0..ranking.bucket_count() {
            for place in ranking.sort_bucket(table, bucket, |[i, j]| routes.may_join(i as usize, j as usize))
            {
                let [i, j] = table.ends[ranking.order[place] as usize].map(|node| node as usize);
                if routes.judge(i, j).is_ok() && !prohibition.forbids() {
                    routes.merge(i, j);
                    if routes.groups() <= routes.network().fewest_groups {
                        return routes.cost();
                    }
                }
            }
        }
        routes.cost()
    }

    fn solution(&self) -> Solution {
        self.routes.solution()
    }

    fn watch(&self, vector: Vector, prohibition: Prohibition) -> Box<dyn Stepper> {
        let mut routes = self.routes.clone();
        routes.reset();
        ParallelSavings::new(routes, vector).into_trial(prohibition).boxed()
    }

    fn duplicate(&self) -> Box<dyn Heuristic> {
        Box::new(self.clone())
    }
}
