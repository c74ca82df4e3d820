//! Annealing without a known budget: it cools in rounds that double in length, so that whenever it is stopped,
//! its last whole round had about a quarter of the work or more.

use super::{MoveLens, move_lens::Metropolis};
use crate::{
    error::Result,
    model::{
        Lens, Observer, Params, Progress, Scene, Setup, Solution, SolverSpec, Stepper,
        facts::{AnnealingFact, ImproveFact},
    },
    order::is_better,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

const STEPS_A_ROUND: u64 = 50;
/// Copying a solution costs about one move for every so many nodes, so a record is not copied more often than that.
const COPY_SPACING: usize = 40;

#[derive(Clone, Copy, Default)]
pub struct Schedule {
    pub hot: f64,
    pub cold: f64,
    /// Moves for each node in the first round, and in the longest. Past that, a fresh start is worth more.
    pub rounds: [u64; 2],
    /// So many rounds start cooler, because they are too short to mend what full heat would break.
    pub mild_rounds: u32,
}

/// A solution that can be changed at random.
pub trait Moves: Clone + Send + 'static {
    /// Whether a move costs more than a copy of the solution, so that every record is worth keeping.
    const IS_SLOW: bool = false;
    /// With fewer nodes, there is nothing to search.
    const LEAST_NODES: usize = 3;

    fn load(&mut self, solution: &Solution) -> Schedule;
    /// Tries one move, and keeps it if the cost rises by less than the allowance. Returns the change if it did.
    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64>;
    /// Summed afresh.
    fn cost(&self) -> f64;
    fn solution(&self) -> Solution;
    fn bytes(&self) -> usize;
}

/// Starts another of the problem's solvers.
pub fn with_defaults(spec: &SolverSpec, setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (spec, settings) = setup.instance.problem().configure(Some(spec.id), &Params::default())?;
    (spec.start)(&Setup { settings: &settings, ..*setup })
}

pub fn start(construction: &SolverSpec, setup: &Setup, moves: impl Moves) -> Result<Box<dyn Stepper>> {
    Ok(annealing(with_defaults(construction, setup)?, construction.name, setup, moves).boxed())
}

/// For a problem whose first solution is not worth a solver of its own. If the first step is opened, `build` runs again
/// under the lens.
pub fn start_at(
    build: impl Fn(&mut Lens) -> Solution + Send + Sync + 'static,
    name: &'static str,
    setup: &Setup,
    moves: impl Moves,
) -> Box<dyn Stepper> {
    let first = Given::boxed_from(build(&mut Lens::off()), setup);
    let rebuild = setup.from.is_none().then(|| Arc::new(build) as Arc<Build>);
    Annealing { rebuild, ..annealing(first, name, setup, moves) }.boxed()
}

type Build = dyn Fn(&mut Lens) -> Solution + Send + Sync;

/// The steps of `builder` are those within the first step of the run.
fn annealing<M>(builder: Box<dyn Stepper>, name: &'static str, setup: &Setup, moves: M) -> Annealing<M> {
    let (builder, name) =
        setup.from.map_or((builder, name), |given| (Given::boxed_from(given.clone(), setup), ""));
    Annealing {
        best: (builder.solution(), builder.cost()),
        builder: Some((builder, name)),
        rebuild: None,
        moves,
        random: Random::new(setup.seed),
        nodes: setup.instance.nodes(),
        chain: Chain::default(),
    }
}

/// Stands in for a construction.
#[derive(Clone)]
struct Given(Solution, f64);

impl Given {
    fn boxed_from(solution: Solution, setup: &Setup) -> Box<dyn Stepper> {
        let cost = setup.instance.check(&solution).cost;
        Self(solution, cost).boxed()
    }
}

impl Solver for Given {
    fn advance(&mut self, _: &mut Observer) -> Progress {
        Progress::Done
    }

    fn evaluations(&self) -> u64 {
        1
    }

    fn cost(&self) -> f64 {
        self.1
    }

    fn solution(&self) -> Solution {
        self.0.clone()
    }
}

/// Where the Markov chain stands.
#[derive(Clone, Copy, Default)]
struct Chain {
    schedule: Schedule,
    current: f64,
    evaluations: u64,
    copied_at: u64,
    /// Stages of one temperature, counted over all rounds.
    stage: u64,
    stage_length: u64,
    temperature: f64,
    tried: u64,
    taken: u64,
    best_before: f64,
}

