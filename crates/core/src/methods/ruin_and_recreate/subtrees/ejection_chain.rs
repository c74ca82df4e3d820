//! Ejection chains between subtrees. A piece is cut off and hung into a neighbouring subtree; if that overloads it,
//! one of its own pieces moves on, until a piece finds room. Full subtrees can trade in no other way.

use super::{
    Context,
    partition::{Partition, Rewrite},
};
use crate::{
    graph::Nearest,
    methods::{annealing::MoveLens, savings::Network},
    model::{Lens, Scene, Solution, facts::RuinFact},
    random::Random,
};

/// A piece looks for a new parent from this many of its nodes at most.
const OUTLETS: usize = 8;
/// The pieces that are tried in an overloaded subtree.
const CUTS: usize = 24;
const NEIGHBOURS: usize = 12;
const LONGEST_CHAIN: usize = 6;

/// The piece below `place` in the group `from` moves to the group `to`, or with None to a gate of its own.
#[derive(Clone, Copy, Default)]
struct Transfer {
    from: usize,
    place: usize,
    to: Option<usize>,
    /// Its new parent, and the node of the piece that hangs from it.
    joined: [usize; 2],
}

/// Shifts a chain that starts with the piece below a node and adds less than the allowance, if it finds one, and returns
/// the change in cost. It gives up after `effort` edges.
pub fn attempt(
    partition: &mut Partition,
    context: &Context,
    node: usize,
    allowance: f64,
    effort: i32,
    random: &mut Random,
    lens: &mut MoveLens,
) -> Option<f64> {
    let mut search = Search {
        partition,
        network: &context.network,
        nearest: &context.nearest,
        random,
        chain: [Transfer::default(); LONGEST_CHAIN],
        length: 0,
        effort,
    };
    search.eject(partition.group_of[node], partition.place_of[node], allowance);
    let chain = &search.chain[..search.length];
    lens.name("ejection chain");
    lens.step(|| {
        let (group, place) = (&partition.groups[partition.group_of[node]], partition.place_of[node]);
        let fact = RuinFact::PiecePicked {
            piece: group.nodes[group.piece(place)].to_vec(),
            cut: group.edge_above(place, context.network.depot),
            length: group.links[place],
            allowance,
            transfers: chain.len(),
        };
        (fact, partition.scene(&context.network))
    });
    if chain.is_empty() {
        return None;
    }
    let shifted = if lens.is_on() { tell_transfers(chain, partition, context, lens) } else { 0.0 };
    let change = partition.rewrite(apply(chain, partition, context.network.depot), &context.network);
    lens.step(|| {
        (RuinFact::SubtreesRespanned { change: change - shifted }, partition.scene(&context.network))
    });
    Some(change)
}

/// Shows the chain one transfer at a time, and returns the change that they make together.
#[cold]
fn tell_transfers(chain: &[Transfer], partition: &Partition, context: &Context, lens: &mut Lens) -> f64 {
    let Network { depot, capacity, ref distances, .. } = *context.network;
    let mut edges = partition.solution(&context.network).edges().unwrap_or_default().to_vec();
    let piece_load = |transfer: &Transfer| partition.groups[transfer.from].below[transfer.place].load;
    let mut shifted = 0.0;
    for transfer @ &Transfer { from, place, to, joined } in chain {
        let group = &partition.groups[from];
        let cut = group.edge_above(place, depot);
        edges.iter_mut().filter(|edge| **edge == cut).for_each(|edge| *edge = joined);
        let lengths = [group.links[place], distances.get(joined[0], joined[1])];
        let change = lengths[1] - lengths[0];
        shifted += change;
        // A chain that ends where it began finds the first piece gone.
        let vacated = if to == Some(chain[0].from) { piece_load(&chain[0]) } else { 0.0 };
        let load = to.map_or(0.0, |to| partition.groups[to].load) - vacated + piece_load(transfer);
        lens.step(|| {
            let piece = group.nodes[group.piece(place)].to_vec();
            let scene =
                Scene::of(Solution::Tree { edges: edges.clone() }).costing(partition.cost() + shifted);
            (RuinFact::PieceMoved { piece, cut, joined, lengths, change, load, capacity }, scene)
        });
    }
    shifted
}

fn apply(chain: &[Transfer], partition: &Partition, root: usize) -> Vec<Rewrite> {
    let piece = |transfer: &Transfer| partition.groups[transfer.from].piece(transfer.place);
    let rewritten = |index: Option<usize>| {
        let mut edges: Vec<_> =
            index.map_or(Vec::new(), |index| partition.groups[index].edges(root).collect());
        if let Some(leaving) = chain.iter().find(|transfer| Some(transfer.from) == index) {
            edges.drain(piece(leaving));
        }
        if let Some(coming) = chain.iter().find(|transfer| transfer.to == index) {
            edges.push(coming.joined);
            edges.extend(
                piece(coming).skip(1).map(|place| partition.groups[coming.from].edge_above(place, root)),
            );
        }
        Rewrite { group: index, edges }
    };
    let open_end = chain.last().map(|last| last.to).filter(|&to| to != Some(chain[0].from));
    chain.iter().map(|transfer| Some(transfer.from)).chain(open_end).map(rewritten).collect()
}

struct Search<'a> {
    partition: &'a Partition,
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
        let group = &self.partition.groups[from];
        let slack = slack + group.links[place];
        let piece = group.piece(place);
        self.chain[self.length] = Transfer { from, place, ..Transfer::default() };
        self.length += 1;
        let first = self.random.below(piece.len());
        for turn in 0..piece.len().min(OUTLETS) {
            let node = group.nodes[piece.start + (first + turn) % piece.len()];
            if self.network.to_depot[node] < slack && group.parents[place] != 0 {
                self.aim(None, [self.network.depot, node]);
                return true;
            }
            for &(other, edge) in self.nearest.of(node).iter().take(NEIGHBOURS) {
                self.effort -= 1;
                if edge >= slack || self.effort < 0 {
                    break;
                }
                if self.partition.has(other)
                    && self.hang([other, node], group.below[place].load, slack - edge)
                {
                    return true;
                }
            }
        }
        self.length -= 1;
        false
    }

    fn aim(&mut self, to: Option<usize>, joined: [usize; 2]) {
        let last = &mut self.chain[self.length - 1];
        last.to = to;
        last.joined = joined;
    }

    /// Hangs the moving piece under a node, and makes room for it if need be.
    fn hang(&mut self, joined @ [parent, _]: [usize; 2], load: f64, slack: f64) -> bool {
        let (index, at) = (self.partition.group_of[parent], self.partition.place_of[parent]);
        let group = &self.partition.groups[index];
        let origin = self.chain[0];
        self.aim(Some(index), joined);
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
