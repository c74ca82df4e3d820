//! A parametric heuristic as the tuners see it, and the record that each of them keeps.

use crate::{
    error::{Error, Result, quoted},
    model::{
        Detour, Instance, Layer, Panel, Scene, Solution, Stepper,
        facts::{Landscape, Trial, Vector},
    },
    random::Random,
};

/// The names of a heuristic's parameters. A vector's other places are ignored.
pub type Axes = &'static [&'static str];

const MOST_VECTORS: usize = 50;
const LARGEST_WEIGHT: f64 = 100.0;

pub trait Heuristic: Send {
    fn axes(&self) -> Axes;
    /// Builds a solution in silence, and returns its cost. After the first run it allocates nothing.
    fn run(&mut self, vector: Vector, veto: &mut Veto) -> f64;
    /// Of the latest run.
    fn solution(&self) -> Solution;
    /// The latest run's merges in order, if its list is reordered as it goes.
    fn merges(&self) -> Option<&[[usize; 2]]> {
        None
    }
    /// The same run as steps.
    fn watch(&self, vector: Vector) -> Box<dyn Stepper>;
    /// A copy that knows the latest solution, without the large buffers.
    fn duplicate(&self) -> Box<dyn Heuristic>;
}

impl Clone for Box<dyn Heuristic> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// Randomized prohibition: it forbids each merge with some probability.
#[derive(Default)]
pub struct Veto<'a> {
    odds: Option<(&'a mut Random, f64)>,
    pub count: usize,
}

impl<'a> Veto<'a> {
    pub fn new(random: &'a mut Random, chance: f64) -> Self {
        Self { odds: Some((random, chance)), count: 0 }
    }

    #[inline]
    pub fn forbids(&mut self) -> bool {
        let forbids = self.odds.as_mut().is_some_and(|(random, chance)| random.chance(*chance));
        self.count += usize::from(forbids);
        forbids
    }
}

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

    pub fn run(&mut self, vector: Vector, veto: &mut Veto) -> Trial {
        let cost = self.heuristic.run(vector, veto);
        let record = self.best_vector.map(|_| self.cost);
        if record.is_none_or(|record| crate::order::is_better(cost, record)) {
            (self.cost, self.best_vector, self.solution) = (cost, Some(vector), self.heuristic.solution());
        }
        self.count += 1;
        (self.latest, self.is_recalled) = (Some(vector), false);
        Trial { vector, symbols: self.axes(), cost, record }
    }

    /// Counts a run whose cost is known. None if it is a new best, whose solution is needed.
    pub fn recall(&mut self, vector: Vector, cost: f64) -> Option<Trial> {
        self.best_vector.filter(|_| !crate::order::is_better(cost, self.cost))?;
        self.count += 1;
        (self.latest, self.is_recalled) = (Some(vector), true);
        Some(Trial { vector, symbols: self.axes(), cost, record: Some(self.cost) })
    }

    fn solution_of_latest(&self, vector: Vector) -> Solution {
        let mut heuristic = self.heuristic.clone();
        if self.is_recalled {
            heuristic.run(vector, &mut Veto::default());
        }
        heuristic.solution()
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
            Detour::Vector { vector } if is_sound(&vector) => Some(self.heuristic.watch(vector)),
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

fn is_sound(vector: &Vector) -> bool {
    vector.iter().all(|weight| weight.abs() <= LARGEST_WEIGHT)
}

/// Four decimals, as the papers print them, so that a vector survives being written down.
pub fn tidy(vector: Vector) -> Vector {
    vector.map(|weight| (weight * 1e4).round() / 1e4 + 0.0)
}

/// The sum of the absolute differences.
pub fn distance(a: Vector, b: Vector) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).abs()).sum()
}

/// The first of the candidates, and then those that are farthest from it.
pub fn far_apart<T>(mut candidates: Vec<T>, count: usize, vector: impl Fn(&T) -> Vector) -> Vec<T> {
    let mut picked = Vec::new();
    while picked.len() < count && !candidates.is_empty() {
        let away = |index: &usize| {
            picked.first().map_or(0.0, |best| distance(vector(best), vector(&candidates[*index])))
        };
        let farthest = (0..candidates.len()).rev().max_by(|a, b| away(a).total_cmp(&away(b)));
        picked.push(candidates.remove(farthest.unwrap_or(0)));
    }
    picked
}

pub fn parse_vectors(text: &str) -> Result<Vec<Vector>> {
    let remedy = format!(
        "Write up to {MOST_VECTORS} vectors of three numbers, none beyond ±{LARGEST_WEIGHT}, as 1.5,0.7,0.8;0.9,0.7,1.6."
    );
    let parse = |vector: &str| {
        let words = vector.split([',', ' ', '(', ')']).filter(|word| !word.is_empty());
        let weights: Option<Vec<f64>> = words.map(|word| word.parse().ok()).collect();
        let sound = weights.and_then(|weights| weights.try_into().ok()).filter(is_sound);
        sound.ok_or_else(|| Error::new(format!("{} is not a parameter vector.", quoted(vector)), &remedy))
    };
    let vectors: Vec<_> =
        text.split([';', '\n']).map(str::trim).filter(|vector| !vector.is_empty()).collect();
    if !(1..=MOST_VECTORS).contains(&vectors.len()) {
        return Err(Error::new(format!("There are {} vectors.", vectors.len()), remedy));
    }
    vectors.into_iter().map(parse).collect()
}
