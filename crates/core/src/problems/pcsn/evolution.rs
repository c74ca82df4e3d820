//! A (μ, λ) evolution strategy that tunes the heuristic's controls for one instance.

use super::{
    CITATION,
    builder::Builder,
    controls::{self, Controls, PLAIN},
    rings::Site,
};
use crate::{
    model::{
        Effort, Observer, Param, Progress, Scene, Setup, Solution, SolverSpec,
        facts::{NetworkFact, Spread},
        line,
    },
    order::is_better,
    random::Random,
    run::{History, Solver},
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "evolution-strategy",
    name: "Evolution strategy",
    summary: "Tunes the Steiner heuristic's eight controls for this instance. Each individual is a setting, and carries the \
              size of its own mutations. The defaults are tried first, so the result is never worse than theirs.",
    citation: CITATION,
    params: &[
        Param::integer("parents", "μ · parents", 15, [1, 100]).help("So many of the best children breed."),
        Param::integer("children", "λ · children", 100, [1, 1_000]).help("Each is one run of the heuristic."),
    ],
    pseudocode: &[
        line("run the heuristic with its defaults", &[]),
        line("for each generation:", &[]),
        line("  make λ settings by crossover and mutation", &[]),
        line("  run the heuristic with each", &[]),
        line("  the best μ replace the parents", &["adapted"]),
        line("return the best network", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Budget { evaluations: 10_000 },
    pace: 2.0,
    ..SolverSpec::construction(|setup| Ok(Strategy::new(setup).boxed()))
};

const FIRST_STEP: f64 = 0.3;
const STEPS: [f64; 2] = [0.001, 0.5];
const LEARNING_RATE: f64 = 0.2;

#[derive(Clone, Copy)]
struct Individual {
    controls: Controls,
    /// The deviation of a number's mutation, and the chance of a choice's.
    steps: [f64; 2],
}

#[derive(Clone)]
struct Strategy {
    site: Arc<Site>,
    parents: Vec<Individual>,
    children: Vec<Individual>,
    costs: Vec<f64>,
    running: (Individual, Builder),
    best: (Individual, Vec<bool>, f64),
    /// The defaults' cost, and the best before this generation.
    plain: f64,
    record: f64,
    sizes: [usize; 2],
    evaluations: u64,
    history: History<Spread>,
    random: Random,
}

impl Strategy {
    fn new(setup: &Setup) -> Self {
        let (site, mut random) = (Arc::new(Site::new(setup.instance)), Random::new(setup.seed));
        let (first, builder) = (
            Individual { controls: PLAIN, steps: [FIRST_STEP; 2] },
            controls::builder(&site, &PLAIN, &mut random),
        );
        Self {
            best: (first, builder.used.clone(), site.cost(&builder.used)),
            running: (first, builder),
            site,
            parents: Vec::new(),
            children: Vec::new(),
            costs: Vec::new(),
            plain: 0.0,
            record: 0.0,
            sizes: ["parents", "children"].map(|key| setup.settings.count(key)),
            evaluations: 0,
            history: History::default(),
            random,
        }
    }

    /// The first generation is random.
    fn breed(&mut self) -> Individual {
        let random = &mut self.random;
        let lowest = |index: usize| if index < 6 { 0.0 } else { -1.0 };
        if self.parents.is_empty() {
            let draw = |index| {
                if matches!(index, 2 | 3) {
                    random.below(4) as f64
                } else {
                    random.between(lowest(index), 1.0)
                }
            };
            return Individual { controls: std::array::from_fn(draw), steps: [FIRST_STEP; 2] };
        }
        let [mut child, other] = [(); 2].map(|()| self.parents[random.below(self.parents.len())]);
        let [a, b] = [(); 2].map(|()| random.below(9));
        child.controls[a.min(b)..a.max(b)].copy_from_slice(&other.controls[a.min(b)..a.max(b)]);
        for (step, other) in child.steps.iter_mut().zip(other.steps) {
            *step = ((*step + other) / 2.0 * libm::exp(LEARNING_RATE * random.normal()))
                .clamp(STEPS[0], STEPS[1]);
        }
        for (index, value) in child.controls.iter_mut().enumerate() {
            *value = match index {
                2 | 3 if random.chance(child.steps[1]) => (*value + 1.0 + random.below(3) as f64) % 4.0,
                2 | 3 => *value,
                _ => (*value + child.steps[0] * random.normal()).clamp(lowest(index), 1.0),
            };
        }
        child
    }

    fn select(&mut self, observer: &mut Observer) {
        let (spread, generation) = (Spread::of(&self.costs), self.evaluations / self.sizes[1] as u64);
        self.parents = crate::order::rising(&self.costs)
            .into_iter()
            .take(self.sizes[0])
            .map(|rank| self.children[rank])
            .collect();
        (self.children, self.costs) = Default::default();
        self.history.push(spread);
        let step = self.parents.iter().map(|parent| parent.steps[0]).sum::<f64>() / self.parents.len() as f64;
        let (controls, gain) =
            (self.best.0.controls, std::mem::replace(&mut self.record, self.best.2) - self.best.2);
        observer.step(|| NetworkFact::Adapted {
            generation,
            spread,
            controls,
            step,
            plain: self.plain,
            gain,
        });
    }
}

impl Solver for Strategy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let (individual, builder) = &mut self.running;
        builder.advance(false, &mut self.random);
        if builder.is_done() {
            let cost = self.site.cost(&builder.used);
            if self.evaluations == 0 {
                (self.plain, self.record) = (cost, cost);
            }
            if self.evaluations == 0 || is_better(cost, self.best.2) {
                self.best = (*individual, builder.used.clone(), cost);
            }
            self.evaluations += 1;
            self.children.push(*individual);
            self.costs.push(cost);
            if self.costs.len() == self.sizes[1] {
                self.select(observer);
            }
            let child = self.breed();
            self.running = (child, controls::builder(&self.site, &child.controls, &mut self.random));
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.2
    }

    fn solution(&self) -> Solution {
        self.site.solution(&self.best.1)
    }

    fn scene(&self) -> Scene {
        Scene { panel: self.history.panel(self.evaluations), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        100 * self.sizes[1] + 24 * self.best.1.len()
    }
}
