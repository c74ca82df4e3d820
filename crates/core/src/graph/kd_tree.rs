//! Nearest neighbours by a k-d tree: the nodes are halved across their widest extent again and again, and a search passes
//! over each cell that can hold nothing nearer than what it has.

use super::{Distances, places::Position};
use crate::order::{larger, smaller, sort_pairs};
use std::ops::Range;

const LEAF_NODES: usize = 16;

/// The bits of a distance, which order as it does, and then what settles a tie. That has the node in its lower half.
pub(super) type Key = (u64, u64);
pub(super) const NO_KEY: Key = (u64::MAX, u64::MAX);

pub struct KdTree {
    distances: Distances,
    /// Cell by cell.
    nodes: Vec<(Position, u32)>,
    /// The first is the whole. Without coordinates it is the only one, and a search goes through all nodes.
    cells: Vec<Cell>,
}

struct Cell {
    low: Position,
    high: Position,
    /// Its lowest node and its highest.
    numbers: [u32; 2],
    members: Range<usize>,
    /// The cell of the second half, or 0 for a leaf. The first half follows its parent.
    second: usize,
}

/// What a search asks for.
pub(super) struct Query<'a> {
    pub node: usize,
    pub count: usize,
    /// Only keys below this one count.
    pub limit: Key,
    pub enters: &'a dyn Fn(usize) -> bool,
    pub accepts: &'a dyn Fn(usize) -> bool,
}

impl KdTree {
    /// O(n log n).
    pub fn new(distances: &Distances, nodes: &[usize]) -> Self {
        let places = distances.places();
        let positions: Vec<_> = (0..distances.nodes()).map(|node| places.position(node)).collect();
        let mut order: Vec<Key> = nodes.iter().map(|&node| (0, node as u64)).collect();
        let mut tree = Self { distances: distances.clone(), nodes: Vec::new(), cells: Vec::new() };
        tree.split(&mut order, 0, &positions);
        tree.nodes = order.iter().map(|&(_, node)| (positions[node as usize], node as u32)).collect();
        tree
    }

    fn split(&mut self, order: &mut [Key], first: usize, positions: &[Position]) {
        let (mut low, mut high, mut numbers) = ([f64::MAX; 3], [f64::MIN; 3], [u32::MAX, 0]);
        let (places, mut is_everywhere) = (self.distances.places(), false);
        for &(_, node) in &*order {
            for (axis, &at) in positions[node as usize].iter().enumerate() {
                (low[axis], high[axis]) = (smaller(low[axis], at), larger(high[axis], at));
            }
            numbers = [numbers[0].min(node as u32), numbers[1].max(node as u32)];
            is_everywhere |= places.is_free(node as usize);
        }
        let axis = crate::order::lowest((0..3).map(|axis| low[axis] - high[axis]));
        let (cell, least) = (self.cells.len(), low[axis]);
        if is_everywhere {
            (low, high) = ([f64::MIN; 3], [f64::MAX; 3]);
        }
        self.cells.push(Cell { low, high, numbers, members: first..first + order.len(), second: 0 });
        if order.len() > LEAF_NODES && places.are_known() {
            // Nodes at one place are halved by number, so that a search can pass over most of a crowd.
            order
                .iter_mut()
                .for_each(|key| key.0 = (positions[key.1 as usize][axis] - least + 0.0).to_bits());
            let half = order.len() / 2;
            order.select_nth_unstable(half);
            self.split(&mut order[..half], first, positions);
            self.cells[cell].second = self.cells.len();
            self.split(&mut order[half..], first + half, positions);
        }
    }

    pub(super) fn distances(&self) -> &Distances {
        &self.distances
    }

    /// Those that are near each other come together. Searches in this order are quicker, by the processor's cache.
    pub fn nodes(&self) -> impl Iterator<Item = usize> {
        self.nodes.iter().map(|&(_, node)| node as usize)
    }

