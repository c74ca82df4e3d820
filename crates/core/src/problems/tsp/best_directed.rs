//! The moves of `best` where directions differ: a double bridge, and then a descent that knows each edge's direction.

use super::model::Tsp;
use crate::{
    methods::{
        annealing::{MoveLens, Moves, Schedule},
        tours::{Tour, double_bridge::DoubleBridge, neighbour_lists::NeighbourLists, one_way::OneWayTour},
    },
    model::{Solution, facts::TourSearchFact},
    random::Random,
};
use std::sync::Arc;

#[derive(Clone)]
pub struct ChainedDescent {
    neighbours: Arc<NeighbourLists>,
    start: usize,
    current: OneWayTour,
    /// So many cities have not yet had their first descent. The double bridges begin after that.
    untried: usize,
}

impl ChainedDescent {
    pub fn new(tsp: &Tsp) -> Self {
        Self {
            neighbours: Arc::new(NeighbourLists::new(&tsp.distances)),
            start: tsp.start,
            current: OneWayTour::new(&tsp.distances),
            untried: 0,
        }
    }
}

impl Moves for ChainedDescent {
    fn resume(&mut self, solution: &Solution) {
        if let Solution::Tour { tour } = solution {
            self.current.tour = Tour::new(tour.clone());
        }
    }

    fn is_starting(&self) -> bool {
        self.untried > 0
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.resume(solution);
        self.untried = self.current.tour.cities();
        let edge = self.neighbours.distances.real_part(self.cost()) / self.current.tour.cities() as f64;
        Schedule { hot: 0.6 * edge, cold: 0.03 * edge, rounds: [2, 256], mild_rounds: 1 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        let distances = &self.neighbours.distances;
        self.current.commit();
        let change = if self.untried > 0 {
            lens.name("first descent");
            self.untried -= 1;
            0.0 - self.current.descend(vec![self.untried], lens)
        } else {
            lens.name("double bridge");
            let bridge = DoubleBridge::draw(&self.current.tour, &self.neighbours, random)?;
            let change = bridge.evaluate(distances);
            self.current.bridge(&bridge);
            lens.step(|| {
                let fact = TourSearchFact::Bridged { out: bridge.removed(), into: bridge.added(), change };
                (fact, self.current.tour.scene(distances))
            });
            change - self.current.descend(bridge.cities(), lens)
        };
        lens.priced(change, || self.solution());
        if change > allowance {
            self.current.undo();
        }
        (change <= allowance).then_some(change)
    }

    fn cost(&self) -> f64 {
        self.current.tour.length(&self.neighbours.distances)
    }

    fn solution(&self) -> Solution {
        self.current.tour.solution(self.start)
    }

    fn bytes(&self) -> usize {
        16 * self.current.tour.cities()
    }
}
