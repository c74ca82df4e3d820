//! Iterated F-Race and its baselines (Balaprakash, Birattari and Stützle 2007). A tuner has no state: it is replayed over
//! the records so far, until it needs a run that is not done.

use super::{
    Column, Heat, Study,
    race::{FIRST_TEST, Race},
    space::Space,
    study::Job,
};
use crate::{
    error::{Error, Result},
    limits,
    model::{Params, SolverSpec},
    random::{Random, slot_at},
    run::RunOptions,
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const RUNS: std::ops::RangeInclusive<usize> = 60..=20_000;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Tuning {
    /// The solver, and the settings that stay as they are.
    pub run: RunOptions,
    /// Each parameter to tune, with its range, or null for all that it takes.
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, [number, number] | null>"))]
    pub vary: BTreeMap<String, Option<[f64; 2]>>,
    /// What each tuner may spend, in runs of the solver.
    pub runs: usize,
    pub tuners: Vec<Tuner>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Tuner {
    IteratedRace,
    RandomRace,
    FactorialRace,
    /// Every point of a grid on every instance.
    Grid,
    /// For a savings heuristic's three parameters, each from 0 to 2.
    QueenMother,
    /// A factorial design of the same size as [`Tuner::FactorialRace`], whose levels are drawn at random.
    RandomFactorialRace,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct TunerReport {
    pub name: &'static str,
    /// Spent so far.
    pub runs: usize,
    pub heats: Vec<Heat>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value> | null"))]
    pub winner: Option<Params>,
}

impl Tuner {
    fn name(self) -> &'static str {
        match self {
            Self::IteratedRace => "Iterated F-Race",
            Self::RandomRace => "Random F-Race",
            Self::FactorialRace => "Factorial F-Race",
            Self::RandomFactorialRace => "Random factorial F-Race",
            Self::Grid => "Grid",
            Self::QueenMother => "Queen-mother GA",
        }
    }
}

impl Tuning {
    fn solver(&self, study: &Study) -> Result<&'static SolverSpec> {
        Ok(study.problem.configure(self.run.solver.as_deref(), &self.run.params)?.0)
    }

    pub(super) fn check(&self, study: &Study) -> Result<()> {
        let (solver, problem) = (self.solver(study)?, study.problem);
        self.run.validate()?;
        Space::of(self, solver)?;
        if !RUNS.contains(&self.runs) || !(1..=6).contains(&self.tuners.len()) {
            return Err(Error::new(
                "The tuning's effort is out of range.",
                format!("Give it one to six tuners, and {} to {} runs.", RUNS.start(), RUNS.end()),
            ));
        }
        if study.cases.len() < 2 {
            return Err(Error::new(
                "A tuning learns from half of the instances and is judged on the others.",
                "Give it two at least, and better forty.",
            ));
        }
        let has_queen = problem.solvers.iter().any(|solver| solver.id == "queen-mother")
            && solver.id == problem.solvers[0].id;
        if self.tuners.contains(&Tuner::QueenMother) && !has_queen {
            return Err(Error::new(
                format!("The queen-mother GA cannot tune {}.", solver.id),
                "Use it with clarke-wright or esau-williams.",
            ));
        }
        // A missing instance would change every race, so it stops a tuning.
        study.training().try_for_each(|case| study.cases[case].document(problem.id).map(drop))
    }

    fn with(&self, params: &Params) -> RunOptions {
        let mut options = self.run.clone();
        options.params.extend(params.clone());
        options
    }

    /// The untuned solver and each tuner's winner, once all have one.
    pub(super) fn columns(&self, tuners: &[TunerReport]) -> Option<Vec<Column>> {
        let column = |name: &str, params| Column {
            name: name.to_owned(),
            run: self.with(params),
            ..Column::default()
        };
        let untuned = Params::new();
        let tuned = tuners.iter().map(|tuner| Some(column(tuner.name, tuner.winner.as_ref()?)));
        std::iter::once(Some(column("Untuned", &untuned))).chain(tuned).collect()
    }

    /// Adds the runs that the tuner waits for to `due`.
    pub(super) fn replay(&self, tuner: Tuner, study: &Study, due: &mut Vec<Job>) -> TunerReport {
        let report = TunerReport { name: tuner.name(), runs: 0, heats: Vec::new(), winner: None };
        let Ok(solver) = self.solver(study) else { return report };
        let Ok(space) = Space::of(self, solver) else { return report };
        let (random, training) =
            (Random::new(study.experiment.seed.unwrap_or(1)), study.training().collect());
        let mut replay = Replay { tuning: self, study, solver, random, training, due, report };
        let (runs, instances) = (self.runs, replay.training.len());
        // The paper's sizes: a sixth of the budget in random candidates, and a tenth in a factorial design.
        let winner = match tuner {
            Tuner::IteratedRace => replay.iterate(&space),
            Tuner::RandomRace => {
                let candidates: Vec<_> = (0..runs / 6).map(|_| space.uniform(&mut replay.random)).collect();
                replay.winner(&candidates, usize::MAX, true)
            }
            Tuner::FactorialRace => replay.winner(&space.factorial(runs / 10), usize::MAX, true),
            Tuner::RandomFactorialRace => {
                let candidates = space.random_factorial(runs / 10, &mut replay.random);
                replay.winner(&candidates, usize::MAX, true)
            }
            Tuner::Grid => replay.winner(&space.factorial((runs / instances).max(2)), instances, false),
            Tuner::QueenMother => replay.queen(),
        };
        TunerReport { winner, ..replay.report }
    }
}

/// Its methods return None when they have to wait.
struct Replay<'a> {
    tuning: &'a Tuning,
    study: &'a Study,
    solver: &'a SolverSpec,
    random: Random,
    training: Vec<usize>,
    due: &'a mut Vec<Job>,
    report: TunerReport,
}

