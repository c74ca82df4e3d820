//! The paper's two searches. Both move one customer at a time to another route, and differ in what they go on from.

use super::{CITATION, OBJECTIVE, cwdth::Weights};
use crate::{
    methods::trips::{Trip, length_of},
    model::{
        Effort, Line, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec, Start,
        facts::WindowFact, line,
    },
    order::is_better,
    random::Random,
    run::Solver,
};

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

/// The trip and place that a customer leaves, and those that it goes to.
type Relocation = [(usize, usize); 2];

#[derive(Clone)]
struct Search {
    /// It holds the best solution.
    weights: Weights,
    current: Vec<Trip>,
    trial: Vec<Trip>,
    /// 0 is the first descent.
    iteration: u64,
    iterations: u64,
    /// None until the trial has been disturbed.
    kicks: Option<usize>,
    descents: u64,
    temperature: Option<f64>,
    draining: f64,
    random: Random,
}

impl Search {
    fn new(setup: &Setup, temperature: Option<f64>) -> Self {
        Self {
            weights: Weights::new(setup),
            current: Vec::new(),
            trial: Vec::new(),
            iteration: 0,
            iterations: setup.settings.number("iterations") as u64,
            kicks: Some(0),
            descents: 0,
            temperature,
            draining: setup.settings.number("drain"),
            random: Random::new(setup.seed),
        }
    }

    /// Calls `visit` with every feasible relocation of a customer in the trial, and its change in distance.
    #[inline]
    fn each_move(&self, (from, place): (usize, usize), mut visit: impl FnMut(Relocation, f64)) {
        let (roads, source) = (&self.weights.roads, &self.trial[from]);
        let (Some(saved), (node, amount)) = (roads.shortcut(source, place), source.visits[place]) else {
            return;
        };
        for (to, target) in self
            .trial
            .iter()
            .enumerate()
            .filter(|(to, target)| *to != from && roads.fits(target.load + amount))
        {
            for gap in 0..=target.visits.len() {
                if let Some(added) = roads.detour(target, gap, node) {
                    visit([(from, place), (to, gap)], added - saved);
                }
            }
        }
    }

    /// Moves a random customer of a route to a random place, if any of them has one.
    fn kick(&mut self, from: usize) -> bool {
        let (mut places, mut moves) = (Vec::from_iter(0..self.trial[from].visits.len()), Vec::new());
        self.random.shuffle(&mut places);
        while let Some(place) = places.pop().filter(|_| moves.is_empty()) {
            self.each_move((from, place), |relocation, _| moves.push(relocation));
        }
        moves.get(self.random.below(moves.len())).map(|&relocation| self.relocate(relocation)).is_some()
    }

    fn best_move(&self) -> Option<Relocation> {
        let (length, mut best) = (length_of(&self.trial), (self.weights.value(&self.trial), None));
        let mut weigh = |relocation: Relocation, change: f64| {
            let vehicles = self.trial.len() - usize::from(self.trial[relocation[0].0].visits.len() == 1);
            let value =
                self.weights.objective.value(vehicles, (length + change).max(0.0), self.weights.roads.reach);
            if is_better(value, best.0) {
                best = (value, Some(relocation));
            }
        };
        for (from, source) in self.trial.iter().enumerate() {
            (0..source.visits.len()).for_each(|place| self.each_move((from, place), &mut weigh));
        }
        best.1
    }

    fn relocate(&mut self, [(from, place), (to, gap)]: Relocation) -> WindowFact {
        let (roads, before) = (&self.weights.roads, length_of(&self.trial));
        let visit = self.trial[from].visits.remove(place);
        let [left, joined] = [(from, place), (to, gap)]
            .map(|(trip, gap)| [gap.wrapping_sub(1), gap].map(|place| roads.stop(&self.trial[trip], place)));
        roads.measure(&mut self.trial[from]);
        roads.deliver(&mut self.trial[to], gap, visit);
        let frees_vehicle = self.trial[from].visits.is_empty();
        self.trial.retain(|trip| !trip.visits.is_empty());
        WindowFact::Relocated {
            node: visit.0,
            left,
            joined,
            change: length_of(&self.trial) - before,
            frees_vehicle,
        }
    }

