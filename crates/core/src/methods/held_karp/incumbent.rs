//! The first tour. The shorter it is, the sooner a branch can be closed.

use crate::{
    graph::Distances,
    methods::tours::{
        Tour, UndoableTour,
        double_bridge::DoubleBridge,
        lin_kernighan::{self, Reach},
        neighbour_lists::NeighbourLists,
    },
    model::Lens,
    random::Random,
};
use std::sync::Arc;

const REACH: Reach = Reach { breadth: [5, 3, 2], depth: 12, is_fair: false };
const KICKS_A_CITY: usize = 20;
const KICKS_AT_ONCE: usize = 25;
/// With fewer, there is no 2-opt move.
const FEWEST_CITIES: usize = 4;

/// Chained Lin-Kernighan, which keeps a kick only if the tour is no longer for it.
#[derive(Clone)]
pub struct Polishing {
    neighbours: Arc<NeighbourLists>,
    pub current: UndoableTour,
    /// The cities that have not had their first chain.
    untried: Vec<usize>,
    kicks_left: usize,
    random: Random,
}

impl Polishing {
    pub fn new(distances: &Distances, tour: Vec<usize>) -> Self {
        let cities = if tour.len() < FEWEST_CITIES { 0 } else { tour.len() };
        Self {
            neighbours: Arc::new(NeighbourLists::new(distances)),
            current: UndoableTour::new(Tour::new(tour)),
            untried: (0..cities).collect(),
            kicks_left: KICKS_A_CITY * cities,
            random: Random::new(1),
        }
    }

    /// Does a short piece of the work, and returns whether that was the last.
    pub fn advance(&mut self) -> bool {
        for _ in 0..KICKS_AT_ONCE {
            if let Some(city) = self.untried.pop() {
                self.descend(vec![city]);
            } else if self.kicks_left > 0 {
                self.kicks_left -= 1;
                self.kick();
            }
            self.current.commit();
        }
        self.kicks_left == 0
    }

    fn descend(&mut self, cities: Vec<usize>) -> f64 {
        lin_kernighan::descend(&mut self.current, &self.neighbours, REACH, cities, None, &mut Lens::off())
    }

    fn kick(&mut self) {
        let Some(bridge) = DoubleBridge::draw(&self.current.tour, &self.neighbours, &mut self.random) else {
            return;
        };
        bridge.apply(&mut self.current);
        if bridge.evaluate(&self.neighbours.distances) > self.descend(bridge.cities()) {
            self.current.undo_to(0);
        }
    }
}
