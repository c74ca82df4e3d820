//! The coefficient weighted distance time heuristic.

use super::{
    CITATION,
    model::Vrptw,
    objective::{OBJECTIVE, Objective},
};
use crate::{
    methods::trips::{ProblemData, Trip, Visit, length_of},
    model::{
        Effort, Handles, Lens, Observer, Progress, Scene, Setup, SmallExample, Solution, SolverSpec,
        facts::{Urgency, WindowFact, WindowSearchFact, best_few},
        line,
    },
    order::is_better,
    order::smaller,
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
        line(
            "    go to the one in reach with the least k · distance + (1 − k) · due time, or else take a new vehicle",
            &["next-customer"],
        ),
        line("  compare the solution with the best", &["weighted"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    effort: Effort::Search,
    pace: 6.0,
    small: Some(SmallExample { example: "house-calls", settings: "" }),
    handles: Handles::ALL,
    ..SolverSpec::construction(|setup| Ok(Cwdth::new(setup).boxed()))
};

const STEPS: u64 = 100;

/// A customer that the vehicle can serve next, and still be back in time.
#[derive(Clone, Copy)]
struct Candidate {
    /// Among the unserved.
    place: usize,
    score: f64,
    departure: f64,
}

/// A trip under construction.
struct Vehicle {
    visits: Vec<Visit>,
    at: usize,
    time: f64,
    load: f64,
}

impl Vehicle {
    fn new(data: &ProblemData) -> Self {
        Self { visits: Vec::new(), at: data.depot, time: data.windows[data.depot].ready, load: 0.0 }
    }

    #[inline]
    fn score(&self, data: &ProblemData, node: usize, weight: f64) -> f64 {
        let due = smaller(data.windows[node].due, crate::limits::MAGNITUDE);
        weight * data.distances.get_inline(self.at, node) + (1.0 - weight) * due
    }

    /// When it would leave a customer, if it has room for that one and is in time there and back at the depot.
    #[inline(always)]
    fn departure(&self, data: &ProblemData, node: usize) -> Option<f64> {
        if !data.fits(self.load + data.demands[node]) {
            return None;
        }
        data.departure(node, self.time + data.travel_time(self.at, node)).filter(|departure| {
            departure + data.travel_time(node, data.depot) <= data.windows[data.depot].due
        })
    }

    /// The first of those with the lowest score. O(n).
    fn choose(&self, data: &ProblemData, unserved: &[usize], weight: f64) -> Option<Candidate> {
        let mut best: Option<Candidate> = None;
        for (place, &node) in unserved.iter().enumerate() {
            let score = self.score(data, node, weight);
            if best.is_none_or(|best| score < best.score)
                && let Some(departure) = self.departure(data, node)
            {
                best = Some(Candidate { place, score, departure });
            }
        }
        best
    }

    /// Tells how it has chosen. It is the `number`th vehicle.
    fn choice(
        &self,
        data: &ProblemData,
        unserved: &[usize],
        weight: f64,
        number: usize,
        to: Option<usize>,
    ) -> WindowSearchFact {
        let trip = Trip::new(data, self.visits.clone());
        let urgency = |node: usize| Urgency {
            node,
            distance: data.distances.get(self.at, node),
            due: data.windows[node].due.min(crate::limits::MAGNITUDE),
            score: self.score(data, node, weight),
            obstacle: trip.obstacle_to(data, trip.visits.len(), data.full_visit(node)),
        };
        let (open, barred) = unserved.iter().partition(|&&node| self.departure(data, node).is_some());
        let shortlist =
            |nodes: Vec<usize>| best_few(nodes, |&node| self.score(data, node, weight)).into_iter();
        let listed = shortlist(open).take(3).chain(shortlist(barred).take(3)).map(urgency).collect();
        WindowSearchFact::NextCustomer {
            vehicle: number,
            from: self.at,
            to,
            time: self.time,
            weight,
            candidates: best_few(listed, |candidate| candidate.score),
            of: unserved.len(),
        }
    }

    fn serve(&mut self, visit: Visit, departure: f64) {
        self.visits.push(visit);
        self.at = visit.node;
        self.time = departure;
        self.load += visit.amount;
    }
}

/// One pass, with this weight on distance. O(n²).
pub fn build(data: &ProblemData, weight: f64, lens: &mut Lens) -> Vec<Trip> {
    let mut unserved = data.customers.clone();
    let mut trips = Vec::new();
    while !unserved.is_empty() {
        let mut vehicle = Vehicle::new(data);
        loop {
            let next = vehicle.choose(data, &unserved, weight);
            lens.step(|| {
                let to = next.map(|next| unserved[next.place]);
                let visits =
                    vehicle.visits.iter().copied().chain(to.map(|node| data.full_visit(node))).collect();
                let scene = data.scene(&[&trips[..], &[Trip::new(data, visits)]].concat());
                (vehicle.choice(data, &unserved, weight, trips.len() + 1, to), scene)
            });
            let Some(next) = next else { break };
            vehicle.serve(data.full_visit(unserved.remove(next.place)), next.departure);
        }
        trips.push(Trip::new(data, vehicle.visits));
    }
    trips
}

#[derive(Clone)]
pub struct Cwdth {
    pub data: Arc<ProblemData>,
    pub objective: Objective,
    pub best: Vec<Trip>,
    pub best_weight: f64,
    latest: Vec<Trip>,
    passes: u64,
}

impl Cwdth {
    pub fn new(setup: &Setup) -> Self {
        let data = setup.instance.model::<Vrptw>().data.clone();
        let objective = Objective::new(setup.settings, &data);
        Self { data, objective, best: Vec::new(), best_weight: 0.0, latest: Vec::new(), passes: 0 }
    }

    /// The next pass. The lens hears of its choices, and of the result.
    pub fn pass(&mut self, lens: &mut Lens) -> WindowFact {
        let weight = self.passes as f64 / STEPS as f64;
        self.latest = build(&self.data, weight, lens);
        let is_record =
            self.passes == 0 || is_better(self.objective.of(&self.latest), self.objective.of(&self.best));
        if is_record {
            self.best.clone_from(&self.latest);
            self.best_weight = weight;
        }
        self.passes += 1;
        let fact = WindowFact::Weighted {
            weight,
            vehicles: self.latest.len(),
            distance: length_of(&self.latest),
            is_record,
        };
        if is_record {
            lens.note_record();
        }
        lens.step(|| (fact.clone(), self.scene()));
        fact
    }

    pub fn is_done(&self) -> bool {
        self.passes > STEPS
    }
}

impl Solver for Cwdth {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let fact = self.pass(&mut observer.inside());
        observer.step(|| fact);
        Progress::until(self.is_done())
    }

    fn evaluations(&self) -> u64 {
        self.passes
    }

    fn cost(&self) -> f64 {
        length_of(&self.best)
    }

    fn solution(&self) -> Solution {
        self.data.solution(&self.best)
    }

    fn scene(&self) -> Scene {
        self.data.scene(&self.latest)
    }
}
