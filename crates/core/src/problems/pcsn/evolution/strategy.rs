//! The strategy's loop: breed a child, run the heuristic with its controls, and select after λ of them.

use super::{fitness::Fitness, individual::Individual};
use crate::{
    model::{
        Detour, Lens, Observer, Progress, Scene, Setup, Solution, Stepper, TunedSolver, Tuner,
        facts::{NetworkFact, Spread, StrategyFact},
    },
    order::{self, is_better},
    problems::pcsn::{
        builder::Builder,
        controls::{self, Controls},
        heuristic,
        model::Pcsn,
    },
    random::Random,
    run::{History, Solver},
};
use std::sync::Arc;

/// A network on the first instance, and the controls that have built it.
#[derive(Clone)]
struct Built {
    controls: Controls,
    used: Vec<bool>,
    cost: f64,
}

/// The child that is being rated.
#[derive(Clone)]
struct Child {
    individual: Individual,
    /// Of its runs so far, instance after instance.
    costs: Vec<f64>,
    running: Option<Builder>,
    /// Its cheapest network, and the cost that it had to beat.
    own_best: Option<Built>,
    to_beat: Option<f64>,
}

#[derive(Clone)]
pub struct Strategy {
    pcsn: Arc<Pcsn>,
    fitness: Fitness,
    parents: Vec<Individual>,
    /// This generation so far, and each one's cost by instance.
    children: Vec<Individual>,
    costs: Vec<Vec<f64>>,
    child: Option<Child>,
    best: Built,
    /// The fittest controls of all whole generations, and their fitness.
    fittest: Option<(Controls, f64)>,
    /// The defaults' fitness, and the best cost before this generation.
    default_fitness: f64,
    best_before: f64,
    mu: usize,
    lambda: usize,
    generation: u64,
    evaluations: u64,
    history: History<Spread>,
    random: Random,
}

impl Strategy {
    pub fn new(setup: &Setup) -> Self {
        let pcsn = setup.instance.model::<Pcsn>();
        let used = pcsn.empty_network();
        Self {
            best: Built { controls: controls::DEFAULTS, cost: pcsn.cost(&used), used },
            pcsn,
            fitness: Fitness::new(setup),
            parents: Vec::new(),
            children: Vec::new(),
            costs: Vec::new(),
            child: None,
            fittest: None,
            default_fitness: 0.0,
            best_before: 0.0,
            mu: setup.settings.count("parents"),
            lambda: setup.settings.count("children"),
            generation: 0,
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

    /// One piece of the child's next run. Only those on the first instance can be shown.
    fn run(&mut self, child: &mut Child, lens: &mut Lens) {
        let instance = child.costs.len() / self.fitness.repeats;
        let pcsn = &self.fitness.set[instance];
        let within = &mut if instance == 0 { lens.inside() } else { Lens::off() };
        match &mut child.running {
            Some(builder) => builder.advance_under(&mut self.random, within),
            None => {
                let builder =
                    Builder::new(pcsn, controls::decode(pcsn, &child.individual.controls, &mut self.random));
                within.step(|| (builder.choice(), pcsn.scene(&builder.used)));
                child.running = Some(builder);
            }
        }
        let Some(Builder { used, .. }) = child.running.take_if(|builder| builder.is_done()) else { return };
        let cost = pcsn.cost(&used);
        child.costs.push(cost);
        if instance == 0 {
            self.offer(child, Built { controls: child.individual.controls, used, cost }, lens);
        }
        self.evaluations += 1;
    }

    fn offer(&mut self, child: &mut Child, built: Built, lens: &mut Lens) {
        if self.evaluations == 0 {
            self.best_before = built.cost;
        }
        if self.evaluations == 0 || is_better(built.cost, self.best.cost) {
            self.best = built.clone();
            lens.note_record();
        }
        lens.step(|| {
            let (number, of) = (child.costs.len(), self.fitness.repeats);
            (StrategyFact::ControlsRun { number, of, network: built.cost }, self.pcsn.scene(&built.used))
        });
        if child.own_best.as_ref().is_none_or(|own| built.cost < own.cost) {
            child.own_best = Some(built);
        }
    }

    fn end_child(&mut self, child: Child, lens: &mut Lens) {
        let Child { individual, costs: runs, own_best: Some(own), to_beat, .. } = child else { return };
        let by_instance = self.fitness.by_instance(&runs);
        lens.inside().step(|| {
            (
                StrategyFact::ControlsRated { runs, by_instance: by_instance.clone() },
                self.pcsn.scene(&own.used),
            )
        });
        self.children.push(individual);
        self.costs.push(by_instance);
        if to_beat.is_none_or(|best| is_better(own.cost, best)) {
            lens.note_record();
        }
        lens.step(|| {
            let fact = StrategyFact::OffspringBuilt {
                number: self.costs.len(),
                of: self.lambda,
                controls: individual.controls,
                best: to_beat,
                network: own.cost,
            };
            (fact, self.pcsn.scene(&own.used))
        });
    }

    fn select(&mut self, observer: &mut Observer) {
        if self.generation == 0 {
            self.fitness.weigh_by(&self.costs);
            self.default_fitness = self.fitness.of(&self.costs[0]);
        }
        self.generation += 1;
        let fitness: Vec<_> = self.costs.drain(..).map(|costs| self.fitness.of(&costs)).collect();
        let ranks = order::rising(&fitness);
        self.parents = ranks.iter().take(self.mu).map(|&rank| self.children[rank]).collect();
        self.children.clear();
        observer.inside().step(|| {
            let costs = ranks.iter().map(|&rank| fitness[rank]).collect();
            (
                StrategyFact::ParentsSelected { costs, kept: self.parents.len() },
                self.pcsn.scene(&self.best.used),
            )
        });
        let spread = Spread::of(&fitness);
        self.history.push(spread);
        let held = self.fittest.filter(|&(_, held)| !is_better(spread.best, held));
        let fittest = *self.fittest.insert(held.unwrap_or((self.parents[0].controls, spread.best)));
        observer.step(|| self.summary(spread, fittest));
        self.best_before = self.best.cost;
    }

    fn summary(&self, spread: Spread, (controls, fitness): (Controls, f64)) -> NetworkFact {
        let step =
            self.parents.iter().map(|parent| parent.deviation).sum::<f64>() / self.parents.len() as f64;
        let (generation, plain) = (self.generation, self.default_fitness);
        match self.fitness.set.len() {
            1 => {
                let gain = self.best_before - self.best.cost;
                NetworkFact::Adapted { generation, spread, controls: self.best.controls, step, plain, gain }
            }
            instances => {
                NetworkFact::AdaptedToSet { generation, instances, spread, controls, fitness, step, plain }
            }
        }
    }
}

impl Solver for Strategy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        let mut child = self.child.take().unwrap_or_else(|| Child {
            individual: self.breed(&mut lens.inside()),
            costs: Vec::new(),
            running: None,
            own_best: None,
            to_beat: (self.evaluations > 0).then_some(self.best.cost),
        });
        self.run(&mut child, &mut lens.inside());
        if child.costs.len() < self.fitness.runs() {
            self.child = Some(child);
        } else {
            self.end_child(child, lens);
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
        (124 + 8 * self.fitness.set.len()) * self.lambda + 24 * self.best.used.len()
    }
}

impl Tuner for Strategy {
    fn detour(&self, _: Detour) -> Option<Box<dyn Stepper>> {
        None
    }

    fn tuned(&self) -> Option<TunedSolver> {
        let (controls, _) = self.fittest?;
        Some(TunedSolver { solver: heuristic::ID, params: controls::as_params(&controls) })
    }
}
