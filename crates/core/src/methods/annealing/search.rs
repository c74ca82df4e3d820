//! The search as a solver: a first solution, and then one stage of the cooling after another.

use super::{
    Moves,
    chain::{Chain, Costed, Tally},
    cooling::{Cooling, Stage},
    errand::Errand,
    islands::Islands,
};
use crate::{
    error::Result,
    model::{
        Budget, ISLANDS, Lens, Observer, Params, Progress, Scene, Setup, Solution, SolverSpec, Stepper,
        facts::ImproveFact,
    },
    run::Solver,
};
use std::sync::Arc;

/// Sharing a stage out costs a few copies of the solution. So one that is shorter than this part of the first round is
/// left to the first island.
const SHARED_STAGE: u64 = 10;

/// Starts another of the problem's solvers.
pub fn with_defaults(spec: &SolverSpec, setup: &Setup) -> Result<Box<dyn Stepper>> {
    with_params(spec, &Params::default(), setup)
}

fn with_params(spec: &SolverSpec, params: &Params, setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (spec, settings) = setup.instance.problem().configure(Some(spec.id), params)?;
    (spec.start)(&Setup { settings: &settings, ..*setup })
}

pub fn start(construction: &SolverSpec, setup: &Setup, moves: impl Moves) -> Result<Box<dyn Stepper>> {
    start_with(construction, &Params::default(), setup, moves)
}

/// `params` are those of the construction.
pub fn start_with(
    construction: &SolverSpec,
    params: &Params,
    setup: &Setup,
    moves: impl Moves,
) -> Result<Box<dyn Stepper>> {
    Ok(annealing(with_params(construction, params, setup)?, construction.name, setup, Box::new(moves))
        .boxed())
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
    Annealing { rebuild, ..annealing(first, name, setup, Box::new(moves)) }.boxed()
}

type Build = dyn Fn(&mut Lens) -> Solution + Send + Sync;

/// The steps of `builder` are those within the first step of the run.
fn annealing(
    builder: Box<dyn Stepper>,
    name: &'static str,
    setup: &Setup,
    moves: Box<dyn Moves>,
) -> Annealing {
    let (builder, name) =
        setup.from.map_or((builder, name), |given| (Given::boxed_from(given.clone(), setup), ""));
    let (nodes, islands) = (setup.instance.nodes(), setup.settings.count(ISLANDS.key));
    let first = Costed { solution: builder.solution(), cost: builder.cost() };
    Annealing {
        builder: Some((builder, name)),
        rebuild: None,
        islands: (islands > 1).then(|| Box::new(Islands::new(islands, moves.clone()))),
        chain: Chain::new(moves, first, nodes, setup.seed),
        nodes,
        budget: setup.budget.clone(),
        cooling: None,
        stage: None,
        evaluations: 0,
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

#[derive(Clone)]
struct Annealing {
    builder: Option<(Box<dyn Stepper>, &'static str)>,
    rebuild: Option<Arc<Build>>,
    chain: Chain,
    islands: Option<Box<Islands>>,
    nodes: usize,
    budget: Budget,
    cooling: Option<Cooling>,
    /// The stage under way, and the best cost before it.
    stage: Option<(Stage, f64)>,
    /// Islands add theirs at the end of a stage, so that no budget can part those here from those elsewhere.
    evaluations: u64,
}

impl Annealing {
    fn build(&mut self, observer: &mut Observer) -> Progress {
        let Some((builder, from)) = &mut self.builder else { return Progress::Working };
        if observer.inside().follow(&mut **builder) == Progress::Working {
            return Progress::Working;
        }
        if let Some(build) = self.rebuild.take().filter(|_| observer.inside().is_on()) {
            build(&mut observer.inside());
        }
        observer.step(|| ImproveFact::Adopted { from });
        let schedule = self.chain.moves.load(&builder.solution());
        self.chain.adopt();
        let mut solutions = 1;
        if let Some(islands) = &mut self.islands {
            islands.take_parts = self.chain.moves.is_divisible(islands.count);
            solutions = if islands.take_parts { 1 } else { islands.count };
        }
        let cools_once = self.chain.moves.cools_once() && self.budget.is_given;
        self.cooling = Some(Cooling::new(schedule, solutions * self.nodes, self.budget.clone(), cools_once));
        self.builder = None;
        self.evaluations = 1;
        Progress::until(self.nodes < self.chain.moves.least_nodes())
    }

    fn begin_stage(&mut self, observer: &mut Observer) {
        let Self { chain, cooling: Some(cooling), .. } = self else { return };
        let stage = cooling.next(self.evaluations);
        self.stage = Some((stage, chain.best.cost));
        let is_worth_sharing =
            SHARED_STAGE * stage.moves >= cooling.shortest_round() && !chain.moves.is_starting();
        match self.islands.as_mut().filter(|_| is_worth_sharing) {
            Some(islands) => {
                chain.begin(stage.temperature, cooling.affordable(self.evaluations, stage.moves));
                islands.set_out(chain, stage.cooled, self.nodes, observer.crew.as_deref_mut());
            }
            None => chain.begin(stage.temperature, stage.moves),
        }
    }

    fn end_stage(&mut self, observer: &mut Observer) {
        let Some((Stage { round, cooled, .. }, best_before)) = self.stage.take() else { return };
        let Tally { temperature, tried, taken, .. } = self.chain.tally;
        let (current, gain) = (self.chain.current, best_before - self.chain.best.cost);
        let round = round + 1;
        observer.step(|| ImproveFact::Annealed { round, cooled, temperature, tried, taken, current, gain });
        // Rounding has added up over the stage.
        self.chain.current = self.chain.moves.cost();
    }
}

impl Solver for Annealing {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.stage.is_none() {
            if self.builder.is_some() {
                return self.build(observer);
            }
            self.begin_stage(observer);
        }
        match self.islands.as_mut().filter(|islands| islands.are_out()) {
            Some(islands) => {
                if islands.advance(&mut self.chain, observer) {
                    self.evaluations += self.chain.tally.length;
                }
            }
            None => {
                self.chain.make_move(&mut observer.inside());
                self.evaluations += 1;
            }
        }
        if self.chain.is_through() {
            self.end_stage(observer);
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.chain.best.cost
    }

    fn solution(&self) -> Solution {
        self.chain.best.solution.clone()
    }

    fn scene(&self) -> Scene {
        match self.builder {
            Some(_) => Scene::of(self.solution()),
            None => self.chain.scene(),
        }
    }

    fn bytes(&self) -> usize {
        let copies = self.islands.as_ref().map_or(1, |islands| 1 + islands.count);
        copies * self.chain.moves.bytes() + self.builder.as_ref().map_or(0, |(builder, _)| builder.bytes())
    }

    fn helpers_wanted(&self) -> usize {
        self.islands.as_ref().map_or(0, |islands| islands.count - 1)
    }

    fn work_out(&self, errand: &str) -> Option<String> {
        let errand = Errand::read(errand)?;
        Some(errand.work_out(&*self.islands.as_ref()?.blank).write(&errand))
    }
}
