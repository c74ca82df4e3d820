//! 2-opt: remove two legs of one route, and reverse the stops between them.
//!
//! ```text
//! … a → b … c → d …   becomes   … a → c … b → d …
//! ```

use super::{Cut, Delta};
use crate::methods::savings::Network;

/// The new route. O(n).
pub fn apply([first, second]: [&Cut; 2]) -> Vec<usize> {
    let mut stops = first.stops.to_vec();
    stops[first.leg.min(second.leg)..first.leg.max(second.leg)].reverse();
    stops
}

/// The new legs, in the direction in which they are driven.
#[inline]
pub fn joined([first, second]: [&Cut; 2], depot: usize) -> [[usize; 2]; 2] {
    let [[a, b], [c, d]] =
        if first.leg < second.leg { [first, second] } else { [second, first] }.map(|cut| cut.ends(depot));
    [[a, c], [b, d]]
}

/// O(1). None unless both cuts lie on the same side of their stops, with two stops or more between them. `turning` is what
/// it adds to drive the route backwards from a stop to its last.
#[inline]
pub fn evaluate(
    cuts @ [first, second]: [&Cut; 2],
    turning: impl Fn(usize) -> f64,
    network: &Network,
) -> Option<Delta> {
    (first.side == second.side && first.leg.abs_diff(second.leg) > 1).then(|| {
        let between = turning(first.leg.min(second.leg)) - turning(first.leg.max(second.leg) - 1);
        Delta::directed(cuts, joined(cuts, network.depot), between, network)
    })
}
