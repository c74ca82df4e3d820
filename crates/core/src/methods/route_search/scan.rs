//! What the searches share: getting a first solution, and going through its stops to price their moves.

use super::{
    Plan,
    moves::Move,
    neighbourhood::Neighbourhood,
    shortlist::{Entry, Shortlist, Veto},
    start::Start,
};
use crate::model::{Lens, Observer, Progress, Scene, Solution, Stepper, facts::RouteSearchFact};

#[derive(Clone)]
pub struct Scan {
    pub plan: Plan,
    pub neighbourhood: Neighbourhood,
    /// Of the moves since the plan last changed.
    pub shortlist: Shortlist,
    /// Set while the first solution is being built.
    construction: Option<Box<dyn Stepper>>,
    origin: &'static str,
    /// One for the first solution, and one for each stop whose moves have been priced.
    pub evaluations: u64,
    /// The stops since the plan last changed.
    examined: usize,
}

impl Scan {
    pub fn new(mut plan: Plan, neighbourhood: Neighbourhood, start: Start) -> Self {
        let (construction, origin) = match start {
            Start::Built(construction, name) => (Some(construction), name),
            Start::Given(solution, name) => {
                plan.load(&solution);
                (None, name)
            }
        };
        Self {
            plan,
            neighbourhood,
            shortlist: Shortlist::default(),
            construction,
            origin,
            evaluations: 0,
            examined: 0,
        }
    }

    pub fn has_begun(&self) -> bool {
        self.evaluations > 0
    }

    /// A piece of the construction, whose steps lie within the search's first.
    pub fn begin(&mut self, observer: &mut Observer) {
        if let Some(construction) = &mut self.construction {
            if observer.inside().follow(&mut **construction) == Progress::Working {
                return;
            }
            self.plan.load(&construction.solution());
        }
        self.construction = None;
        self.evaluations = 1;
        observer.step(|| RouteSearchFact::SearchBegun { from: self.origin, routes: self.plan.stops() });
    }

    /// Whether every move of the plan has been priced.
    pub fn is_complete(&self) -> bool {
        self.examined == self.plan.network.customers.len()
    }

    /// Prices the moves of the next stop, round and round. With `stops_at_gain`, it returns the first that gains.
    pub fn examine(&mut self, stops_at_gain: bool, veto: Veto, lens: &mut Lens) -> Option<Entry> {
        let customers = &self.plan.network.customers;
        let node = customers[((self.evaluations - 1) % customers.len() as u64) as usize];
        self.evaluations += 1;
        self.examined += 1;
        lens.step(|| {
            let mut own = Shortlist::default();
            self.price(node, &mut own, stops_at_gain, veto);
            (
                RouteSearchFact::MovesPriced { node, moves: own.priced(&self.plan, 0), of: own.offered },
                self.inner_scene(),
            )
        });
        let mut shortlist = std::mem::take(&mut self.shortlist);
        let found = self.price(node, &mut shortlist, stops_at_gain, veto);
        self.shortlist = shortlist;
        found
    }

    fn price(
        &self,
        node: usize,
        shortlist: &mut Shortlist,
        stops_at_gain: bool,
        veto: Veto,
    ) -> Option<Entry> {
        let mut found = None;
        self.neighbourhood.visit(&self.plan, node, &mut |candidate, delta| {
            if found.is_none() && shortlist.offer(&self.plan, candidate, delta, veto) && stops_at_gain {
                found = shortlist.best().filter(|best| best.gains(&self.plan));
            }
        });
        found
    }

    /// Returns the scan as it stood, for the step to tell of.
    pub fn make(&mut self, candidate: Move) -> Self {
        let before = self.clone();
        self.plan.rewrite(candidate.apply(&self.plan));
        self.shortlist = Shortlist::default();
        self.examined = 0;
        before
    }

    /// The best move that brings in an edge, and if possible one that is allowed. O(moves).
    pub fn best_with(&self, edge: [usize; 2], veto: Veto) -> Option<Entry> {
        let mut shortlist = Shortlist::default();
        for &node in self.plan.network.customers.iter().filter(|_| self.has_begun()) {
            self.neighbourhood.visit(&self.plan, node, &mut |candidate, delta| {
                let is_wanted = |&[a, b]: &[usize; 2]| [a, b] == edge || [b, a] == edge;
                if shortlist.best().is_none_or(|best| delta < best.delta)
                    && candidate.edges(&self.plan)[1].iter().any(is_wanted)
                {
                    shortlist.offer(&self.plan, candidate, delta, veto);
                }
            });
        }
        shortlist.nearest()
    }

    pub fn cost(&self) -> f64 {
        self.construction.as_ref().map_or(self.plan.cost, |construction| construction.cost())
    }

    pub fn solution(&self) -> Solution {
        self.construction
            .as_ref()
            .map_or_else(|| self.plan.solution(), |construction| construction.solution())
    }

    pub fn scene(&self) -> Scene {
        if self.construction.is_some() { Scene::of(self.solution()) } else { self.plan.scene() }
    }

    pub fn inner_scene(&self) -> Scene {
        Scene::of(self.plan.solution()).costing(self.plan.cost)
    }
}
