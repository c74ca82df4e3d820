//! An ant colony that favours the edges of the minimum spanning tree (Reimann 2007).

use super::tour::Tour;
use crate::{
    graph::{Distances, Nearest, edge_set, minimum_spanning_tree},
    model::{
        Effort, Layer, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec, facts::TourFact, line,
    },
    order::is_better,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "mst-ants",
    name: "Ants guided by the MST",
    summary: "Ants build tours at random, drawn to short edges, to pheromone and to the edges of the minimum spanning \
              tree. The best tour so far gets the pheromone. The tree helps from about 400 cities on.",
    citation: "Reimann (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::number("gamma", "γ · pull of the tree", 1.0, [0.0, 10.0], 0.1)
            .help("An edge of the tree is 1 + γ times as attractive. At 0 the colony is the plain one."),
        Param::number("rho", "ρ · persistence", 0.975, [0.5, 0.999], 0.005)
            .help("The share of the pheromone that outlasts an iteration."),
        Param::integer("ants", "Ants", 20, [1, 200]).help("Tours in each iteration."),
        Param::integer("iterations", "Iterations a city", 5, [1, 100])
            .help("The run has this many for each city.")
            .advanced(),
    ],
    pseudocode: &[
        line("find the minimum spanning tree", &["spanned"]),
        line("repeat:", &[]),
        line("  each ant builds a tour, taking (i, j) with chance ∝ τ · (1 + γ · inTree) / d", &[]),
        line("  improve each tour by 2-opt", &[]),
        line("  τ ← ρ · τ, plus 1 − ρ on the best tour", &["swarmed"]),
        line("return the best tour", &["finished"]),
    ],
    max_nodes: 2_000,
    randomised: true,
    effort: Effort::Search,
    pace: 8.0,
    ..SolverSpec::construction(|setup| Ok(Colony::new(setup).boxed()))
};

/// Keeps chances above zero.
const FAINTEST: f64 = 1e-150;

/// What does not change in a run.
#[derive(Default)]
struct Land {
    tree: Vec<[usize; 2]>,
    /// The attraction of each edge before pheromone, row by row, and the sum of each row.
    sights: Vec<f32>,
    sums: Vec<f64>,
}

#[derive(Clone)]
struct Colony {
    distances: Distances,
    nearest: Nearest,
    land: Option<Arc<Land>>,
    /// The pheromone on every edge, and by city what some edges have on top of that.
    untrodden: f64,
    trails: Vec<Vec<(usize, f64)>>,
    best: (Tour, f64),
    /// This iteration's lengths, and the best from before it.
    lengths: Vec<f64>,
    record: f64,
    iteration: u64,
    iterations: u64,
    ants: usize,
    gamma: f64,
    rho: f64,
    start: usize,
    random: Random,
}

impl Colony {
    fn new(setup: &Setup) -> Self {
        let (distances, cities, settings) =
            (setup.instance.distances().clone(), setup.instance.nodes(), setup.settings);
        Self {
            nearest: Nearest::new(&distances, None).listing((cities / 4).max(8)),
            distances,
            land: None,
            untrodden: 1.0,
            trails: vec![Vec::new(); cities],
            best: (Tour::default(), 0.0),
            lengths: Vec::new(),
            record: 0.0,
            iteration: 0,
            iterations: (settings.count("iterations") * cities) as u64,
            ants: settings.count("ants"),
            gamma: settings.number("gamma"),
            rho: settings.number("rho"),
            start: setup.instance.document().depot,
            random: Random::new(setup.seed),
        }
    }

    fn survey(&self) -> Land {
        let cities = self.trails.len();
        let tree =
            edge_set(&minimum_spanning_tree(&Vec::from_iter(0..cities), |a, b| self.distances.get(a, b)));
        let unit = (self.distances.total(&tree) / cities as f64).max(1e-9);
        let sight =
            |a, b| if a == b { 0.0 } else { (unit / self.distances.get(a, b).max(1e-3 * unit)) as f32 };
        let mut sights: Vec<_> =
            (0..cities * cities).map(|pair| sight(pair / cities, pair % cities)).collect();
        for &[a, b] in &tree {
            sights[a * cities + b] *= 1.0 + self.gamma as f32;
            sights[b * cities + a] *= 1.0 + self.gamma as f32;
        }
        let sums = sights.chunks(cities).map(|row| row.iter().map(|&sight| f64::from(sight)).sum()).collect();
        Land { tree, sights, sums }
    }