    /// For each cell, the least and the greatest value of its nodes.
    pub fn ranges(&self, value: &dyn Fn(usize) -> f64) -> Vec<[f64; 2]> {
        let join = |a: [f64; 2], b: [f64; 2]| [smaller(a[0], b[0]), larger(a[1], b[1])];
        let mut ranges = vec![[f64::MAX, f64::MIN]; self.cells.len()];
        for (index, cell) in self.cells.iter().enumerate().rev() {
            let members = self.nodes[cell.members.clone()].iter();
            ranges[index] = match cell.second {
                0 => members.map(|&(_, node)| [value(node as usize); 2]).fold(ranges[index], join),
                second => join(ranges[index + 1], ranges[second]),
            };
        }
        ranges
    }

    /// Other nodes with their distances: the nearest first, and of equals the lowest.
    ///
    /// In a [large](Distances::is_large) instance, equals go by their distance before rounding, and then by how close their
    /// number is to the node's. Otherwise all of a crowd would have the same few neighbours.
    pub fn nearest(&self, node: usize, count: usize) -> Vec<(usize, f64)> {
        self.nearest_where(node, count, &|_| true, &|_| true)
    }

    /// Only nodes that `accepts` allows. `enters` may rule out a cell that has none, by its place in [`KdTree::ranges`].
    pub fn nearest_where(
        &self,
        node: usize,
        count: usize,
        enters: &dyn Fn(usize) -> bool,
        accepts: &dyn Fn(usize) -> bool,
    ) -> Vec<(usize, f64)> {
        let found = self.search(Query { node, count, limit: NO_KEY, enters, accepts });
        found.iter().map(|&key| (node_of(key), self.distances.get(node, node_of(key)))).collect()
    }

    pub fn has_coordinates(&self) -> bool {
        self.distances.places().are_known()
    }

    /// The nearest in one of the four quadrants around a node, which lie in the plane of the two widest extents.
    pub fn nearest_in_quadrant(&self, node: usize, quadrant: usize, count: usize) -> Vec<(usize, f64)> {
        let (places, whole) = (self.distances.places(), &self.cells[0]);
        let flattest = 2 - crate::order::lowest((0..3).rev().map(|axis| whole.high[axis] - whole.low[axis]));
        let axes = [(flattest + 1) % 3, (flattest + 2) % 3];
        let (centre, is_above) = (places.position(node), [quadrant.is_multiple_of(2), quadrant < 2]);
        let reaches = |low: &Position, high: &Position| {
            let reaches = |(axis, is_above): (usize, bool)| {
                if is_above { high[axis] >= centre[axis] } else { low[axis] < centre[axis] }
            };
            axes.into_iter().zip(is_above).all(reaches)
        };
        let enters = |cell: usize| reaches(&self.cells[cell].low, &self.cells[cell].high);
        self.nearest_where(node, count, &enters, &|other| {
            reaches(&places.position(other), &places.position(other))
        })
    }

    /// The keys in rising order.
    pub(super) fn search(&self, query: Query) -> Vec<Key> {
        let mut search = Search {
            tree: self,
            from: self.distances.places().position(query.node),
            pivot: if self.distances.is_large() { query.node as u32 } else { 0 },
            found: Vec::with_capacity(2 * query.count),
            room: query.count,
            query,
        };
        if search.query.count > 0 {
            search.visit(0);
        }
        sort_pairs(&mut search.found);
        search.found.truncate(search.query.count);
        search.found
    }
}

pub(super) fn node_of(key: Key) -> usize {
    key.1 as u32 as usize
}

struct Search<'a> {
    tree: &'a KdTree,
    query: Query<'a>,
    from: Position,
    /// Ties go to the node whose number is closest to this.
    pivot: u32,
    found: Vec<Key>,
    /// Once so many are found, the best are kept and the limit falls.
    room: usize,
}

