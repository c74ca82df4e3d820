//! Tries every parameter vector of a grid (Altınel and Öncan 2005; Öncan and Altınel 2009).

use super::{Heuristic, Landscape, SearchFact, Trials, Veto, heuristic::report_trials};
use crate::{
    catalogue::{Effort, Param, SolverSpec, Start, line},
    instance::Instance,
    run::{Observer, Progress, Scene, Setup, Solver, Stepper},
};
use std::ops::RangeInclusive;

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
        summary: "Runs the savings heuristic for every parameter vector of a grid, in steps of 0.1 up to 2, and keeps the best solution.",
        citation: "Altınel and Öncan (2005) for routes and Öncan and Altınel (2009) for trees, as described in Battarra, Golden and Vigo (2006) and in Battarra, Öncan, Altınel, Golden, Vigo and Phillips (2012).",
        params: &[DIMENSIONS, THIRD, crate::savings::FORMULA],
        pseudocode: const {
            &[
                line("for each vector of the grid:", &[]),
                line("  run savings with it; keep the best", &["tried"]),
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
    let costs = Vec::with_capacity(ticks.iter().map(Vec::len).product());
    Grid { trials: Trials::new(instance, heuristic), ticks, costs }.boxed()
}

#[derive(Clone)]
struct Grid {
    trials: Trials,
    ticks: [Vec<f64>; 3],
    costs: Vec<f64>,
}

impl Solver for Grid {
    report_trials!();

    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let ([xs, ys, zs], done) = (&self.ticks, self.costs.len());
        let points = xs.len() * ys.len() * zs.len();
        let vector = [xs[done % xs.len()], ys[done / xs.len() % ys.len()], zs[done / xs.len() / ys.len()]];
        let trial = self.trials.run(vector, &mut Veto::default());
        self.costs.push(trial.cost);
        observer.step(|| SearchFact::Tried { trial, number: self.trials.count, of: Some(points as u64) });
        Progress::until(self.costs.len() == points)
    }

    fn scene(&self) -> Scene {
        self.trials.scene(Landscape {
            ticks: self.ticks.clone(),
            costs: self.costs.clone(),
            ..self.trials.landscape()
        })
    }

    fn bytes(&self) -> usize {
        size_of_val(self.costs.as_slice())
    }
}
