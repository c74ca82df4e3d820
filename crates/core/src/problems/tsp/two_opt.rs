//! Exchanges two edges for two shorter ones until none are left.

use super::{nearest_neighbour::Walk, tour::Tour};
use crate::{
    graph::{Distances, Sweep},
    model::{Effort, Observer, Param, Progress, Setup, Solution, SolverSpec, facts::TourFact, line},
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
        line("start from any tour", &["toured"]),
        line("for each city in turn, until none gains:", &[]),
        line("  find the best exchange of one of its edges", &[]),
        line("  if it gains, reverse the path between", &["uncrossed"]),
        line("return the tour", &["finished"]),
    ],
    randomised: true,
    effort: Effort::Search,
    alias: |name| {
        ["2-opt", "2opt"].iter().any(|alias| alias.eq_ignore_ascii_case(name)).then(Default::default)
    },
    ..SolverSpec::construction(|setup| Ok(TwoOpt::new(setup).boxed()))
};

#[derive(Clone)]
struct TwoOpt {
    distances: Distances,
    sweep: Arc<Sweep>,
    /// Set while the first tour is being made, unless that is random.
    walk: Option<Walk>,
    tour: Tour,
    start: usize,
    length: f64,
    /// Cities looked at, in all and since the last gain.
    looked_at: u64,
    idle: usize,
}

impl TwoOpt {
    fn new(setup: &Setup) -> Self {
        let (distances, mut order) =
            (setup.instance.distances().clone(), Vec::from_iter(0..setup.instance.nodes()));
        let sweep = Arc::new(Sweep::new(&distances, order.clone()));
        Random::new(setup.seed).shuffle(&mut order);
        let (tour, start) = (Tour::new(order), setup.instance.document().depot);
        let walk = (setup.settings.text("start") != "random").then(|| Walk::new(setup.instance));
        Self { length: tour.length(&distances), distances, sweep, walk, tour, start, looked_at: 0, idle: 0 }
    }

    /// Enough of a city's nearest to include all that are nearer than its neighbours on the tour.
    fn candidates(&self, city: usize) -> Vec<(usize, f64)> {
        let [ahead, behind] =
            [true, false].map(|side| self.distances.get(city, self.tour.beside(city, side)));
        let mut count = 8;
        loop {
            let near = self.sweep.nearest(city, count, |_| true);
            if near.len() < count || near[count - 1].1 >= ahead.max(behind) {
                return near;
            }
            count *= 4;
        }
    }
}

impl Solver for TwoOpt {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.looked_at == 0 {
            if self
                .walk
                .as_mut()
                .is_some_and(|walk| walk.advance(&mut Observer::default()) == Progress::Working)
            {
                return Progress::Working;
            }
            observer.step(|| TourFact::Toured { is_random: self.walk.is_none() });
            if let Some(walk) = self.walk.take() {
                (self.length, self.tour) = (walk.cost(), Tour::new(walk.path));
            }
            self.looked_at = 1;
            return Progress::Working;
        }
        let city = (self.looked_at % self.tour.order.len() as u64) as usize;
        (self.looked_at, self.idle) = (self.looked_at + 1, self.idle + 1);
        if let Some([a, b, c, d]) = self.tour.best_exchange(city, &self.candidates(city), &self.distances) {
            let lengths = [[a, b], [c, d], [a, c], [b, d]].map(|[from, to]| self.distances.get(from, to));
            self.tour.exchange([a, b, c, d]);
            (self.length, self.idle) = (self.length + lengths[2] + lengths[3] - lengths[0] - lengths[1], 0);
            debug_assert!(crate::order::is_close(self.length, self.tour.length(&self.distances)));
            observer.step(|| TourFact::Uncrossed { out: [[a, b], [c, d]], into: [[a, c], [b, d]], lengths });
        }
        Progress::until(self.idle == self.tour.order.len())
    }

    fn evaluations(&self) -> u64 {
        self.looked_at
    }

    fn cost(&self) -> f64 {
        self.walk.as_ref().map_or(self.length, Walk::cost)
    }

    fn solution(&self) -> Solution {
        self.walk.as_ref().map_or_else(|| self.tour.solution(self.start), Walk::solution)
    }
}
