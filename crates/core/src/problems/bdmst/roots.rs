//! Runs a construction from one root, or from all and then again from the best.

use crate::{
    error::{Error, Result},
    graph::{Distances, minimum_spanning_tree},
    methods::trees::{Builder, Edge, Growth, Tree},
    model::{Observer, Progress, Setup, Solution, Stepper, facts::TreeFact},
    order,
    random::Random,
    run::Solver,
};
use std::sync::{Arc, OnceLock};

pub const MAX_NODES: usize = 10_000;
const ALL_ROOTS_NODES: usize = 2_000;

/// The instance as the constructions see it.
pub struct Site {
    pub distances: Distances,
    pub bound: usize,
    mst_diameter: OnceLock<usize>,
}

impl Site {
    pub fn nodes(&self) -> usize {
        self.distances.nodes()
    }

    pub fn mst_diameter(&self) -> usize {
        *self.mst_diameter.get_or_init(|| {
            let mst = minimum_spanning_tree(&(0..self.nodes()).collect::<Vec<_>>(), |a, b| {
                self.distances.get(a, b)
            });
            Tree::new(self.nodes(), &mst).longest_path().len() - 1
        })
    }

    /// The root and, if the bound is odd, a second centre: the nearest node, or a random one.
    pub fn centres(&self, root: usize, random: Option<&mut Random>) -> Vec<usize> {
        let others: Vec<_> = (0..self.nodes()).filter(|&node| node != root && self.bound % 2 == 1).collect();
        let second = random.map_or_else(
            || order::lowest(others.iter().map(|&node| self.distances.get(root, node))),
            |random| random.below(others.len()),
        );
        std::iter::once(root).chain(others.get(second).copied()).collect()
    }
}

type Make = Arc<dyn Fn(&Arc<Site>, usize) -> Box<dyn Builder> + Send + Sync>;

/// The one root is random if `is_random`, and otherwise the hub of the cheapest star.
pub fn start(
    setup: &Setup,
    is_random: bool,
    make: impl Fn(&Arc<Site>, usize) -> Box<dyn Builder> + Send + Sync + 'static,
) -> Result<Box<dyn Stepper>> {
    let (nodes, tries_all) = (setup.instance.nodes(), setup.settings.text("roots") == "all");
    if tries_all && nodes > ALL_ROOTS_NODES {
        return Err(Error::new(
            format!("Trying all roots takes at most {ALL_ROOTS_NODES} nodes, and this instance has {nodes}."),
            "Set roots to one.",
        ));
    }
    let site = Arc::new(Site {
        distances: setup.instance.distances().clone(),
        bound: super::bound(setup.instance),
        mst_diameter: OnceLock::new(),
    });
    let mut random = Random::new(setup.seed);
    let stage = match tries_all {
        true => Stage::Trying { root: 0, builder: make(&site, 0), began: random.clone() },
        false if is_random => Stage::Growing(make(&site, random.below(nodes))),
        false => Stage::Weighing(Vec::new()),
    };
    Ok(Rooted { site, make: Arc::new(make), random, stage, best: None, worst: 0.0, evaluations: 0 }.boxed())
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
    site: Arc<Site>,
    make: Make,
    random: Random,
    stage: Stage,
    best: Option<Attempt>,
    worst: f64,
    evaluations: u64,
}

impl Rooted {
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
        let (site, nodes) = (&self.site, self.site.nodes());
        match &mut self.stage {
            Stage::Weighing(stars) if stars.len() < nodes => {
                stars.push((0..nodes).map(|node| site.distances.get(stars.len(), node)).sum())
            }
            Stage::Weighing(stars) => {
                self.stage = Stage::Growing((self.make)(site, order::lowest(stars.iter().copied())))
            }
            Stage::Trying { root, builder, began } => {
                if matches!(builder.advance(&mut self.random), Growth::Done) {
                    let (cost, next) = (site.distances.total(builder.edges()), *root + 1);
                    if self.best.as_ref().is_none_or(|best| cost < best.cost) {
                        self.best = Some(Attempt {
                            cost,
                            root: *root,
                            began: began.clone(),
                            edges: builder.edges().to_vec(),
                        });
                    }
                    self.worst = self.worst.max(cost);
                    self.evaluations += 1;
                    self.stage = if next < nodes {
                        Stage::Trying {
                            root: next,
                            builder: (self.make)(site, next),
                            began: self.random.clone(),
                        }
                    } else {
                        Stage::Tried
                    };
                }
            }
            Stage::Tried => {
                let Some(best) = &self.best else { return Progress::Done };
                observer.step(|| TreeFact::RootsTried {
                    roots: nodes,
                    root: best.root,
                    best: best.cost,
                    worst: self.worst,
                });
                (self.random, self.stage) =
                    (best.began.clone(), Stage::Growing((self.make)(site, best.root)));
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
        self.site.distances.total(self.edges())
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.edges().to_vec() }
    }

    fn weigh(&self, edge: Edge) -> Option<crate::model::Fact> {
        let Stage::Growing(builder) = &self.stage else { return None };
        Some(
            TreeFact::Added {
                edge,
                length: self.site.distances.get(edge[0], edge[1]),
                rule: builder.weigh(edge)?,
            }
            .into(),
        )
    }

    fn bytes(&self) -> usize {
        if let Stage::Growing(builder) = &self.stage { builder.bytes() } else { 0 }
    }
}
