//! Annealing over levels. Each node has a level from 0 to ⌊D / 2⌋ and hangs from the nearest node of a lower one, so
//! every choice of levels is a tree within the bound.

use super::{roots::MAX_NODES, solvers::NSTC};
use crate::{
    graph::{Distances, Nearest},
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        trees::Tree,
    },
    model::{Solution, SolverSpec},
    order,
    random::Random,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Gives each node a level, and hangs it from the nearest node of a lower one. It changes or swaps levels at random, \
              and sometimes keeps a worse tree, less often as the temperature falls.",
    citation: "The levels are those of Gruber, van Hemert and Raidl (2006), GECCO.",
    pseudocode: &annealing::pseudocode("  change a node's level, or swap two"),
    max_nodes: MAX_NODES,
    ..annealing::best(3_000_000, |setup| {
        let (distances, bound) = (setup.instance.distances().clone(), super::bound(setup.instance));
        let levels = Levels {
            nearest: Nearest::new(&distances, None),
            deepest: (bound / 2).min(distances.nodes()),
            is_odd: bound % 2 == 1,
            distances,
            levels: Vec::new(),
            parents: Vec::new(),
            links: Vec::new(),
            centres: Vec::new(),
            undo: Vec::new(),
            moved: Vec::new(),
        };
        annealing::start(&NSTC, setup, levels)
    })
};

#[derive(Clone)]
struct Levels {
    distances: Distances,
    nearest: Nearest,
    deepest: usize,
    is_odd: bool,
    levels: Vec<usize>,
    /// A centre is its own parent.
    parents: Vec<usize>,
    links: Vec<f64>,
    centres: Vec<usize>,
    /// Nodes and their former parents.
    undo: Vec<[usize; 2]>,
    /// Working space.
    moved: Vec<usize>,
}

impl Levels {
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

impl Moves for Levels {
    fn load(&mut self, solution: &Solution) -> Schedule {
        let nodes = self.distances.nodes();
        let tree = Tree::new(nodes, solution.edges().unwrap_or_default());
        let path = tree.longest_path();
        let middle = path[(path.len() - 1) / 2..].iter().copied();
        self.centres = middle.take(if self.is_odd { 2 } else { 1 }).collect();
        self.centres.dedup();
        self.levels = vec![usize::MAX; nodes];
        let mut waiting: Vec<_> = self.centres.iter().map(|&centre| (centre, 0)).collect();
        waiting.iter().for_each(|&(centre, _)| self.levels[centre] = 0);
        while let Some((node, level)) = waiting.pop() {
            self.levels[node] = level;
            waiting.extend(
                tree.neighbours(node)
                    .filter(|&child| self.levels[child] == usize::MAX)
                    .map(|child| (child, level + 1)),
            );
        }
        // The start's own edges serve until a move finds shorter ones.
        let parent =
            |node: usize| tree.neighbours(node).find(|&other| self.levels[other] < self.levels[node]);
        self.parents = (0..nodes).map(|node| parent(node).unwrap_or(node)).collect();
        let link = |(node, &parent): (usize, &usize)| {
            if node == parent { 0.0 } else { self.distances.get(node, parent) }
        };
        self.links = self.parents.iter().enumerate().map(link).collect();
        let scale = self.cost() / nodes as f64;
        Schedule { hot: 0.2 * scale, cold: 0.01 * scale, rounds: [100, 25_600], mild_rounds: 0 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, _: &mut MoveLens) -> Option<f64> {
        let node = random.below(self.levels.len());
        let near = self.nearest.of(node);
        let among = near.len().min(if random.chance(0.8) { 6 } else { 24 });
        let other = near[random.below(among)].0;
        let [upper, lower] =
            if self.levels[node] < self.levels[other] { [node, other] } else { [other, node] };
        let before = [upper, lower].map(|node| (node, self.levels[node]));
        let swaps = self.levels[node] == 0 || random.chance(0.3);
        self.undo.clear();
        let change = if swaps {
            if before[0].1 == before[1].1 {
                return None;
            }
            let former = self.centre_length();
            self.swap_centre([upper, lower]);
            // In this order there is always a centre to hang from.
            self.set_level(lower, before[0].1) + self.set_level(upper, before[1].1) + self.centre_length()
                - former
        } else {
            let level = match random.below(4) {
                0 => self.levels[node] + 1,
                1 => self.levels[node] - 1,
                2 => self.levels[other] + 1,
                _ => 1 + random.below(self.deepest),
            };
            if level == self.levels[node] || !(1..=self.deepest).contains(&level) {
                return None;
            }
            self.set_level(node, level)
        };
        if change <= allowance {
            return Some(change);
        }
        while let Some([node, parent]) = self.undo.pop() {
            self.hang(node, parent);
            self.undo.pop();
        }
        before.into_iter().for_each(|(node, level)| self.levels[node] = level);
        if swaps {
            self.swap_centre([lower, upper]);
        }
        None
    }

    fn cost(&self) -> f64 {
        self.links.iter().fold(self.centre_length(), |sum, link| sum + link)
    }

    fn solution(&self) -> Solution {
        let edges = self.parents.iter().enumerate().map(|(node, &parent)| [parent, node]);
        Solution::Tree { edges: edges.filter(|[a, b]| a != b).chain(self.centre_edge()).collect() }
    }

    fn bytes(&self) -> usize {
        48 * self.levels.len()
    }
}
