//! The driver: it owns the loop, the budget and the clock.

use super::{Detour, End, Fact, Progress, RunFact, Setup, Stepper, solver::Tap};
use crate::{
    catalogue::{Effort, Params, SolverSpec},
    error::{Error, Result},
    instance::Instance,
    limits,
    solution::Solution,
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// Seconds since any fixed moment. The engine has no clock of its own.
pub type Clock = fn() -> f64;

/// Reading the clock costs about as much as the smallest pieces of work.
const PIECES_PER_READING: u32 = 8;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RunOptions {
    /// A solver's id, or a name from the literature. By default, the problem's first solver.
    pub solver: Option<String>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub params: Params,
    /// 1 by default.
    pub seed: Option<u64>,
    /// Only time spent working counts.
    pub seconds: Option<f64>,
    pub evaluations: Option<u64>,
}

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// Counts from 1.
    pub index: u64,
    #[serde(flatten)]
    pub fact: Fact,
    pub cost: f64,
    pub evaluations: u64,
    /// The change to the picture since the last step that was yielded. The first adds all of it.
    pub added: Vec<[usize; 2]>,
    pub removed: Vec<[usize; 2]>,
}

/// A checked result.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    pub problem: &'static str,
    pub solver: &'static str,
    pub seed: u64,
    pub cost: f64,
    pub feasible: bool,
    /// As a budget, this replays a run that was given seconds.
    pub evaluations: u64,
    pub solution: Solution,
    pub end: End,
}

/// The part of a run that a checkpoint copies.
#[derive(Clone)]
pub(super) struct Position {
    pub solver: Box<dyn Stepper>,
    pub steps: u64,
    /// Whether no work has been done since the last step.
    pub settled: bool,
    phase: Phase,
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Solving,
    /// The closing step is still to come.
    Solved,
    Ended(End),
}

/// A solver at work on an instance. As an iterator it yields the steps.
///
/// ```
/// use branchline_core::{Run, RunOptions, example};
///
/// let instance = example("blackboard")?;
/// let mut run = Run::start(&instance, &RunOptions::default(), || 0.0)?;
/// let star = run.next().unwrap().cost;
/// assert!(run.finish()?.cost < star);
/// # Ok::<(), branchline_core::Error>(())
/// ```
pub struct Run {
    instance: Instance,
    spec: &'static SolverSpec,
    options: RunOptions,
    pub(super) position: Position,
    pub(super) clock: Clock,
    limit: Option<u64>,
    seconds_left: Option<f64>,
    /// The most evaluations reached so far. Replaying up to here costs no budget.
    reached: u64,
    drawn: BTreeSet<[usize; 2]>,
}

impl RunOptions {
    /// The same run in its one canonical spelling: the solver's id, and only the changed parameters.
    pub fn normalised(&self, instance: &Instance) -> Result<Self> {
        self.validate()?;
        let (spec, settings) = instance.problem().configure(self.solver.as_deref(), &self.params)?;
        Ok(Self {
            solver: Some(spec.id.to_owned()),
            params: settings.changed,
            seed: Some(self.seed.unwrap_or(1)),
            ..self.clone()
        })
    }

    fn validate(&self) -> Result<()> {
        if self.seconds.is_some() && self.evaluations.is_some() {
            return Err(Error::new("The run has two budgets.", "Give seconds or evaluations, not both."));
        }
        if let Some(seconds) = self.seconds.filter(|seconds| !(seconds.is_finite() && *seconds > 0.0)) {
            return Err(Error::new(format!("The budget is {seconds} seconds."), "Give a number above 0."));
        }
        for (what, value, least) in [("number of evaluations", self.evaluations, 1), ("seed", self.seed, 0)] {
            if let Some(value) = value.filter(|value| !(least..=limits::WHOLE_NUMBER).contains(value)) {
                return Err(Error::new(
                    format!("The {what} is {value}."),
                    format!("Give a whole number from {least} to {}.", limits::WHOLE_NUMBER),
                ));
            }
        }
        Ok(())
    }
}

impl Run {
    /// Checks the options and sets the solver up. The clock is read only for a budget in seconds.
    pub fn start(instance: &Instance, options: &RunOptions, clock: Clock) -> Result<Self> {
        let options = options.normalised(instance)?;
        let (spec, settings) = instance.problem().configure(options.solver.as_deref(), &options.params)?;
        instance.require_solvable()?;
        if instance.nodes() > spec.max_nodes {
            return Err(Error::new(
                format!(
                    "{} takes at most {} nodes, and this instance has {}.",
                    spec.id,
                    spec.max_nodes,
                    instance.nodes()
                ),
                "Choose another solver or a smaller instance.",
            ));
        }
        let solver = (spec.start)(&Setup { instance, settings: &settings, seed: options.seed.unwrap_or(1) })?;
        Ok(Self::around(solver, instance, spec, options, clock))
    }

    fn around(
        solver: Box<dyn Stepper>,
        instance: &Instance,
        spec: &'static SolverSpec,
        options: RunOptions,
        clock: Clock,
    ) -> Self {
        let limit = match (options.seconds, spec.effort) {
            (None, Effort::Budget { evaluations }) => options.evaluations.or(Some(evaluations)),
            _ => options.evaluations,
        };
        Self {
            instance: instance.clone(),
            spec,
            position: Position { solver, steps: 0, settled: true, phase: Phase::Solving },
            clock,
            limit,
            seconds_left: options.seconds,
            options,
            reached: 0,
            drawn: BTreeSet::new(),
        }
    }

