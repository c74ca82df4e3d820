//! An ant colony that favours the edges of the minimum spanning tree (Reimann 2007).

use super::model::Tsp;
use crate::{
    graph::{Nearest, edge_set, minimum_spanning_tree},
    methods::tours::{
        Tour,
        ant::{Ant, Visibility},
        pheromone::Pheromone,
        two_opt,
    },
    model::{
        Effort, Layer, Lens, Observer, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec,
        facts::{TourFact, TourSearchFact},
        line,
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
        line("  for each ant:", &["ant-toured"]),
        line("    start at a random city", &["ant-placed"]),
        line("    go on to a city, with chance ∝ pheromone · bonus / distance", &["wheel-spun"]),
        line("    when none is left, go back", &["closed"]),
        line("    improve the tour by 2-opt", &["uncrossed"]),
        line("  every edge keeps the share ρ of its pheromone", &["evaporated"]),
        line("  the best tour's edges get 1 − ρ more", &["deposited", "swarmed"]),
        line("return the best tour", &["finished"]),
    ],
    max_nodes: 2_000,
    randomised: true,
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    pace: 8.0,
    small: Some(SmallExample { example: "postmarks", settings: "ants=3 rho=0.8 iterations=2" }),
    ..SolverSpec::construction(|setup| Ok(Colony::new(setup).boxed()))
};

/// What draws the ants before any pheromone. It does not change in a run.
struct Heuristic {
    tree: Vec<[usize; 2]>,
    visibility: Visibility,
}

impl Heuristic {
    fn new(tsp: &Tsp, gamma: f64) -> Self {
        let cities = Vec::from_iter(0..tsp.cities());
        let tree = edge_set(&minimum_spanning_tree(&cities, |a, b| tsp.distances.get(a, b)));
        let unit = (tsp.distances.total(&tree) / cities.len() as f64).max(1e-9);
        Self { visibility: Visibility::new(&tsp.distances, unit, &tree, 1.0 + gamma as f32), tree }
    }
}

#[derive(Clone)]
struct Colony {
    tsp: Arc<Tsp>,
    nearest: Nearest,
    /// None before the first step.
    heuristic: Option<Arc<Heuristic>>,
    pheromone: Pheromone,
    best: Tour,
    best_length: f64,
    /// This iteration's lengths, and the best from before it.
    lengths: Vec<f64>,
    best_before: f64,
    iteration: u64,
    iterations: u64,
    ants: usize,
    gamma: f64,
    rho: f64,
    random: Random,
}

impl Colony {
    fn new(setup: &Setup) -> Self {
        let tsp = setup.instance.model::<Tsp>();
        let cities = tsp.cities();
        Self {
            nearest: Nearest::new(&tsp.distances, None).listing((cities / 4).max(8)),
            tsp,
            heuristic: None,
            pheromone: Pheromone::new(cities),
            best: Tour::default(),
            best_length: 0.0,
            lengths: Vec::new(),
            best_before: 0.0,
            iteration: 0,
            iterations: (setup.settings.count("iterations") * cities) as u64,
            ants: setup.settings.count("ants"),
            gamma: setup.settings.number("gamma"),
            rho: setup.settings.number("rho"),
            random: Random::new(setup.seed),
        }
    }

    fn send_ant(&mut self, heuristic: &Heuristic, lens: &mut Lens) {
        let distances = &self.tsp.distances;
        let ant = Ant::new(&self.pheromone, &heuristic.visibility);
        let mut tour = ant.build_tour(&mut self.random, &mut lens.inside());
        let built = lens.is_on().then(|| tour.length(distances));
        two_opt::descend(&mut tour, &self.nearest, distances, &mut lens.inside());
        let length = tour.length(distances);
        let best = (self.evaluations() > 0).then_some(self.best_length);
        let is_record = best.is_none_or(|best| is_better(length, best));
        self.lengths.push(length);
        lens.verdict(is_record, || {
            let built = built.unwrap_or(length);
            let fact =
                TourSearchFact::AntToured { number: self.lengths.len(), of: self.ants, built, length, best };
            (fact, Scene { layers: vec![self.pheromone.layer()], ..tour.scene(distances) })
        });
        if is_record {
            self.best = tour;
            self.best_length = length;
        }
    }

    fn update_pheromone(&mut self, lens: &mut Lens) {
        let scene = |pheromone: &Pheromone| Scene {
            layers: vec![pheromone.layer()],
            ..self.best.scene(&self.tsp.distances)
        };
        let pheromone = &mut self.pheromone;
        pheromone.evaporate(self.rho);
        lens.step(|| {
            let most = pheromone.base + pheromone.edges().fold(0.0, |most, (_, extra)| extra.max(most));
            let fact = TourSearchFact::Evaporated {
                rho: self.rho,
                least: pheromone.base / self.rho,
                most: most / self.rho,
            };
            (fact, scene(pheromone))
        });
        let amount = 1.0 - self.rho;
        pheromone.deposit(&self.best, amount);
        lens.step(|| {
            let levels = self.best.edges().into_iter().map(|[from, to]| pheromone.get(from, to));
            let least = levels.clone().fold(f64::INFINITY, f64::min);
            let most = levels.fold(0.0, f64::max);
            (TourSearchFact::Deposited { amount, least, most, base: pheromone.base }, scene(pheromone))
        });
    }

    fn summary(&self, tree: &[[usize; 2]]) -> TourFact {
        let edges = edge_set(&self.best.edges());
        let shared = edges.iter().filter(|edge| tree.binary_search(edge).is_ok()).count();
        TourFact::Swarmed {
            iteration: self.iteration,
            of: self.iterations,
            shortest: self.lengths.iter().copied().fold(f64::INFINITY, f64::min),
            mean: self.lengths.iter().sum::<f64>() / self.ants as f64,
            gain: (self.best_before - self.best_length).max(0.0),
            shared: shared as f64 / edges.len() as f64,
            untrodden: self.pheromone.base,
        }
    }

    fn layers(&self) -> Vec<Layer> {
        let tree = self.heuristic.as_ref().map_or(Vec::new(), |heuristic| heuristic.tree.clone());
        vec![
            self.pheromone.layer(),
            Layer { role: "spanning-tree", weights: vec![1.0; tree.len()], edges: tree },
        ]
    }
}

impl Solver for Colony {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Some(heuristic) = self.heuristic.clone() else {
            let heuristic = Heuristic::new(&self.tsp, self.gamma);
            observer.step(|| TourFact::Spanned {
                length: self.tsp.distances.total(&heuristic.tree),
                gamma: self.gamma,
            });
            self.heuristic = Some(Arc::new(heuristic));
            return Progress::Working;
        };
        self.send_ant(&heuristic, &mut observer.inside());
        if self.lengths.len() == self.ants {
            self.update_pheromone(&mut observer.inside());
            self.iteration += 1;
            observer.step(|| self.summary(&heuristic.tree));
            self.lengths.clear();
            self.best_before = self.best_length;
        }
        Progress::until(self.iteration == self.iterations)
    }

    fn evaluations(&self) -> u64 {
        self.iteration * self.ants as u64 + self.lengths.len() as u64
    }

    fn cost(&self) -> f64 {
        self.best_length
    }

    fn solution(&self) -> Solution {
        if self.evaluations() == 0 {
            Solution::Tree { edges: Vec::new() }
        } else {
            self.best.solution(self.tsp.start)
        }
    }

    fn scene(&self) -> Scene {
        Scene { layers: self.layers(), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.pheromone.bytes()
    }
}
