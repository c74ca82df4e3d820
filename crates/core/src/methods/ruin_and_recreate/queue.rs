//! The order in which the removed customers go back.

use crate::{methods::savings::Network, model::facts::QueueOrder, random::Random};

/// Draws one of the paper's four orders. O(n²), for a dozen or so.
#[inline]
pub fn sort(removed: &mut [usize], network: &Network, random: &mut Random) -> QueueOrder {
    let (order, keys, sign) = match random.below(11) {
        0..4 => {
            random.shuffle(removed);
            return QueueOrder::Random;
        }
        4..8 => (QueueOrder::Heaviest, &network.demands, -1.0),
        8..10 => (QueueOrder::Farthest, &network.from_depot, -1.0),
        _ => (QueueOrder::Nearest, &network.from_depot, 1.0),
    };
    for sorted in 1..removed.len() {
        let (node, mut place) = (removed[sorted], sorted);
        while place > 0 && sign * keys[removed[place - 1]] > sign * keys[node] {
            removed[place] = removed[place - 1];
            place -= 1;
        }
        removed[place] = node;
    }
    order
}
