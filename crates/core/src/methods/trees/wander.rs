//! Searches that try one random exchange at a time. A guide decides which are taken.

use super::{Edge, Model, Record, Sprout, report_record};
use crate::{
    model::{Layer, Observer, Progress, Scene, Solution, Stepper, facts::TreeFact},
    random::Random,
    run::Solver,
};

/// An exchange that is up for a decision.
pub struct Proposal {
    pub inserted: Edge,
    pub deleted: Edge,
    pub change: f64,
    /// Candidates since the last step, this one included, and in the whole run.
    pub tried: u64,
    pub evaluations: u64,
}

impl Proposal {
    pub fn taken(&self, temperature: Option<f64>, penalty: Option<f64>) -> Decision {
        let Self { inserted, deleted, change, tried, .. } = *self;
        Decision::Take(TreeFact::Exchanged { inserted, deleted, change, tried, temperature, penalty })
    }
}

pub enum Decision {
    Take(TreeFact),
    Refuse,
    /// Refuses, and has something else to report.
    Tell(TreeFact),
}

pub trait Guide: Clone + Send + 'static {
    /// Does a piece of any set-up, and returns whether that is complete.
    fn prepare(&mut self, _model: &mut Model, _random: &mut Random) -> bool {
        true
    }

    fn propose(&mut self, model: &Model, random: &mut Random) -> Option<Edge> {
        model.graph.random_spare(&model.tree, random)
    }

    fn decide(&mut self, model: &Model, proposal: &Proposal, random: &mut Random) -> Decision;

    fn layer(&self, _model: &Model) -> Option<Layer> {
        None
    }
}

/// Takes only what lowers the cost.
#[derive(Clone)]
pub struct Descent;

impl Guide for Descent {
    fn decide(&mut self, model: &Model, proposal: &Proposal, _: &mut Random) -> Decision {
        if crate::order::is_better(model.cost + proposal.change, model.cost) {
            proposal.taken(None, None)
        } else {
            Decision::Refuse
        }
    }
}

pub fn start(model: Model, guide: impl Guide, sprout: Sprout, seed: u64) -> Box<dyn Stepper> {
    Wander { model, guide, sprout, random: Random::new(seed), tried: 0, record: Record::default() }.boxed()
}

#[derive(Clone)]
struct Wander<G> {
    model: Model,
    guide: G,
    sprout: Sprout,
    random: Random,
    tried: u64,
    record: Record,
}

impl<G: Guide> Solver for Wander<G> {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Self { model, guide, random, record, .. } = self;
        if record.evaluations == 0 {
            if let Some(edges) =
                guide.prepare(model, random).then(|| self.sprout.advance(&model.graph, random)).flatten()
            {
                record.count(model.load(&edges), &edges);
                observer.step(|| TreeFact::Started { cost: model.cost });
            }
            return Progress::Working;
        }
        let Some(inserted) = guide.propose(model, random) else { return Progress::Done };
        let exchange = model.tree.random_exchange(inserted, random);
        let (deleted, change) = (model.tree.edge_above(exchange.cut), model.change(exchange));
        record.evaluations += 1;
        self.tried += 1;
        let proposal =
            Proposal { inserted, deleted, change, tried: self.tried, evaluations: record.evaluations };
        let fact = match guide.decide(model, &proposal, random) {
            Decision::Refuse => return Progress::Working,
            Decision::Tell(fact) => fact,
            Decision::Take(fact) => {
                model.apply(exchange, change);
                record.offer(model.cost, &model.tree.edges);
                fact
            }
        };
        self.tried = 0;
        observer.step(|| fact);
        Progress::Working
    }

    fn scene(&self) -> Scene {
        if self.record.evaluations == 0 {
            return Scene::of(self.solution());
        }
        let current = Scene::of(Solution::Tree { edges: self.model.tree.edges.clone() });
        Scene {
            layers: self.guide.layer(&self.model).into_iter().collect(),
            cost: Some(self.model.cost),
            ..current
        }
    }

    fn bytes(&self) -> usize {
        self.model.bytes()
    }
}