    /// A run of its own for something that this one has found.
    pub fn detour(&self, detour: Detour) -> Result<Self> {
        let solver = self.position.solver.detour(detour).ok_or_else(|| {
            Error::new("There is nothing to replay at this step.", "Let the solver run a little further.")
        })?;
        let options = RunOptions { seconds: None, evaluations: None, ..self.options.clone() };
        Ok(Self::around(solver, &self.instance, self.spec, options, self.clock))
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    pub fn solver(&self) -> &'static SolverSpec {
        self.spec
    }

    pub fn steps(&self) -> u64 {
        self.position.steps
    }

    pub fn evaluations(&self) -> u64 {
        self.position.solver.evaluations()
    }

    pub fn end(&self) -> Option<End> {
        if let Phase::Ended(end) = self.position.phase { Some(end) } else { None }
    }

    /// Options that repeat this run on any machine: a budget in seconds becomes the evaluations that
    /// it has paid for.
    pub fn replay_options(&self) -> RunOptions {
        let evaluations = match self.options.seconds {
            Some(_) => self.limit.or(Some(self.reached + 1)),
            None => self.options.evaluations,
        };
        RunOptions { seconds: None, evaluations, ..self.options.clone() }
    }

    /// Runs what is left, silently, and checks the solution.
    pub fn finish(&mut self) -> Result<Outcome> {
        while self.end().is_none() {
            self.work(false, None);
        }
        self.outcome()
    }

    pub(super) fn outcome(&self) -> Result<Outcome> {
        let solver = &self.position.solver;
        let solution = solver.solution();
        let mut verdict = self.instance.check(&solution);
        if !super::is_close(verdict.cost, solver.cost()) {
            verdict.violations.push(format!("It costs {}, not {}.", verdict.cost, solver.cost()));
        }
        if let Some(violation) = verdict.violations.first() {
            return Err(Error::new(
                format!("The checker rejected the solution from {}. {violation}", self.spec.id),
                "This is a fault in Branchline: please report it with the instance.",
            ));
        }
        Ok(Outcome {
            problem: self.instance.problem().id,
            solver: self.spec.id,
            seed: self.options.seed.unwrap_or(1),
            cost: verdict.cost,
            feasible: verdict.feasible,
            evaluations: solver.evaluations(),
            solution,
            end: self.end().unwrap_or(End::Budget),
        })
    }

    /// Works until the next step, or until the clock passes the deadline.
    pub(super) fn work(&mut self, listening: bool, deadline: Option<f64>) -> Tap {
        let mut tap = Tap { listening, ..Tap::default() };
        let timed = deadline.is_some() || self.seconds_left.is_some();
        let mut last_reading = if timed { (self.clock)() } else { 0.0 };
        while self.end().is_none() && !tap.stepped {
            let replaying = self.evaluations() < self.reached;
            for _ in 0..PIECES_PER_READING {
                if !tap.stepped {
                    self.advance(&mut tap);
                }
            }
            if timed {
                let now = (self.clock)();
                if let Some(left) = self.seconds_left.as_mut().filter(|_| !replaying) {
                    *left -= now - last_reading;
                }
                last_reading = now;
                if deadline.is_some_and(|deadline| now >= deadline) {
                    break;
                }
            }
        }
        self.position.steps += u64::from(tap.stepped);
        self.position.settled = tap.stepped || self.end().is_some();
        tap
    }

    fn advance(&mut self, tap: &mut Tap) {
        let spent = self.limit.is_some_and(|limit| self.evaluations() >= limit);
        if self.position.phase == Phase::Solved || spent {
            let reason = if self.position.phase == Phase::Solved { End::Completed } else { End::Budget };
            self.position.phase = Phase::Ended(reason);
            return super::Observer::step(tap, || RunFact::Finished { reason });
        }
        if self.position.solver.advance(tap) == Progress::Done {
            self.position.phase = Phase::Solved;
        }
        if self.evaluations() > self.reached {
            self.reached = self.evaluations();
            // Time runs out only as the count rises, which is where a budget in evaluations stops too.
            if self.seconds_left.is_some_and(|left| left <= 0.0) {
                self.limit.get_or_insert(self.reached);
            }
        }
    }

    /// What the map shows now: the solver's scene, and its best solution once the run is over.
    pub(super) fn scene(&self) -> super::Scene {
        let mut scene = self.position.solver.scene();
        if self.end().is_some() {
            scene.solution = self.position.solver.solution();
        }
        scene
    }
}

impl Iterator for Run {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        let fact = self.work(true, None).fact?;
        let edges = self.instance.draw(&self.scene().solution).edges;
        let now: BTreeSet<_> = edges.into_iter().map(|[a, b]| [a.min(b), a.max(b)]).collect();
        let added = now.difference(&self.drawn).copied().collect();
        let removed = self.drawn.difference(&now).copied().collect();
        self.drawn = now;
        let cost = self.position.solver.cost();
        Some(Step { index: self.steps(), fact, cost, evaluations: self.evaluations(), added, removed })
    }
}
