//! The edge-window decoder of Soak, Corne and Ahn, from the outline in Steitz (2012), section 5.6.

use super::{
    constructions::{EFFORT, KRUSKAL},
    costs::Costs,
};
use crate::{
    graph::UnionFind,
    methods::trees::{
        Edge, Graph,
        generational::{self, Encoding},
    },
    model::{Param, SolverSpec},
    order,
    random::Random,
};
use std::sync::Arc;

/// Of crossover, and of mutation.
const CHANCE: f64 = 0.6;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "edge-window-ea",
    name: "Edge-window EA",
    summary: "A string of 2(n − 1) nodes stands for the edges between its neighbours, from which Kruskal's algorithm makes a tree. The thesis only names the operators. Here crossover walks from node to node along the parents' edges, common ones first; mutation swaps two places; and the shortest edges complete a string that leaves nodes out.",
    citation: "Soak, Corne and Ahn (2006), as outlined in Steitz (2012), section 5.6.",
    params: &[
        Param::integer("population", "Population", 100, [4, 1_000]).help("How many strings live at a time.")
    ],
    pseudocode: generational::PSEUDOCODE,
    randomised: true,
    effort: EFFORT,
    pace: 5.0,
    start: |setup| {
        let model = Costs::new(setup.instance).model();
        let graph = Arc::clone(&model.graph);
        let encoding = Arc::new(EdgeWindow { shortest_first: by_length(&graph, &graph.edges), graph });
        Ok(generational::start(model, encoding, setup.settings.count("population"), setup.seed))
    },
    ..KRUSKAL
};

struct EdgeWindow {
    graph: Arc<Graph>,
    shortest_first: Vec<Edge>,
}

fn by_length(graph: &Graph, edges: &[Edge]) -> Vec<Edge> {
    order::rising(&edges.iter().map(|&edge| graph.length(edge)).collect::<Vec<_>>())
        .into_iter()
        .map(|place| edges[place])
        .collect()
}

impl EdgeWindow {
    fn windows(&self, genes: &[u32]) -> Vec<Edge> {
        genes
            .windows(2)
            .map(|pair| [pair[0] as usize, pair[1] as usize])
            .filter(|&edge| self.graph.has(edge))
            .collect()
    }

    /// Adjacent-node crossover. Each edge is walked once; at a dead end the walk jumps to a node that
    /// it has not seen, if there is one.
    fn cross(&self, parents: [&[u32]; 2], random: &mut Random) -> Vec<u32> {
        let nodes = self.graph.nodes;
        let mut adjacent = vec![Vec::new(); nodes];
        for [a, b] in parents.iter().flat_map(|genes| crate::graph::edge_set(&self.windows(genes))) {
            adjacent[a].push(b);
            adjacent[b].push(a);
        }
        let (mut child, mut unseen): (_, Vec<_>) = (vec![parents[0][0]], (0..nodes).collect());
        while child.len() < parents[0].len() {
            let at = child[child.len() - 1] as usize;
            unseen.retain(|&node| node != at);
            let options = &adjacent[at];
            let common = options
                .iter()
                .enumerate()
                .find(|&(place, node)| options[..place].contains(node))
                .map(|(_, &node)| node);
            let next = common.unwrap_or_else(|| match if options.is_empty() { &unseen } else { options } {
                nowhere if nowhere.is_empty() => random.below(nodes),
                choices => choices[random.below(choices.len())],
            });
            adjacent[at].retain(|&node| node != next);
            adjacent[next].retain(|&node| node != at);
            child.push(next as u32);
        }
        child
    }
}

impl Encoding for EdgeWindow {
    fn random(&self, random: &mut Random) -> Vec<u32> {
        let nodes = self.graph.nodes;
        let mut genes: Vec<_> = (0..nodes.max(2 * nodes - 2))
            .map(|place| if place < nodes { place } else { random.below(nodes) } as u32)
            .collect();
        random.shuffle(&mut genes);
        genes
    }

    /// A knock-out tournament, in which every win earns a place.
    fn select(&self, costs: &[f64], random: &mut Random) -> Vec<usize> {
        let (mut round, mut pool): (Vec<_>, _) = ((0..costs.len()).collect(), Vec::new());
        random.shuffle(&mut round);
        while pool.len() < costs.len() {
            round = round
                .chunks(2)
                .map(|rivals| rivals[order::lowest(rivals.iter().map(|&rival| costs[rival]))])
                .collect();
            pool.extend(&round);
        }
        random.shuffle(&mut pool);
        pool
    }

    fn breed(&self, parents: [&[u32]; 2], random: &mut Random) -> Vec<u32> {
        let mut child = if random.chance(CHANCE) { self.cross(parents, random) } else { parents[0].to_vec() };
        if random.chance(CHANCE) {
            child.swap(random.below(parents[0].len()), random.below(parents[0].len()));
        }
        child
    }

    fn decode(&self, genes: &[u32]) -> Vec<Edge> {
        let (own, mut parts) =
            (by_length(&self.graph, &self.windows(genes)), UnionFind::new(self.graph.nodes));
        own.iter()
            .chain(&self.shortest_first)
            .copied()
            .filter(|&[a, b]| parts.join(a, b).is_some())
            .take(self.graph.nodes - 1)
            .collect()
    }
}
