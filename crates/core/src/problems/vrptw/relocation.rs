//! The paper's two searches. Both move one customer at a time to another route, and differ in what they go on from.

use super::{
    CITATION,
    cwdth::Cwdth,
    objective::{OBJECTIVE, Objective},
};
use crate::{
    methods::trips::{
        Position, ProblemData, Trip, length_of,
        relocate::{self, Relocate},
    },
    model::{
        Effort, Line, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec, Start,
        facts::WindowFact, line,
    },
    order::is_better,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

const ITERATIONS: Param = Param::integer("iterations", "Iterations", 4_000, [1, 1_000_000])
    .help("Each has some random moves and a descent.");

const fn drain(default: f64) -> Param {
    Param::number("drain", "Draining", default, [0.0, 1.0], 0.01).help(
        "The share of iterations whose random moves try to empty the shortest route. The paper has none.",
    )
}

const fn pseudocode(acceptance: &'static str) -> [Line; 6] {
    [
        line("build a solution by CWDTH", &["weighted"]),
        line("descend: make the best move of one customer to another route, while one gains", &["relocated"]),
        line("repeat:", &[]),
        line("  make a few random moves, and descend", &[]),
        line(acceptance, &["iterated"]),
        line("return the best solution", &["finished"]),
    ]
}

const fn entry(start: Start) -> SolverSpec {
    SolverSpec {
        citation: CITATION,
        max_nodes: super::MAX_NODES,
        randomised: true,
        effort: Effort::Search,
        pace: 5.0,
        handles: crate::model::Handles::ALL,
        ..SolverSpec::construction(start)
    }
}

pub static ITERATED: SolverSpec = SolverSpec {
    id: "iterated-local-search",
    name: "Iterated local search",
    summary: "Moves single customers between routes until no move gains. It then disturbs the best solution by a few random \
              moves and descends again, and keeps the result only if it is a new best.",
    params: &[OBJECTIVE, drain(0.0), ITERATIONS],
    pseudocode: &pseudocode("  go back to the best, unless this is better"),
    ..entry(|setup| Ok(Search::new(setup, None).boxed()))
};

pub static ANNEALING: SolverSpec = SolverSpec {
    id: "annealing",
    name: "Simulated annealing",
    summary: "Disturbs and descends as the iterated local search does, but may go on from a worse solution: the more \
              likely, the nearer that is to the best and the higher the temperature.",
    params: &[
        OBJECTIVE,
        Param::number("temperature", "Temperature", 0.1, [0.001, 5.0], 0.01).help(
            "At first, a solution this share above the best is kept with chance 1/e. It falls to a tenth.",
        ),
        drain(0.05),
        ITERATIONS,
    ],
    pseudocode: &pseudocode("  if it is worse, keep it with chance exp(−(f / best − 1) / T)"),
    ..entry(|setup| Ok(Search::new(setup, Some(setup.settings.number("temperature"))).boxed()))
};

/// What the search does next.
#[derive(Clone)]
enum Stage {
    Constructing(Cwdth),
    Shaking,
    /// After so many random moves.
    Descending {
        kicks: usize,
    },
}

#[derive(Clone)]
struct Search {
    data: Arc<ProblemData>,
    objective: Objective,
    stage: Stage,
    best: Vec<Trip>,
    current: Vec<Trip>,
    trial: Vec<Trip>,
    /// 0 is the first descent.
    iteration: u64,
    iterations: u64,
    evaluations: u64,
    /// The first temperature. Without one, no worse solution is kept.
    temperature: Option<f64>,
    draining: f64,
    random: Random,
}

impl Search {
    fn new(setup: &Setup, temperature: Option<f64>) -> Self {
        let construction = Cwdth::new(setup);
        Self {
            data: Arc::clone(&construction.data),
            objective: construction.objective,
            stage: Stage::Constructing(construction),
            best: Vec::new(),
            current: Vec::new(),
            trial: Vec::new(),
            iteration: 0,
            iterations: setup.settings.number("iterations") as u64,
            evaluations: 0,
            temperature,
            draining: setup.settings.number("drain"),
            random: Random::new(setup.seed),
        }
    }

    /// Moves a random customer of a trip to a random place, if any of them has one.
    fn kick(&mut self, trip: usize) -> bool {
        let mut places = Vec::from_iter(0..self.trial[trip].visits.len());
        self.random.shuffle(&mut places);
        let mut moves = Vec::new();
        while let Some(place) = places.pop().filter(|_| moves.is_empty()) {
            let from = Position { trip, place };
            relocate::evaluate_from(&self.data, &self.trial, from, |relocation, _| moves.push(relocation));
        }
        let Some(relocation) = moves.get(self.random.below(moves.len())) else { return false };
        relocation.apply(&self.data, &mut self.trial);
        true
    }

    /// As many random moves as a binomial draw with n trials and a chance of 1 / n gives, each out of a random trip.
    /// Now and then, the shortest trip is drained instead. Returns their number.
    fn shake(&mut self) -> usize {
        let (customers, vehicles) = (self.data.customers.len(), self.current.len());
        self.trial.clone_from(&self.current);
        if vehicles > 0 && self.random.chance(self.draining) {
            let shortest = crate::order::lowest(self.trial.iter().map(|trip| trip.visits.len() as f64));
            return (0..).take_while(|_| self.trial.len() == vehicles && self.kick(shortest)).count();
        }
        let kicks = (0..customers).filter(|_| self.random.below(customers) == 0).count();
        for _ in 0..kicks {
            let mut trips = Vec::from_iter(0..self.trial.len());
            self.random.shuffle(&mut trips);
            trips.into_iter().any(|trip| self.kick(trip));
        }
        kicks
    }

    /// The relocation that improves the trial's objective most, if any does. O(n²).
    fn best_move(&self) -> Option<Relocate> {
        let length = length_of(&self.trial);
        let mut least = self.objective.of(&self.trial);
        let mut best = None;
        relocate::evaluate_all(&self.data, &self.trial, |relocation, change| {
            let vehicles = self.trial.len() - usize::from(relocation.frees_vehicle(&self.trial));
            let value = self.objective.value(vehicles, (length + change).max(0.0));
            if is_better(value, least) {
                least = value;
                best = Some(relocation);
            }
        });
        best
    }

    /// Each move of the first descent is a step.
    fn descend(&mut self, relocation: Relocate, observer: &mut Observer) {
        relocation.apply(&self.data, &mut self.trial);
        if self.iteration > 0 {
            return;
        }
        observer.step(|| {
            let [left, joined] = relocation.ends(&self.data, &self.current);
            WindowFact::Relocated {
                node: relocation.node(&self.current),
                left,
                joined,
                change: length_of(&self.trial) - length_of(&self.current),
                frees_vehicle: relocation.frees_vehicle(&self.current),
            }
        });
        self.current.clone_from(&self.trial);
        self.best.clone_from(&self.trial);
        self.evaluations += 1;
    }

    /// Whether the search goes on from the trial.
    fn judge(&mut self, kicks: usize, observer: &mut Observer) {
        let [value, current, best] =
            [&self.trial, &self.current, &self.best].map(|trips| self.objective.of(trips));
        let excess = if best > 0.0 { value / best - 1.0 } else { 0.0 };
        let cooling = libm::pow(0.1, self.iteration as f64 / self.iterations as f64);
        let chance = self
            .temperature
            .filter(|_| !is_better(value, current))
            .map(|first| libm::exp(-excess.max(0.0) / (first * cooling)));
        let is_kept = is_better(value, current) || chance.is_some_and(|chance| self.random.chance(chance));
        if self.iteration > 0 && (is_better(value, current) || is_better(current, value)) {
            observer.step(|| WindowFact::Iterated {
                iteration: self.iteration,
                kicks,
                vehicles: self.trial.len(),
                distance: length_of(&self.trial),
                excess,
                chance,
                is_kept,
            });
        }
        if is_better(value, best) {
            self.best.clone_from(&self.trial);
        }
        if is_kept {
            self.current.clone_from(&self.trial);
        }
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        match self.stage {
            Stage::Constructing(ref mut cwdth) => {
                let progress = cwdth.advance(&mut Observer::default());
                self.evaluations += 1;
                self.best.clone_from(&cwdth.best);
                if progress == Progress::Done {
                    observer.step(|| WindowFact::Weighted {
                        weight: cwdth.best_weight,
                        vehicles: self.best.len(),
                        distance: cwdth.cost(),
                        is_record: true,
                    });
                    self.current.clone_from(&self.best);
                    self.trial.clone_from(&self.best);
                    self.stage = Stage::Descending { kicks: 0 };
                }
            }
            Stage::Shaking => self.stage = Stage::Descending { kicks: self.shake() },
            Stage::Descending { kicks } => {
                let is_shaken = kicks > 0 || self.iteration == 0;
                if let Some(relocation) = is_shaken.then(|| self.best_move()).flatten() {
                    self.descend(relocation, observer);
                } else {
                    self.judge(kicks, observer);
                    self.iteration += 1;
                    self.evaluations += 1;
                    self.stage = Stage::Shaking;
                }
            }
        }
        Progress::until(self.iteration > self.iterations)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        length_of(&self.best)
    }

    fn solution(&self) -> Solution {
        self.data.solution(&self.best)
    }

    fn scene(&self) -> Scene {
        if self.iteration == 0 {
            return Scene { in_turns: true, ..Scene::of(self.solution()) };
        }
        Scene {
            cost: Some(length_of(&self.trial)),
            in_turns: true,
            ..Scene::of(self.data.solution(&self.trial))
        }
    }
}
