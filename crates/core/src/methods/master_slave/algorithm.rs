use super::{Slave, chromosomes, views};
use crate::{
    methods::tuning::multistart,
    model::{
        Detour, Instance, Observer, Panel, Progress, Scene, Setup, Solution, Stepper, Tuner,
        facts::{Population, SearchFact, Spread},
    },
    order::{self, is_better},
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
        stop_mutating: libm::exp(-settings.number("mutation")),
        range: (variant == "PARAMS").then_some(settings.number("range")),
        head_share: if variant == "REDUCED" || variant == "SPLIT" {
            settings.number("head") / 100.0
        } else {
            1.0
        },
        evolves_tail: variant == "SPLIT",
        is_prepared: false,
        lists: Vec::new(),
        costs: Vec::new(),
        parents: 0,
        couple: Couple::default(),
        evaluations: 0,
        generation: 0,
        history: History::default(),
        best: (slave.run(&[]), slave.build(&[]).0),
        buffers: Scratch::default(),
        slave,
    })
}

#[derive(Clone)]
struct Master {
    instance: Instance,
    slave: Box<dyn Slave>,
    random: Random,
    size: usize,
    stop_mutating: f64,
    /// For PARAMS: the largest value of a parameter.
    range: Option<f64>,
    head_share: f64,
    evolves_tail: bool,
    is_prepared: bool,
    /// The first `parents` are the population, the best first. This generation's children follow.
    lists: Vec<Vec<u16>>,
    costs: Vec<f64>,
    parents: usize,
    couple: Couple,
    evaluations: u64,
    generation: u64,
    history: History<Spread>,
    best: (f64, Solution),
    buffers: Scratch<Buffers>,
}

/// Two parents have two children, with the same cuts in the head and in the tail.
#[derive(Clone, Copy, Default)]
struct Couple {
    parents: [usize; 2],
    cuts: [usize; 2],
}

#[derive(Default)]
struct Buffers {
    /// The lists of the dead, for the next children.
    spare: Vec<Vec<u16>>,
    taken: Vec<bool>,
    wheel: Vec<f64>,
    order: Vec<usize>,
    costs: Vec<f64>,
}

impl Master {
    fn head(&self) -> usize {
        (self.head_share * self.slave.genes() as f64) as usize
    }

    fn found(&mut self, list: &mut Vec<u16>) {
        if let Some(range) = self.range {
            let vector = multistart::draw(&mut self.random, self.slave.axes(), range);
            return self.slave.order(vector, list);
        }
        list.extend(0..self.slave.genes() as u16);
        if self.lists.len() >= self.size.div_ceil(10) {
            let (head, tail) = list.split_at_mut(self.head());
            self.random.shuffle(head);
            self.random.shuffle(if self.evolves_tail { tail } else { &mut [] });
        }
    }

    /// Roulette: a parent's chance is in proportion to 1 / cost.
    fn spin(&mut self) -> usize {
        let wheel = &mut self.buffers.wheel;
        if wheel.is_empty() {
            wheel.extend(self.costs[..self.parents].iter().scan(0.0, |sum, cost| {
                *sum += 1.0 / cost.max(1e-9);
                Some(*sum)
            }));
        }
        let ball = self.random.unit() * wheel[self.parents - 1];
        wheel.partition_point(|&edge| edge <= ball).min(self.parents - 1)
    }

    fn breed(&mut self, child: &mut Vec<u16>) {
        let (head, genes) = (self.head(), self.slave.genes());
        if (self.lists.len() - self.parents).is_multiple_of(2) {
            let parents = [self.spin(), self.spin()];
            self.couple =
                Couple { parents, cuts: [head, genes - head].map(|length| self.random.below(length)) };
        } else {
            self.couple.parents.reverse();
        }
        let [first, second] = self.couple.parents.map(|parent| &self.lists[parent]);
        self.buffers.taken.resize(genes, false);
        for (part, cut, evolves) in
            [(0..head, self.couple.cuts[0], true), (head..genes, self.couple.cuts[1], self.evolves_tail)]
        {
            if evolves {
                chromosomes::cross(
                    &first[part.clone()],
                    &second[part.clone()],
                    cut,
                    &mut self.buffers.taken,
                    child,
                );
                chromosomes::mutate(&mut child[part], self.stop_mutating, &mut self.random);
            } else {
                child.extend_from_slice(&first[part]);
            }
        }
    }

