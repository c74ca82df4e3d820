//! In a large instance, a subtree has too many links to offer them all again whenever it grows. So it keeps them in a
//! queue, and offers the shortest alone. By Esau and Williams's own formula, no other one of them saves more.

use super::{Scoring, Sparse};
use std::{cmp::Reverse, collections::BinaryHeap};

pub type Queue = BinaryHeap<Reverse<Link>>;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link {
    /// As bits, which order as the number does.
    length: u64,
    /// The subtree's own node first.
    ends: [u32; 2],
    /// The place among that node's nearest of the link that follows this one into the queue.
    next: u32,
}

/// Beyond the end of any list.
const NO_NEXT: u32 = u32::MAX;

impl<S: Scoring> Sparse<S> {
    /// At first, a node's links to its nearest, one at a time. Later, a gate's links to those that still have room.
    pub(super) fn queue_links(&mut self, node: usize) {
        let subtree = self.parts.find(node);
        if self.edges.is_empty() {
            self.listed += self.nearest.of(node).len();
            self.queue_next(subtree, node, 0);
        } else {
            for partner in self.partners(node) {
                self.listed += 1;
                self.enqueue(subtree, node, partner, NO_NEXT);
            }
        }
        self.offer_shortest(subtree);
    }

    fn queue_next(&mut self, subtree: usize, node: usize, place: u32) {
        if let Some(&neighbour) = self.nearest.of(node).get(place as usize) {
            self.enqueue(subtree, node, neighbour, place + 1);
        }
    }

    fn enqueue(&mut self, subtree: usize, node: usize, (other, length): (usize, f64), next: u32) {
        let link = Link { length: length.to_bits(), ends: [node as u32, other as u32], next };
        self.subtrees[subtree].queue.push(Reverse(link));
    }

    /// A link that cannot be taken now never can, since loads only rise and gates only get cheaper.
    pub(super) fn offer_shortest(&mut self, subtree: usize) {
        while let Some(&Reverse(Link { ends: [a, b], next, .. })) = self.subtrees[subtree].queue.peek() {
            if self.may_join(a as usize, b as usize) && self.offer([a.min(b), a.max(b)], Some(subtree as u32))
            {
                return;
            }
            self.subtrees[subtree].queue.pop();
            self.queue_next(subtree, a as usize, next);
        }
    }
}
