//! The driver: it owns the loop, the budget and the clock.

use super::{Outcome, RunOptions, changes::Picture, countdown::Countdown, suitability};
use crate::{
    error::{Error, Result},
    model::{
        Budget, Crew, Detour, Document, Effort, End, Fact, Forecast, ISLANDS, Instance, Lens, Observer,
        Progress, RunFact, Scene, Setup, Solution, SolverSpec, Stepper, Value,
    },
};

/// Seconds since any fixed moment. The engine has no clock of its own.
pub type Clock = fn() -> f64;

/// Reading the clock costs more than the smallest pieces of work, so quick ones are done in batches.
const LARGEST_BATCH: u32 = 64;
const BATCH_SECONDS: f64 = 5e-4;

/// The part of a run that a checkpoint copies.
#[derive(Clone)]
pub(super) struct Position {
    pub solver: Box<dyn Stepper>,
    pub steps: u64,
    /// Whether no work has been done since the last step.
    pub settled: bool,
    /// Whether the last step has inner steps, and whether the one under way has.
    pub opens: bool,
    next_opens: bool,
    phase: Phase,
}

/// How closely a piece of work is watched.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Attention {
    Silent,
    /// Enough to know whether the step opens.
    Passing,
    Facts,
}

/// What came of a piece of work.
pub(crate) struct Worked {
    pub stepped: bool,
    pub fact: Option<Fact>,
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
    pub(super) options: RunOptions,
    pub(super) position: Position,
    pub(super) clock: Clock,
    /// When the clock was last read.
    pub(super) last_reading: f64,
    budget: Budget,
    countdown: Option<Countdown>,
    pub(super) crew: Crew,
    /// The most evaluations reached so far. Replaying up to here costs no budget.
    reached: u64,
    batch: u32,
    pub(super) picture: Picture,
    /// Some way before the latest step that was yielded, for opening it.
    pub(super) checkpoint: Option<Position>,
    pub(super) checkpoint_time: f64,
    /// The solver from before it skipped to its end. Its steps are counted only if they are asked for.
    skipped: Option<Box<dyn Stepper>>,
}

impl Run {
    /// Checks the options and sets the solver up. Only with a budget in seconds does the clock bear on the result.
    pub fn start(instance: &Instance, options: &RunOptions, clock: Clock) -> Result<Self> {
        let instance = &instance.suited_to(options.solver.as_deref());
        let options = options.normalised(instance)?;
        let (spec, settings) = instance.problem().configure(options.solver.as_deref(), &options.params)?;
        let as_same_problem =
            |document: &Document| Instance::of(instance.problem(), document.clone(), Vec::new());
        let companions = options.companions.iter().map(as_same_problem).collect::<Result<Vec<_>>>()?;
        for instance in std::iter::once(instance).chain(&companions) {
            instance.require_solvable()?;
            suitability::require_suited(instance, spec)?;
        }
        let seed = options.seed.unwrap_or(1);
        let budget = budget_of(spec, instance, &options);
        let solver = (spec.start)(&Setup {
            instance,
            companions: &companions,
            settings: &settings,
            seed,
            from: options.from.as_ref(),
            budget: &budget,
        })?;
        Ok(Self { budget, ..Self::around(solver, instance, spec, options, clock) })
    }

    fn around(
        solver: Box<dyn Stepper>,
        instance: &Instance,
        spec: &'static SolverSpec,
        options: RunOptions,
        clock: Clock,
    ) -> Self {
        Self {
            instance: instance.clone(),
            spec,
            position: Position {
                solver,
                steps: 0,
                settled: true,
                opens: false,
                next_opens: false,
                phase: Phase::Solving,
            },
            clock,
            last_reading: 0.0,
            budget: budget_of(spec, instance, &options),
            countdown: options.seconds.map(Countdown::new),
            crew: Crew::default(),
            options,
            reached: 0,
            batch: 1,
            picture: Picture::default(),
            checkpoint: None,
            checkpoint_time: 0.0,
            skipped: None,
        }
    }

    /// A copy that goes on by itself.
    pub(crate) fn fork(&self) -> Self {
        let Self { instance, spec, options, clock, position, .. } = self;
        let fresh = Self::around(position.solver.clone(), instance, spec, options.clone(), *clock);
        Self { position: position.clone(), reached: self.reached, budget: self.budget.clone(), ..fresh }
    }

    /// A run of its own for something that this one has found.
    pub fn detour(&self, detour: Detour) -> Result<Self> {
        let solver =
            self.position.solver.as_tuner().and_then(|tuner| tuner.detour(detour)).ok_or_else(|| {
                Error::new("There is nothing to replay at this step.", "Let the solver run a little further.")
            })?;
        let options = RunOptions { seconds: None, evaluations: None, ..self.options.clone() };
        Ok(Self::around(solver, &self.instance, self.spec, options, self.clock))
    }

    /// The step that a construction would report if it considered this edge next, if that is open to it.
    pub fn weigh(&self, [a, b]: [usize; 2]) -> Option<Fact> {
        self.position.solver.weigh(Some([a, b]).filter(|_| a != b && a.max(b) < self.instance.nodes())?)
    }

    /// See [`Solver::prefer`](super::Solver::prefer).
    pub(crate) fn prefer(&mut self, edge: [usize; 2]) {
        self.position.solver.prefer(edge);
    }

    /// The best solution so far, or the one under construction.
    pub fn solution(&self) -> Solution {
        self.position.solver.solution()
    }

    pub fn instance(&self) -> &Instance {
        &self.instance
    }

