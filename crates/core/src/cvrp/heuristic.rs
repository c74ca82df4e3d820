//! Clarke-Wright for the tuners, which run it thousands of times.

use crate::{
    instance::Instance,
    run::{Scratch, Solver, Stepper},
    savings::{Merger, PairTable, ParallelSavings, Ranking, Routes, Vector},
    search::{Axes, Heuristic, Veto},
    solution::Solution,
};
use std::sync::{Arc, OnceLock};

#[derive(Clone)]
pub struct ClarkeWright {
    routes: Routes,
    /// Made by the first run, so that starting is instant.
    table: Arc<OnceLock<PairTable>>,
    ranking: Scratch<Ranking>,
}

impl ClarkeWright {
    pub fn boxed(instance: &Instance) -> Box<dyn Heuristic> {
        let routes = Routes::new(instance, instance.document().capacity);
        Box::new(Self { routes, table: Arc::default(), ranking: Scratch::default() })
    }
}

impl Heuristic for ClarkeWright {
    fn axes(&self) -> Axes {
        &["λ", "μ", "ν"]
    }

    fn run(&mut self, vector: Vector, veto: &mut Veto) -> f64 {
        let (routes, ranking) = (&mut self.routes, &mut *self.ranking);
        let table = self.table.get_or_init(|| {
            let network = routes.network();
            let mut pairs = PairTable::all_pairs(&network.customers);
            pairs.retain(|&[i, j]| network.fits(network.demands[i as usize] + network.demands[j as usize]));
            PairTable::new(network, pairs, Routes::base)
        });
        routes.reset();
        ranking.deal(table, vector);
        for bucket in 0..ranking.bucket_count() {
            for place in ranking.sort_bucket(table, bucket, |[i, j]| routes.may_join(i as usize, j as usize))
            {
                let [i, j] = table.ends[ranking.order[place] as usize].map(|node| node as usize);
                if routes.judge(i, j).is_ok() && !veto.forbids() {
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

    fn watch(&self, vector: Vector) -> Box<dyn Stepper> {
        let mut routes = self.routes.clone();
        routes.reset();
        ParallelSavings::new(routes, vector).boxed()
    }

    fn duplicate(&self) -> Box<dyn Heuristic> {
        Box::new(self.clone())
    }
}
