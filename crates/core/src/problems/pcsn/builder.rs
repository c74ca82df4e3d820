//! The construction in pieces: a Steiner tree, second paths, and shrinking.

use super::{
    controls::in_order,
    rings::{Site, Survey},
};
use crate::{graph::UnionFind, model::facts::NetworkFact, order::is_better, random::Random};
use std::sync::Arc;

/// What is left to do in a phase, with the next piece last.
#[derive(Clone)]
enum Phase {
    Chosen,
    /// Paths, each with its ends.
    Linking(Vec<([usize; 2], Vec<usize>)>),
    /// The tree, and its customers that need a second path.
    Doubling(Arc<Survey>, Vec<usize>),
    /// The chains of the rings.
    Opening(Vec<Vec<usize>>),
    Done,
}

#[derive(Clone)]
pub struct Builder {
    site: Arc<Site>,
    pub chosen: Vec<usize>,
    /// Of the edges, for the tree and for second paths.
    weights: Arc<[Vec<f64>; 2]>,
    /// The controls for the order of second paths and of cuts.
    orders: [f64; 2],
    pub used: Vec<bool>,
    phase: Phase,
}

impl Builder {
    pub fn new(site: &Arc<Site>, chosen: Vec<usize>, weights: [Vec<f64>; 2], orders: [f64; 2]) -> Self {
        let used = vec![false; site.streets().edges.len()];
        Self {
            site: Arc::clone(site),
            chosen,
            weights: Arc::new(weights),
            orders,
            used,
            phase: Phase::Chosen,
        }
    }

    pub fn is_done(&self) -> bool {
        matches!(self.phase, Phase::Done)
    }

    /// Does one piece, and says what came of it if `tells` is set and there is something to say.
    pub fn advance(&mut self, tells: bool, random: &mut Random) -> Option<NetworkFact> {
        let (site, before) = (Arc::clone(&self.site), tells.then(|| self.used.clone()));
        let ends = |path: &[usize]| path.iter().map(|&edge| site.streets().edges[edge]).collect();
        let change = |before: &[bool], now: &[bool]| {
            (site.edges(|edge| before[edge] && !now[edge]), site.cost(now) - site.cost(before))
        };
        match &mut self.phase {
            Phase::Chosen => self.phase = Phase::Linking(self.steiner_paths()),
            Phase::Linking(paths) => match paths.pop() {
                Some((between, path)) => {
                    let length = self.add(&path);
                    return before.map(|_| NetworkFact::Linked { ends: between, path: ends(&path), length });
                }
                None => self.phase = self.begin_doubling(random),
            },
            Phase::Doubling(tree, waiting) => {
                let Some(node) = waiting.pop() else {
                    self.used = site.trim(&self.used);
                    self.phase = Phase::Opening(self.chains(random));
                    let (removed, change) = change(&before?, &self.used);
                    return Some(NetworkFact::Pruned { removed, change });
                };
                if !site.survey(&self.used).is_ringed[node] {
                    let path = second_path(&site, tree, node, &self.weights[1], &self.used);
                    // Its ring would have served the vital customers above it.
                    waiting
                        .extend(ancestors(tree, node).find(|&above| path.is_empty() && site.is_vital[above]));
                    let added = self.add(&path);
                    return before.map(|_| NetworkFact::Doubled { node, path: ends(&path), added });
                }
            }
            Phase::Opening(chains) => match chains.pop() {
                Some(chain) if self.open(&chain) => {
                    let (removed, change) = change(&before?, &self.used);
                    return Some(NetworkFact::Opened { removed, change });
                }
                Some(_) => {}
                None => self.phase = Phase::Done,
            },
            Phase::Done => {}
        }
        None
    }

    /// Returns the length of the edges that are new.
    fn add(&mut self, path: &[usize]) -> f64 {
        let new = path.iter().filter(|&&edge| !std::mem::replace(&mut self.used[edge], true));
        new.fold(0.0, |sum, &edge| sum + self.site.streets().lengths[edge])
    }

