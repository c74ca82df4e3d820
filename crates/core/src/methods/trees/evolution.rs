//! The steady-state evolutionary algorithm on edge sets (Steitz 2012, sections 2.4.1 and 5.3.1).

use super::{
    Edge, Model, Record, Sprout, Tree,
    crossover::{Crossover, common_edges},
    random_tree, report_record,
};
use crate::{
    model::{
        Layer, Line, Observer, Progress, Scene, Solution, Stepper,
        facts::{Spread, TreeFact},
        line,
    },
    random::Random,
    run::{History, Solver},
};

pub const PSEUDOCODE: &[Line] = &[
    line("make a population of trees", &["seeded"]),
    line("until the budget is spent:", &[]),
    line("  draw two parents at random", &[]),
    line("  build a child from their edges; mutate it", &["crossed"]),
    line("  it replaces the worst, unless it is worse", &[]),
    line("return the best tree", &["finished"]),
];

pub struct Breeding {
    pub size: usize,
    pub crossover: Crossover,
    /// A child has so many tries at a mutation, each with this chance.
    pub mutation: (usize, f64),
    /// Makes the first member. The others are random.
    pub seeding: Sprout,
}

pub fn start(model: Model, breeding: Breeding, seed: u64) -> Box<dyn Stepper> {
    let Breeding { size, crossover, mutation, seeding } = breeding;
    let parents = [model.tree.clone(), model.tree.clone()];
    let (members, costs, unborn, parent_costs, history, record) = Default::default();
    Evolution {
        model,
        random: Random::new(seed),
        size,
        crossover,
        mutation,
        seeding,
        members,
        costs,
        parents,
        parent_costs,
        unborn,
        history,
        record,
    }
    .boxed()
}

/// Two parents under their child.
pub fn family_scene(parents: [&[Edge]; 2], child: &[Edge], cost: f64) -> Scene {
    let layers = ["first-parent", "second-parent"]
        .into_iter()
        .zip(parents)
        .map(|(role, edges)| Layer::new(role, edges.to_vec()));
    Scene {
        layers: layers.collect(),
        cost: Some(cost),
        ..Scene::of(Solution::Tree { edges: child.to_vec() })
    }
}

#[derive(Clone)]
struct Evolution {
    /// Its tree is the latest child.
    model: Model,
    random: Random,
    size: usize,
    crossover: Crossover,
    mutation: (usize, f64),
    seeding: Sprout,
    members: Vec<Vec<Edge>>,
    costs: Vec<f64>,
    parents: [Tree; 2],
    parent_costs: [f64; 2],
    unborn: Vec<Vec<Edge>>,
    history: History<Spread>,
    record: Record,
}

impl Evolution {
    fn populate(&mut self, observer: &mut Observer) {
        let (graph, random) = (&self.model.graph, &mut self.random);
        let member = if self.members.is_empty() {
            self.seeding.advance(graph, random)
        } else {
            Some(random_tree(graph, random))
        };
        let Some(member) = member else { return };
        self.costs.push(self.model.load(&member));
        self.record.count(self.model.cost, &member);
        self.members.push(member);
        if self.members.len() == self.size {
            self.history.push(Spread::of(&self.costs));
            observer.step(|| TreeFact::Seeded { size: self.size, spread: Spread::of(&self.costs) });
        }
    }

    fn mutate(&mut self) -> usize {
        let (tries, chance) = self.mutation;
        let Model { graph, tree, .. } = &mut self.model;
        let mutations = (0..tries).filter(|_| self.random.chance(chance)).count();
        for _ in 0..mutations {
            if let Some(edge) = graph.random_spare(tree, &mut self.random) {
                tree.apply(tree.random_exchange(edge, &mut self.random));
            }
        }
        mutations
    }
}

impl Solver for Evolution {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.members.len() < self.size {
            self.populate(observer);
            return Progress::Working;
        }
        if self.unborn.is_empty() {
            for side in 0..2 {
                let parent = self.random.below(self.size);
                self.parents[side].load(&self.members[parent]);
                self.parent_costs[side] = self.costs[parent];
            }
            self.unborn = self.crossover.children(self.parents.each_ref(), &mut self.random);
        }
        self.model.tree.load(&self.unborn.pop().unwrap_or_default());
        let mutations = self.mutate();
        let Model { tree, costing, cost, .. } = &mut self.model;
        *cost = costing.load(tree);
        self.record.count(*cost, &tree.edges);
        let worst = (0..self.size).max_by(|&a, &b| self.costs[a].total_cmp(&self.costs[b])).unwrap_or(0);
        let survives = *cost <= self.costs[worst];
        if survives {
            self.members[worst].clone_from(&tree.edges);
            self.costs[worst] = *cost;
        }
        if self.record.evaluations.is_multiple_of(self.size as u64) {
            self.history.push(Spread::of(&self.costs));
        }
        observer.step(|| {
            let common = common_edges(self.parents.each_ref()).len();
            TreeFact::Crossed {
                parents: self.parent_costs,
                common,
                mutations,
                child: *cost,
                polished: None,
                survives: Some(survives),
            }
        });
        Progress::Working
    }

    fn scene(&self) -> Scene {
        let parents = self.parents.each_ref().map(|parent| parent.edges.as_slice());
        let scene = if parents[0].is_empty() {
            Scene::of(self.solution())
        } else {
            family_scene(parents, &self.model.tree.edges, self.model.cost)
        };
        Scene { panel: self.history.panel(self.record.evaluations), ..scene }
    }

    fn bytes(&self) -> usize {
        self.model.bytes() + self.members.len() * self.model.graph.nodes * size_of::<Edge>()
    }
}
