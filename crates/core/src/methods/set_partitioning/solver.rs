//! The run: two steps for each customer.

use super::{Prices, Set, table::Table};
use crate::{
    model::{
        Observer, PALETTE, Progress, Scene, Solution,
        facts::{PricedSet, ProofFact},
    },
    run::Solver,
};
use std::sync::Arc;

/// One piece of work prices so many sets, or looks at so many groups.
const SETS_AT_ONCE: usize = 1_024;
const GROUPS_AT_ONCE: usize = 200_000;
const SHOWN_CHOICES: usize = 6;

#[derive(Clone)]
pub struct SetPartitioning<P> {
    prices: P,
    table: Arc<Table>,
    /// How many customers have been admitted, and the optimum for those. It is infinite if they cannot be served.
    served: usize,
    groups: Vec<Set>,
    cost: f64,
}

impl<P: Prices> SetPartitioning<P> {
    pub fn new(prices: P) -> Self {
        let customers = prices.customers();
        let limit = customers
            .network
            .fleet
            .map(|fleet| fleet.vehicles)
            .filter(|&limit| limit < customers.nodes.len());
        Self { prices, table: Arc::new(Table::new(limit)), served: 0, groups: Vec::new(), cost: 0.0 }
    }

    fn waiting(&self) -> usize {
        self.prices.customers().nodes.len() - self.served
    }

    fn newcomer(&self) -> usize {
        self.prices.customers().nodes[self.served]
    }

    /// The sets of the newcomer and any customers before it.
    fn new_sets(&self) -> std::ops::Range<Set> {
        1 << self.served..2 << self.served
    }

    fn feasible_sets(&self) -> impl Iterator<Item = Set> {
        self.new_sets().filter(|&set| self.table.prices[set].is_finite())
    }

    fn priced(&self, set: Set, rest: f64) -> PricedSet {
        PricedSet {
            nodes: self.prices.customers().nodes_of(set).collect(),
            cost: self.table.prices[set],
            rest,
        }
    }

    fn price(&mut self, observer: &mut Observer) {
        let end = self.new_sets().end;
        let prices = &mut Arc::make_mut(&mut self.table).prices;
        let sets = (prices.len()..end).take(SETS_AT_ONCE);
        prices.extend(sets.map(|set| self.prices.price_next(set)));
        if prices.len() == end {
            observer.step(|| {
                let rank = |set: Set| (set.count_ones(), -self.table.prices[set]);
                let largest =
                    self.feasible_sets().reduce(|best, set| if rank(set) > rank(best) { set } else { best });
                ProofFact::SetsPriced {
                    newcomer: self.newcomer(),
                    sets: self.new_sets().len(),
                    feasible: self.feasible_sets().count(),
                    largest: largest.map(|set| self.priced(set, 0.0)),
                    edges: largest.map_or(Vec::new(), |set| self.prices.edges(set)),
                }
            });
        }
    }

    /// The table lacks the sets of the last customer that was admitted, until the next one needs them.
    fn fill(&mut self) {
        let (end, table, mut work) = (self.new_sets().start, Arc::make_mut(&mut self.table), 0);
        while table.filled() < end && work < GROUPS_AT_ONCE {
            work += table.fill_next();
        }
    }

    fn admit(&mut self, observer: &mut Observer) {
        let all = self.new_sets().end - 1;
        let mut best: Vec<(Set, f64)> = Vec::new();
        for choice in self.table.choices(all, 0) {
            best.insert(best.partition_point(|better| better.1 <= choice.1), choice);
            best.truncate(SHOWN_CHOICES);
        }
        self.cost = best.first().map_or(f64::INFINITY, |choice| choice.1);
        self.groups = best.first().map_or(Vec::new(), |choice| self.table.split(all, choice.0));
        let told = |group: Set| self.priced(group, self.table.least(all ^ group, 1));
        let (newcomer, mut lens) = (self.newcomer(), observer.inside());
        for (rank, &(group, cost)) in (1..).zip(&best) {
            lens.step(|| {
                let fact =
                    ProofFact::SetWeighed { newcomer, rank, choice: told(group), excess: cost - self.cost };
                (fact, self.scene_of(&self.table.split(all, group)).costing(cost))
            });
        }
        observer.step(|| ProofFact::TableExtended {
            newcomer,
            served: self.served + 1,
            waiting: self.waiting() - 1,
            feasible: self.feasible_sets().count(),
            choices: best.iter().map(|choice| told(choice.0)).collect(),
        });
        self.served += 1;
    }

    fn scene_of(&self, groups: &[Set]) -> Scene {
        let customers = self.prices.customers();
        let mut tints = vec![None; customers.network.nodes()];
        for (index, &group) in groups.iter().enumerate() {
            customers.nodes_of(group).for_each(|node| tints[node] = Some((index % PALETTE) as u8));
        }
        Scene { tints: Some(tints), ..Scene::of(self.prices.solution(groups)) }
    }
}

impl<P: Prices> Solver for SetPartitioning<P> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.waiting() == 0 {
            return Progress::Done;
        }
        if self.table.prices.len() < self.new_sets().end {
            self.price(observer);
        } else if self.table.filled() < self.new_sets().start {
            self.fill();
        } else {
            self.admit(observer);
        }
        Progress::until(self.waiting() == 0)
    }

    fn evaluations(&self) -> u64 {
        (self.waiting() == 0).into()
    }

    fn cost(&self) -> f64 {
        self.cost
    }

    /// The optimum for some of the customers is no bound: a further one may be a short cut.
    fn lower_bound(&self) -> Option<f64> {
        (self.waiting() == 0).then_some(self.cost)
    }

    fn solution(&self) -> Solution {
        self.prices.solution(&self.groups)
    }

    fn scene(&self) -> Scene {
        self.scene_of(&self.groups)
    }

    fn bytes(&self) -> usize {
        self.prices.bytes() + self.table.bytes()
    }
}