impl Search<'_> {
    fn visit(&mut self, index: usize) {
        let cell = &self.tree.cells[index];
        if !(self.query.enters)(index) {
            return;
        }
        if cell.second == 0 {
            return self.scan(cell.members.clone());
        }
        let [first, second] = [index + 1, cell.second].map(|half| (self.bound(&self.tree.cells[half]), half));
        for (bound, half) in if second.0 < first.0 { [second, first] } else { [first, second] } {
            if bound < self.query.limit {
                self.visit(half);
            }
        }
    }

    /// No node of the cell has a lower key.
    #[inline]
    fn bound(&self, cell: &Cell) -> Key {
        let (distances, from) = (&self.tree.distances, self.from);
        let gap =
            |axis: usize| larger(0.0, larger(cell.low[axis] - from[axis], from[axis] - cell.high[axis]));
        let (places, gaps) = (distances.places(), [gap(0), gap(1), gap(2)]);
        let distance = if distances.is_large() { places.span(gaps) } else { places.at_least(gaps) };
        let [lowest, highest] = cell.numbers;
        let apart = lowest.saturating_sub(self.pivot).max(self.pivot.saturating_sub(highest));
        (distance.to_bits(), u64::from(apart) << 32)
    }

    fn scan(&mut self, members: Range<usize>) {
        let (distances, from, node) = (&self.tree.distances, self.from, self.query.node);
        let (places, is_large) = (distances.places(), distances.is_large());
        for &([x, y, z], other) in &self.tree.nodes[members] {
            let distance = match is_large && !places.is_free(other as usize) {
                true => places.span([x - from[0], y - from[1], z - from[2]]),
                false => distances.get_inline(node, other as usize),
            };
            let key = (distance.to_bits(), u64::from(other.abs_diff(self.pivot)) << 32 | u64::from(other));
            if key < self.query.limit && other as usize != node && (self.query.accepts)(other as usize) {
                self.found.push(key);
                if self.found.len() == self.room {
                    let count = self.query.count;
                    self.query.limit = *self.found.select_nth_unstable(count - 1).1;
                    self.found.truncate(count);
                    self.room = count + count.div_ceil(2);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::places::samples;

    fn sorted(distances: &Distances, node: usize, others: impl Iterator<Item = usize>) -> Vec<(usize, f64)> {
        let others = others.filter(|&other| other != node);
        let mut all: Vec<_> = others.map(|other| (other, distances.get(node, other))).collect();
        all.sort_by(|a, b| a.1.total_cmp(&b.1));
        all
    }

    #[test]
    fn it_agrees_with_sorting_all() {
        for distances in samples::all(120) {
            let tree = KdTree::new(&distances, &Vec::from_iter(1..120));
            let ranges = tree.ranges(&|node| node as f64);
            for node in (0..120).step_by(7) {
                let all = sorted(&distances, node, 1..120);
                for count in [0, 1, 9, 200] {
                    assert_eq!(tree.nearest(node, count), all[..count.min(all.len())]);
                }
                let high = tree.nearest_where(node, 5, &|cell| ranges[cell][1] >= 90.0, &|other| other >= 90);
                assert_eq!(high, sorted(&distances, node, 90..120)[..5]);
            }
        }
    }

    #[test]
    fn a_large_instance_has_the_same_distances_in_its_lists() {
        // Only some of its nodes are listed, to keep the test quick.
        let listed = (0..20_001).step_by(50);
        for distances in samples::all(20_001).step_by(7) {
            let tree = KdTree::new(&distances, &Vec::from_iter(listed.clone()));
            for node in [0, 50, 7_777, 20_000] {
                let all = sorted(&distances, node, listed.clone());
                let near = tree.nearest(node, 12);
                assert_eq!(near.len(), 12);
                assert!(near.iter().zip(all).all(|(a, b)| crate::order::is_close(a.1, b.1)));
            }
        }
    }

    #[test]
    fn a_large_crowd_is_a_chain() {
        let distances = Distances::euclidean(&[1.0; 20_001], &[2.0; 20_001], Default::default());
        let tree = KdTree::new(&distances, &Vec::from_iter(0..20_001));
        assert_eq!(tree.nearest(500, 3), [(499, 0.0), (501, 0.0), (498, 0.0)]);
    }
}
