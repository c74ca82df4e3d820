//! Runs a construction from one root, or from all and then again from the best.

use super::model::Bdmst;
use crate::{
    error::{Error, Result},
    methods::trees::{Builder, Edge, Growth, telling::tree_scene},
    model::{
        Fact, Lens, Observer, Progress, Setup, Solution, Stepper,
        facts::{TreeFact, TreeMoveFact},
    },
    order,
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub const MAX_NODES: usize = 10_000;
const ALL_ROOTS_NODES: usize = 2_000;

type Make = Arc<dyn Fn(&Arc<Bdmst>, usize) -> Box<dyn Builder> + Send + Sync>;

/// Where a construction starts if it does not try all roots.
#[derive(Clone, Copy, PartialEq)]
pub enum Root {
    /// The hub of the cheapest star.
    Central,
    Random,
}

pub fn start(
    setup: &Setup,
    root: Root,
    make: impl Fn(&Arc<Bdmst>, usize) -> Box<dyn Builder> + Send + Sync + 'static,
) -> Result<Box<dyn Stepper>> {
    let nodes = setup.instance.nodes();
    let tries_all = setup.settings.text("roots") == "all";
    if tries_all && nodes > ALL_ROOTS_NODES {
        return Err(Error::new(
            format!("Trying all roots takes at most {ALL_ROOTS_NODES} nodes, and this instance has {nodes}."),
            "Set roots to one.",
        ));
    }
    let bdmst = setup.instance.model::<Bdmst>();
    let mut random = Random::new(setup.seed);
    let stage = match tries_all {
        true => Stage::Trying { root: 0, builder: make(&bdmst, 0), began: random.clone() },
        false if root == Root::Random => Stage::Growing(make(&bdmst, random.below(nodes))),
        false => Stage::Weighing(Vec::new()),
    };
    Ok(Rooted { bdmst, make: Arc::new(make), random, stage, best: None, worst: 0.0, evaluations: 0 }.boxed())
}

#[derive(Clone)]
enum Stage {
    /// The cost of each star so far.
    Weighing(Vec<f64>),
    /// With the generator as it was at the start, so that the tree can be built again.
    Trying {
        root: usize,
        builder: Box<dyn Builder>,
        began: Random,
    },
    Tried,
    Growing(Box<dyn Builder>),
}

#[derive(Clone)]
struct Attempt {
    cost: f64,
    root: usize,
    began: Random,
    edges: Vec<Edge>,
}

#[derive(Clone)]
struct Rooted {
    bdmst: Arc<Bdmst>,
    make: Make,
    random: Random,
    stage: Stage,
    best: Option<Attempt>,
    worst: f64,
    evaluations: u64,
}

impl Rooted {
    /// A piece of the construction from the root whose turn it is.
    fn try_root(&mut self, lens: &mut Lens) {
        let Stage::Trying { root, ref mut builder, ref began } = self.stage else { return };
        let show = |edges: &[Edge]| tree_scene(edges).costing(self.bdmst.distances.total(edges));
        if !builder.follow(&mut self.random, &mut lens.inside(), &show) {
            return;
        }
        let cost = self.bdmst.distances.total(builder.edges());
        let best = self.best.as_ref().map(|best| best.cost);
        if best.is_none_or(|best| cost < best) {
            lens.note_record();
            self.best = Some(Attempt { cost, root, began: began.clone(), edges: builder.edges().to_vec() });
        }
        lens.step(|| (TreeMoveFact::RootTried { root, length: cost, best }, show(builder.edges())));
        self.worst = self.worst.max(cost);
        self.evaluations += 1;
        let root = root + 1;
        self.stage = if root < self.bdmst.nodes() {
            Stage::Trying { root, builder: (self.make)(&self.bdmst, root), began: self.random.clone() }
        } else {
            Stage::Tried
        };
    }

    fn edges(&self) -> &[Edge] {
        match (&self.stage, &self.best) {
            (Stage::Growing(builder), _) => builder.edges(),
            (_, Some(best)) => &best.edges,
            _ => &[],
        }
    }
}

impl Solver for Rooted {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let bdmst = &self.bdmst;
        let nodes = bdmst.nodes();
        match &mut self.stage {
            Stage::Weighing(stars) if stars.len() < nodes => {
                stars.push((0..nodes).map(|node| bdmst.distances.get(stars.len(), node)).sum())
            }
            Stage::Weighing(stars) => {
                self.stage = Stage::Growing((self.make)(bdmst, order::lowest(stars.iter().copied())))
            }
            Stage::Trying { .. } => self.try_root(&mut observer.inside()),
            Stage::Tried => {
                let Some(best) = &self.best else { return Progress::Done };
                observer.step(|| TreeFact::RootsTried {
                    roots: nodes,
                    root: best.root,
                    best: best.cost,
                    worst: self.worst,
                });
                self.random = best.began.clone();
                self.stage = Stage::Growing((self.make)(bdmst, best.root));
            }
            Stage::Growing(builder) => match builder.advance(&mut self.random) {
                Growth::Busy => {}
                Growth::Step(fact) => observer.step(|| fact),
                Growth::Done => {
                    self.evaluations = self.evaluations.max(1);
                    return Progress::Done;
                }
            },
        }
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.bdmst.distances.total(self.edges())
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.edges().to_vec() }
    }

    fn prefer(&mut self, edge: Edge) {
        if let Stage::Growing(builder) = &mut self.stage {
            builder.prefer(edge);
        }
    }

    fn weigh(&self, edge: Edge) -> Option<Fact> {
        let Stage::Growing(builder) = &self.stage else { return None };
        let length = self.bdmst.distances.get(edge[0], edge[1]);
        Some(TreeFact::Added { edge, length, rule: builder.weigh(edge)? }.into())
    }

    fn bytes(&self) -> usize {
        if let Stage::Growing(builder) = &self.stage { builder.bytes() } else { 0 }
    }
}
