//! The construction in pieces: a Steiner tree, second paths, pruning, and cuts in the rings.

use super::{
    controls::in_order,
    model::Pcsn,
    pruning::prune,
    ring_cut::{self, Chain},
    rings::Rings,
    second_path,
    steiner_tree::{self, Path},
};
use crate::{
    model::{Lens, facts::NetworkFact},
    random::Random,
};
use std::sync::Arc;

/// All that decides which network is built.
pub struct Input {
    /// The customers to reach.
    pub chosen: Vec<usize>,
    /// Of the edges, for the tree and for second paths.
    pub tree_weights: Vec<f64>,
    pub ring_weights: Vec<f64>,
    /// The controls for the order of second paths and of cuts.
    pub path_order: f64,
    pub cut_order: f64,
}

/// What is left to do in a phase, with the next piece last.
#[derive(Clone)]
enum Phase {
    Chosen,
    Linking(Vec<Path>),
    Doubling { tree: Arc<Rings>, waiting: Vec<usize> },
    Opening(Vec<Chain>),
    Done,
}

#[derive(Clone)]
pub struct Builder {
    pcsn: Arc<Pcsn>,
    input: Arc<Input>,
    pub used: Vec<bool>,
    phase: Phase,
}

/// What a piece of work has done. A fact is made of it only for someone who watches.
pub enum Piece {
    Linked { path: Path, length: f64 },
    Doubled { node: usize, edges: Vec<usize>, length: f64 },
    Pruned { before: Vec<bool> },
    Opened { before: Vec<bool> },
}

impl Builder {
    pub fn new(pcsn: &Arc<Pcsn>, input: Input) -> Self {
        Self {
            pcsn: Arc::clone(pcsn),
            input: Arc::new(input),
            used: pcsn.empty_network(),
            phase: Phase::Chosen,
        }
    }

    pub fn is_done(&self) -> bool {
        matches!(self.phase, Phase::Done)
    }

    /// Does one piece of work, and returns it if there is something to tell.
    pub fn advance(&mut self, random: &mut Random) -> Option<Piece> {
        let (pcsn, input) = (&*self.pcsn, &*self.input);
        match &mut self.phase {
            Phase::Chosen => {
                let terminals = [&input.chosen[..], &[pcsn.root]].concat();
                let mut paths = steiner_tree::paths(&pcsn.streets, &terminals, &input.tree_weights);
                paths.reverse();
                self.phase = Phase::Linking(paths);
            }
            Phase::Linking(paths) => match paths.pop() {
                Some(path) => return Some(Piece::Linked { length: self.add(&path.edges), path }),
                None => self.begin_doubling(random),
            },
            Phase::Doubling { tree, waiting } => match waiting.pop() {
                Some(node) if !pcsn.rings(&self.used).is_ringed[node] => {
                    let edges = second_path::find(pcsn, tree, node, &input.ring_weights, &self.used);
                    if edges.is_empty() {
                        // Its ring would have served the vital customers above it.
                        waiting.extend(tree.ancestors(node).find(|&above| pcsn.is_vital[above]));
                    }
                    return Some(Piece::Doubled { node, length: self.add(&edges), edges });
                }
                Some(_) => {}
                None => {
                    let pruned = prune(pcsn, &self.used);
                    let chains = ring_cut::chains(pcsn, &pruned);
                    self.phase =
                        Phase::Opening(in_order(&chains, |chain| chain.net_cost, input.cut_order, random));
                    return Some(Piece::Pruned { before: std::mem::replace(&mut self.used, pruned) });
                }
            },
            Phase::Opening(chains) => match chains.pop() {
                Some(chain) => {
                    let opened = ring_cut::evaluate(pcsn, &self.used, &chain)?;
                    return Some(Piece::Opened { before: std::mem::replace(&mut self.used, opened) });
                }
                None => self.phase = Phase::Done,
            },
            Phase::Done => {}
        }
        None
    }

    /// The same, as a step within another.
    pub fn advance_under(&mut self, random: &mut Random, lens: &mut Lens) {
        if let Some(piece) = self.advance(random) {
            lens.step(|| (self.fact(piece), self.pcsn.scene(&self.used)));
        }
    }

    /// Returns the length of the edges that are new.
    fn add(&mut self, edges: &[usize]) -> f64 {
        let new = edges.iter().filter(|&&edge| !std::mem::replace(&mut self.used[edge], true));
        new.fold(0.0, |sum, &edge| sum + self.pcsn.streets.lengths[edge])
    }

    fn begin_doubling(&mut self, random: &mut Random) {
        let tree = self.pcsn.rings(&self.used);
        let lowest = second_path::lowest_vital(&self.pcsn, &tree);
        let depth = |&node: &usize| second_path::depth(&self.pcsn, &tree, node);
        let waiting = in_order(&lowest, depth, self.input.path_order, random);
        self.phase = Phase::Doubling { tree: Arc::new(tree), waiting };
    }

    pub fn choice(&self) -> NetworkFact {
        NetworkFact::Chose { nodes: self.input.chosen.clone(), of: self.pcsn.customers.len() }
    }

    /// Of the latest piece.
    pub fn fact(&self, piece: Piece) -> NetworkFact {
        let ends = |edges: &[usize]| edges.iter().map(|&edge| self.pcsn.streets.edges[edge]).collect();
        let removed = |before: &[bool]| self.pcsn.edges(|edge| before[edge] && !self.used[edge]);
        let change = |before: &[bool]| self.pcsn.cost(&self.used) - self.pcsn.cost(before);
        match piece {
            Piece::Linked { path, length } => {
                NetworkFact::Linked { ends: path.ends, path: ends(&path.edges), length }
            }
            Piece::Doubled { node, edges, length } => {
                NetworkFact::Doubled { node, path: ends(&edges), added: length }
            }
            Piece::Pruned { before } => {
                NetworkFact::Pruned { removed: removed(&before), change: change(&before) }
            }
            Piece::Opened { before } => {
                NetworkFact::Opened { removed: removed(&before), change: change(&before) }
            }
        }
    }
}
