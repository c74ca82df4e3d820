//! The points that a search works on, and the best that it has had.

use super::{
    hypervolume::Stairs,
    model::{Objectives, Pair},
};
use crate::{
    model::{Observer, Scene, Setup, Solution, facts::FrontFact},
    random::Random,
};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Population {
    /// Copies of a population share the variables of its points.
    pub points: Vec<Arc<[f64]>>,
    pub values: Vec<Pair>,
}

impl Population {
    pub fn add(&mut self, objectives: &Objectives, point: Vec<f64>) {
        self.values.push(objectives.values(&point));
        self.points.push(point.into());
    }

    /// Each variable moves by `shift(point, variable)`, as far as its bounds let it.
    pub fn shifted(&self, objectives: &Objectives, shift: impl Fn(usize, usize) -> f64) -> Self {
        let mut shifted = Self::default();
        for (index, point) in self.points.iter().enumerate() {
            let moved = |(variable, &[low, high]): (usize, &Pair)| {
                (point[variable] + shift(index, variable)).clamp(low, high)
            };
            shifted.add(objectives, objectives.bounds.iter().enumerate().map(moved).collect());
        }
        shifted
    }

    pub fn stairs(&self, objectives: &Objectives) -> Stairs<'_> {
        Stairs::new(&self.values, objectives.reference)
    }

    pub fn solution(&self) -> Solution {
        Solution::Front {
            points: self.points.iter().map(|point| point.to_vec()).collect(),
            objectives: self.values.iter().map(|pair| pair.to_vec()).collect(),
        }
    }

    pub fn scene(&self, objectives: &Objectives) -> Scene {
        Scene::of(self.solution()).costing(self.stairs(objectives).area())
    }
}

/// What every search has. An evaluation is one of both objectives at one point.
#[derive(Clone)]
pub struct Search {
    pub objectives: Arc<Objectives>,
    pub random: Random,
    pub evaluations: u64,
    /// Each with its hypervolume.
    pub current: Population,
    pub area: f64,
    pub best: Population,
    pub best_area: f64,
}

impl Search {
    pub fn new(setup: &Setup) -> Self {
        let (objectives, mut current) = (setup.instance.model::<Objectives>(), Population::default());
        if let Some(Solution::Front { points, .. }) = setup.from {
            points.iter().for_each(|point| current.add(&objectives, point.clone()));
        }
        let area = current.stairs(&objectives).area();
        Self {
            objectives,
            random: Random::new(setup.seed),
            evaluations: 0,
            best: current.clone(),
            current,
            area,
            best_area: area,
        }
    }

    /// The first step: random points, as far as none were given.
    pub fn scatter(&mut self, observer: &mut Observer) {
        let is_given = !self.current.points.is_empty();
        while self.current.points.len() < self.objectives.points {
            let point = self
                .objectives
                .bounds
                .iter()
                .map(|&[low, high]| self.random.between(low, high).min(high))
                .collect();
            self.current.add(&self.objectives, point);
        }
        self.evaluations = self.objectives.points as u64;
        self.measure();
        observer.step(|| FrontFact::PointsScattered { is_given });
    }

    /// After the current points have changed. Returns whether they are a new best.
    pub fn measure(&mut self) -> bool {
        self.area = self.current.stairs(&self.objectives).area();
        let is_record = self.area > self.best_area;
        if self.area >= self.best_area {
            self.best.clone_from(&self.current);
            self.best_area = self.area;
        }
        is_record
    }

    pub fn scene(&self) -> Scene {
        Scene::of(self.current.solution()).costing(self.area)
    }

    /// Of a solver that holds a few numbers for each variable of each point.
    pub fn bytes(&self) -> usize {
        32 * self.objectives.points * self.objectives.bounds.len()
    }
}
