//! Ejection chains between subtrees. A piece is cut off and hung into a neighbouring subtree; if that overloads it,
//! one of its own pieces moves on, until a piece finds room. Full subtrees can trade in no other way.

use super::group::{Around, Layout, Rewrite};
use crate::{graph::Nearest, methods::savings::Network, random::Random};

/// A piece looks for a new parent from this many of its nodes at most.
const OUTLETS: usize = 8;
/// The pieces that are tried in an overloaded subtree.
const CUTS: usize = 24;
const NEIGHBOURS: usize = 12;
const LONGEST_CHAIN: usize = 6;
/// A search gives up after so many edges.
const EFFORT: i32 = 600;

/// The piece below `place` in the group `from` moves to the group `to`, or with None to a gate of its own.
#[derive(Clone, Copy, Default)]
struct Transfer {
    from: usize,
    place: usize,
    to: Option<usize>,
}

pub fn find(
    Around { layout, network, nearest, random }: Around,
    node: usize,
    allowance: f64,
) -> Vec<Rewrite> {
    let mut search = Search {
        layout,
        network,
        nearest,
        random,
        chain: [Transfer::default(); LONGEST_CHAIN],
        length: 0,
        effort: EFFORT,
    };
    search.eject(layout.group_of[node], layout.place_of[node], allowance);
    let chain = &search.chain[..search.length];
    let piece = |transfer: &Transfer| layout.groups[transfer.from].piece(transfer.place);
    let rewritten = |index: Option<usize>| {
        let mut nodes = index.map_or(Vec::new(), |index| layout.groups[index].nodes.clone());
        if let Some(leaving) = chain.iter().find(|transfer| Some(transfer.from) == index) {
            nodes.drain(piece(leaving));
        }
        if let Some(coming) = chain.iter().find(|transfer| transfer.to == index) {
            nodes.extend(&layout.groups[coming.from].nodes[piece(coming)]);
        }
        (index, nodes)
    };
    let open_end = chain.last().map(|last| last.to).filter(|&to| to != Some(chain[0].from));
    chain.iter().map(|transfer| Some(transfer.from)).chain(open_end).map(rewritten).collect()
}

struct Search<'a> {
    layout: &'a Layout,
    network: &'a Network,
    nearest: &'a Nearest,
    random: &'a mut Random,
    chain: [Transfer; LONGEST_CHAIN],
    length: usize,
    /// The edges that may still be tried.
    effort: i32,
}

impl Search<'_> {
    /// Whether the piece can move on at a cost below `slack` plus its cut edge. If so, the chain holds the moves.
    fn eject(&mut self, from: usize, place: usize, slack: f64) -> bool {
        let group = &self.layout.groups[from];
        let (slack, piece) = (slack + group.links[place], group.piece(place));
        self.chain[self.length] = Transfer { from, place, to: None };
        self.length += 1;
        let first = self.random.below(piece.len());
        for turn in 0..piece.len().min(OUTLETS) {
            let node = group.nodes[piece.start + (first + turn) % piece.len()];
            if self.network.to_depot[node] < slack && group.parents[place] != 0 {
                self.aim(None);
                return true;
            }
            for &(other, edge) in self.nearest.of(node).iter().take(NEIGHBOURS) {
                self.effort -= 1;
                if edge >= slack || self.effort < 0 {
                    break;
                }
                if self.hang(other, group.below[place].load, slack - edge) {
                    return true;
                }
            }
        }
        self.length -= 1;
        false
    }

    fn aim(&mut self, to: Option<usize>) {
        let last = self.length - 1;
        self.chain[last].to = to;
    }

    /// Hangs the moving piece under a node, and makes room for it if need be.
    fn hang(&mut self, parent: usize, load: f64, slack: f64) -> bool {
        let (index, at) = (self.layout.group_of[parent], self.layout.place_of[parent]);
        let (group, origin) = (&self.layout.groups[index], self.chain[0]);
        self.aim(Some(index));
        if index == origin.from {
            return self.length > 1
                && !group.piece(origin.place).contains(&at)
                && self.network.fits(group.load - group.below[origin.place].load + load);
        }
        if self.chain[..self.length].iter().any(|transfer| transfer.from == index) {
            return false;
        }
        if self.network.fits(group.load + load) {
            return true;
        }
        if self.length >= LONGEST_CHAIN {
            return false;
        }
        let size = group.nodes.len();
        let first = self.random.below(size);
        (0..size.min(CUTS)).map(|turn| (first + turn) % size).any(|place| {
            self.network.fits(group.load + load - group.below[place].load)
                && !group.piece(place).contains(&at)
                && self.eject(index, place, slack)
        })
    }
}
