//! The search as a series of tasks, each of which goes on in short pieces.

use crate::{
    error::Result,
    model::{
        Lens, Observer, Progress, Scene, Setup, Solution, Stepper,
        facts::{ClusterArrival, FlowShopFact},
    },
    problems::flowshop::{
        clusters::{Assimilation, Clusters},
        descent::{Descent, Strategy},
        model::{Incumbent, Line},
        neh::{Builder, sorted_jobs},
        population::{Member, Population},
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

const IDLE_GENERATIONS: usize = 5;
const BARREN_GENERATIONS: usize = 20;

#[derive(Clone)]
enum Task {
    /// The founder of this number, from 1.
    Found(usize, Builder),
    /// The founder at this position joins the clusters.
    Gather(usize, Assimilation),
    Cross,
    Improve(Descent),
    /// A child that has entered the population at this rank.
    Assimilate(usize, Assimilation),
    /// The centre of the cluster at this position.
    Polish(usize, Descent),
    Age,
}

#[derive(Clone)]
struct Search {
    line: Arc<Line>,
    random: Random,
    population: Population,
    clusters: Clusters,
    task: Task,
    children: usize,
    generations: usize,
    improved: f64,
    generation: usize,
    /// The children of this generation so far, and those of them that entered the population.
    born: usize,
    entered: usize,
    barren: usize,
    best: Incumbent,
    /// The order that the latest step is about.
    shown: Arc<[usize]>,
    evaluations: u64,
}

pub fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (line, settings) = (setup.instance.model::<Line>(), setup.settings);
    let radius = (settings.number("radius") * line.jobs as f64 + 1e-9) as usize;
    let search = Search {
        random: Random::new(setup.seed),
        population: Population { members: Vec::new(), size: settings.count("population") },
        clusters: Clusters { most: settings.count("clusters"), radius, ..Clusters::default() },
        task: Task::Found(1, Builder::neh(&line)),
        children: settings.count("children"),
        generations: settings.count("generations"),
        improved: settings.number("improved"),
        generation: 1,
        born: 0,
        entered: 0,
        barren: 0,
        best: Incumbent::NONE,
        shown: Arc::new([]),
        evaluations: 0,
        line,
    };
    Ok(search.boxed())
}

impl Search {
    fn offer(&mut self, order: &[usize], value: u64, lens: &mut Lens) {
        if self.best.offer(order, value) {
            lens.note_record();
        }
    }

    fn origin(&self, founder: usize) -> &'static str {
        let varied = (self.line.jobs * (self.line.jobs - 1) / 4).min(self.population.size / 2);
        match founder {
            1 => "neh",
            _ if founder <= 1 + varied => "varied",
            _ => "random",
        }
    }

    /// A varied founder is NEH's, but for two random jobs that go in first.
    fn founder(&mut self, number: usize) -> Builder {
        let mut jobs = sorted_jobs(&self.line, self.line.is_makespan);
        if self.origin(number) == "random" {
            self.random.shuffle(&mut jobs);
            return Builder::new(&self.line, jobs, Vec::new());
        }
        for place in 0..2 {
            let drawn = place + self.random.below(jobs.len() - place);
            jobs[place..=drawn].rotate_right(1);
        }
        Builder::new(&self.line, Vec::new(), jobs)
    }

    fn found(&mut self, number: usize, mut builder: Builder, observer: &mut Observer) -> Task {
        let mut lens = observer.inside();
        self.evaluations += builder.advance(&self.line, self.best.value(), &mut lens.inside()).max(1);
        if !builder.waiting.is_empty() {
            return Task::Found(number, builder);
        }
        let (order, value) = (builder.sequence.order(), builder.sequence.value());
        self.offer(order, value, &mut lens);
        let (origin, is_new) = (self.origin(number), self.population.admit(order, value).is_some());
        lens.step(|| {
            (FlowShopFact::FounderOrdered { number, origin, value, is_new }, self.line.scene(order))
        });
        if number < self.population.size {
            return Task::Found(number + 1, self.founder(number + 1));
        }
        let members = &self.population.members;
        let (size, leader) = (members.len(), members[0].clone());
        observer.step(|| FlowShopFact::OrdersFounded {
            size,
            best: leader.value,
            worst: members[size - 1].value,
        });
        self.shown = leader.order.clone();
        Task::Gather(0, self.clusters.receive(&self.line, leader))
    }

    /// One swap towards the centre. Returns whether there was one to make.
    fn relink(&mut self, assimilation: &mut Assimilation, lens: &mut Lens) -> bool {
        let Some((_, path)) = assimilation.path.as_mut().filter(|(_, path)| !path.is_done()) else {
            return false;
        };
        self.evaluations += path.advance(&self.line, self.best.value(), &mut lens.inside());
        self.offer(&path.best.0, path.best.1, lens);
        true
    }

    fn settle(&mut self, assimilation: Assimilation, lens: &mut Lens) -> ClusterArrival {
        let Member { order, value } = assimilation.member.clone();
        let arrival = self.clusters.settle(assimilation);
        lens.step(|| {
            let clusters = self.clusters.census(&self.population, arrival.cluster);
            (FlowShopFact::OrderClustered { value, arrival, clusters }, self.line.scene(&order))
        });
        arrival
    }

    fn gather(&mut self, at: usize, mut assimilation: Assimilation, observer: &mut Observer) -> Task {
        if self.relink(&mut assimilation, &mut observer.inside()) {
            return Task::Gather(at, assimilation);
        }
        self.settle(assimilation, &mut observer.inside());
        if let Some(next) =
            self.population.members.get(at + 1).filter(|_| self.clusters.all.len() < self.clusters.most)
        {
            return Task::Gather(at + 1, self.clusters.receive(&self.line, next.clone()));
        }
        self.clusters.age(IDLE_GENERATIONS);
        self.shown = self.best.order[..].into();
        observer
            .step(|| FlowShopFact::ClustersFormed { clusters: self.clusters.census(&self.population, None) });
        Task::Cross
    }

    fn cross(&mut self, observer: &mut Observer) -> Task {
        let child = self.population.breed(&self.line, &mut self.random, &mut observer.inside());
        let mut descent = Descent::new(&self.line, child, Strategy::BetterOfBoth);
        descent.is_done = !self.random.chance(self.improved);
        self.evaluations += 1;
        Task::Improve(descent)
    }

    fn descend(&mut self, descent: &mut Descent, lens: &mut Lens) {
        self.evaluations += descent.advance(&self.line, self.best.value(), lens);
        self.best.offer(descent.sequence.order(), descent.sequence.value());
    }

    fn improve(&mut self, mut descent: Descent, observer: &mut Observer) -> Task {
        if !descent.is_done {
            self.descend(&mut descent, &mut observer.inside());
            return Task::Improve(descent);
        }
        let child = Member { order: descent.sequence.order().into(), value: descent.sequence.value() };
        self.offer(&child.order, child.value, &mut observer.inside());
        match self.population.admit(&child.order, child.value) {
            Some(rank) => Task::Assimilate(rank, self.clusters.receive(&self.line, child)),
            None => self.report_child(child, None, observer),
        }
    }

    fn assimilate(&mut self, rank: usize, mut assimilation: Assimilation, observer: &mut Observer) -> Task {
        if self.relink(&mut assimilation, &mut observer.inside()) {
            return Task::Assimilate(rank, assimilation);
        }
        let child = assimilation.member.clone();
        let arrival = self.settle(assimilation, &mut observer.inside());
        self.report_child(child, Some((rank, arrival)), observer)
    }

    fn report_child(
        &mut self,
        child: Member,
        entry: Option<(usize, ClusterArrival)>,
        observer: &mut Observer,
    ) -> Task {
        self.born += 1;
        self.entered += usize::from(entry.is_some());
        self.shown = child.order;
        let (rank, arrival) = entry.unzip();
        observer.step(|| FlowShopFact::OrderBred {
            generation: self.generation,
            number: self.born,
            value: child.value,
            rank,
            arrival,
            clusters: self.clusters.census(&self.population, arrival.and_then(|arrival| arrival.cluster)),
        });
        if self.born < self.children { Task::Cross } else { self.next_active(0) }
    }

    fn next_active(&self, from: usize) -> Task {
        let found = self.clusters.all.iter().enumerate().skip(from).find(|(_, cluster)| cluster.is_active);
        found.map_or(Task::Age, |(at, cluster)| {
            Task::Polish(at, Descent::new(&self.line, cluster.centre.order.to_vec(), Strategy::InTurn))
        })
    }

    fn polish(&mut self, at: usize, mut descent: Descent, observer: &mut Observer) -> Task {
        self.descend(&mut descent, &mut observer.inside());
        if !descent.is_done {
            return Task::Polish(at, descent);
        }
        let (cluster, before) = (self.clusters.all[at].number, self.clusters.all[at].centre.value);
        let value = descent.sequence.value();
        self.shown = descent.sequence.order().into();
        self.clusters.all[at].centre = Member { order: self.shown.clone(), value };
        let clusters = || self.clusters.census(&self.population, Some(cluster));
        observer.step(|| FlowShopFact::CentrePolished { cluster, before, value, clusters: clusters() });
        self.next_active(at + 1)
    }

    fn age(&mut self, observer: &mut Observer) -> Task {
        let (generation, entered, dropped) =
            (self.generation, self.entered, self.clusters.age(IDLE_GENERATIONS));
        let clusters = || self.clusters.census(&self.population, None);
        observer.step(|| FlowShopFact::ClustersAged { generation, entered, dropped, clusters: clusters() });
        self.shown = self.best.order[..].into();
        self.barren = if entered == 0 { self.barren + 1 } else { 0 };
        (self.generation, self.born, self.entered) = (generation + 1, 0, 0);
        Task::Cross
    }
}

impl Solver for Search {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.task = match std::mem::replace(&mut self.task, Task::Cross) {
            Task::Found(number, builder) => self.found(number, builder, observer),
            Task::Gather(at, assimilation) => self.gather(at, assimilation, observer),
            Task::Cross => self.cross(observer),
            Task::Improve(descent) => self.improve(descent, observer),
            Task::Assimilate(rank, assimilation) => self.assimilate(rank, assimilation, observer),
            Task::Polish(at, descent) => self.polish(at, descent, observer),
            Task::Age => self.age(observer),
        };
        Progress::until(self.generation > self.generations || self.barren == BARREN_GENERATIONS)
    }

    fn evaluations(&self) -> u64 {
        if self.best.exists() { self.evaluations } else { 0 }
    }

    fn cost(&self) -> f64 {
        self.best.value() as f64
    }

    fn solution(&self) -> Solution {
        self.best.solution()
    }

    fn scene(&self) -> Scene {
        if self.shown.is_empty() { Scene::of(self.solution()) } else { self.line.scene(&self.shown) }
    }

    fn bytes(&self) -> usize {
        // The orders are shared between copies, until they leave the population.
        (24 + 2 * self.line.jobs) * (self.population.members.len() + self.clusters.all.len())
    }
}
