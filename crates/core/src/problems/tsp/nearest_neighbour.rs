//! Always on to the nearest city that is left.

use super::model::Tsp;
use crate::{
    graph::Distances,
    model::{Fact, Handles, Observer, Progress, Solution, SolverSpec, facts::TourFact, line},
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "nearest-neighbour",
    name: "Nearest neighbour",
    summary: "Always goes on to the nearest city that is left. The cities that it passes by must be fetched at the end, by long edges.",
    citation: "Rosenkrantz, Stearns and Lewis (1977), SIAM Journal on Computing 6(3).",
    pseudocode: &[
        line("from the start, while a city is left:", &[]),
        line("  go to the nearest", &["visited"]),
        line("go back to the start", &["closed"]),
        line("return the tour", &["finished"]),
    ],
    handles: Handles::DIRECTIONS,
    ..SolverSpec::construction(|setup| Ok(NearestNeighbour::new(&setup.instance.model()).boxed()))
};

#[derive(Clone)]
pub struct NearestNeighbour {
    distances: Distances,
    path: Vec<usize>,
    unvisited: Vec<usize>,
    length: f64,
    is_closed: bool,
}

impl NearestNeighbour {
    pub fn new(tsp: &Tsp) -> Self {
        Self {
            distances: tsp.distances.clone(),
            path: vec![tsp.start],
            unvisited: (0..tsp.cities()).filter(|&city| city != tsp.start).collect(),
            length: 0.0,
            is_closed: false,
        }
    }

    fn here(&self) -> usize {
        self.path[self.path.len() - 1]
    }

    fn nearest(&self, but: Option<usize>) -> Option<(usize, f64)> {
        let others = self.unvisited.iter().filter(|&&city| Some(city) != but);
        let offers = others.map(|&city| (city, self.distances.get_inline(self.here(), city)));
        offers.reduce(|best, next| if next.1 < best.1 { next } else { best })
    }

    fn visit(&self, city: usize) -> TourFact {
        let edge = [self.here(), city];
        TourFact::Visited { edge, length: self.distances.get(edge[0], city), rival: self.nearest(Some(city)) }
    }
}

impl Solver for NearestNeighbour {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Some((city, length)) = self.nearest(None) else {
            let edge = [self.here(), self.path[0]];
            let mean = self.length / (self.path.len() - 1).max(1) as f64;
            let length = self.distances.get(edge[0], edge[1]);
            observer.step(|| TourFact::Closed { edge, length, mean });
            self.length += length;
            self.is_closed = true;
            return Progress::Done;
        };
        observer.step(|| self.visit(city));
        self.unvisited.retain(|&other| other != city);
        self.path.push(city);
        self.length += length;
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.is_closed.into()
    }

    fn cost(&self) -> f64 {
        self.length
    }

    fn solution(&self) -> Solution {
        match self.is_closed {
            true => Solution::Tour { tour: self.path.clone() },
            false => Solution::Tree { edges: self.path.windows(2).map(|leg| [leg[0], leg[1]]).collect() },
        }
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        // Of equally near cities, the first is taken.
        if let Some(place) = self.unvisited.iter().position(|city| edge.contains(city)) {
            self.unvisited.swap(0, place);
        }
    }

    fn weigh(&self, [a, b]: [usize; 2]) -> Option<Fact> {
        let city = [(a, b), (b, a)]
            .into_iter()
            .find(|&(from, to)| from == self.here() && self.unvisited.contains(&to))?
            .1;
        Some(self.visit(city).into())
    }
}
