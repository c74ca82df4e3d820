//! Exchanges two edges for two shorter ones until none are left.

use super::{model::Tsp, nearest_neighbour::NearestNeighbour};
use crate::{
    graph::KdTree,
    methods::tours::{
        Direction, Tour,
        two_opt::{self, TwoOpt},
    },
    model::{
        Effort, Observer, Param, Progress, Setup, SmallExample, Solution, SolverGroup, SolverSpec, Stepper,
        facts::TourFact, line,
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "two-opt",
    name: "2-opt",
    summary: "Takes two edges out of the tour and joins the two paths the other way, as long as that shortens it. On a \
              plane, no crossing is left in the end.",
    citation: "Croes (1958), Operations Research 6(6).",
    params: &[Param::choice("start", "Start from", "nearest-neighbour", &["nearest-neighbour", "random"])
        .help("The first tour.")],
    pseudocode: &[
        line("start from any tour", &["toured", "visited", "closed"]),
        line("for each city in turn, until none gains:", &[]),
        line("  find the best exchange of one of its edges", &["city-examined"]),
        line("  if it gains, reverse the path between", &["uncrossed"]),
        line("return the tour", &["finished"]),
    ],
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Improvement,
    small: Some(SmallExample { example: "postmarks", settings: "start=random" }),
    alias: |name| {
        ["2-opt", "2opt"].iter().any(|alias| alias.eq_ignore_ascii_case(name)).then(Default::default)
    },
    ..SolverSpec::construction(|setup| Ok(Descent::new(setup).boxed()))
};

#[derive(Clone)]
struct Descent {
    tsp: Arc<Tsp>,
    index: Arc<KdTree>,
    /// Set while the first tour is being made, unless that is random.
    construction: Option<Box<dyn Stepper>>,
    tour: Tour,
    length: f64,
    /// Cities looked at, in all and since the last gain.
    looked_at: u64,
    idle: usize,
}

impl Descent {
    fn new(setup: &Setup) -> Self {
        let tsp = setup.instance.model::<Tsp>();
        let mut order = Vec::from_iter(0..tsp.cities());
        let index = Arc::new(KdTree::new(&tsp.distances, &order));
        Random::new(setup.seed).shuffle(&mut order);
        let tour = Tour::new(order);
        let construction =
            (setup.settings.text("start") != "random").then(|| NearestNeighbour::new(&tsp).boxed());
        Self { length: tour.length(&tsp.distances), tsp, index, construction, tour, looked_at: 0, idle: 0 }
    }

    fn build_first_tour(&mut self, observer: &mut Observer) {
        if let Some(construction) = &mut self.construction
            && observer.inside().follow(&mut **construction) == Progress::Working
        {
            return;
        }
        observer.step(|| TourFact::Toured { is_random: self.construction.is_none() });
        if let Some(construction) = self.construction.take()
            && let Solution::Tour { tour } = construction.solution()
        {
            self.length = construction.cost();
            self.tour = Tour::new(tour);
        }
        self.looked_at = 1;
    }

    /// Enough of a city's nearest to include all that are nearer than its neighbours on the tour.
    fn nearest(&self, city: usize) -> Vec<(usize, f64)> {
        let [ahead, behind] =
            Direction::BOTH.map(|direction| self.tsp.distances.get(city, self.tour.next(city, direction)));
        let mut count = 8;
        loop {
            let near = self.index.nearest(city, count);
            if near.len() < count || near[count - 1].1 >= ahead.max(behind) {
                return near;
            }
            count *= 4;
        }
    }

    fn apply(&mut self, exchange: TwoOpt, observer: &mut Observer) {
        let [ab, cd, ac, bd] = exchange.lengths(&self.tsp.distances);
        exchange.apply(&mut self.tour);
        self.length = self.length + ac + bd - ab - cd;
        self.idle = 0;
        debug_assert!(crate::order::is_close(self.length, self.tour.length(&self.tsp.distances)));
        let distances = &self.tsp.distances;
        let lens = &mut observer.inside();
        lens.note_record();
        lens.step(|| (exchange.fact(distances), self.tour.scene(distances)));
        observer.step(|| exchange.fact(distances));
    }
}

impl Solver for Descent {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.looked_at == 0 {
            self.build_first_tour(observer);
            return Progress::Working;
        }
        let city = (self.looked_at % self.tour.cities() as u64) as usize;
        self.looked_at += 1;
        self.idle += 1;
        let (near, distances) = (self.nearest(city), &self.tsp.distances);
        observer
            .inside()
            .step(|| (two_opt::examination(&self.tour, city, &near, distances), self.tour.scene(distances)));
        if let Some(exchange) = two_opt::best_at(&self.tour, city, &near, distances) {
            self.apply(exchange, observer);
        }
        Progress::until(self.idle == self.tour.cities())
    }

    fn evaluations(&self) -> u64 {
        self.looked_at
    }

    fn cost(&self) -> f64 {
        self.construction.as_ref().map_or(self.length, |construction| construction.cost())
    }

    fn solution(&self) -> Solution {
        self.construction
            .as_ref()
            .map_or_else(|| self.tour.solution(self.tsp.start), |construction| construction.solution())
    }
}
