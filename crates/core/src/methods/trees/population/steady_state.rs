//! The steady-state evolutionary algorithm on edge sets (Steitz 2012, sections 2.4.1 and 5.3.1).

pub use super::mutation::Mutation;

use super::admit;
use crate::{
    methods::trees::{
        CostedTree, Edge, Initialiser, Record,
        crossover::{Crossover, Mating, Parents},
        report_record,
    },
    model::{
        Lens, Line, Observer, Progress, Scene, Stepper,
        facts::{Spread, TreeFact, TreePopulationFact},
        line,
    },
    random::Random,
    run::{History, Solver},
};

/// `first` says what a child starts with.
pub const fn pseudocode(first: Line) -> [Line; 8] {
    [
        line("make a population of trees", &["seeded", "tree-made"]),
        line("for each child, until the budget is spent:", &["crossed"]),
        line("  draw two parents at random", &["trees-paired"]),
        first,
        line("  complete it from their other edges", &["edge-selected", "path-inherited"]),
        line("  mutate it: exchange a random edge", &["tree-mutated"]),
        line("  it replaces the worst, unless it is worse", &["worst-challenged"]),
        line("return the best tree", &["finished"]),
    ]
}

pub const EDGE_SET_PSEUDOCODE: &[Line] =
    &pseudocode(line("  give the child the edges that both have", &["common-kept"]));

#[derive(Clone)]
pub struct Breeding {
    pub size: usize,
    pub crossover: Crossover,
    pub mutation: Mutation,
    /// Makes the first member, or all of them. The others are random.
    pub seeding: Initialiser,
    pub seeds_all: bool,
}

pub fn start(empty: CostedTree, breeding: Breeding, seed: u64) -> Box<dyn Stepper> {
    SteadyState {
        parents: Parents::new(empty.graph.nodes),
        child: empty.clone(),
        problem: empty,
        breeding,
        random: Random::new(seed),
        members: Vec::new(),
        costs: Vec::new(),
        history: History::default(),
        record: Record::default(),
    }
    .boxed()
}

#[derive(Clone)]
struct SteadyState {
    /// Stays empty, and costs what is shown.
    problem: CostedTree,
    breeding: Breeding,
    random: Random,
    members: Vec<Vec<Edge>>,
    costs: Vec<f64>,
    /// Of the latest child.
    parents: Parents,
    child: CostedTree,
    history: History<Spread>,
    record: Record,
}

impl SteadyState {
    fn populate(&mut self, lens: &mut Lens) -> Option<TreeFact> {
        let Breeding { size, ref mut seeding, seeds_all, .. } = self.breeding;
        let show = |edges: &[Edge]| self.problem.scene_of(edges);
        let member = seeding.advance(&self.problem.graph, &mut self.random, &mut lens.inside(), &show)?;
        if !seeds_all {
            *seeding = Initialiser::random();
        }
        self.costs.push(self.child.load(&member));
        admit(&self.child, self.members.len(), size, &mut self.record, lens);
        self.members.push(member);
        (self.members.len() == size).then(|| {
            let spread = Spread::of(&self.costs);
            self.history.push(spread);
            TreeFact::Seeded { size, spread }
        })
    }

    /// Returns the number of mutations.
    fn breed(&mut self, lens: &mut Lens) -> usize {
        let Self { problem, parents, random, child, .. } = self;
        let Breeding { size, ref mut crossover, mutation, .. } = self.breeding;
        if !crossover.has_twin() {
            for side in 0..2 {
                let member = random.below(size);
                parents.load(side, &self.members[member], self.costs[member]);
            }
        }
        let circle = crossover.circle();
        let show = |edges: &[Edge]| parents.beside(Scene { circle, ..problem.scene_of(edges) });
        lens.step(|| (parents.paired(&self.costs, false), show(&[])));
        let mating = Mating { graph: &problem.graph, parents, show: &show };
        child.tree.load(&crossover.child(mating, random, lens));
        let mutations = mutation.apply(&mut child.tree, &problem.graph, random, lens, &show);
        child.recost();
        mutations
    }

    /// Returns whether the child survives.
    fn replace_worst(&mut self, lens: &mut Lens) -> bool {
        let tree_cost = self.child.cost;
        if self.record.count(tree_cost, &self.child.tree.edges) {
            lens.note_record();
        }
        let worst =
            (0..self.costs.len()).max_by(|&a, &b| self.costs[a].total_cmp(&self.costs[b])).unwrap_or(0);
        let survives = tree_cost <= self.costs[worst];
        lens.step(|| {
            (
                TreePopulationFact::WorstChallenged { tree_cost, spread: Spread::of(&self.costs), survives },
                self.scene(),
            )
        });
        if survives {
            self.members[worst].clone_from(&self.child.tree.edges);
            self.costs[worst] = tree_cost;
        }
        survives
    }
}

impl Solver for SteadyState {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        if self.members.len() < self.breeding.size {
            if let Some(fact) = self.populate(lens) {
                observer.step(|| fact);
            }
            return Progress::Working;
        }
        let mutations = self.breed(lens);
        let survives = self.replace_worst(lens);
        if self.record.evaluations.is_multiple_of(self.breeding.size as u64) {
            self.history.push(Spread::of(&self.costs));
        }
        observer.step(|| TreeFact::Crossed {
            parents: self.parents.costs,
            common: self.parents.common_edges().len(),
            mutations,
            child: self.child.cost,
            polished: None,
            survives: Some(survives),
        });
        Progress::Working
    }

    fn scene(&self) -> Scene {
        let circle = self.breeding.crossover.circle();
        let scene = if self.parents.trees[0].edges.is_empty() {
            Scene { circle, ..Scene::of(self.solution()) }
        } else {
            self.parents.beside(Scene { circle, ..self.child.scene() })
        };
        Scene { panel: self.history.panel(self.record.evaluations), ..scene }
    }

    fn bytes(&self) -> usize {
        self.child.bytes() + self.members.len() * self.child.graph.nodes * size_of::<Edge>()
    }
}
