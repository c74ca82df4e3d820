//! A genetic algorithm on network random keys (Steitz 2012, section 2.2.2).

use super::{constructions::BASE, evolutionary::EFFORT, traffic};
use crate::{
    graph::minimum_spanning_tree,
    methods::trees::{
        Edge, Graph,
        generational::{self, Encoding},
    },
    model::{Param, SolverSpec},
    order,
    random::Random,
};
use std::sync::Arc;

const CROSSOVER_CHANCE: f64 = 0.7;
const TOURNAMENT: usize = 3;
const KEYS: usize = 1 << 30;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "netkey-ga",
    name: "NetKey GA",
    summary: "Gives every edge a random key, and reads the keys as a tree by Kruskal's algorithm. It knows nothing of lengths or directions, so it favours no kind of tree.",
    params: &[Param::integer("population", "Population", 100, [4, 1_000])
        .help("How many strings of keys live at a time.")],
    pseudocode: generational::PSEUDOCODE,
    max_nodes: 150,
    randomised: true,
    effort: EFFORT,
    pace: 5.0,
    start: |setup| {
        let model = traffic::model(setup.instance);
        let encoding = Arc::new(NetKeys(Arc::clone(&model.graph)));
        Ok(generational::start(model, encoding, setup.settings.count("population"), setup.seed))
    },
    ..BASE
};

struct NetKeys(Arc<Graph>);

impl Encoding for NetKeys {
    fn random(&self, random: &mut Random) -> Vec<u32> {
        self.0.edges.iter().map(|_| random.below(KEYS) as u32).collect()
    }

    /// Tournaments without replacement: everyone plays once in each round.
    fn select(&self, costs: &[f64], random: &mut Random) -> Vec<usize> {
        let (mut members, mut pool): (Vec<_>, _) = ((0..costs.len()).collect(), Vec::new());
        while pool.len() < costs.len() {
            random.shuffle(&mut members);
            pool.extend(
                members
                    .chunks_exact(TOURNAMENT)
                    .map(|rivals| rivals[order::lowest(rivals.iter().map(|&rival| costs[rival]))]),
            );
        }
        pool
    }

    fn breed(&self, [first, second]: [&[u32]; 2], random: &mut Random) -> Vec<u32> {
        let (crosses, mutation) = (random.chance(CROSSOVER_CHANCE), 1.0 / first.len() as f64);
        let key = |(&own, &other): (&u32, &u32)| match random.unit() {
            draw if draw < mutation => random.below(KEYS) as u32,
            draw if crosses && draw > (1.0 + mutation) / 2.0 => other,
            _ => own,
        };
        first.iter().zip(second).map(key).collect()
    }

    fn decode(&self, keys: &[u32]) -> Vec<Edge> {
        minimum_spanning_tree(&(0..self.0.nodes).collect::<Vec<_>>(), |a, b| {
            keys[self.0.index([a, b])].into()
        })
    }
}
