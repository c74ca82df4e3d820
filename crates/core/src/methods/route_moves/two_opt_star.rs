//! 2-opt*: remove a leg from each of two routes, and let the routes exchange their ends.
//!
//! ```text
//! … a → b …   becomes   … a → d …   or   … a → c …
//! … c → d …             … c → b …        … b → d …
//! ```

use super::{Cut, Delta};
use crate::methods::savings::Network;

/// The load of the heavier of the new routes.
pub fn heavier_load([first, second]: [&Cut; 2]) -> f64 {
    let near_load = first.near_load + second.near_load;
    near_load.max(first.route_load + second.route_load - near_load)
}

/// The new legs of either form. In the first, they are in the direction in which they are driven.
#[inline]
pub fn joined_ends(cuts @ [first, second]: [&Cut; 2], depot: usize) -> [[usize; 2]; 2] {
    if first.side != second.side {
        return joined(cuts, depot);
    }
    [cuts.map(|cut| cut.near_end(depot)), cuts.map(|cut| cut.far_end(depot))]
}

/// O(1), and whatever the loads, since a search also shows the moves that it may not make.
#[inline]
pub fn evaluate(cuts: [&Cut; 2], network: &Network) -> Delta {
    Delta::directed(cuts, joined_ends(cuts, network.depot), 0.0, network)
}

/// The route of the two near parts, and that of the two far parts, which may be empty. O(n).
pub fn apply([first, second]: [&Cut; 2]) -> [Vec<usize>; 2] {
    let join = |mut out: Vec<usize>, home: Vec<usize>| {
        out.extend(home.into_iter().rev());
        out
    };
    [join(first.near_part(), second.near_part()), join(first.far_part(), second.far_part())]
}

/// The new legs of the first form, in which no stretch changes its direction.
#[inline]
pub fn joined(cuts: [&Cut; 2], depot: usize) -> [[usize; 2]; 2] {
    let [[a, b], [c, d]] = cuts.map(|cut| cut.ends(depot));
    [[a, d], [c, b]]
}

/// Each route keeps its head, and takes the other's tail. O(n).
pub fn apply_directed([first, second]: [&Cut; 2]) -> [Vec<usize>; 2] {
    [[first, second], [second, first]]
        .map(|[head, tail]| [&head.stops[..head.leg], &tail.stops[tail.leg..]].concat())
}