    /// As many random moves as a binomial draw with n trials and a chance of 1 / n gives, each out of a random route.
    /// Now and then, the shortest route is drained instead.
    fn disturb(&mut self) -> usize {
        let (customers, vehicles) = (self.weights.roads.customers.len(), self.current.len());
        self.trial.clone_from(&self.current);
        if vehicles > 0 && self.random.chance(self.draining) {
            let shortest = crate::order::lowest(self.trial.iter().map(|trip| trip.visits.len() as f64));
            return (0..).take_while(|_| self.trial.len() == vehicles && self.kick(shortest)).count();
        }
        let kicks = (0..customers).filter(|_| self.random.below(customers) == 0).count();
        for _ in 0..kicks {
            let mut routes = Vec::from_iter(0..self.trial.len());
            self.random.shuffle(&mut routes);
            routes.into_iter().any(|from| self.kick(from));
        }
        kicks
    }

    fn judge(&mut self, kicks: usize, observer: &mut Observer) {
        let [value, current, best] =
            [&self.trial, &self.current, &self.weights.best].map(|trips| self.weights.value(trips));
        let (excess, is_record) = (if best > 0.0 { value / best - 1.0 } else { 0.0 }, is_better(value, best));
        let cooling = libm::pow(0.1, self.iteration as f64 / self.iterations as f64);
        let chance = self
            .temperature
            .filter(|_| !is_better(value, current))
            .map(|first| libm::exp(-excess.max(0.0) / (first * cooling)));
        let is_kept = is_better(value, current) || chance.is_some_and(|chance| self.random.chance(chance));
        if self.iteration > 0 && (is_better(value, current) || is_better(current, value)) {
            let (iteration, vehicles, distance) = (self.iteration, self.trial.len(), length_of(&self.trial));
            observer.step(|| WindowFact::Iterated {
                iteration,
                kicks,
                vehicles,
                distance,
                excess,
                chance,
                is_kept,
            });
        }
        if is_record {
            self.weights.best.clone_from(&self.trial);
        }
        if is_kept {
            self.current.clone_from(&self.trial);
        }
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !self.weights.is_done() {
            if self.weights.advance(&mut Observer::default()) == Progress::Done {
                (self.current, self.trial) = (self.weights.best.clone(), self.weights.best.clone());
                let (weight, vehicles, distance) = (self.weights.best_weight, self.trial.len(), self.cost());
                observer.step(|| WindowFact::Weighted { weight, vehicles, distance, is_record: true });
            }
            return Progress::Working;
        }
        match self.kicks {
            None => self.kicks = Some(self.disturb()),
            Some(kicks) => match (kicks > 0 || self.iteration == 0).then(|| self.best_move()).flatten() {
                Some(relocation) => {
                    let fact = self.relocate(relocation);
                    if self.iteration == 0 {
                        (self.current, self.weights.best) = (self.trial.clone(), self.trial.clone());
                        self.descents += 1;
                        observer.step(|| fact);
                    }
                }
                None => {
                    self.judge(kicks, observer);
                    (self.iteration, self.kicks) = (self.iteration + 1, None);
                }
            },
        }
        Progress::until(self.iteration > self.iterations)
    }

    fn evaluations(&self) -> u64 {
        self.weights.evaluations() + self.descents + self.iteration
    }

    fn cost(&self) -> f64 {
        self.weights.cost()
    }

    fn solution(&self) -> Solution {
        self.weights.solution()
    }

    fn scene(&self) -> Scene {
        if self.iteration == 0 {
            return Scene { in_turns: true, ..Scene::of(self.solution()) };
        }
        Scene {
            cost: Some(length_of(&self.trial)),
            in_turns: true,
            ..Scene::of(self.weights.roads.solution(&self.trial))
        }
    }
}
