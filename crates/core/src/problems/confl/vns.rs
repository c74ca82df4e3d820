//! Variable neighbourhood search with a reactive tabu search (Ljubić 2007).

use super::plan::{Plan, Site, flip};
use crate::{
    model::{
        Effort, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec, facts::FacilityFact, line,
    },
    order::is_better,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "vns",
    name: "VNS with tabu search",
    summary: "Opens or closes the one facility that gains most, and then leaves that alone for a while. When none gains, it \
              flips several at random, and more each time. Each choice is joined up, served and peeled before it is costed.",
    citation: "Ljubić (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::integer("patience", "Patience", 50, [1, 10_000])
            .help("It stops after so many shakes without a new best."),
        Param::switch("junctions", "Flip junctions too", true)
            .help("Lets the search choose where the tree forks. The paper flips facilities only."),
    ],
    pseudocode: &[
        line("open 5% of the facilities, at random", &["sited"]),
        line("until many shakes bring no new best:", &[]),
        line("  cost each flip that is not tabu: join, assign, peel", &[]),
        line("  if the best is no worse, make it, and make it tabu", &["flipped"]),
        line("  else flip k at random, and raise k", &["shaken"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Search,
    pace: 2.5,
    ..SolverSpec::construction(|setup| Ok(Search::new(setup).boxed()))
};

const TENURES: [u64; 2] = [2, 10];
const WIDEST_SHAKE: usize = 50;

#[derive(Clone)]
struct Search {
    site: Arc<Site>,
    current: Plan,
    best: Plan,
    /// Set until the first step has told of them.
    drawn: Option<Vec<usize>>,
    /// This iteration's flips, how many are tried, the best of them and how many tie with it.
    flips: Vec<usize>,
    tried: usize,
    leader: Option<(usize, Plan)>,
    ties: usize,
    tabu_until: Vec<u64>,
    tenure: u64,
    shake: usize,
    iteration: u64,
    /// Shakes and sideways moves since the last record.
    idle: usize,
    evaluations: u64,
    patience: usize,
    with_junctions: bool,
    random: Random,
}

impl Search {
    fn new(setup: &Setup) -> Self {
        let (site, mut random) = (Site::new(setup.instance), Random::new(setup.seed));
        let mut drawn = site.facilities.clone();
        random.shuffle(&mut drawn);
        drawn.truncate(drawn.len().div_ceil(20));
        let current = site.first_plan(&drawn);
        Self {
            site,
            best: current.clone(),
            current,
            drawn: Some(drawn),
            flips: Vec::new(),
            tried: 0,
            leader: None,
            ties: 0,
            tabu_until: vec![0; setup.instance.nodes()],
            tenure: TENURES[0],
            shake: 2,
            iteration: 0,
            idle: 0,
            evaluations: 0,
            patience: setup.settings.count("patience"),
            with_junctions: setup.settings.is_on("junctions"),
            random,
        }
    }

    fn try_flip(&mut self, node: usize) {
        let mut chosen = self.current.chosen.clone();
        flip(&mut chosen, node);
        // Peeling may undo the flip.
        let is_new =
            |plan: &Plan| plan.chosen != self.current.chosen || is_better(plan.cost, self.current.cost);
        let Some(plan) = self.site.plan(&chosen).filter(is_new) else { return };
        let least = self.leader.as_ref().map_or(f64::MAX, |leader| leader.1.cost);
        if plan.cost <= least {
            self.ties = if plan.cost < least { 1 } else { self.ties + 1 };
            if self.random.below(self.ties) == 0 {
                self.leader = Some((node, plan));
            }
        }
    }

    fn end_iteration(&mut self, observer: &mut Observer) {
        let (before, record, leader) = (self.current.cost, self.best.cost, self.leader.take());
        let Some((node, plan)) = leader.clone().filter(|leader| leader.1.cost <= before) else {
            let mut chosen = leader.map_or_else(|| self.current.chosen.clone(), |leader| leader.1.chosen);
            let mut nodes = self
                .site
                .flips(&self.current, self.with_junctions && self.site.facilities.len() < WIDEST_SHAKE);
            self.random.shuffle(&mut nodes);
            let width = self.shake;
            self.shake = if width >= nodes.len().min(WIDEST_SHAKE) { 2 } else { width + 1 };
            nodes.truncate(width);
            nodes.iter().for_each(|&node| flip(&mut chosen, node));
            (self.current, self.idle) = (self.site.first_plan(&chosen), self.idle + 1);
            return observer.step(|| FacilityFact::Shaken {
                nodes,
                change: self.current.cost - before,
                idle: self.idle,
            });
        };
        let (is_added, is_record) = (!self.current.chosen.contains(&node), is_better(plan.cost, record));
        self.tenure = if is_record { self.tenure - 1 } else { self.tenure + 1 }.clamp(TENURES[0], TENURES[1]);
        self.idle += usize::from(!is_better(plan.cost, before));
        observer.step(|| FacilityFact::Flipped {
            node,
            is_added,
            is_facility: self.site.is_facility(node),
            change: plan.cost - before,
            tried: self.tried,
            tabu: (0..self.tabu_until.len())
                .filter(|&node| self.tabu_until[node] >= self.iteration)
                .collect(),
            tenure: self.tenure,
            gain: (record - plan.cost).max(0.0),
        });
        (self.tabu_until[node], self.current) = (self.iteration + self.tenure, plan);
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.evaluations += 1;
        if let Some(&node) = self.flips.get(self.tried) {
            self.try_flip(node);
            self.tried += 1;
            return Progress::Working;
        }
        match self.drawn.take() {
            Some(drawn) => observer.step(|| FacilityFact::Sited { drawn }),
            None => self.end_iteration(observer),
        }
        if is_better(self.current.cost, self.best.cost) {
            (self.best, self.idle, self.shake) = (self.current.clone(), 0, 2);
        }
        (self.iteration, self.tried) = (self.iteration + 1, 0);
        self.flips = self.site.flips(&self.current, self.with_junctions);
        self.flips.retain(|&node| self.tabu_until[node] < self.iteration);
        Progress::until(self.idle >= self.patience)
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.cost
    }

    fn solution(&self) -> Solution {
        self.best.solution(&self.site)
    }

    fn scene(&self) -> Scene {
        Scene { cost: Some(self.current.cost), ..Scene::of(self.current.solution(&self.site)) }
    }

    fn bytes(&self) -> usize {
        4 * self.best.bytes()
    }
}
