//! Chained Lin-Kernighan: a double bridge between nearby cities, and then chains of exchanges from where it struck.

use super::{best_directed::ChainedDescent, clarke_wright, model::Tsp};
use crate::{
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        tours::{
            Tour, UndoableTour,
            double_bridge::DoubleBridge,
            lin_kernighan::{self, Reach},
            neighbour_lists::NeighbourLists,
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
            &[
                "chain-applied",
                "chain-extended",
                "chains-exhausted",
                "bridge-repaid",
                "paths-rejoined",
                "rejoining-exhausted"
            ]
        ),
    ],
    max_nodes: crate::limits::LARGE_NODES,
    small: Some(SmallExample { example: "outposts", settings: "" }),
    revision: 2,
    handles: Handles::DIRECTIONS,
    ..annealing::best(20_000, |setup| match setup.instance.is_directed() {
        true => annealing::start(&clarke_wright::SOLVER, setup, ChainedDescent::new(&setup.instance.model())),
        false => annealing::start(&clarke_wright::SOLVER, setup, ChainedLinKernighan::new(setup)),
    })
};

/// So many cities have their first chains in one move, which then takes about as long as a double bridge does.
const FIRST_CHAINS: usize = 8;
/// With fewer cities to an island, too many of a city's neighbours would be in another's part.
const SHORTEST_PART: usize = 700;
/// Many short chains mend a double bridge better than a few long ones.
const REACH: Reach = Reach { breadth: [8, 6, 2], depth: 5, is_fair: true };
/// The most steps from one cut of a double bridge to the next, over neighbours or, by this chance, along the tour.
const WALK: usize = 30;
const STRETCH: usize = 15;
const STRETCH_CHANCE: f64 = 0.15;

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
            neighbours: Arc::new(NeighbourLists::by_quadrants(&tsp.distances)),
            start: tsp.start,
            current: UndoableTour::default(),
            untried: 0,
        }
    }

    /// Returns the change in length.
    fn first_chains(&mut self, lens: &mut Lens) -> f64 {
        let end = self.untried;
        self.untried = end.saturating_sub(FIRST_CHAINS);
        let cities = (self.untried..end).collect();
        0.0 - lin_kernighan::descend(&mut self.current, &self.neighbours, REACH, cities, None, lens)
    }

    /// Returns the change in length. None if the draw gives no double bridge.
    fn kick_and_descend(&mut self, random: &mut Random, lens: &mut Lens) -> Option<f64> {
        let (distances, tour) = (&self.neighbours.distances, &self.current.tour);
        let place = random.below(tour.cities());
        let bridge = match random.chance(STRETCH_CHANCE) {
            true => DoubleBridge::along_tour(tour, place, STRETCH, random),
            false => DoubleBridge::by_walk(tour, &self.neighbours, tour.order()[place], WALK, random),
        };
        let bridge =
            bridge.filter(|bridge| !bridge.removed().iter().any(|&[a, b]| self.current.is_fixed(a, b)))?;
        let change = bridge.evaluate(distances);
        bridge.apply(&mut self.current);
        lens.step(|| {
            let fact = TourSearchFact::Bridged { out: bridge.removed(), into: bridge.added(), change };
            (fact, self.current.tour.scene(distances))
        });
        let Self { current, neighbours, .. } = self;
        Some(change - lin_kernighan::descend(current, neighbours, REACH, bridge.cities(), Some(change), lens))
    }
}

impl Moves for ChainedLinKernighan {
    fn nodes_a_copy(&self) -> Option<usize> {
        Some(200)
    }

    fn cools_once(&self) -> bool {
        true
    }

    /// A part is a stretch of the tour. It is closed by a fixed edge, so that its ends stay its ends.
    fn resume(&mut self, solution: &Solution) {
        let (Solution::Tour { tour }, cities) = (solution, self.neighbours.distances.nodes()) else { return };
        self.current = UndoableTour::new(Tour::among(tour.clone(), cities));
        self.current.fixed_edge = (tour.len() < cities).then(|| [tour[0], tour[tour.len() - 1]]);
    }

    fn load(&mut self, solution: &Solution) -> Schedule {
        self.resume(solution);
        self.untried = self.current.tour.cities();
        let edge = self.neighbours.distances.real_part(self.cost()) / self.current.tour.cities() as f64;
        Schedule { hot: 0.5 * edge, cold: 0.03 * edge, rounds: [1, 256], mild_rounds: 2 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        self.current.commit();
        let change = if self.is_starting() {
            lens.name("first chains");
            self.first_chains(lens)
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
        let Some([first, last]) = self.current.fixed_edge else {
            return self.current.tour.solution(self.start);
        };
        let (tour, onwards) = (&self.current.tour, self.current.direction(last, first));
        let path = std::iter::successors(Some(first), |&city| Some(tour.next(city, onwards)));
        Solution::Tour { tour: path.take(tour.cities()).collect() }
    }

    fn bytes(&self) -> usize {
        16 * self.current.tour.cities()
    }

    fn is_starting(&self) -> bool {
        self.untried > 0
    }

    fn is_divisible(&self, islands: usize) -> bool {
        self.current.tour.cities() >= SHORTEST_PART * islands
    }

    fn parts(&self, count: usize, random: &mut Random) -> Vec<(Solution, usize)> {
        let mut order = self.current.tour.order().to_vec();
        let cities = order.len();
        order.rotate_left(random.below(cities));
        let stretch = |part: usize| order[part * cities / count..(part + 1) * cities / count].to_vec();
        (0..count).map(|part| (Solution::Tour { tour: stretch(part) }, cities / count)).collect()
    }
}
