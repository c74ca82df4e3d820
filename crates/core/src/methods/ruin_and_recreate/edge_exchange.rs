//! The local move on routes. It cuts a leg at a customer and one at a neighbour, and joins the two: 2-opt within a route,
//! 2-opt* between two. Strings are too short to do either to a long route.

use super::{context::Context, partition::Partition, route::Route, shape::Rewrite};
use crate::{
    methods::route_moves::{Cut, Side, two_opt, two_opt_star},
    random::Random,
};

const NEIGHBOURS: usize = 20;

/// The first exchange, from the nearest neighbour outwards, that adds less than the allowance. Empty if there is none.
pub fn find(
    partition: &Partition<Route>,
    context: &Context,
    node: usize,
    allowance: f64,
    random: &mut Random,
) -> Vec<Rewrite> {
    let route = partition.group_of[node];
    let own = cut_at(partition, node, Side::BOTH[random.below(2)]);
    for &(neighbour, edge) in context.nearest.of(node).iter().take(NEIGHBOURS) {
        let other_route = partition.group_of[neighbour];
        for side in Side::BOTH {
            let cuts = [&own, &cut_at(partition, neighbour, side)];
            let delta = match other_route == route {
                true => two_opt::evaluate(cuts, edge, &context.network),
                false => two_opt_star::evaluate(cuts, edge, &context.network),
            };
            if delta.is_some_and(|delta| delta.is_below(allowance)) {
                return apply([route, other_route], cuts);
            }
        }
    }
    Vec::new()
}

#[inline(always)]
fn cut_at(partition: &Partition<Route>, node: usize, side: Side) -> Cut<'_> {
    let route = &partition.groups[partition.group_of[node]];
    let leg = side.leg(partition.place_of[node]);
    let tail_load = route.below[leg].load;
    Cut {
        stops: &route.nodes,
        leg,
        side,
        length: route.links[leg],
        near_load: if side == Side::After { route.load - tail_load } else { tail_load },
        route_load: route.load,
    }
}

fn apply(routes: [usize; 2], cuts: [&Cut; 2]) -> Vec<Rewrite> {
    let rewrite = |(route, nodes)| Rewrite { group: Some(route), nodes };
    match routes[0] == routes[1] {
        true => vec![rewrite((routes[0], two_opt::apply(cuts)))],
        false => routes.into_iter().zip(two_opt_star::apply(cuts)).map(rewrite).collect(),
    }
}
