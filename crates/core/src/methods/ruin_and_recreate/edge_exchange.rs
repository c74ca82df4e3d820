//! The local move on routes. It cuts a leg at a customer and one at a neighbour, and joins the two: 2-opt within a route,
//! 2-opt* between two. Strings are too short to do either to a long route.

use super::{
    context::Context,
    partition::{Partition, Rewrite},
    route::Route,
};
use crate::{
    methods::{
        annealing::MoveLens,
        route_moves::{Cut, Delta, Side, two_opt, two_opt_star},
    },
    model::facts::{LegExchange, RuinFact},
    order,
    random::Random,
};

const NEIGHBOURS: usize = 20;
const SHOWN_EXCHANGES: usize = 5;

#[derive(Clone, Copy)]
struct Exchange<'a> {
    routes: [usize; 2],
    cuts: [Cut<'a>; 2],
    delta: Delta,
}

/// Makes the first exchange that adds less than the allowance, if there is one, and returns the change in cost.
pub fn attempt<const IS_DIRECTED: bool>(
    partition: &mut Partition<Route<IS_DIRECTED>>,
    context: &Context,
    node: usize,
    allowance: f64,
    random: &mut Random,
    lens: &mut MoveLens,
) -> Option<f64> {
    let side = Side::BOTH[random.below(2)];
    lens.name("leg exchange");
    lens.step(|| (tell_prices(partition, context, node, side, allowance), partition.scene(context)));
    let exchange = find(partition, context, node, side, allowance, |_| ())?;
    lens.name(if exchange.is_within_route() { "2-opt" } else { "2-opt*" });
    let told = lens.is_on().then(|| exchange.told(context, true));
    let change = partition.rewrite(exchange.apply(IS_DIRECTED), context);
    if let Some(exchange) = told {
        lens.step(|| (RuinFact::LegsExchanged { exchange, change }, partition.scene(context)));
    }
    Some(change)
}

/// Goes from the nearest neighbour outwards. `priced` hears of every exchange that is possible.
#[inline]
fn find<'a, const IS_DIRECTED: bool>(
    partition: &'a Partition<Route<IS_DIRECTED>>,
    context: &Context,
    node: usize,
    side: Side,
    allowance: f64,
    mut priced: impl FnMut(Exchange<'a>),
) -> Option<Exchange<'a>> {
    let route = partition.group_of[node];
    let own = cut_at(partition, node, side);
    for &(neighbour, edge) in context.nearest.of(node).iter().take(NEIGHBOURS) {
        let other_route = partition.group_of[neighbour];
        for side in Side::BOTH {
            let other = cut_at(partition, neighbour, side);
            let delta = match other_route == route {
                true if IS_DIRECTED => {
                    let turning = |place: usize| partition.groups[route].below[place].turning;
                    two_opt::evaluate_directed([&own, &other], turning, &context.network)
                }
                false if IS_DIRECTED => two_opt_star::evaluate_directed([&own, &other], &context.network),
                true => two_opt::evaluate([&own, &other], edge, &context.network),
                false => two_opt_star::evaluate([&own, &other], edge, &context.network),
            };
            let Some(delta) = delta else { continue };
            let exchange = || Exchange { routes: [route, other_route], cuts: [own, other], delta };
            priced(exchange());
            if delta.is_below(allowance) {
                return Some(exchange());
            }
        }
    }
    None
}

#[inline(always)]
fn cut_at<const IS_DIRECTED: bool>(
    partition: &Partition<Route<IS_DIRECTED>>,
    node: usize,
    side: Side,
) -> Cut<'_> {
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

impl Exchange<'_> {
    fn is_within_route(&self) -> bool {
        self.routes[0] == self.routes[1]
    }

    fn apply(&self, is_directed: bool) -> Vec<Rewrite> {
        let rewrite = |(route, nodes)| Rewrite { group: Some(route), nodes };
        match self.is_within_route() {
            true => vec![rewrite((self.routes[0], two_opt::apply(self.cuts.each_ref())))],
            false => {
                let apply = if is_directed { two_opt_star::apply_directed } else { two_opt_star::apply };
                self.routes.into_iter().zip(apply(self.cuts.each_ref())).map(rewrite).collect()
            }
        }
    }

    #[cold]
    fn told(&self, context: &Context, is_taken: bool) -> LegExchange {
        let depot = context.network.depot;
        let distances = &context.network.distances;
        let (cut, joined) = if distances.is_directed() {
            let joined = if self.is_within_route() { two_opt::joined } else { two_opt_star::joined };
            (self.cuts.map(|cut| cut.ends(depot)), joined(self.cuts.each_ref(), depot))
        } else {
            let cut = self.cuts.map(|cut| [cut.near_end(depot), cut.far_end(depot)]);
            (cut, [0, 1].map(|end| [cut[0][end], cut[1][end]]))
        };
        let turning = self.delta.value() - (distances.total(&joined) - distances.total(&cut));
        LegExchange {
            is_within_route: self.is_within_route(),
            cut,
            joined,
            cut_lengths: self.cuts.map(|cut| cut.length),
            joined_lengths: joined.map(|[a, b]| distances.get(a, b)),
            turning: if order::is_close(turning, 0.0) { 0.0 } else { turning },
            delta: self.delta.value(),
            is_taken,
        }
    }
}

#[cold]
fn tell_prices<const IS_DIRECTED: bool>(
    partition: &Partition<Route<IS_DIRECTED>>,
    context: &Context,
    node: usize,
    side: Side,
    allowance: f64,
) -> RuinFact {
    let mut all = Vec::new();
    find(partition, context, node, side, allowance, |exchange| {
        all.push(exchange.told(context, exchange.delta.is_below(allowance)));
    });
    let cheapest_first = order::rising(&all.iter().map(|exchange| exchange.delta).collect::<Vec<_>>());
    RuinFact::ExchangesPriced {
        cut: [node, cut_at(partition, node, side).far_end(context.network.depot)],
        exchanges: cheapest_first.into_iter().take(SHOWN_EXCHANGES).map(|index| all[index].clone()).collect(),
        priced: all.len(),
        allowance,
    }
}
