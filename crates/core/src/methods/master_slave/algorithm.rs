//! The master: it breeds lists, and has the slave cost them.

use super::{
    Slave, crossover, pool::Pool, report::Report, roulette::Roulette, swap_mutation::SwapMutation, views,
};
use crate::{
    model::{
        Detour, Instance, Lens, Observer, Panel, Progress, Scene, Setup, Solution, Stepper, Tuner,
        facts::{ListOrigin, MergeListFact, Population, SearchFact, Spread},
    },
    order::is_better,
    random::Random,
    run::{History, Scratch, Solver, boxed_tuner},
};
use std::ops::Range;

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
    /// Where the roulette stopped for each, as a share of the way round.
    draws: [f64; 2],
    cuts: [usize; 2],
}

impl Master {
    fn head(&self) -> usize {
        (self.head_share * self.slave.genes() as f64) as usize
    }

    fn report(&self) -> Report<'_> {
        Report { slave: &*self.slave, pool: &self.pool }
    }

    fn add_founder(&mut self, generation: &mut Lens) {
        let mut list = self.pool.blank_list(self.slave.genes());
        let origin = self.first_list(&mut list);
        let member = self.pool.lists.len();
        let is_record = self.admit(list);
        if is_record {
            generation.note_record();
        }
        let report = self.report();
        report.replay(member, is_record, &mut generation.inside());
        generation.step(|| {
            let reading = report.reading(member);
            (
                MergeListFact::ListMade { number: member + 1, of: self.size, origin, reading },
                report.scene_of(member),
            )
        });
    }

    fn first_list(&mut self, list: &mut Vec<u16>) -> ListOrigin {
        if let Some(range) = self.range {
            return self.slave.draw_list(range, &mut self.random, list);
        }
        list.extend(0..self.slave.genes() as u16);
        if self.pool.lists.len() < self.size.div_ceil(10) {
            return ListOrigin::Plain;
        }
        let (head, tail) = list.split_at_mut(self.head());
        self.random.shuffle(head);
        self.random.shuffle(if self.evolves_tail { tail } else { &mut [] });
        ListOrigin::Shuffled
    }

    fn add_child(&mut self, generation: &mut Lens) {
        let lens = &mut generation.inside();
        let mut list = self.pool.blank_list(self.slave.genes());
        self.choose_parents(lens);
        self.breed(&mut list, lens);
        let child = self.pool.lists.len();
        let is_record = self.admit(list);
        let (report, parents) = (self.report(), self.couple.parents);
        if is_record {
            lens.note_record();
        }
        report.replay(child, is_record, &mut lens.inside());
        lens.step(|| {
            (MergeListFact::ListRead { reading: report.reading(child) }, report.family(parents, child))
        });
        lens.step(|| (report.ranking(child), report.family(parents, child)));
        if is_record {
            generation.note_record();
        }
        generation.step(|| {
            let fact = MergeListFact::ListBred {
                number: self.pool.children(),
                of: self.size,
                parent_costs: parents.map(|parent| self.pool.costs[parent]),
                child_cost: self.pool.costs[child],
                stays: report.rank_of(child) < self.size,
            };
            (fact, report.family(parents, child))
        });
    }

    fn choose_parents(&mut self, lens: &mut Lens) {
        let is_second_child = !self.pool.children().is_multiple_of(2);
        if is_second_child {
            self.couple.parents.reverse();
            self.couple.draws.reverse();
        } else {
            let draws = [self.random.unit(), self.random.unit()];
            let lengths = [self.head(), self.slave.genes() - self.head()];
            let cuts = lengths.map(|length| self.random.below(length));
            self.couple = Couple { parents: draws.map(|draw| self.roulette.member_at(draw)), draws, cuts };
        }
        lens.step(|| {
            let Couple { parents, draws, .. } = self.couple;
            let costs = self.pool.costs[..self.pool.parents].to_vec();
            (
                MergeListFact::ListsDrawn { costs, parents, draws, is_second_child },
                self.report().parents(parents),
            )
        });
    }

    fn breed(&mut self, child: &mut Vec<u16>, lens: &mut Lens) {
        let (head, genes) = (self.head(), self.slave.genes());
        let [head_cut, tail_cut] = self.couple.cuts;
        self.taken.resize(genes, false);
        self.breed_part(0..head, head_cut, child, lens);
        if self.evolves_tail {
            self.breed_part(head..genes, tail_cut, child, lens);
        } else {
            child.extend_from_slice(&self.pool.lists[self.couple.parents[0]][head..]);
        }
    }

    /// Appends the child's head or tail. `cut` counts from the part's start.
    fn breed_part(&mut self, part: Range<usize>, cut: usize, child: &mut Vec<u16>, lens: &mut Lens) {
        let report = Report { slave: &*self.slave, pool: &self.pool };
        let parents = self.couple.parents;
        let lists @ [first, second] = parents.map(|parent| self.pool.lists[parent].as_slice());
        crossover::apply(&first[part.clone()], &second[part.clone()], cut, &mut self.taken, child);
        lens.step(|| {
            (report.crossover(lists, child, part.clone(), part.start + cut), report.parents(parents))
        });
        let mut swaps = Vec::new();
        self.mutation.apply(&mut child[part.clone()], &mut self.random, |places| {
            swaps.extend(lens.is_on().then(|| places.map(|place| part.start + place)));
        });
        lens.step(|| (report.mutation(child, part, swaps), report.parents(parents)));
    }

    /// Has the slave cost a list, and adds it to the pool. Returns whether it is the best so far.
    fn admit(&mut self, list: Vec<u16>) -> bool {
        let cost = self.slave.run(&list);
        let is_record = is_better(cost, self.best_cost);
        if is_record {
            self.best = self.slave.build(&list).solution;
            self.best_cost = cost;
        }
        self.evaluations += 1;
        self.pool.add(list, cost);
        is_record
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
        match self.pool.parents {
            0 => self.add_founder(&mut observer.inside()),
            _ => self.add_child(&mut observer.inside()),
        }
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
