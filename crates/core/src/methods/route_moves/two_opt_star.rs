//! 2-opt*: remove a leg from each of two routes, and let the routes exchange their ends.
//!
//! ```text
//! … a → b …   becomes   … a → d …   or   … a → c …
//! … c → d …             … c → b …        … b → d …
//! ```

use super::{Cut, Delta};
use crate::methods::savings::Network;

/// O(1). `edge` is the distance between the cuts' stops. None if a new route would be too heavy.
#[inline]
pub fn evaluate(cuts @ [first, second]: [&Cut; 2], edge: f64, network: &Network) -> Option<Delta> {
    let near_load = first.near_load + second.near_load;
    let fits = network.fits(near_load) && network.fits(first.route_load + second.route_load - near_load);
    fits.then(|| Delta::of(cuts, edge, network))
}

/// The route of the two near parts, and that of the two far parts, which may be empty. O(n).
pub fn apply([first, second]: [&Cut; 2]) -> [Vec<usize>; 2] {
    let join = |mut out: Vec<usize>, home: Vec<usize>| {
        out.extend(home.into_iter().rev());
        out
    };
    [join(first.near_part(), second.near_part()), join(first.far_part(), second.far_part())]
}