#[derive(Clone)]
struct Annealing<M> {
    builder: Option<(Box<dyn Stepper>, &'static str)>,
    rebuild: Option<Arc<Build>>,
    moves: M,
    random: Random,
    nodes: usize,
    best: (Solution, f64),
    chain: Chain,
}

impl<M: Moves> Annealing<M> {
    fn round(&self) -> u32 {
        (self.chain.stage / STEPS_A_ROUND) as u32
    }

    fn cooled(&self) -> f64 {
        (self.chain.stage % STEPS_A_ROUND) as f64 / (STEPS_A_ROUND - 1) as f64
    }

    fn begin_stage(&mut self) {
        let Schedule { hot, cold, rounds: [first, longest], mild_rounds } = self.chain.schedule;
        let hot = hot * libm::pow(0.75, mild_rounds.saturating_sub(self.round()).into());
        let length = (first << self.round().min(20)).min(longest) * self.nodes as u64;
        self.chain = Chain {
            current: self.moves.cost(),
            stage_length: length.div_ceil(STEPS_A_ROUND),
            temperature: if hot > 0.0 { hot * libm::pow(cold / hot, self.cooled()) } else { 0.0 },
            tried: 0,
            taken: 0,
            best_before: self.best.1,
            ..self.chain
        };
    }

    #[inline]
    fn make_move(&mut self, stage: &mut Lens) {
        let rule = Metropolis { temperature: self.chain.temperature, draw: 1.0 - self.random.unit() };
        let before = self.chain.current;
        let is_watched = stage.is_on();
        let mut lens = MoveLens::new(stage.inside());
        let kept = self.moves.attempt(rule.allowance(), &mut self.random, &mut lens);
        let chain = &mut self.chain;
        if let Some(change) = kept {
            chain.current += change;
            chain.taken += u64::from(change.abs() > 1e-9 * chain.temperature);
        }
        chain.evaluations += 1;
        chain.tried += 1;
        let is_record = self.keep_if_best();
        if is_watched {
            let acceptance = lens.acceptance(rule, before, kept);
            let Chain { tried: number, stage_length: of, .. } = self.chain;
            let tried = AnnealingFact::MoveTried { number, of, operator: lens.operator, acceptance };
            if is_record {
                lens.note_record();
            }
            lens.conclude(acceptance, || self.current());
            if is_record {
                stage.note_record();
            }
            stage.step(|| (tried, self.current()));
        }
    }

    #[inline]
    fn keep_if_best(&mut self) -> bool {
        let chain = &mut self.chain;
        let is_due =
            || M::IS_SLOW || chain.evaluations - chain.copied_at > (self.nodes / COPY_SPACING) as u64;
        if !(is_better(chain.current, self.best.1) && is_due()) {
            return false;
        }
        chain.current = self.moves.cost();
        chain.copied_at = chain.evaluations;
        let is_record = chain.current < self.best.1;
        if is_record {
            self.best = (self.moves.solution(), chain.current);
        }
        is_record
    }

    fn current(&self) -> Scene {
        Scene::of(self.moves.solution()).costing(self.chain.current)
    }
}

impl<M: Moves> Solver for Annealing<M> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some((builder, from)) = &mut self.builder {
            if observer.inside().follow(&mut **builder) == Progress::Working {
                return Progress::Working;
            }
            if let Some(build) = self.rebuild.take().filter(|_| observer.inside().is_on()) {
                build(&mut observer.inside());
            }
            observer.step(|| ImproveFact::Adopted { from });
            self.chain.schedule = self.moves.load(&builder.solution());
            self.best = (self.moves.solution(), self.moves.cost());
            self.builder = None;
            self.chain.evaluations = 1;
            self.begin_stage();
            return Progress::until(self.nodes < M::LEAST_NODES);
        }
        self.make_move(&mut observer.inside());
        if self.chain.tried == self.chain.stage_length {
            let Chain { temperature, tried, taken, current, best_before, .. } = self.chain;
            let round = self.round() + 1;
            let cooled = self.cooled();
            let gain = best_before - self.best.1;
            observer.step(|| ImproveFact::Annealed {
                round,
                cooled,
                temperature,
                tried,
                taken,
                current,
                gain,
            });
            self.chain.stage += 1;
            self.begin_stage();
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.chain.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.1
    }

    fn solution(&self) -> Solution {
        self.best.0.clone()
    }

    fn scene(&self) -> Scene {
        match self.builder {
            Some(_) => Scene::of(self.solution()),
            None => self.current(),
        }
    }

    fn bytes(&self) -> usize {
        self.moves.bytes() + self.builder.as_ref().map_or(0, |(builder, _)| builder.bytes())
    }
}
