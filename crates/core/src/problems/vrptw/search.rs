//! Iterated local search and annealing: shake, descend by relocations, and judge.

use super::{cwdth::Cwdth, objective::Objective, shake};
use crate::{
    methods::trips::{
        ProblemData, Trip, length_of,
        relocate::{self, Relocate},
    },
    model::{
        Lens, Observer, Progress, Scene, Setup, Solution,
        facts::{Gamble, Relocation, ShakeTrial, WindowFact, WindowSearchFact, best_few},
    },
    order::is_better,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

/// What the search does next.
#[derive(Clone)]
enum Stage {
    Constructing(Cwdth),
    /// Each of its moves is a step of the run.
    FirstDescent,
    Shaking,
    /// After so many random moves.
    Descending {
        kicks: usize,
    },
}

#[derive(Clone)]
pub struct Search {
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
    pub fn new(setup: &Setup, temperature: Option<f64>) -> Self {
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

    /// Returns the number of random moves.
    fn shake(&mut self, lens: &mut Lens) -> usize {
        self.trial.clone_from(&self.current);
        if !self.trial.is_empty() && self.random.chance(self.draining) {
            shake::drain(&self.data, &mut self.trial, &mut self.random, lens)
        } else {
            shake::at_random(&self.data, &mut self.trial, &mut self.random, lens)
        }
    }

    /// Calls `visit` with every feasible relocation in the trial, and the objective after it. O(n²).
    #[inline]
    fn evaluate_moves(&self, mut visit: impl FnMut(Relocate, f64)) {
        let length = length_of(&self.trial);
        relocate::evaluate_all(&self.data, &self.trial, |relocation, change| {
            let vehicles = self.trial.len() - usize::from(relocation.frees_vehicle(&self.trial));
            visit(relocation, self.objective.value(vehicles, (length + change).max(0.0)));
        });
    }

    /// The relocation that improves the trial's objective most, if any does.
    fn best_move(&self, lens: &mut Lens) -> Option<Relocate> {
        let mut least = self.objective.of(&self.trial);
        let mut best = None;
        self.evaluate_moves(|relocation, value| {
            if is_better(value, least) {
                least = value;
                best = Some(relocation);
            }
        });
        lens.step(|| (self.pricing(best), self.data.scene(&self.trial)));
        best
    }

    fn pricing(&self, best: Option<Relocate>) -> WindowSearchFact {
        let mut all = Vec::new();
        self.evaluate_moves(|relocation, value| all.push((relocation, value)));
        let allowed = all.len();
        let listed =
            best_few(all, |&(relocation, value)| if Some(relocation) == best { f64::MIN } else { value });
        WindowSearchFact::RelocationsPriced {
            moves: listed
                .iter()
                .map(|(relocation, _)| relocation.describe(&self.data, &self.trial))
                .collect(),
            allowed,
            tempting: relocate::tempting(&self.data, &self.trial),
            is_improving: best.is_some(),
        }
    }

    /// Makes the best move, if one gains, and returns what it did.
    fn descend(&mut self, lens: &mut Lens) -> Option<WindowFact> {
        let relocation = self.best_move(lens)?;
        let before = length_of(&self.trial);
        let Relocation { node, left, joined, frees_vehicle, .. } =
            relocation.describe(&self.data, &self.trial);
        relocation.apply(&self.data, &mut self.trial);
        let fact = WindowFact::Relocated {
            node,
            left,
            joined,
            change: length_of(&self.trial) - before,
            frees_vehicle,
        };
        if self.iteration == 0 {
            lens.note_record();
        }
        lens.step(|| (fact.clone(), self.data.scene(&self.trial)));
        Some(fact)
    }

    fn construct(&mut self, observer: &mut Observer) {
        let Stage::Constructing(cwdth) = &mut self.stage else { return };
        let lens = &mut observer.inside();
        let fact = cwdth.pass(&mut lens.inside());
        if matches!(fact, WindowFact::Weighted { is_record: true, .. }) {
            self.best.clone_from(&cwdth.best);
            lens.note_record();
        }
        lens.step(|| (fact, cwdth.scene()));
        self.evaluations += 1;
        if cwdth.is_done() {
            observer.step(|| WindowFact::Weighted {
                weight: cwdth.best_weight,
                vehicles: self.best.len(),
                distance: cwdth.cost(),
                is_record: true,
            });
            self.current.clone_from(&self.best);
            self.trial.clone_from(&self.best);
            self.stage = Stage::FirstDescent;
        }
    }

    /// Whether the search goes on from the trial.
    fn judge(&mut self, kicks: usize) -> ShakeTrial {
        let [value, current, best] =
            [&self.trial, &self.current, &self.best].map(|trips| self.objective.of(trips));
        let gamble = self.temperature.filter(|_| !is_better(value, current)).map(|first| {
            let excess = excess(value, best).max(0.0);
            let temperature = first * libm::pow(0.1, self.iteration as f64 / self.iterations as f64);
            Gamble { excess, temperature, chance: libm::exp(-excess / temperature), draw: self.random.unit() }
        });
        ShakeTrial {
            iteration: self.iteration,
            kicks,
            vehicles: self.trial.len(),
            distance: length_of(&self.trial),
            value,
            current,
            best,
            gamble,
            is_kept: is_better(value, current) || gamble.is_some_and(|gamble| gamble.draw < gamble.chance),
        }
    }

    /// A trial is a step of the run only if its objective differs from the current solution's.
    fn report(&self, trial: &ShakeTrial, observer: &mut Observer) {
        let scene = || {
            self.data
                .scene(&self.trial)
                .in_role("trial")
                .after([self.data.scene(&self.current).in_role("current")])
        };
        let lens = &mut observer.inside();
        if is_better(trial.value, trial.best) {
            lens.inside().note_record();
            lens.note_record();
        }
        lens.inside().step(|| (WindowSearchFact::TrialJudged { trial: trial.clone() }, scene()));
        lens.step(|| (WindowSearchFact::TrialMade { trial: trial.clone() }, scene()));
        if is_better(trial.value, trial.current) || is_better(trial.current, trial.value) {
            observer.step(|| WindowFact::Iterated {
                iteration: trial.iteration,
                kicks: trial.kicks,
                vehicles: trial.vehicles,
                distance: trial.distance,
                excess: excess(trial.value, trial.best),
                chance: trial.gamble.map(|gamble| gamble.chance),
                is_kept: trial.is_kept,
            });
        }
    }

    fn end_iteration(&mut self, trial: &ShakeTrial) {
        if is_better(trial.value, trial.best) {
            self.best.clone_from(&self.trial);
        }
        if trial.is_kept {
            self.current.clone_from(&self.trial);
        }
        self.iteration += 1;
        self.evaluations += 1;
        self.stage = Stage::Shaking;
    }
}

fn excess(value: f64, best: f64) -> f64 {
    if best > 0.0 { value / best - 1.0 } else { 0.0 }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        match self.stage {
            Stage::Constructing(_) => self.construct(observer),
            Stage::FirstDescent => match self.descend(&mut observer.inside()) {
                Some(fact) => {
                    observer.step(|| fact);
                    self.current.clone_from(&self.trial);
                    self.best.clone_from(&self.trial);
                    self.evaluations += 1;
                }
                None => {
                    let trial = self.judge(0);
                    self.end_iteration(&trial);
                }
            },
            Stage::Shaking => {
                self.stage = Stage::Descending { kicks: self.shake(&mut observer.inside().inside()) }
            }
            Stage::Descending { kicks } => {
                if kicks == 0 || self.descend(&mut observer.inside().inside()).is_none() {
                    let trial = self.judge(kicks);
                    self.report(&trial, observer);
                    self.end_iteration(&trial);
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
        match self.iteration {
            0 => Scene { cost: None, ..self.data.scene(&self.best) },
            _ => self.data.scene(&self.trial),
        }
    }
}