    /// Mehlhorn's method: each node belongs to the nearest customer, and Kruskal's algorithm picks among the edges
    /// between those regions.
    fn steiner_paths(&self) -> Vec<([usize; 2], Vec<usize>)> {
        let (streets, weights) = (self.site.streets(), &self.weights[0]);
        let regions = streets.paths(&[&self.chosen[..], &[self.site.root]].concat(), weights, None);
        let across = |(&[a, b], weight): (&[usize; 2], &f64)| regions.length[a] + weight + regions.length[b];
        let lengths: Vec<_> = streets.edges.iter().zip(weights).map(across).collect();
        let (mut parts, mut paths) = (UnionFind::new(streets.around.len()), Vec::new());
        for edge in crate::order::rising(&lengths).into_iter().take_while(|&edge| lengths[edge].is_finite()) {
            let ends = streets.edges[edge].map(|node| regions.source[node] as usize);
            if parts.join(ends[0], ends[1]).is_some() {
                let halves = streets.edges[edge].into_iter().flat_map(|node| regions.home(node));
                paths.push((ends, halves.map(|(_, edge)| edge).chain([edge]).collect()));
            }
        }
        paths.reverse();
        paths
    }

    /// Only the vital customers with none below them need a path of their own. The deepest come first.
    fn begin_doubling(&self, random: &mut Random) -> Phase {
        let (site, tree) = (&self.site, self.site.survey(&self.used));
        let mut lowest: Vec<_> = tree.order.iter().copied().filter(|&node| site.is_vital[node]).collect();
        let mut is_above = vec![false; site.prizes.len()];
        lowest.iter().flat_map(|&node| ancestors(&tree, node)).for_each(|above| is_above[above] = true);
        lowest.retain(|&node| !is_above[node]);
        let depth = |&node: &usize| {
            ancestors(&tree, node).map(|above| if site.is_vital[above] { 1e4 } else { 1.0 }).sum()
        };
        let waiting =
            in_order(&lowest, &lowest.iter().map(depth).collect::<Vec<_>>(), self.orders[0], random);
        Phase::Doubling(Arc::new(tree), waiting)
    }

    /// The paths into which the rings fall at forks, vital customers and the root. The dearest come first.
    fn chains(&self, random: &mut Random) -> Vec<Vec<usize>> {
        let (site, streets, survey) = (&self.site, self.site.streets(), self.site.survey(&self.used));
        let is_on_ring = |edge: &usize| self.used[*edge] && survey.is_on_ring(streets.edges[*edge]);
        let (mut parts, mut worth) = (UnionFind::new(self.used.len()), streets.lengths.clone());
        for &node in survey.order.iter().filter(|&&node| node != site.root && !site.is_vital[node]) {
            if let [first, second] =
                streets.around[node].iter().map(|near| near.1).filter(is_on_ring).collect::<Vec<_>>()[..]
            {
                parts.join(first, second);
                worth[first] -= site.prizes[node];
            }
        }
        let mut chains = vec![Vec::new(); self.used.len()];
        (0..self.used.len()).filter(is_on_ring).for_each(|edge| chains[parts.find(edge)].push(edge));
        chains.retain(|chain| !chain.is_empty());
        let keys: Vec<_> = chains.iter().map(|chain| chain.iter().map(|&edge| worth[edge]).sum()).collect();
        in_order(&chains, &keys, self.orders[1], random)
    }

    /// Cuts a chain where that gains most, if it gains anywhere.
    fn open(&mut self, chain: &[usize]) -> bool {
        let mut best = (self.site.cost(&self.used), None);
        for &edge in chain {
            if std::mem::take(&mut self.used[edge]) {
                let trimmed = self.site.trim(&self.used);
                let cost = self.site.cost(&trimmed);
                best = if is_better(cost, best.0) { (cost, Some(trimmed)) } else { best };
                self.used[edge] = true;
            }
        }
        best.1.map(|trimmed| self.used = trimmed).is_some()
    }
}

fn ancestors(tree: &Survey, node: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(tree.up[node], |&(node, _)| tree.up[node]).map(|(node, _)| node)
}

/// The cheapest way to the root that avoids the node's path in the tree. Edges that are there already are free.
fn second_path(site: &Site, tree: &Survey, node: usize, weights: &[f64], used: &[bool]) -> Vec<usize> {
    let mut weights: Vec<_> =
        weights.iter().zip(used).map(|(&weight, &used)| if used { 0.0 } else { weight }).collect();
    let inner = ancestors(tree, node).filter(|&above| above != site.root);
    for &(_, edge) in inner.flat_map(|above| &site.streets().around[above]).chain(&tree.up[node]) {
        weights[edge] = f64::INFINITY;
    }
    site.streets().paths(&[node], &weights, Some(site.root)).home(site.root).map(|(_, edge)| edge).collect()
}
