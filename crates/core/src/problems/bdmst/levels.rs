//! A tree as levels. Each node has a level from 0 to ⌊D / 2⌋ and hangs from the nearest node of a lower one, so
//! every choice of levels is a tree within the bound.

use super::model::Bdmst;
use crate::{
    graph::{Distances, Nearest},
    methods::trees::{Edge, Tree},
    model::facts::LevelChange,
    order,
};

#[derive(Clone, Copy)]
pub enum Move {
    Change(LevelChange),
    /// `upper` has the lower level before it, and may be a centre.
    Swap {
        upper: usize,
        lower: usize,
    },
}

#[derive(Clone)]
pub struct Levels {
    pub distances: Distances,
    pub nearest: Nearest,
    pub deepest: usize,
    is_odd: bool,
    pub levels: Vec<usize>,
    /// A centre is its own parent.
    parents: Vec<usize>,
    /// The length of each node's edge to its parent.
    links: Vec<f64>,
    centres: Vec<usize>,
    /// Nodes and their former parents.
    undo: Vec<[usize; 2]>,
    /// Working space.
    moved: Vec<usize>,
}

impl Levels {
    pub fn new(bdmst: &Bdmst) -> Self {
        Self {
            distances: bdmst.distances.clone(),
            nearest: Nearest::new(&bdmst.distances, None),
            deepest: bdmst.max_depth().min(bdmst.nodes()),
            is_odd: bdmst.bound % 2 == 1,
            levels: Vec::new(),
            parents: Vec::new(),
            links: Vec::new(),
            centres: Vec::new(),
            undo: Vec::new(),
            moved: Vec::new(),
        }
    }

    /// The levels are the depths in a spanning tree, whose own edges serve until a move finds shorter ones.
    pub fn load(&mut self, edges: &[Edge]) {
        let nodes = self.distances.nodes();
        let tree = Tree::new(nodes, edges);
        let path = tree.longest_path();
        let middle = path[(path.len() - 1) / 2..].iter().copied();
        self.centres = middle.take(if self.is_odd { 2 } else { 1 }).collect();
        self.levels = tree.depths(&self.centres);
        let parent =
            |node: usize| tree.neighbours(node).find(|&other| self.levels[other] < self.levels[node]);
        self.parents = (0..nodes).map(|node| parent(node).unwrap_or(node)).collect();
        let link = |(node, &parent): (usize, &usize)| {
            if node == parent { 0.0 } else { self.distances.get(node, parent) }
        };
        self.links = self.parents.iter().enumerate().map(link).collect();
    }

    pub fn edges(&self) -> Vec<Edge> {
        let edges = self.parents.iter().enumerate().map(|(node, &parent)| [parent, node]);
        edges.filter(|[a, b]| a != b).chain(self.centre_edge()).collect()
    }

    pub fn length(&self) -> f64 {
        self.links.iter().fold(self.centre_length(), |sum, link| sum + link)
    }

    /// Returns the change in length, which only making the move reveals. In O(n).
    #[inline]
    pub fn apply(&mut self, made: Move) -> f64 {
        self.undo.clear();
        match made {
            Move::Change(LevelChange { node, to, .. }) => self.set_level(node, to),
            Move::Swap { upper, lower } => {
                let [high, low] = [upper, lower].map(|node| self.levels[node]);
                let former = self.centre_length();
                self.swap_centre([upper, lower]);
                // In this order there is always a centre to hang from.
                self.set_level(lower, high) + self.set_level(upper, low) + self.centre_length() - former
            }
        }
    }

    /// Takes back the latest move.
    #[inline]
    pub fn undo(&mut self, made: Move) {
        while let Some([node, parent]) = self.undo.pop() {
            self.hang(node, parent);
            self.undo.pop();
        }
        match made {
            Move::Change(LevelChange { node, from, .. }) => self.levels[node] = from,
            Move::Swap { upper, lower } => {
                self.levels.swap(upper, lower);
                self.swap_centre([lower, upper]);
            }
        }
    }

    fn best_parent(&self, node: usize) -> usize {
        let is_above = |other: usize| self.levels[other] < self.levels[node];
        if self.levels[node] == 0 {
            return node;
        }
        self.nearest.of(node).iter().map(|&(other, _)| other).find(|&other| is_above(other)).unwrap_or_else(
            || {
                let distance =
                    |other| if is_above(other) { self.distances.get(node, other) } else { f64::INFINITY };
                order::lowest((0..self.levels.len()).map(distance))
            },
        )
    }

    /// Returns the change in length.
    #[inline(always)]
    fn hang(&mut self, node: usize, parent: usize) -> f64 {
        let link = if node == parent { 0.0 } else { self.distances.get(node, parent) };
        self.undo.push([node, std::mem::replace(&mut self.parents[node], parent)]);
        link - std::mem::replace(&mut self.links[node], link)
    }

    fn set_level(&mut self, node: usize, level: usize) -> f64 {
        let former = std::mem::replace(&mut self.levels[node], level);
        let mut change = self.hang(node, self.best_parent(node));
        let mut moved = std::mem::take(&mut self.moved);
        if level < former {
            let row = self.distances.row(node);
            places_where(&row, &self.links, |distance, link| distance < link, &mut moved);
        } else {
            places_where(&self.parents, &self.parents, |parent, _| parent == node, &mut moved);
        }
        for other in moved.drain(..) {
            if level < former && self.levels[other] > level {
                change += self.hang(other, node);
            } else if level >= former && self.levels[other] <= level {
                change += self.hang(other, self.best_parent(other));
            }
        }
        self.moved = moved;
        change
    }

    fn centre_edge(&self) -> Option<[usize; 2]> {
        self.centres[..].try_into().ok()
    }

    fn centre_length(&self) -> f64 {
        self.distances.total(self.centre_edge().as_slice())
    }

    fn swap_centre(&mut self, [a, b]: [usize; 2]) {
        self.centres.iter_mut().filter(|centre| **centre == a).for_each(|centre| *centre = b);
    }
}

/// Few pairs pass, so they are tested eight at a time, without a branch between them.
#[inline]
fn places_where<T: Copy>(first: &[T], second: &[T], passes: impl Fn(T, T) -> bool, places: &mut Vec<usize>) {
    let blocks = first.as_chunks::<8>().0.iter().zip(second.as_chunks::<8>().0);
    let mut sift = |from: usize, to: usize| {
        places.extend((from..to).filter(|&place| passes(first[place], second[place])))
    };
    for (block, (a, b)) in blocks.enumerate() {
        if (0..8).fold(false, |any, place| any | passes(a[place], b[place])) {
            sift(8 * block, 8 * block + 8);
        }
    }
    sift(first.len() / 8 * 8, first.len());
}
