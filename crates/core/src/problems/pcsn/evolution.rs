//! A (μ, λ) evolution strategy that tunes the heuristic's controls for one instance.

use super::{CITATION, builder::Builder, controls, individual::Individual, model::Pcsn};
use crate::{
    model::{
        Effort, Lens, Observer, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec,
        facts::{NetworkFact, Spread, StrategyFact},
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
        line("start with the default controls, and random ones", &["controls-drawn"]),
        line("for each of a generation's λ children:", &[]),
        line("  cross the controls of two parents", &["controls-crossed"]),
        line("  mutate them", &["controls-mutated"]),
        line(
            "  run the Steiner heuristic with them",
            &["offspring-built", "chose", "linked", "doubled", "pruned", "opened"],
        ),
        line("the best μ replace the parents; repeat", &["adapted", "parents-selected"]),
        line("return the best network", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Budget { evaluations: 10_000 },
    group: SolverGroup::Metaheuristic,
    pace: 2.0,
    small: Some(SmallExample { example: "plant", settings: "parents=3 children=8" }),
    ..SolverSpec::construction(|setup| Ok(Strategy::new(setup).boxed()))
};

/// An individual, and the network that it has built.
#[derive(Clone)]
struct Built {
    individual: Individual,
    used: Vec<bool>,
    cost: f64,
}

#[derive(Clone)]
struct Strategy {
    pcsn: Arc<Pcsn>,
    parents: Vec<Individual>,
    /// This generation so far, and the child that is being costed.
    children: Vec<Individual>,
    costs: Vec<f64>,
    running: Option<(Individual, Builder)>,
    best: Built,
    /// The defaults' cost, and the best before this generation.
    default_cost: f64,
    best_before: f64,
    mu: usize,
    lambda: usize,
    evaluations: u64,
    history: History<Spread>,
    random: Random,
}

impl Strategy {
    fn new(setup: &Setup) -> Self {
        let pcsn = setup.instance.model::<Pcsn>();
        let used = pcsn.empty_network();
        Self {
            best: Built { individual: Individual::DEFAULT, cost: pcsn.cost(&used), used },
            pcsn,
            parents: Vec::new(),
            children: Vec::new(),
            costs: Vec::new(),
            running: None,
            default_cost: 0.0,
            best_before: 0.0,
            mu: setup.settings.count("parents"),
            lambda: setup.settings.count("children"),
            evaluations: 0,
            history: History::default(),
            random: Random::new(setup.seed),
        }
    }

    /// The first generation has the defaults, and is otherwise random.
    fn breed(&mut self, lens: &mut Lens) -> Individual {
        let random = &mut self.random;
        let unbuilt = || self.pcsn.scene(&self.pcsn.empty_network());
        if self.parents.is_empty() {
            let is_default = self.evaluations == 0;
            let child = if is_default { Individual::DEFAULT } else { Individual::random(random) };
            lens.step(|| (StrategyFact::ControlsDrawn { controls: child.controls, is_default }, unbuilt()));
            return child;
        }
        let [first, second] = [(); 2].map(|()| self.parents[random.below(self.parents.len())]);
        let cuts = Individual::draw_cuts(random);
        let crossed = first.cross(&second, cuts);
        lens.step(|| {
            let parents = [first.controls, second.controls];
            (StrategyFact::ControlsCrossed { parents, cuts, controls: crossed.controls }, unbuilt())
        });
        let child @ Individual { controls, deviation, chance } = crossed.mutate(random);
        lens.step(|| {
            (
                StrategyFact::ControlsMutated { before: crossed.controls, controls, deviation, chance },
                unbuilt(),
            )
        });
        child
    }

    fn begin_child(&mut self, lens: &mut Lens) {
        let child = self.breed(lens);
        let builder =
            Builder::new(&self.pcsn, controls::decode(&self.pcsn, &child.controls, &mut self.random));
        lens.step(|| (builder.choice(), self.pcsn.scene(&builder.used)));
        self.running = Some((child, builder));
    }

    fn end_child(&mut self, individual: Individual, used: Vec<bool>, lens: &mut Lens) {
        let cost = self.pcsn.cost(&used);
        let best = (self.evaluations > 0).then_some(self.best.cost);
        let is_record = best.is_none_or(|best| is_better(cost, best));
        if best.is_none() {
            self.default_cost = cost;
            self.best_before = cost;
        }
        self.evaluations += 1;
        self.children.push(individual);
        self.costs.push(cost);
        lens.verdict(is_record, || {
            let fact = StrategyFact::OffspringBuilt {
                number: self.costs.len(),
                of: self.lambda,
                controls: individual.controls,
                best,
                network: cost,
            };
            (fact, self.pcsn.scene(&used))
        });
        if is_record {
            self.best = Built { individual, used, cost };
        }
    }

    fn select(&mut self, observer: &mut Observer) {
        let ranks = crate::order::rising(&self.costs);
        self.parents = ranks.iter().take(self.mu).map(|&rank| self.children[rank]).collect();
        observer.inside().step(|| {
            let costs = ranks.iter().map(|&rank| self.costs[rank]).collect();
            (
                StrategyFact::ParentsSelected { costs, kept: self.parents.len() },
                self.pcsn.scene(&self.best.used),
            )
        });
        let spread = Spread::of(&self.costs);
        self.history.push(spread);
        observer.step(|| NetworkFact::Adapted {
            generation: self.evaluations / self.lambda as u64,
            spread,
            controls: self.best.individual.controls,
            step: self.parents.iter().map(|parent| parent.deviation).sum::<f64>() / self.parents.len() as f64,
            plain: self.default_cost,
            gain: self.best_before - self.best.cost,
        });
        self.best_before = self.best.cost;
        self.children.clear();
        self.costs.clear();
    }
}

impl Solver for Strategy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        match &mut self.running {
            Some((_, builder)) => builder.advance_under(&mut self.random, &mut lens.inside()),
            None => self.begin_child(&mut lens.inside()),
        }
        if let Some((individual, builder)) = self.running.take_if(|(_, builder)| builder.is_done()) {
            self.end_child(individual, builder.used, lens);
            if self.costs.len() == self.lambda {
                self.select(observer);
            }
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.cost
    }

    fn solution(&self) -> Solution {
        self.pcsn.solution(&self.best.used)
    }

    fn scene(&self) -> Scene {
        Scene { panel: self.history.panel(self.evaluations), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        100 * self.lambda + 24 * self.best.used.len()
    }
}