    pub fn solver(&self) -> &'static SolverSpec {
        self.spec
    }

    pub fn steps(&self) -> u64 {
        let Some(mut solver) = self.skipped.clone() else { return self.position.steps };
        let mut steps = self.position.steps;
        loop {
            let mut observer = Observer::default();
            let progress = solver.advance(&mut observer);
            steps += u64::from(observer.stepped);
            if progress == Progress::Done {
                return steps;
            }
        }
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
            Some(_) => Some((self.reached + 1).clamp(self.budget.least(), self.budget.most())),
            None => self.options.evaluations,
        };
        RunOptions { seconds: None, evaluations, ..self.options.clone() }
    }

    /// Runs what is left, silently, and checks the solution.
    pub fn finish(&mut self) -> Result<Outcome> {
        if self.position.steps == 0 && self.spec.effort == Effort::Construction {
            let before = self.position.solver.clone();
            if self.position.solver.skip_ahead() {
                (self.skipped, self.position.phase, self.reached) =
                    (Some(before), Phase::Solved, self.evaluations());
            }
        }
        while self.end().is_none() {
            self.work(Attention::Silent, None);
        }
        self.outcome()
    }

    /// Works silently for about so many seconds, and returns whether the run is over.
    pub fn work_for(&mut self, seconds: f64) -> bool {
        let deadline = (self.clock)() + seconds;
        while self.end().is_none() && (self.clock)() < deadline {
            self.work(Attention::Silent, Some(deadline));
            if self.crew.needs_caller() {
                break;
            }
        }
        self.end().is_some()
    }

    /// The cost of [`Run::solution`].
    pub fn cost(&self) -> f64 {
        self.position.solver.cost()
    }

    /// The evaluations that other threads can do ahead of this run. None if each depends on those before.
    pub fn forecast(&self) -> Option<Forecast> {
        Some(self.position.solver.as_tuner()?.forecast()?.up_to(self.budget.most()))
            .filter(|_| self.options.seconds.is_none())
    }

    /// Works until the next step, or until the clock passes the deadline. Only with a deadline does it lend work out.
    pub(crate) fn work(&mut self, attention: Attention, deadline: Option<f64>) -> Worked {
        let mut opens = self.position.next_opens;
        let lens = if attention == Attention::Silent { Lens::off() } else { Lens::peeking(&mut opens) };
        let mut observer = Observer::new(attention == Attention::Facts, lens);
        self.end_wait();
        let mut crew = std::mem::take(&mut self.crew);
        observer.crew = (deadline.is_some() && crew.helpers > 0).then_some(&mut crew);
        let timed = deadline.is_some() || self.countdown.is_some();
        if timed {
            self.last_reading = (self.clock)();
        }
        while self.end().is_none() && !observer.stepped {
            let replaying = timed && self.evaluations() < self.reached;
            for _ in 0..self.batch {
                self.advance(&mut observer);
                if observer.stepped || observer.needs_caller() {
                    break;
                }
            }
            if timed {
                let now = (self.clock)();
                let took = now - std::mem::replace(&mut self.last_reading, now);
                if !replaying {
                    self.spend(took);
                }
                let is_quick = took < BATCH_SECONDS && !observer.stepped;
                self.batch =
                    if is_quick { LARGEST_BATCH.min(2 * self.batch) } else { self.batch.div_ceil(2) };
                if deadline.is_some_and(|deadline| now >= deadline) || observer.needs_caller() {
                    break;
                }
            }
        }
        let Observer { stepped, fact, .. } = observer;
        self.crew = crew;
        if stepped {
            self.position.steps += 1;
            // The closing step is the driver's. What came before it is a step cut short.
            self.position.opens = opens && self.end().is_none();
        }
        self.position.next_opens = opens && !stepped;
        self.position.settled = stepped || self.end().is_some();
        Worked { stepped, fact }
    }

    pub(super) fn spend(&mut self, seconds: f64) {
        if let Some(countdown) =
            self.countdown.as_mut().filter(|_| self.position.solver.evaluations() >= self.reached)
        {
            // A solver that is asked to go on makes one more evaluation, whatever it hears.
            self.budget.expect(countdown.spend(seconds, self.reached).max(self.reached + 1));
        }
    }

    fn advance(&mut self, observer: &mut Observer) {
        let spent = self.evaluations() >= self.budget.most();
        if self.position.phase == Phase::Solved || spent {
            let reason = if self.position.phase == Phase::Solved { End::Completed } else { End::Budget };
            self.position.phase = Phase::Ended(reason);
            return observer.step(|| RunFact::Finished { reason });
        }
        if self.position.solver.advance(observer) == Progress::Done {
            self.position.phase = Phase::Solved;
        }
        let evaluations = self.evaluations();
        if evaluations > self.reached {
            self.reached = evaluations;
            // Time runs out only as the count rises, which is where a budget in evaluations stops too.
            if self.countdown.as_ref().is_some_and(Countdown::is_over) {
                self.budget.run_out_at(self.reached);
            }
        }
    }

    /// What the map shows now: the solver's scene, and its best solution once the run is over.
    pub(crate) fn scene(&self) -> Scene {
        let mut scene = self.position.solver.scene();
        if self.end().is_some() {
            scene = Scene { solution: self.solution(), cost: None, role: "", beside: Vec::new(), ..scene };
            // Layers with weights sum up the run. The others belong to one step.
            scene.layers.retain(|layer| !layer.weights.is_empty());
        }
        scene
    }
}

/// Each island adds the solver's default budget once more.
fn budget_of(spec: &SolverSpec, instance: &Instance, options: &RunOptions) -> Budget {
    if options.seconds.is_some() || options.evaluations.is_some() {
        return Budget::new(options.evaluations, true);
    }
    let islands =
        if let Some(&Value::Number(islands)) = options.params.get(ISLANDS.key) { islands as u64 } else { 1 };
    Budget::new(spec.effort.evaluations(instance.nodes()).map(|evaluations| islands * evaluations), false)
}
