//! Chained Lin-Kernighan: a double bridge between nearby cities, and then chains of exchanges from where it struck.

use super::{best_directed::ChainedDescent, clarke_wright, model::Tsp};
use crate::{
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        tours::{
            Tour, UndoableTour, double_bridge::DoubleBridge, lin_kernighan, neighbour_lists::NeighbourLists,
        },
    },
    model::{Handles, Lens, Setup, SmallExample, Solution, SolverSpec, facts::TourSearchFact, line},
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Swaps stretches of the tour between four nearby cities, and mends the damage by chains of 2-opt exchanges \
              that may pass through longer tours. A worse tour is sometimes kept, less often as the temperature falls. \
              Where directions differ, it mends by swapping two paths instead, or by reversing one at its true cost.",
    citation: "Lin and Kernighan (1973), Operations Research 21(2); Martin, Otto and Felten (1991), Complex Systems 5.",
    pseudocode: &annealing::pseudocode_around![
        line("    cut four edges, and make a double bridge", &["bridged"]),
        line(
            "    mend it by Lin-Kernighan chains (on one-way roads, by 3-opt)",
            &["chain-applied", "chain-extended", "chains-exhausted", "paths-rejoined", "rejoining-exhausted"]
        ),
    ],
    max_nodes: crate::limits::LARGE_NODES,
    small: Some(SmallExample { example: "outposts", settings: "" }),
    handles: Handles::DIRECTIONS,
    ..annealing::best(20_000, |setup| match setup.instance.is_directed() {
        true => annealing::start(&clarke_wright::SOLVER, setup, ChainedDescent::new(&setup.instance.model())),
        false => annealing::start(&clarke_wright::SOLVER, setup, ChainedLinKernighan::new(setup)),
    })
};

#[derive(Clone)]
struct ChainedLinKernighan {
    neighbours: Arc<NeighbourLists>,
    start: usize,
    current: UndoableTour,
    /// So many cities have not yet had their first chain. The double bridges begin after that.
    untried: usize,
}

impl ChainedLinKernighan {
    fn new(setup: &Setup) -> Self {
        let tsp = setup.instance.model::<Tsp>();
        Self {
            neighbours: Arc::new(NeighbourLists::new(&tsp.distances)),
            start: tsp.start,
            current: UndoableTour::default(),
            untried: tsp.cities(),
        }
    }

    /// Returns the change in length. None if the draw gives no double bridge.
    fn kick_and_descend(&mut self, random: &mut Random, lens: &mut Lens) -> Option<f64> {
        let distances = &self.neighbours.distances;
        let bridge = DoubleBridge::draw(&self.current.tour, &self.neighbours, random)?;
        let change = bridge.evaluate(distances);
        bridge.apply(&mut self.current);
        lens.step(|| {
            let fact = TourSearchFact::Bridged { out: bridge.removed(), into: bridge.added(), change };
            (fact, self.current.tour.scene(distances))
        });
        Some(change - lin_kernighan::descend(&mut self.current, &self.neighbours, bridge.cities(), lens))
    }
}

impl Moves for ChainedLinKernighan {
    fn load(&mut self, solution: &Solution) -> Schedule {
        if let Solution::Tour { tour } = solution {
            self.current = UndoableTour::new(Tour::new(tour.clone()));
        }
        let edge = self.neighbours.distances.real_part(self.cost()) / self.current.tour.cities() as f64;
        Schedule { hot: 0.4 * edge, cold: 0.02 * edge, rounds: [1, 64], mild_rounds: 3 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        self.current.commit();
        let change = if self.untried > 0 {
            lens.name("first chains");
            self.untried -= 1;
            0.0 - lin_kernighan::descend(&mut self.current, &self.neighbours, vec![self.untried], lens)
        } else {
            lens.name("double bridge");
            self.kick_and_descend(random, lens)?
        };
        lens.priced(change, || self.solution());
        if change > allowance {
            self.current.undo_to(0);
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
