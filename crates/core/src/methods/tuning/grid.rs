//! Tries every parameter vector of a grid (Altınel and Öncan 2005; Öncan and Altınel 2009).

use super::{
    Forecast, Heuristic, Landscape, SearchFact, Trials, Veto, forecast::Points, heuristic::report_trials,
};
use crate::{
    catalogue::{Effort, Param, SolverSpec, Start, line},
    instance::Instance,
    run::{Observer, Progress, Scene, Setup, Solver, Stepper},
};
use std::{ops::RangeInclusive, sync::Arc};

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
        params: &[DIMENSIONS, THIRD, crate::methods::savings::FORMULA],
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
    Grid { trials: Trials::new(instance, heuristic), points: Points::new(ticks) }.boxed()
}

#[derive(Clone)]
struct Grid {
    trials: Trials,
    /// Shared with checkpoints, so that a replay runs the heuristic only for a new best.
    points: Arc<Points>,
}

impl Solver for Grid {
    report_trials!();

    fn advance(&mut self, observer: &mut impl Observer) -> Progress {
        let (index, count) = (self.trials.count as usize, self.points.costs.len() as u64);
        let (vector, known) = (self.points.vector(index), &self.points.costs[index]);
        let recalled = known.get().and_then(|&cost| self.trials.recall(vector, cost));
        let trial = recalled.unwrap_or_else(|| self.trials.run(vector, &mut Veto::default()));
        known.get_or_init(|| trial.cost);
        observer.step(|| SearchFact::Tried { trial, number: self.trials.count, of: Some(count) });
        Progress::until(self.trials.count == count)
    }

    fn scene(&self) -> Scene {
        let Points { ticks, costs } = &*self.points;
        let costs =
            costs[..self.trials.count as usize].iter().filter_map(|cost| cost.get().copied()).collect();
        self.trials.scene(Landscape { ticks: ticks.clone(), costs, ..self.trials.landscape() })
    }

    fn forecast(&self) -> Option<Forecast> {
        Some(Forecast::new(self.trials.heuristic.clone(), Arc::clone(&self.points)))
    }
}
