//! Network random keys (Steitz 2012, section 2.2.2): every edge of a complete graph has a key, and the tree is the
//! minimum spanning tree under those keys. Crossover is uniform, and mutation draws a key anew.

use super::Encoding;
use crate::{
    graph::minimum_spanning_tree,
    methods::trees::{
        Edge, Graph, Show,
        population::tournaments::{self, Win},
        telling::shortlist,
    },
    model::{
        Lens, Line,
        facts::{KeyColumn, ScoredEdge, TreePopulationFact},
        line,
    },
    order,
    random::Random,
};
use std::sync::Arc;

const CROSSOVER_CHANCE: f64 = 0.7;
const TOURNAMENT_SIZE: usize = 3;
const KEYS: usize = 1 << 30;
/// So many keys of a string are shown.
const COLUMNS: usize = 10;

pub const PSEUDOCODE: &[Line] = &[
    line("make a population with random keys", &["seeded", "tree-made"]),
    line("for each generation:", &["renewed"]),
    line("  for each child:", &["string-bred"]),
    line("    choose two parents by tournaments", &["tournaments-won"]),
    line("    take each key from one or the other", &["keys-crossed"]),
    line("    mutate: draw a few keys anew", &["keys-mutated"]),
    line("    grow its tree by the lowest keys", &["key-decoded"]),
    line("return the best tree", &["finished"]),
];

pub struct NetKeys(pub Arc<Graph>);

fn share(key: u32) -> f64 {
    f64::from(key) / KEYS as f64
}

impl NetKeys {
    /// One draw decides on both crossover and mutation, so the two are told apart afterwards.
    fn tell(&self, [first, second]: [&[u32]; 2], child: &[u32], crosses: bool, lens: &mut Lens, show: Show) {
        let keys = child.len();
        let is_mutated = |place: &usize| ![first[*place], second[*place]].contains(&child[*place]);
        let column = |place: usize| KeyColumn {
            edge: self.0.edges[place],
            parents: [first[place], second[place]].map(share),
            child: share(child[place]),
        };
        lens.step(|| {
            let from_second = (0..keys)
                .filter(|&place| child[place] == second[place] && child[place] != first[place])
                .count();
            let lowest = order::rising(&child.iter().copied().map(share).collect::<Vec<_>>());
            let columns =
                lowest.into_iter().filter(|place| !is_mutated(place)).take(COLUMNS).map(column).collect();
            (TreePopulationFact::KeysCrossed { crosses, keys, from_second, columns }, show(&[]))
        });
        if (0..keys).any(|place| is_mutated(&place)) {
            lens.step(|| {
                (
                    TreePopulationFact::KeysMutated {
                        keys,
                        columns: (0..keys).filter(is_mutated).map(column).collect(),
                    },
                    show(&[]),
                )
            });
        }
    }

    /// The edges that leave a tree which has grown from node 0.
    fn leaving(&self, keys: &[u32], tree: &[Edge]) -> Vec<ScoredEdge> {
        let mut is_in = vec![false; self.0.nodes];
        is_in[0] = true;
        tree.iter().for_each(|&[_, node]| is_in[node] = true);
        let edges = self.0.edges.iter().zip(keys).filter(|&(&[a, b], _)| is_in[a] != is_in[b]);
        edges.map(|(&edge, &key)| ScoredEdge { edge, score: share(key) }).collect()
    }
}

impl Encoding for NetKeys {
    fn random(&self, random: &mut Random) -> Vec<u32> {
        self.0.edges.iter().map(|_| random.below(KEYS) as u32).collect()
    }

    fn select(&self, costs: &[f64], random: &mut Random) -> Vec<Win> {
        tournaments::without_replacement(costs, TOURNAMENT_SIZE, random)
    }

    fn breed(
        &self,
        parents @ [first, second]: [&[u32]; 2],
        random: &mut Random,
        lens: &mut Lens,
        show: Show,
    ) -> Vec<u32> {
        let crosses = random.chance(CROSSOVER_CHANCE);
        let mutation = 1.0 / first.len() as f64;
        let key = |(&own, &other): (&u32, &u32)| match random.unit() {
            draw if draw < mutation => random.below(KEYS) as u32,
            draw if crosses && draw > (1.0 + mutation) / 2.0 => other,
            _ => own,
        };
        let child: Vec<_> = first.iter().zip(second).map(key).collect();
        if lens.is_on() {
            self.tell(parents, &child, crosses, lens, show);
        }
        child
    }

    /// By Prim's algorithm, in O(n²).
    fn decode(&self, keys: &[u32], lens: &mut Lens, show: Show) -> Vec<Edge> {
        let nodes: Vec<_> = (0..self.0.nodes).collect();
        let edges = minimum_spanning_tree(&nodes, |a, b| keys[self.0.index([a, b])].into());
        for place in 0..edges.len() {
            lens.step(|| {
                let candidates = shortlist(self.leaving(keys, &edges[..place]));
                (TreePopulationFact::KeyDecoded { candidates }, show(&edges[..=place]))
            });
        }
        edges
    }
}
