//! Tries every parameter vector of a grid (Altınel and Öncan 2005; Öncan and Altınel 2009).

use super::{Heuristic, Trials, and_savings, trials::report_trials};
use crate::{
    methods::savings::Prohibition,
    model::{
        Detour, Effort, Evaluator, Forecast, Instance, Observer, Param, Progress, Scene, Setup, SolverSpec,
        Start, Stepper, Tuner,
        facts::{Landscape, SearchFact, Vector},
        line,
    },
    run::{Solver, boxed_tuner},
};
use std::{
    ops::RangeInclusive,
    sync::{Arc, OnceLock},
};

pub const MAX_NODES: usize = 2_001;

const DIMENSIONS: Param = Param::integer("dimensions", "Parameters to vary", 3, [1, 3])
    .help("With 1, 2 or 3 of them, the grid has 20, 420 or 8,820 points.");
const THIRD: Param = Param::number("third", "Third parameter", 0.0, [0.0, 5.0], 0.1)
    .help("Its value when it is not varied.")
    .advanced();

pub const fn spec(start: Start) -> SolverSpec {
    SolverSpec {
        id: "savings-grid",
        name: "Grid of parameters",
        summary: "Runs the savings heuristic with every setting of its parameters, in steps of 0.1 up to 2, and keeps the best solution.",
        citation: "Altınel and Öncan (2005) for routes and Öncan and Altınel (2009) for trees, as described in Battarra, Golden and Vigo (2006) and in Battarra, Öncan, Altınel, Golden, Vigo and Phillips (2012).",
        params: &[DIMENSIONS, THIRD, crate::methods::savings::FORMULA],
        pseudocode: const {
            &[
                line("for each vector of the grid:", &[]),
                line("  run savings with it; keep the best", and_savings!("tried")),
                line("return the best solution", &["finished"]),
            ]
        },
        max_nodes: MAX_NODES,
        effort: Effort::Search,
        pace: 150.0,
        ..SolverSpec::construction(start)
    }
}

pub fn start(setup: &Setup, heuristic: Box<dyn Heuristic>) -> Box<dyn Stepper> {
    let dimensions = setup.settings.count("dimensions");
    let second = tenths(0..=if dimensions > 1 { 20 } else { 0 });
    let third = if dimensions > 2 { tenths(0..=20) } else { vec![setup.settings.number("third")] };
    over(setup.instance, heuristic, [tenths(1..=20), second, third])
}

pub fn tenths(range: RangeInclusive<u8>) -> Vec<f64> {
    range.map(|tenths| f64::from(tenths) / 10.0).collect()
}

pub fn over(instance: &Instance, heuristic: Box<dyn Heuristic>, ticks: [Vec<f64>; 3]) -> Box<dyn Stepper> {
    let costs = vec![OnceLock::new(); ticks.iter().map(Vec::len).product()].into();
    boxed_tuner(Grid { trials: Trials::new(instance, heuristic), ticks: Arc::new(ticks), costs })
}

/// The values along each axis.
type Ticks = [Vec<f64>; 3];

/// The first axis runs fastest.
fn point([xs, ys, zs]: &Ticks, index: usize) -> Vector {
    [xs[index % xs.len()], ys[index / xs.len() % ys.len()], zs[index / xs.len() / ys.len()]]
}

#[derive(Clone)]
struct Grid {
    trials: Trials,
    ticks: Arc<Ticks>,
    /// Shared with checkpoints, so that a replay runs the heuristic only for a new best.
    costs: Arc<[OnceLock<f64>]>,
}

impl Solver for Grid {
    report_trials!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let index = self.trials.count as usize;
        let count = self.costs.len() as u64;
        let vector = point(&self.ticks, index);
        let known = &self.costs[index];
        let lens = &mut observer.inside();
        let recalled = known.get().and_then(|&cost| self.trials.recall(vector, cost, lens));
        let trial = recalled.unwrap_or_else(|| self.trials.run(vector, lens));
        known.get_or_init(|| trial.cost);
        observer.step(|| SearchFact::Tried { trial, number: self.trials.count, of: Some(count) });
        Progress::until(self.trials.count == count)
    }

    fn scene(&self) -> Scene {
        let costs =
            self.costs[..self.trials.count as usize].iter().filter_map(|cost| cost.get().copied()).collect();
        self.trials.scene(Landscape { ticks: (*self.ticks).clone(), costs, ..self.trials.landscape() })
    }
}

impl Tuner for Grid {
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        self.trials.detour(detour)
    }

    fn forecast(&self) -> Option<Forecast> {
        Some(Forecast::new(Evaluator::duplicate(self), Arc::clone(&self.costs)))
    }
}

impl Evaluator for Grid {
    fn cost(&mut self, index: usize) -> f64 {
        self.trials.heuristic.run(point(&self.ticks, index), &mut Prohibition::none())
    }

    fn duplicate(&self) -> Box<dyn Evaluator> {
        Box::new(self.clone())
    }
}
