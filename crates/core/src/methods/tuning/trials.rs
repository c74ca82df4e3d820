//! The record that every tuner keeps of its runs.

use super::{Axes, Heuristic, vectors::is_sound};
use crate::{
    methods::savings::Prohibition,
    model::{
        Detour, Instance, Layer, Lens, Panel, Scene, Solution, Stepper,
        facts::{Landscape, Trial, Vector},
    },
};

/// The kinds of step at which a line that runs the heuristic is live: the tuner's own, and those of the run.
macro_rules! and_savings {
    ($($kind:literal),+) => {
        &[$($kind,)+ "listed", "merged", "refused", "skipped", "bound-reached", "merges-undone"]
    };
}
pub(crate) use and_savings;

/// Runs a heuristic, counts the runs and keeps the best.
#[derive(Clone)]
pub struct Trials {
    instance: Instance,
    pub(super) heuristic: Box<dyn Heuristic>,
    pub count: u64,
    pub best_vector: Option<Vector>,
    latest: Option<Vector>,
    /// Whether the latest cost was known, so that the heuristic has not run.
    is_recalled: bool,
    /// Before the first run, these are of the heuristic's starting point.
    pub cost: f64,
    pub solution: Solution,
}

impl Trials {
    pub fn new(instance: &Instance, heuristic: Box<dyn Heuristic>) -> Self {
        let solution = heuristic.solution();
        let cost = instance.check(&solution).cost;
        Self {
            instance: instance.clone(),
            heuristic,
            count: 0,
            best_vector: None,
            latest: None,
            is_recalled: false,
            cost,
            solution,
        }
    }

    pub fn axes(&self) -> Axes {
        self.heuristic.axes()
    }

    /// The steps of `lens` are those of the run.
    pub fn run(&mut self, vector: Vector, lens: &mut Lens) -> Trial {
        self.run_under(vector, &mut Prohibition::none(), lens)
    }

    pub fn run_under(&mut self, vector: Vector, prohibition: &mut Prohibition, lens: &mut Lens) -> Trial {
        let unspent = prohibition.clone();
        let cost = self.heuristic.run(vector, prohibition);
        let record = self.best_vector.map(|_| self.cost);
        let watch = || self.heuristic.watch(vector, unspent);
        if record.is_none_or(|record| crate::order::is_better(cost, record)) {
            lens.replay_record(watch);
            self.cost = cost;
            self.best_vector = Some(vector);
            self.solution = self.heuristic.solution();
        } else {
            lens.replay(watch);
        }
        self.count += 1;
        self.latest = Some(vector);
        self.is_recalled = false;
        Trial { vector, symbols: self.axes(), cost, record }
    }

    /// Counts a run whose cost is known. None if it is a new best, whose solution is needed.
    pub fn recall(&mut self, vector: Vector, cost: f64, lens: &mut Lens) -> Option<Trial> {
        self.best_vector.filter(|_| !crate::order::is_better(cost, self.cost))?;
        lens.replay(|| self.heuristic.watch(vector, Prohibition::none()));
        self.count += 1;
        self.latest = Some(vector);
        self.is_recalled = true;
        Some(Trial { vector, symbols: self.axes(), cost, record: Some(self.cost) })
    }

    fn solution_of_latest(&self, vector: Vector) -> Solution {
        let mut heuristic = self.heuristic.clone();
        if self.is_recalled {
            heuristic.run(vector, &mut Prohibition::none());
        }
        heuristic.solution()
    }

    /// What a vector builds, without counting the run.
    pub fn scene_of(&self, vector: Vector) -> Scene {
        let mut heuristic = self.heuristic.clone();
        let cost = heuristic.run(vector, &mut Prohibition::none());
        Scene::of(heuristic.solution()).costing(cost)
    }

    pub fn landscape(&self) -> Landscape {
        Landscape { current: self.latest, ..Landscape::new(self.axes(), self.best_vector) }
    }

    /// The best solution, over the latest.
    pub fn scene(&self, landscape: Landscape) -> Scene {
        let latest = landscape
            .current
            .map(|vector| Layer::new("trial", self.instance.draw(&self.solution_of_latest(vector)).edges));
        Scene {
            layers: latest.into_iter().collect(),
            panel: Some(Panel::Landscape(landscape)),
            ..Scene::of(self.solution.clone())
        }
    }

    pub fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        match detour {
            Detour::Vector { vector } if is_sound(&vector) => {
                Some(self.heuristic.watch(vector, Prohibition::none()))
            }
            _ => None,
        }
    }
}

/// The part of `Solver` that is the same for every solver with a field `trials`.
macro_rules! report_trials {
    () => {
        fn evaluations(&self) -> u64 {
            self.trials.count
        }

        fn cost(&self) -> f64 {
            self.trials.cost
        }

        fn solution(&self) -> crate::model::Solution {
            self.trials.solution.clone()
        }
    };
}
pub(super) use report_trials;