    /// A roulette wheel with the trails first, since they soon take nearly all of it. The first throw counts the visited
    /// cities too, which spares summing the others unless the ball gets that far.
    fn next_city(&mut self, land: &Land, from: usize, left: &[usize], is_left: &[bool]) -> usize {
        let sight = |to: usize| f64::from(land.sights[from * is_left.len() + to]);
        let trails = self.trails[from]
            .iter()
            .filter(|trail| is_left[trail.0])
            .map(|&(to, more)| (to, more * sight(to)));
        let others = left.iter().map(|&to| (to, self.untrodden * sight(to)));
        let trodden: f64 = trails.clone().map(|(_, slot)| slot).sum();
        let mut wheel = trodden + self.untrodden * land.sums[from];
        for _ in 0..2 {
            let (ball, mut passed) = (self.random.unit() * wheel, 0.0);
            for (city, slot) in trails.clone().chain(others.clone()) {
                passed += slot;
                if ball < passed {
                    return city;
                }
            }
            wheel = passed;
        }
        left[0]
    }

    fn send_ant(&mut self, land: &Land) -> Tour {
        let cities = self.trails.len();
        let (mut left, mut places) = (Vec::from_iter(0..cities), Vec::from_iter(0..cities));
        let (mut order, mut is_left) = (Vec::with_capacity(cities), vec![true; cities]);
        while !left.is_empty() {
            let city = match order.last() {
                Some(&here) => self.next_city(land, here, &left, &is_left),
                None => self.random.below(cities),
            };
            places[left[left.len() - 1]] = places[city];
            left.swap_remove(places[city]);
            is_left[city] = false;
            order.push(city);
        }
        let (mut waiting, mut tour) = (order.clone(), Tour::new(order));
        while let Some(city) = waiting.pop() {
            if let Some(exchange) = tour.best_exchange(city, self.nearest.of(city), &self.distances) {
                tour.exchange(exchange);
                waiting.extend(exchange);
            }
        }
        tour
    }

    fn lay_pheromone(&mut self) {
        self.untrodden = (self.rho * self.untrodden).max(FAINTEST);
        for (city, trails) in self.trails.iter_mut().enumerate() {
            trails.iter_mut().for_each(|trail| trail.1 *= self.rho);
            trails.retain(|trail| trail.1 > FAINTEST);
            for to in [true, false].map(|side| self.best.0.beside(city, side)) {
                match trails.iter_mut().find(|trail| trail.0 == to) {
                    Some(trail) => trail.1 += 1.0 - self.rho,
                    None => trails.push((to, 1.0 - self.rho)),
                }
            }
        }
    }
}

impl Solver for Colony {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Some(land) = self.land.clone() else {
            let land = self.survey();
            observer
                .step(|| TourFact::Spanned { length: self.distances.total(&land.tree), gamma: self.gamma });
            self.land = Some(Arc::new(land));
            return Progress::Working;
        };
        let tour = self.send_ant(&land);
        let length = tour.length(&self.distances);
        if self.evaluations() == 0 || is_better(length, self.best.1) {
            self.best = (tour, length);
        }
        self.lengths.push(length);
        if self.lengths.len() == self.ants {
            self.lay_pheromone();
            self.iteration += 1;
            observer.step(|| {
                let edges = edge_set(&self.best.0.edges());
                let shared = edges.iter().filter(|edge| land.tree.binary_search(edge).is_ok()).count();
                TourFact::Swarmed {
                    iteration: self.iteration,
                    of: self.iterations,
                    shortest: self.lengths.iter().copied().fold(f64::INFINITY, f64::min),
                    mean: self.lengths.iter().sum::<f64>() / self.ants as f64,
                    gain: (self.record - self.best.1).max(0.0),
                    shared: shared as f64 / edges.len() as f64,
                    untrodden: self.untrodden,
                }
            });
            self.lengths.clear();
            self.record = self.best.1;
        }
        Progress::until(self.iteration == self.iterations)
    }

    fn evaluations(&self) -> u64 {
        self.iteration * self.ants as u64 + self.lengths.len() as u64
    }

    fn cost(&self) -> f64 {
        self.best.1
    }

    fn solution(&self) -> Solution {
        if self.evaluations() == 0 {
            Solution::Tree { edges: Vec::new() }
        } else {
            self.best.0.solution(self.start)
        }
    }

    fn scene(&self) -> Scene {
        let by_city = self.trails.iter().enumerate();
        let trails = by_city
            .flat_map(|(from, trails)| trails.iter().map(move |&(to, more)| ([from, to], more as f32)));
        let (edges, weights) = trails.filter(|&([from, to], more)| from < to && more > 0.01).unzip();
        let tree = self.land.as_ref().map_or(Vec::new(), |land| land.tree.clone());
        let tree = Layer { role: "spanning-tree", weights: vec![1.0; tree.len()], edges: tree };
        Scene {
            layers: vec![Layer { role: "pheromone", edges, weights }, tree],
            ..Scene::of(self.solution())
        }
    }

    fn bytes(&self) -> usize {
        self.trails.iter().map(|trails| 56 + 16 * trails.len()).sum()
    }
}
