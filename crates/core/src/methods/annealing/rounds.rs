//! Annealing without a known budget: it cools in rounds that double in length, so that whenever it is stopped,
//! its last whole round had about a quarter of the work or more.

use crate::{
    error::Result,
    model::{Observer, Params, Progress, Scene, Setup, Solution, SolverSpec, Stepper, facts::ImproveFact},
    order::is_better,
    random::Random,
    run::Solver,
};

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

    fn load(&mut self, solution: &Solution) -> Schedule;
    /// Tries one move, and keeps it if the cost rises by less than the allowance. Returns the change if it did.
    fn attempt(&mut self, allowance: f64, random: &mut Random) -> Option<f64>;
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
    Ok(anneal(with_defaults(construction, setup)?, construction.name, setup, moves))
}

/// For a problem whose first solution is not worth a solver of its own.
pub fn start_at(first: Solution, name: &'static str, setup: &Setup, moves: impl Moves) -> Box<dyn Stepper> {
    anneal(Given::boxed_from(first, setup), name, setup, moves)
}

fn anneal(
    builder: Box<dyn Stepper>,
    name: &'static str,
    setup: &Setup,
    moves: impl Moves,
) -> Box<dyn Stepper> {
    let (builder, name) =
        setup.from.map_or((builder, name), |given| (Given::boxed_from(given.clone(), setup), ""));
    let annealing = Annealing {
        best: (builder.solution(), builder.cost()),
        builder: Some((builder, name)),
        moves,
        random: Random::new(setup.seed),
        nodes: setup.instance.nodes(),
        walk: Walk::default(),
    };
    annealing.boxed()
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

#[derive(Clone, Copy, Default)]
struct Walk {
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
    moves: M,
    random: Random,
    nodes: usize,
    best: (Solution, f64),
    walk: Walk,
}

impl<M: Moves> Annealing<M> {
    fn round(&self) -> u32 {
        (self.walk.stage / STEPS_A_ROUND) as u32
    }

    fn cooled(&self) -> f64 {
        (self.walk.stage % STEPS_A_ROUND) as f64 / (STEPS_A_ROUND - 1) as f64
    }

    fn begin_stage(&mut self) {
        let Schedule { hot, cold, rounds: [first, longest], mild_rounds } = self.walk.schedule;
        let hot = hot * libm::pow(0.75, mild_rounds.saturating_sub(self.round()).into());
        let length = (first << self.round().min(20)).min(longest) * self.nodes as u64;
        self.walk = Walk {
            current: self.moves.cost(),
            stage_length: length.div_ceil(STEPS_A_ROUND),
            temperature: if hot > 0.0 { hot * libm::pow(cold / hot, self.cooled()) } else { 0.0 },
            tried: 0,
            taken: 0,
            best_before: self.best.1,
            ..self.walk
        };
    }
}

impl<M: Moves> Solver for Annealing<M> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some((builder, from)) = &mut self.builder {
            if builder.advance(&mut Observer::default()) == Progress::Working {
                return Progress::Working;
            }
            observer.step(|| ImproveFact::Adopted { from });
            self.walk.schedule = self.moves.load(&builder.solution());
            self.best = (self.moves.solution(), self.moves.cost());
            (self.builder, self.walk.evaluations) = (None, 1);
            self.begin_stage();
            return Progress::until(self.nodes < 3);
        }
        let walk = &mut self.walk;
        let allowance = -walk.temperature * libm::log(1.0 - self.random.unit());
        if let Some(change) = self.moves.attempt(allowance, &mut self.random) {
            walk.current += change;
            walk.taken += u64::from(change.abs() > 1e-9 * walk.temperature);
        }
        walk.evaluations += 1;
        walk.tried += 1;
        if is_better(walk.current, self.best.1)
            && (M::IS_SLOW || walk.evaluations - walk.copied_at > (self.nodes / COPY_SPACING) as u64)
        {
            (walk.current, walk.copied_at) = (self.moves.cost(), walk.evaluations);
            if walk.current < self.best.1 {
                self.best = (self.moves.solution(), walk.current);
            }
        }
        if walk.tried == walk.stage_length {
            let Walk { temperature, tried, taken, current, best_before, .. } = *walk;
            let (round, cooled, gain) = (self.round() + 1, self.cooled(), best_before - self.best.1);
            observer.step(|| ImproveFact::Annealed {
                round,
                cooled,
                temperature,
                tried,
                taken,
                current,
                gain,
            });
            self.walk.stage += 1;
            self.begin_stage();
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.walk.evaluations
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
            None => Scene { cost: Some(self.walk.current), ..Scene::of(self.moves.solution()) },
        }
    }

    fn bytes(&self) -> usize {
        self.moves.bytes() + self.builder.as_ref().map_or(0, |(builder, _)| builder.bytes())
    }
}
