//! Tabu search: always make the best move that is allowed, even for the worse, and forbid the way back for a while.

use super::{Plan, neighbourhood::Neighbourhood, scan::Scan, shortlist::Entry, start::Start};
use crate::{
    model::{
        Fact, Layer, Observer, Progress, Scene, Solution, Stepper,
        facts::{Breach, RouteSearchFact},
    },
    order::is_better,
    run::Solver,
};

/// An edge that a move removes may not come back for `tenure` iterations.
pub fn start(
    plan: Plan,
    neighbourhood: Neighbourhood,
    start: Start,
    tenure: u64,
    iterations: u64,
) -> Box<dyn Stepper> {
    let scan = Scan::new(plan, neighbourhood, start);
    TabuSearch {
        scan,
        best: None,
        tabu: TabuList::default(),
        iteration: 0,
        preferred: None,
        tenure,
        iterations,
    }
    .boxed()
}

/// Edges by their [`Plan::key`], each with the last iteration in which it is tabu.
#[derive(Clone, Default)]
struct TabuList(Vec<([usize; 2], u64)>);

impl TabuList {
    fn objection(&self, plan: &Plan, into: &[[usize; 2]]) -> Option<Breach> {
        let mut latest_first = self.0.iter().rev();
        let &(edge, until) = latest_first.find(|(edge, _)| into.iter().any(|&leg| plan.key(leg) == *edge))?;
        Some(Breach::Tabu { edge, until })
    }

    /// A move that leads to a new best solution cannot lead back, so it is let through: it has aspiration.
    fn veto(&self, plan: &Plan, delta: f64, into: &[[usize; 2]], best: f64) -> Option<Breach> {
        self.objection(plan, into).filter(|_| !is_better(plan.cost + delta, best))
    }
}

#[derive(Clone)]
struct TabuSearch {
    scan: Scan,
    /// None until there is a first solution.
    best: Option<Plan>,
    tabu: TabuList,
    /// How many moves have been made.
    iteration: u64,
    preferred: Option<Entry>,
    tenure: u64,
    iterations: u64,
}

impl TabuSearch {
    /// From the scan and the list as they stand before the move.
    fn move_made(&self, scan: &Scan, taken: Entry, gain: f64) -> RouteSearchFact {
        let (plan, iteration) = (&scan.plan, self.iteration + 1);
        RouteSearchFact::TabuMoveMade {
            iteration,
            taken: taken.priced(plan),
            rivals: scan.shortlist.priced(plan, 1),
            of: scan.shortlist.offered,
            until: iteration + self.tenure,
            is_aspired: self.tabu.objection(plan, &taken.candidate.edges(plan)[1]).is_some(),
            gain,
        }
    }

    fn best_with(&self, edge: [usize; 2]) -> Option<Entry> {
        self.scan.best_with(edge, &|plan, delta, into| self.tabu.veto(plan, delta, into, self.cost()))
    }

    fn make(&mut self, taken: Entry, observer: &mut Observer) {
        let (record, before) = (self.cost(), self.scan.make(taken.candidate));
        let plan = &self.scan.plan;
        // A solution that keeps to the fleet beats any that does not.
        let is_record = self
            .best
            .as_ref()
            .is_none_or(|best| plan.excess() < best.excess() || is_better(plan.cost, best.cost));
        let gain = if is_record { record - plan.cost } else { 0.0 };
        let lens = &mut observer.inside();
        if is_record {
            lens.note_record();
            self.best = Some(plan.clone());
        }
        lens.step(|| (self.move_made(&before, taken, gain), self.scan.inner_scene()));
        observer.step(|| self.move_made(&before, taken, gain));

        self.iteration += 1;
        let [out, _] = taken.candidate.edges(&before.plan);
        self.tabu.0.extend(out.into_iter().map(|leg| (plan.key(leg), self.iteration + self.tenure)));
        self.tabu.0.retain(|&(_, until)| until > self.iteration);
    }
}

impl Solver for TabuSearch {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !self.scan.has_begun() {
            self.scan.begin(observer);
            self.best = self.scan.has_begun().then(|| self.scan.plan.clone());
        } else if let Some(taken) = self.preferred.take() {
            self.make(taken, observer);
        } else if !self.scan.is_complete() {
            let (tabu, record) = (&self.tabu, self.cost());
            self.scan.examine(
                false,
                &|plan, delta, into| tabu.veto(plan, delta, into, record),
                &mut observer.inside(),
            );
        } else if let Some(taken) = self.scan.shortlist.best() {
            self.make(taken, observer);
        } else {
            observer.step(|| RouteSearchFact::NoMoveAllowed {
                moves: self.scan.shortlist.priced(&self.scan.plan, 0),
            });
            return Progress::Done;
        }
        Progress::until(self.iteration == self.iterations)
    }

    fn evaluations(&self) -> u64 {
        self.scan.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.as_ref().map_or_else(|| self.scan.cost(), |best| best.cost)
    }

    fn solution(&self) -> Solution {
        self.best.as_ref().map_or_else(|| self.scan.solution(), Plan::solution)
    }

    /// At the end, the best solution takes the place of the current one, whose colours would not fit it.
    fn scene(&self) -> Scene {
        let layers = vec![Layer::new("tabu", self.tabu.0.iter().map(|&(edge, _)| edge).collect())];
        Scene { layers, ..Scene::of(self.scan.solution()) }.costing(self.scan.cost())
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.preferred = self.best_with(edge);
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let best = self.best_with(edge)?;
        let fact = match best.breach {
            Some(_) => RouteSearchFact::MoveNotMade { guess: best.priced(&self.scan.plan) },
            None => self.move_made(&self.scan, best, 0.0),
        };
        Some(fact.into())
    }
}
