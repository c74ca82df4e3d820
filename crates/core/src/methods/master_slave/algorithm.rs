//! The master: it breeds lists, and has the slave cost them.

use super::{Slave, crossover, pool::Pool, roulette::Roulette, swap_mutation::SwapMutation, views};
use crate::{
    methods::tuning::multistart,
    model::{
        Detour, Instance, Observer, Panel, Progress, Scene, Setup, Solution, Stepper, Tuner,
        facts::{Population, SearchFact, Spread},
    },
    order::is_better,
    random::Random,
    run::{History, Scratch, Solver, boxed_tuner},
};

pub fn start(setup: &Setup, mut slave: Box<dyn Slave>) -> Box<dyn Stepper> {
    let settings = setup.settings;
    let variant = settings.text("variant");
    boxed_tuner(Master {
        instance: setup.instance.clone(),
        random: Random::new(setup.seed),
        size: settings.count("population"),
        mutation: SwapMutation::new(settings.number("mutation")),
        range: (variant == "PARAMS").then_some(settings.number("range")),
        head_share: if variant == "REDUCED" || variant == "SPLIT" {
            settings.number("head") / 100.0
        } else {
            1.0
        },
        evolves_tail: variant == "SPLIT",
        is_prepared: false,
        pool: Pool::default(),
        roulette: Roulette::default(),
        couple: Couple::default(),
        evaluations: 0,
        generation: 0,
        history: History::default(),
        best_cost: slave.run(&[]),
        best: slave.build(&[]).solution,
        taken: Scratch::default(),
        slave,
    })
}

#[derive(Clone)]
struct Master {
    instance: Instance,
    slave: Box<dyn Slave>,
    random: Random,
    size: usize,
    mutation: SwapMutation,
    /// For PARAMS: the largest value of a parameter.
    range: Option<f64>,
    head_share: f64,
    evolves_tail: bool,
    is_prepared: bool,
    pool: Pool,
    roulette: Roulette,
    couple: Couple,
    evaluations: u64,
    generation: u64,
    history: History<Spread>,
    best: Solution,
    best_cost: f64,
    /// For the crossover.
    taken: Scratch<Vec<bool>>,
}

/// Two parents have two children, with the same cuts in the head and in the tail.
#[derive(Clone, Copy, Default)]
struct Couple {
    parents: [usize; 2],
    cuts: [usize; 2],
}

impl Master {
    fn head(&self) -> usize {
        (self.head_share * self.slave.genes() as f64) as usize
    }

    fn first_list(&mut self, list: &mut Vec<u16>) {
        if let Some(range) = self.range {
            let vector = multistart::draw(&mut self.random, self.slave.axes(), range);
            return self.slave.order(vector, list);
        }
        list.extend(0..self.slave.genes() as u16);
        if self.pool.lists.len() >= self.size.div_ceil(10) {
            let (head, tail) = list.split_at_mut(self.head());
            self.random.shuffle(head);
            self.random.shuffle(if self.evolves_tail { tail } else { &mut [] });
        }
    }

    fn breed(&mut self, child: &mut Vec<u16>) {
        let (head, genes) = (self.head(), self.slave.genes());
        if self.pool.children().is_multiple_of(2) {
            let parents = [(); 2].map(|()| self.roulette.spin(&mut self.random));
            self.couple =
                Couple { parents, cuts: [head, genes - head].map(|length| self.random.below(length)) };
        } else {
            self.couple.parents.reverse();
        }
        let [first, second] = self.couple.parents.map(|parent| &self.pool.lists[parent]);
        self.taken.resize(genes, false);
        for (part, cut, evolves) in
            [(0..head, self.couple.cuts[0], true), (head..genes, self.couple.cuts[1], self.evolves_tail)]
        {
            if evolves {
                crossover::apply(&first[part.clone()], &second[part.clone()], cut, &mut self.taken, child);
                self.mutation.apply(&mut child[part], &mut self.random);
            } else {
                child.extend_from_slice(&first[part]);
            }
        }
    }

    fn end_generation(&mut self, observer: &mut Observer) {
        let is_first = self.pool.parents == 0;
        let record = self.pool.costs[0];
        let size = self.size;
        let survivors = self.pool.select(size);
        self.roulette.lay_out(&self.pool.costs);
        let spread = self.pool.spread();
        self.history.push(spread);
        if is_first {
            return observer.step(|| SearchFact::Populated {
                size,
                genes: self.slave.genes(),
                head: self.head(),
                neighbours: self.slave.neighbours(),
                spread,
            });
        }
        self.generation += 1;
        let gain = if is_better(spread.best, record) { record - spread.best } else { 0.0 };
        observer.step(|| SearchFact::Evolved { generation: self.generation, survivors, size, gain, spread });
    }
}

impl Solver for Master {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !self.is_prepared {
            self.is_prepared = self.slave.prepare();
            return Progress::Working;
        }
        let mut list = self.pool.blank_list(self.slave.genes());
        if self.pool.parents == 0 {
            self.first_list(&mut list)
        } else {
            self.breed(&mut list)
        }
        let cost = self.slave.run(&list);
        if is_better(cost, self.best_cost) {
            self.best = self.slave.build(&list).solution;
            self.best_cost = cost;
        }
        self.evaluations += 1;
        self.pool.add(list, cost);
        if self.pool.children() == self.size {
            self.end_generation(observer);
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best_cost
    }

    fn solution(&self) -> Solution {
        self.best.clone()
    }

    fn scene(&self) -> Scene {
        let mut scene = Scene::of(self.solution());
        let mut slave = self.slave.clone();
        let population = &self.pool.lists[..self.pool.parents];
        if let Some(best) = population.first() {
            scene.layers.push(views::shared_edges(&self.instance, slave.as_mut(), population));
            scene.panel = Some(Panel::Population(Population {
                history: self.history.to_vec(),
                generation: self.generation,
                costs: self.pool.costs[..self.pool.parents].to_vec(),
                head: views::head(slave.as_mut(), best),
                genes: best.len(),
            }));
        }
        scene
    }

    fn bytes(&self) -> usize {
        2 * self.slave.genes() * self.pool.lists.len()
    }
}

impl Tuner for Master {
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        let Detour::Individual { rank } = detour else { return None };
        Some(self.slave.watch(self.pool.lists[..self.pool.parents].get(rank)?))
    }
}
