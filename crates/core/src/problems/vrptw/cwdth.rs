//! The coefficient weighted distance time heuristic.

use super::{CITATION, OBJECTIVE, Objective};
use crate::{
    methods::trips::{Roads, Trip, length_of},
    model::{Effort, Observer, Progress, Scene, Setup, Solution, SolverSpec, facts::WindowFact, line},
    order::is_better,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "cwdth",
    name: "Near or urgent (CWDTH)",
    summary: "Sends each vehicle on to the customer with the best mix of nearness and urgency that it can still serve. It \
              tries 101 weights for the mix, and keeps the best solution: by default the one with the least vehicles × distance.",
    citation: CITATION,
    params: &[OBJECTIVE],
    pseudocode: &[
        line("for k = 0, 0.01, …, 1:", &[]),
        line("  while customers are left:", &[]),
        line("    go to the one in reach with the least k · distance + (1 − k) · due time", &[]),
        line("    if there is none, take a new vehicle", &[]),
        line("  compare the solution with the best", &["weighted"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    effort: Effort::Search,
    pace: 6.0,
    handles: crate::model::Handles::ALL,
    ..SolverSpec::construction(|setup| Ok(Weights::new(setup).boxed()))
};

const STEPS: u64 = 100;

pub fn build(roads: &Roads, weight: f64) -> Vec<Trip> {
    let (mut left, mut trips) = (roads.customers.clone(), Vec::new());
    while !left.is_empty() {
        let (mut visits, mut at, mut time, mut load) =
            (Vec::new(), roads.depot, roads.windows[roads.depot][0], 0.0);
        loop {
            let mut best: Option<(f64, usize, f64)> = None;
            for (place, &node) in left.iter().enumerate() {
                let way = roads.distances.get_inline(at, node);
                let score =
                    weight * way + (1.0 - weight) * roads.windows[node][1].min(crate::limits::MAGNITUDE);
                if best.is_none_or(|best| score < best.0)
                    && roads.fits(load + roads.demands[node])
                    && let Some(leaving) = roads.leave(node, time + way)
                    && leaving + roads.distances.get(node, roads.depot) <= roads.windows[roads.depot][1]
                {
                    best = Some((score, place, leaving));
                }
            }
            let Some((_, place, leaving)) = best else { break };
            (at, time) = (left.remove(place), leaving);
            visits.push((at, roads.demands[at]));
            load += roads.demands[at];
        }
        trips.push(roads.trip(visits));
    }
    trips
}

#[derive(Clone)]
pub struct Weights {
    pub roads: Arc<Roads>,
    pub objective: Objective,
    pub best: Vec<Trip>,
    pub best_weight: f64,
    latest: Vec<Trip>,
    passes: u64,
}

impl Weights {
    pub fn new(setup: &Setup) -> Self {
        let (roads, objective) = (Roads::new(setup.instance, false), Objective::of(setup.settings));
        Self { roads, objective, best: Vec::new(), best_weight: 0.0, latest: Vec::new(), passes: 0 }
    }

    pub fn is_done(&self) -> bool {
        self.passes > STEPS
    }

    pub fn value(&self, trips: &[Trip]) -> f64 {
        self.objective.of_trips(trips, &self.roads)
    }
}

impl Solver for Weights {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let weight = self.passes as f64 / STEPS as f64;
        self.latest = build(&self.roads, weight);
        let is_record = self.passes == 0 || is_better(self.value(&self.latest), self.value(&self.best));
        if is_record {
            (self.best, self.best_weight) = (self.latest.clone(), weight);
        }
        self.passes += 1;
        observer.step(|| WindowFact::Weighted {
            weight,
            vehicles: self.latest.len(),
            distance: length_of(&self.latest),
            is_record,
        });
        Progress::until(self.is_done())
    }

    fn evaluations(&self) -> u64 {
        self.passes
    }

    fn cost(&self) -> f64 {
        length_of(&self.best)
    }

    fn solution(&self) -> Solution {
        self.roads.solution(&self.best)
    }

    fn scene(&self) -> Scene {
        Scene {
            cost: Some(length_of(&self.latest)),
            in_turns: true,
            ..Scene::of(self.roads.solution(&self.latest))
        }
    }
}
