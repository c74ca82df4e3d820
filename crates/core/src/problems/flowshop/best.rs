//! Ever wider beam searches, with iterated greedy between them and after the widest. For the makespan, at which a beam
//! from the front is poor, there are only the narrow ones.

use super::{
    beam_search::{Beam, WIDEST},
    iterated_greedy::{IteratedGreedy, REMOVED, WARMTH},
    model::Line,
};
use crate::{
    error::Result,
    methods::annealing,
    model::{
        Observer, Progress, Scene, Setup, SmallExample, Solution, SolverSpec, Stepper, facts::FlowShopFact,
        line,
    },
    run::Solver,
};
use std::sync::Arc;

const FIRST_WIDTH: usize = 16;
const WIDEST_FOR_MAKESPAN: usize = 256;
/// The beams get so many evaluations for each of iterated greedy's, which take far longer.
const BEAM_SHARE: u64 = 40;
/// The most jobs in all the prefixes of a beam.
const MOST_CELLS: usize = 1 << 21;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Runs ever wider beam searches, and iterated greedy from the best order between them.",
    citation: "Iterative beam search and iterated greedy.",
    pseudocode: &[
        line("build an order by NEH", &["order-adopted"]),
        line("repeat:", &[]),
        line("  run a beam search, wider than the last", &["beam-swept", "prefixes-extended"]),
        line("  for a while, by iterated greedy:", &[]),
        line("    lift jobs out and put them back", &["jobs-lifted", "job-inserted"]),
        line("    move single jobs, and keep or drop the order", &["job-moved", "order-judged"]),
        line("return the best order", &["finished"]),
    ],
    max_nodes: super::MOST_JOBS,
    pace: 4.0,
    small: Some(SmallExample { example: "print-shop", settings: "" }),
    params: &[],
    ..annealing::best(12_000_000, start)
};

#[derive(Clone)]
struct Relay {
    line: Arc<Line>,
    greedy: IteratedGreedy,
    /// The one under way, or the next.
    beam: Option<Beam>,
    /// What the finished beams have priced.
    swept: u64,
    /// The order of the beam that the latest step was.
    shown: Option<Vec<usize>>,
    is_proven: bool,
}

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let line = setup.instance.model::<Line>();
    let greedy = IteratedGreedy::new(setup, if line.is_makespan { 4 } else { REMOVED as usize }, WARMTH);
    let beam = Some(Beam::new(line.clone(), FIRST_WIDTH));
    Ok(Relay { line, greedy, beam, swept: 0, shown: None, is_proven: false }.boxed())
}

impl Relay {
    fn conclude(&mut self, beam: &Beam, observer: &mut Observer) {
        let (order, before, width) = (beam.leader(), self.greedy.best.value(), beam.width);
        let value = self.line.value(&order);
        if self.greedy.offer(&order, value) {
            observer.inside().note_record();
        }
        self.is_proven = beam.is_exhaustive;
        let fact = || FlowShopFact::BeamSwept {
            width,
            value,
            gain: before.saturating_sub(value),
            is_exhaustive: beam.is_exhaustive,
        };
        observer.inside().step(|| (fact(), self.line.scene(&order)));
        observer.step(fact);
        let widest = if self.line.is_makespan { WIDEST_FOR_MAKESPAN } else { WIDEST as usize };
        let wider = width * if width < 1_000 { 4 } else { 2 };
        let fits = wider <= widest.min(MOST_CELLS / self.line.jobs);
        self.beam = fits.then(|| Beam::new(self.line.clone(), wider));
        self.swept += beam.priced;
        self.shown = Some(order);
    }
}

impl Solver for Relay {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let is_beams_turn =
            self.greedy.is_between_steps() && self.greedy.evaluations() * BEAM_SHARE > self.swept;
        let Some(mut beam) = self.beam.take_if(|_| is_beams_turn) else {
            self.shown = None;
            return self.greedy.advance(observer);
        };
        if let Some(candidates) = beam.work() {
            observer.inside().step(|| (beam.fact(candidates), self.line.scene(&beam.leader())));
        }
        if beam.is_done() {
            self.conclude(&beam, observer);
        } else {
            self.beam = Some(beam);
        }
        Progress::until(self.is_proven)
    }

    fn evaluations(&self) -> u64 {
        self.greedy.evaluations() + self.swept + self.beam.as_ref().map_or(0, |beam| beam.priced)
    }

    fn cost(&self) -> f64 {
        self.greedy.cost()
    }

    fn lower_bound(&self) -> Option<f64> {
        self.is_proven.then(|| self.cost())
    }

    fn solution(&self) -> Solution {
        self.greedy.solution()
    }

    fn scene(&self) -> Scene {
        self.shown.as_ref().map_or_else(|| self.greedy.scene(), |order| self.line.scene(order))
    }

    fn bytes(&self) -> usize {
        self.greedy.bytes() + self.beam.as_ref().map_or(0, |beam| beam.bytes())
    }
}
