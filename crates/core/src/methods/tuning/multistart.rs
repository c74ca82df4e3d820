//! Runs the heuristic with random parameters: the baseline of the master-slave algorithm.

use super::{Heuristic, Trials, and_savings, grid, trials::report_trials, vectors::tidy};
use crate::{
    model::{
        Detour, Effort, Observer, Param, Progress, Scene, Setup, SolverGroup, SolverSpec, Start, Stepper,
        Tuner,
        facts::{Landscape, SearchFact, Vector},
        line,
    },
    random::Random,
    run::{Solver, boxed_tuner},
};

const SHOWN_POINTS: usize = 40;

pub const RANGE: Param = Param::number("range", "Largest parameter", 5.0, [0.1, 10.0], 0.1)
    .help("Each parameter is drawn between 0 and this.");

pub const fn spec(start: Start) -> SolverSpec {
    SolverSpec {
        id: "multistart",
        name: "Random multistart",
        summary: "Runs the savings heuristic again and again with random parameters, and keeps the best solution. It learns nothing, which makes it the yardstick for methods that do.",
        citation: "Battarra, Benedettini and Roli (2011), sections 3.1, 4.1 and 5.1.",
        params: &[RANGE],
        pseudocode: const {
            &[
                line("until the budget is spent:", &[]),
                line("  run savings with random parameters", and_savings!("tried")),
                line("return the best solution", &["finished"]),
            ]
        },
        max_nodes: grid::MAX_NODES,
        randomised: true,
        effort: Effort::Budget { evaluations: 10_000 },
        group: SolverGroup::Metaheuristic,
        pace: 30.0,
        ..SolverSpec::construction(start)
    }
}

pub fn start(setup: &Setup, heuristic: Box<dyn Heuristic>) -> Box<dyn Stepper> {
    boxed_tuner(Multistart {
        trials: Trials::new(setup.instance, heuristic),
        random: Random::new(setup.seed),
        range: setup.settings.number("range"),
        latest: Vec::new(),
    })
}

/// The first `axes` weights, each between 0 and `range`.
pub fn draw(random: &mut Random, axes: usize, range: f64) -> Vector {
    tidy([0, 1, 2].map(|axis| if axis < axes { random.between(0.0, range) } else { 0.0 }))
}

#[derive(Clone)]
struct Multistart {
    trials: Trials,
    random: Random,
    range: f64,
    latest: Vec<Vector>,
}

impl Solver for Multistart {
    report_trials!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let vector = draw(&mut self.random, self.trials.axes().len(), self.range);
        let trial = self.trials.run(vector, &mut observer.inside());
        if self.latest.len() == SHOWN_POINTS {
            self.latest.remove(0);
        }
        self.latest.push(vector);
        observer.step(|| SearchFact::Tried { trial, number: self.trials.count, of: None });
        Progress::Working
    }

    fn scene(&self) -> Scene {
        self.trials.scene(Landscape { points: self.latest.clone(), ..self.trials.landscape() })
    }
}

impl Tuner for Multistart {
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        self.trials.detour(detour)
    }
}
