//! Ways to make a tree from the edges of two parents.

use super::{Edge, Rating, Tree};
use crate::{graph::UnionFind, random::Random};

/// How the next of the parents' edges is chosen.
#[derive(Clone)]
pub enum Selection {
    Random,
    /// The better of two.
    Tournament(Rating),
    Greedy(Rating),
}

impl Selection {
    pub fn named(name: &str, rating: Rating) -> Self {
        match name {
            "random" => Self::Random,
            "greedy" => Self::Greedy(rating),
            _ => Self::Tournament(rating),
        }
    }

    fn choose(&self, pool: &[Edge], child: &[Edge], random: &mut Random) -> usize {
        let best = |rating: &Rating, places: &mut dyn Iterator<Item = usize>| {
            let rated = places.map(|place| (rating(pool[place], child), place));
            rated.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, place)| place)
        };
        match self {
            Self::Random => random.below(pool.len()),
            Self::Tournament(rating) => best(rating, &mut (0..2).map(|_| random.below(pool.len()))),
            Self::Greedy(rating) => best(rating, &mut (0..pool.len())),
        }
    }

    /// Takes the edges that `is_given` accepts, then selects from the others until there is a tree.
    fn complete(
        &self,
        parents: [&Tree; 2],
        is_given: impl Fn(usize, Edge) -> bool,
        random: &mut Random,
    ) -> Vec<Edge> {
        let nodes = parents[0].nodes();
        let (mut parts, mut child, mut pool) = (UnionFind::new(nodes), Vec::with_capacity(nodes), Vec::new());
        for (side, parent) in parents.iter().enumerate() {
            for &edge in &parent.edges {
                if is_given(side, edge) {
                    child.extend(parts.join(edge[0], edge[1]).map(|_| edge));
                } else if side == 0 || !parents[0].has(edge) {
                    pool.push(edge);
                }
            }
        }
        while child.len() + 1 < nodes {
            let edge = pool.swap_remove(self.choose(&pool, &child, random));
            child.extend(parts.join(edge[0], edge[1]).map(|_| edge));
            if matches!(self, Self::Greedy(_)) {
                pool.retain(|&[a, b]| parts.find(a) != parts.find(b));
            }
        }
        child
    }
}

#[derive(Clone)]
pub enum Crossover {
    /// Raidl and Julstrom's. With `keeps_common`, what both parents have goes in first.
    EdgeSet { selection: Selection, keeps_common: bool },
    /// Rothlauf's: the nodes are split in two, and each half keeps one parent's edges.
    NetDir(Selection),
    /// Fischer and Merz's, with paths as long as the ratings of their edges.
    PathMerging(Rating),
}

impl Crossover {
    /// One child, or NetDir's two.
    pub fn children(&self, [a, b]: [&Tree; 2], random: &mut Random) -> Vec<Vec<Edge>> {
        match self {
            Self::EdgeSet { selection, keeps_common } => {
                vec![selection.complete(
                    [a, b],
                    |_, edge| *keeps_common && a.has(edge) && b.has(edge),
                    random,
                )]
            }
            Self::NetDir(selection) => {
                let halves: Vec<_> = (0..a.nodes()).map(|_| random.below(2)).collect();
                let is_given = |side: usize, edge: Edge| edge.iter().all(|&node| halves[node] == side);
                [[a, b], [b, a]].map(|parents| selection.complete(parents, is_given, random)).into()
            }
            Self::PathMerging(rating) => vec![merge_paths([a, b], rating, random)],
        }
    }
}

/// From a random node outside the child, the parents in turn give their shortest path into it.
pub fn merge_paths(parents: [&Tree; 2], rating: &Rating, random: &mut Random) -> Vec<Edge> {
    let nodes = parents[0].nodes();
    let mut waiting: Vec<_> = (0..nodes).collect();
    random.shuffle(&mut waiting);
    let lengths = parents.map(|tree| {
        (0..nodes)
            .map(|node| if tree.is_root(node) { 0.0 } else { rating(tree.edge_above(node), &[]) })
            .collect::<Vec<_>>()
    });
    let (mut is_in, mut child, mut turn) = (vec![false; nodes], Vec::with_capacity(nodes), 0);
    let mut frontier: Vec<(f64, usize)> = Vec::new();
    let mut reached_from = vec![0; nodes];
    is_in[waiting[0]] = true;
    for start in waiting {
        if is_in[start] {
            continue;
        }
        let (tree, lengths) = (parents[turn], &lengths[turn]);
        turn = 1 - turn;
        frontier.clear();
        let (mut node, mut distance) = (start, 0.0);
        reached_from[start] = start;
        while !is_in[node] {
            let came_from = reached_from[node];
            for next in tree.neighbours(node).filter(|&next| next != came_from) {
                reached_from[next] = node;
                frontier.push((distance + lengths[tree.lower_end([node, next])], next));
            }
            let nearest = (0..frontier.len()).min_by(|&a, &b| frontier[a].0.total_cmp(&frontier[b].0));
            (distance, node) = frontier.swap_remove(nearest.unwrap_or(0));
        }
        while node != start {
            child.push([node, reached_from[node]]);
            node = reached_from[node];
            is_in[node] = true;
        }
    }
    child
}

pub fn common_edges([a, b]: [&Tree; 2]) -> Vec<Edge> {
    a.edges.iter().copied().filter(|&edge| b.has(edge)).collect()
}
