//! Searches that try one random edge exchange at a time. A strategy decides which are taken.

mod annealing;
mod descent;
mod guided;

pub use annealing::Annealing;
pub use descent::Descent;
pub use guided::{Guided, Penalties};

use super::{CostedTree, Edge, Exchange, Initialiser, Record, report_record, telling::shortlist};
use crate::{
    model::{
        Lens, Observer, Progress, Scene, Stepper,
        facts::{MetropolisTest, ScoredEdge, TreeFact, TreeMoveFact},
    },
    random::Random,
    run::Solver,
};

/// An exchange that has been evaluated, and is up for a decision.
pub struct Proposal {
    pub inserted: Edge,
    pub deleted: Edge,
    pub change: f64,
    /// Candidates since the last step, this one included, and in the whole run.
    pub tried: u64,
    pub evaluations: u64,
}

#[derive(Default)]
pub struct Decision {
    pub is_taken: bool,
    /// The change in penalties, if they counted.
    pub penalty: Option<f64>,
    pub metropolis: Option<MetropolisTest>,
}

pub trait Strategy: Clone + Send + 'static {
    /// Does a piece of any set-up, and returns whether that is complete.
    fn prepare(&mut self, _current: &mut CostedTree, _random: &mut Random, _lens: &mut Lens) -> bool {
        true
    }

    /// The edge to insert. None if the graph is itself a tree.
    fn propose(&self, current: &CostedTree, random: &mut Random, lens: &mut Lens) -> Option<Edge> {
        let inserted = current.graph.random_spare(&current.tree, random)?;
        lens.step(|| {
            let cycle = current.tree.nodes_between(inserted);
            let fact =
                TreeMoveFact::CycleClosed { inserted, cycle, drawn: 1, rivals: Vec::new(), rule: None };
            (fact, self.dress(current, current.scene()))
        });
        Some(inserted)
    }

    fn decide(&mut self, current: &CostedTree, proposal: &Proposal, random: &mut Random) -> Decision;

    /// After a refusal: does something about a local optimum, if it takes this for one.
    fn escape(&mut self, _current: &CostedTree, _refused: &Proposal, _lens: &mut Lens) -> Option<TreeFact> {
        None
    }

    /// Adds its own state to a picture.
    fn dress(&self, _current: &CostedTree, scene: Scene) -> Scene {
        scene
    }
}

pub fn start(
    empty: CostedTree,
    strategy: impl Strategy,
    initialiser: Initialiser,
    seed: u64,
) -> Box<dyn Stepper> {
    LocalSearch {
        current: empty,
        strategy,
        initialiser,
        random: Random::new(seed),
        tried: 0,
        record: Record::default(),
    }
    .boxed()
}

#[derive(Clone)]
struct LocalSearch<S> {
    current: CostedTree,
    strategy: S,
    initialiser: Initialiser,
    random: Random,
    /// Since the last step.
    tried: u64,
    record: Record,
}

impl<S: Strategy> LocalSearch<S> {
    fn begin(&mut self, lens: &mut Lens) -> Option<TreeFact> {
        let Self { current, random, .. } = self;
        if !self.strategy.prepare(current, random, lens) {
            return None;
        }
        let edges =
            self.initialiser.advance(&current.graph, random, lens, &|edges| current.scene_of(edges))?;
        self.record.count(current.load(&edges), &edges);
        Some(TreeFact::Started { cost: current.cost })
    }

    /// The rest of a move, whose edge to insert has been chosen.
    fn attempt(&mut self, inserted: Edge, lens: &mut Lens) -> Option<TreeFact> {
        let Self { current, strategy, random, record, .. } = self;
        let exchange = current.tree.random_exchange(inserted, random);
        let deleted = current.tree.edge_above(exchange.cut);
        let change = current.evaluate(exchange);
        lens.inside().step(|| {
            let trial = current.scene_of(&current.tree.edges_after(exchange));
            (cycle_broken(current, inserted, exchange, change), strategy.dress(current, trial))
        });

        record.evaluations += 1;
        self.tried += 1;
        let proposal =
            Proposal { inserted, deleted, change, tried: self.tried, evaluations: record.evaluations };
        let Decision { is_taken, penalty, metropolis } = strategy.decide(current, &proposal, random);
        if is_taken {
            current.apply(exchange, change);
            if record.offer(current.cost, &current.tree.edges) {
                lens.inside().note_record();
                lens.note_record();
            }
        }
        if lens.is_on() {
            let verdict = || {
                let fact =
                    TreeMoveFact::ExchangeTried { inserted, deleted, change, penalty, metropolis, is_taken };
                (fact, strategy.dress(current, current.scene()))
            };
            lens.inside().step(verdict);
            lens.step(verdict);
        }
        if !is_taken {
            return strategy.escape(current, &proposal, lens);
        }
        let temperature = metropolis.map(|test| test.temperature);
        Some(TreeFact::Exchanged { inserted, deleted, change, tried: self.tried, temperature, penalty })
    }
}

/// The search evaluates only the edge that it drew. The others are there to compare it with.
fn cycle_broken(current: &CostedTree, inserted: Edge, exchange: Exchange, change: f64) -> TreeMoveFact {
    let tree = &current.tree;
    let mut copy = current.clone();
    let others = tree.path(inserted).filter(|&cut| cut != exchange.cut);
    let scored = |cut| ScoredEdge {
        edge: tree.edge_above(cut),
        score: copy.evaluate(tree.exchange_for(cut, inserted)),
    };
    let deleted = tree.edge_above(exchange.cut);
    let mut options = shortlist(others.map(scored).collect());
    options.insert(0, ScoredEdge { edge: deleted, score: change });
    TreeMoveFact::CycleBroken { inserted, deleted, change, options, is_random: true }
}

impl<S: Strategy> Solver for LocalSearch<S> {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        let fact = if self.record.evaluations == 0 {
            self.begin(lens)
        } else if let Some(inserted) =
            self.strategy.propose(&self.current, &mut self.random, &mut lens.inside())
        {
            self.attempt(inserted, lens)
        } else {
            return Progress::Done;
        };
        if let Some(fact) = fact {
            self.tried = 0;
            observer.step(|| fact);
        }
        Progress::Working
    }

    fn scene(&self) -> Scene {
        let scene =
            if self.record.evaluations == 0 { Scene::of(self.solution()) } else { self.current.scene() };
        self.strategy.dress(&self.current, scene)
    }

    fn bytes(&self) -> usize {
        self.current.bytes()
    }
}
