//! The edge-window decoder of Soak, Corne and Ahn, from the outline in Steitz (2012), section 5.6. A string of
//! 2(n − 1) nodes stands for the edges between its neighbours, of which Kruskal's algorithm makes a tree.

use super::Encoding;
use crate::{
    graph::{UnionFind, edge_set},
    methods::trees::{
        Edge, Graph, Show,
        population::tournaments::{self, Win},
    },
    model::{Lens, Line, facts::TreePopulationFact, line},
    random::Random,
};
use std::sync::Arc;

/// Of crossover, and of mutation.
const CHANCE: f64 = 0.6;

pub const PSEUDOCODE: &[Line] = &[
    line("make a population of random strings of nodes", &["seeded", "tree-made"]),
    line("for each generation:", &["renewed"]),
    line("  for each child:", &["string-bred"]),
    line("    choose two parents by tournaments", &["tournaments-won"]),
    line("    cross them: walk along their edges", &["walks-crossed", "walk-extended"]),
    line("    mutate: swap two places", &["walk-mutated"]),
    line("    add its edges, the shortest first", &["window-decoded"]),
    line("return the best tree", &["finished"]),
];

pub struct EdgeWindow {
    graph: Arc<Graph>,
    /// They complete a string that leaves nodes out.
    shortest_first: Vec<Edge>,
}

impl EdgeWindow {
    pub fn new(graph: &Arc<Graph>) -> Self {
        Self { graph: Arc::clone(graph), shortest_first: graph.by_length(&graph.edges) }
    }

    fn windows(&self, string: &[u32]) -> Vec<Edge> {
        let pairs = string.windows(2).map(|pair| [pair[0] as usize, pair[1] as usize]);
        pairs.filter(|&edge| self.graph.has(edge)).collect()
    }

    /// Adjacent-node crossover. Each edge is walked once; at a dead end the walk jumps to a node that
    /// it has not seen, if there is one.
    fn cross(&self, parents: [&[u32]; 2], random: &mut Random, lens: &mut Lens, show: Show) -> Vec<u32> {
        let nodes = self.graph.nodes;
        let mut adjacent = vec![Vec::new(); nodes];
        for [a, b] in parents.iter().flat_map(|string| edge_set(&self.windows(string))) {
            adjacent[a].push(b);
            adjacent[b].push(a);
        }
        let mut child = vec![parents[0][0]];
        let mut unseen: Vec<_> = (0..nodes).collect();
        while child.len() < parents[0].len() {
            let at = child[child.len() - 1] as usize;
            unseen.retain(|&node| node != at);
            let options = &adjacent[at];
            let common = (0..options.len()).find(|&place| options[..place].contains(&options[place]));
            let (next, reason) = match common {
                Some(place) => (options[place], "both"),
                None if !options.is_empty() => (options[random.below(options.len())], "one"),
                None if !unseen.is_empty() => (unseen[random.below(unseen.len())], "jump"),
                None => (random.below(nodes), "jump"),
            };
            child.push(next as u32);
            lens.step(|| {
                let options = (0..nodes).filter(|node| options.contains(node)).collect();
                let parents = parents.map(<[u32]>::to_vec);
                (
                    TreePopulationFact::WalkExtended { parents, child: child.clone(), reason, options },
                    show(&[]),
                )
            });
            adjacent[at].retain(|&node| node != next);
            adjacent[next].retain(|&node| node != at);
        }
        child
    }
}

impl Encoding for EdgeWindow {
    fn random(&self, random: &mut Random) -> Vec<u32> {
        let nodes = self.graph.nodes;
        let node_at = |place| if place < nodes { place } else { random.below(nodes) } as u32;
        let mut string: Vec<_> = (0..nodes.max(2 * nodes - 2)).map(node_at).collect();
        random.shuffle(&mut string);
        string
    }

    fn select(&self, costs: &[f64], random: &mut Random) -> Vec<Win> {
        tournaments::knock_out(costs, random)
    }

    fn breed(&self, parents: [&[u32]; 2], random: &mut Random, lens: &mut Lens, show: Show) -> Vec<u32> {
        let crosses = random.chance(CHANCE);
        let mut child =
            if crosses { self.cross(parents, random, &mut lens.inside(), show) } else { parents[0].to_vec() };
        lens.step(|| {
            let parents = parents.map(<[u32]>::to_vec);
            (TreePopulationFact::WalksCrossed { crosses, parents, child: child.clone() }, show(&[]))
        });
        if random.chance(CHANCE) {
            let places = [random.below(child.len()), random.below(child.len())];
            child.swap(places[0], places[1]);
            lens.step(|| (TreePopulationFact::WalkMutated { child: child.clone(), places }, show(&[])));
        }
        child
    }

    /// In O(n log n), unless the string leaves nodes out.
    fn decode(&self, string: &[u32], lens: &mut Lens, show: Show) -> Vec<Edge> {
        let nodes = self.graph.nodes;
        let own = self.graph.by_length(&self.windows(string));
        let mut components = UnionFind::new(nodes);
        let mut tree = Vec::with_capacity(nodes);
        for (rank, &edge) in own.iter().chain(&self.shortest_first).enumerate() {
            if tree.len() + 1 == nodes {
                break;
            }
            let joins = components.join(edge[0], edge[1]).is_some();
            tree.extend(joins.then_some(edge));
            if lens.is_on() && (joins || rank < own.len()) {
                lens.step(|| {
                    let mut places = (1..string.len())
                        .filter(|&end| [string[end - 1], string[end]] == edge.map(|node| node as u32));
                    let place = own.get(..rank).and_then(|earlier| {
                        places.nth(earlier.iter().filter(|&&other| other == edge).count())
                    });
                    let fact = TreePopulationFact::WindowDecoded {
                        string: string.to_vec(),
                        place: place.map(|end| end - 1),
                        edge,
                        length: self.graph.length(edge),
                        joins,
                        waiting: own.iter().copied().skip(rank + 1).collect(),
                    };
                    (fact, show(&tree))
                });
            }
        }
        tree
    }
}