    /// Keeps the best. A child goes before a parent of the same cost, so that the search can drift
    /// across plateaus. Returns how many children stay.
    fn select(&mut self) -> usize {
        let children = self.lists.len() - self.parents;
        self.lists.rotate_right(children);
        self.costs.rotate_right(children);
        let Buffers { spare, wheel, order, costs, .. } = &mut *self.buffers;
        order.clear();
        order.extend(0..self.lists.len());
        order::sort_by_key(order, &self.costs);
        costs.clear();
        costs.append(&mut self.costs);
        let first = spare.len();
        spare.append(&mut self.lists);
        for &member in &order[..self.size] {
            self.lists.push(std::mem::take(&mut spare[first + member]));
            self.costs.push(costs[member]);
        }
        spare.retain(|list| list.capacity() > 0);
        wheel.clear();
        self.parents = self.size;
        order[..self.size].iter().filter(|&&member| member < children).count()
    }

    fn end_generation(&mut self, observer: &mut Observer) {
        let (is_first, record, size) = (self.parents == 0, self.costs[0], self.size);
        let survivors = self.select();
        let spread =
            Spread { best: self.costs[0], median: self.costs[size / 2], worst: self.costs[size - 1] };
        self.history.push(spread);
        self.generation += u64::from(!is_first);
        observer.step(|| match is_first {
            true => SearchFact::Populated {
                size,
                genes: self.slave.genes(),
                head: self.head(),
                neighbours: self.slave.neighbours(),
                spread,
            },
            false => {
                let gain = if is_better(spread.best, record) { record - spread.best } else { 0.0 };
                SearchFact::Evolved { generation: self.generation, survivors, size, gain, spread }
            }
        });
    }
}

impl Solver for Master {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !self.is_prepared {
            self.is_prepared = self.slave.prepare();
            return Progress::Working;
        }
        let mut list = self.buffers.spare.pop().unwrap_or_default();
        list.clear();
        list.reserve_exact(self.slave.genes() + 1);
        if self.parents == 0 {
            self.found(&mut list)
        } else {
            self.breed(&mut list)
        }
        let cost = self.slave.run(&list);
        if is_better(cost, self.best.0) {
            self.best = (cost, self.slave.build(&list).0);
        }
        self.evaluations += 1;
        self.lists.push(list);
        self.costs.push(cost);
        if self.lists.len() == self.parents + self.size {
            self.end_generation(observer);
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.0
    }

    fn solution(&self) -> Solution {
        self.best.1.clone()
    }

    fn scene(&self) -> Scene {
        let (mut scene, mut slave) = (Scene::of(self.solution()), self.slave.clone());
        let population = &self.lists[..self.parents];
        if let Some(best) = population.first() {
            scene.layers.push(views::haze(&self.instance, slave.as_mut(), population));
            scene.panel = Some(Panel::Population(Population {
                history: self.history.to_vec(),
                generation: self.generation,
                costs: self.costs[..self.parents].to_vec(),
                head: views::head(slave.as_mut(), best),
                genes: best.len(),
            }));
        }
        scene
    }

    fn bytes(&self) -> usize {
        2 * self.slave.genes() * self.lists.len()
    }
}

impl Tuner for Master {
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>> {
        let Detour::Individual { rank } = detour else { return None };
        Some(self.slave.watch(self.lists[..self.parents].get(rank)?))
    }
}