/// When a race stops.
struct Finish {
    runs: usize,
    steps: usize,
    survivors: usize,
    eliminates: bool,
}

impl Replay<'_> {
    fn winner(&mut self, candidates: &[Params], steps: usize, eliminates: bool) -> Option<Params> {
        self.race(candidates, Finish { runs: self.tuning.runs, steps, survivors: 1, eliminates })?
            .first()
            .map(|&best| candidates[best].clone())
    }

    /// The survivors, the best first.
    fn race(&mut self, candidates: &[Params], finish: Finish) -> Option<Vec<usize>> {
        self.random.shuffle(&mut self.training);
        // Only a solver that draws can learn anything from an instance's second turn.
        let steps = if self.solver.randomised { finish.steps } else { finish.steps.min(self.training.len()) };
        let seeds = 1_000_000 + 1_000 * self.report.heats.len();
        let (mut race, mut spent, mut is_waiting) = (Race::new(candidates.len()), 0, false);
        for step in 0..steps {
            let can_drop = finish.eliminates && step >= FIRST_TEST;
            if spent + race.alive.len() > finish.runs
                || (can_drop && (is_waiting || race.alive.len() <= finish.survivors))
            {
                break;
            }
            spent += race.alive.len();
            let (case, turn) = (self.training[step % self.training.len()], step / self.training.len());
            let mut costs = Vec::new();
            for &candidate in &race.alive {
                let job =
                    self.study.job(case, &self.tuning.with(&candidates[candidate]), (seeds + turn) as u64);
                match self.study.record(&job) {
                    Some(record) => {
                        costs.push(record.cost.map_or(f64::INFINITY, |cost| record.sense.loss(cost)))
                    }
                    None => self.due.push(job),
                }
            }
            self.report.runs += costs.len();
            is_waiting |= costs.len() < race.alive.len();
            if !is_waiting {
                race.step(&costs, finish.eliminates);
            }
        }
        self.report.heats.push(race.heat(candidates));
        (!is_waiting).then_some(race.alive)
    }

    /// Section 2.2. Each race has a fifth of the budget, and its survivors have children in the next.
    fn iterate(&mut self, space: &Space) -> Option<Params> {
        let (budget, dimensions) = (self.tuning.runs, space.dimensions());
        let size = (budget / 30).max(2);
        let shrinking = libm::pow(1.0 / size as f64, 1.0 / dimensions as f64);
        // Each with the spread that it was drawn with.
        let mut elite: Vec<(Params, f64)> = Vec::new();
        while budget - self.report.runs >= size * FIRST_TEST {
            let mut field = elite.clone();
            while field.len() < size {
                let rank = slot_at((1..=elite.len()).rev().map(|weight| weight as f64), self.random.unit());
                field.push(match elite.get(rank) {
                    Some((parent, spread)) => {
                        (space.near(parent, spread * shrinking, &mut self.random), spread * shrinking)
                    }
                    None => (space.uniform(&mut self.random), 1.0),
                });
            }
            let runs = (budget / 5).min(budget - self.report.runs);
            let finish =
                Finish { runs, steps: 2 * budget / 5 / size, survivors: dimensions, eliminates: true };
            let survivors =
                self.race(&field.iter().map(|(params, _)| params.clone()).collect::<Vec<_>>(), finish)?;
            // If nearly all survive, the paper would sample nobody new.
            elite = survivors.into_iter().take(size / 2).map(|survivor| field[survivor].clone()).collect();
        }
        Some(elite.into_iter().next().map(|(params, _)| params).unwrap_or_default())
    }

    fn queen(&mut self) -> Option<Params> {
        let mut params: Params = self
            .tuning
            .run
            .params
            .iter()
            .filter(|(key, _)| *key == "formula")
            .map(|(key, value)| (key.clone(), value.clone()))
            .collect();
        params.insert("stagnation".to_owned(), "refresh".into());
        let (solver, evaluations) = (Some("queen-mother".to_owned()), Some(self.tuning.runs as u64));
        let options = RunOptions {
            solver,
            params,
            evaluations,
            seed: self.study.experiment.seed,
            ..RunOptions::default()
        };
        self.training.truncate(limits::COMPANIONS + 1);
        let job = self.study.keyed(self.training.clone(), options);
        let Some(record) = self.study.record(&job) else {
            self.due.push(job);
            return None;
        };
        self.report.runs = record.evaluations as usize;
        Some(
            self.solver
                .params
                .iter()
                .zip(record.learnt.into_iter().flatten())
                .map(|(param, weight)| (param.key.to_owned(), weight.into()))
                .collect(),
        )
    }
}
