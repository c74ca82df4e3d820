//! The local move on routes. It cuts a leg at a customer and one at a neighbour, and joins the two: 2-opt within a route,
//! 2-opt* between two. Strings are too short to do either to a long route.
//!
//! ```text
//! … a → b …   become   … a → d …   or, turned,   … a → c …
//! … c → d …            … c → b …                 … b → d …
//! ```

use super::{context::Context, plan::Plan};
use crate::{
    methods::annealing::MoveLens,
    model::facts::{LegExchange, RuinFact},
    order,
    random::Random,
};

const NEIGHBOURS: usize = 10;
const SHOWN_EXCHANGES: usize = 5;

#[derive(Clone, Copy)]
struct Exchange {
    /// The stops at which the two cut legs start. Within a route, the earlier comes first.
    cuts: [u32; 2],
    is_turned: bool,
    /// The change in length.
    delta: f64,
}

/// Makes the first exchange that adds less than the allowance, if there is one, and returns the change in cost.
pub fn attempt(
    plan: &mut Plan,
    context: &Context,
    node: u32,
    allowance: f64,
    random: &mut Random,
    lens: &mut MoveLens,
) -> Option<f64> {
    let cuts_behind = random.below(2) == 0;
    lens.name("leg exchange");
    lens.step(|| (tell_prices(plan, context, node, cuts_behind, allowance), plan.scene(context)));
    let exchange = find(plan, context, node, cuts_behind, allowance, &mut |_| true)?;
    lens.name(if exchange.is_within_route(plan) { "2-opt" } else { "2-opt*" });
    let told = lens.is_on().then(|| exchange.told(plan, context, node, true));
    exchange.apply(plan, context);
    let change = plan.change(context);
    if let Some(exchange) = told {
        lens.step(|| (RuinFact::LegsExchanged { exchange, change }, plan.scene(context)));
    }
    Some(change)
}

/// Goes from the nearest neighbour outwards, through the exchanges that are possible and add less than `bound`, until
/// one `is_taken`.
fn find(
    plan: &Plan,
    context: &Context,
    node: u32,
    cuts_behind: bool,
    bound: f64,
    is_taken: &mut dyn FnMut(Exchange) -> bool,
) -> Option<Exchange> {
    let own = plan.stop(node);
    let (cut, far) = if cuts_behind { (node, own.next) } else { (own.previous, own.previous) };
    let (cut_length, far) = (plan.stop(cut).leg, plan.stop(far).node);
    let is_directed = context.network.distances.is_directed();
    for &(neighbour, edge) in context.nearest.of(node as usize).iter().take(NEIGHBOURS) {
        let neighbour = neighbour as u32;
        if !plan.is_present(neighbour) || neighbour == own.next || neighbour == own.previous {
            continue;
        }
        let other = plan.stop(neighbour);
        for (other_cut, other_far, is_behind) in
            [(other.previous, other.previous, false), (neighbour, other.next, true)]
        {
            let delta = edge + context.distance(far, plan.stop(other_far).node)
                - cut_length
                - plan.stop(other_cut).leg;
            if delta >= bound && !is_directed {
                continue;
            }
            let exchange = Exchange { cuts: [cut, other_cut], is_turned: is_behind == cuts_behind, delta };
            let possible = exchange.evaluate(plan, context).filter(|exchange| exchange.delta < bound);
            if let Some(exchange) = possible.filter(|&exchange| is_taken(exchange)) {
                return Some(exchange);
            }
        }
    }
    None
}

impl Exchange {
    fn is_within_route(&self, plan: &Plan) -> bool {
        plan.stop(self.cuts[0]).route == plan.stop(self.cuts[1]).route
    }

    /// The stops of the new legs, in the direction in which they are driven if that matters.
    fn joined(&self, plan: &Plan) -> [[u32; 2]; 2] {
        let [[a, b], [c, d]] = self.cuts.map(|cut| [cut, plan.stop(cut).next]);
        if self.is_turned { [[a, c], [b, d]] } else { [[a, d], [c, b]] }
    }

    /// None if it breaks a rule. Where directions differ, it is priced anew. O(1).
    fn evaluate(mut self, plan: &Plan, context: &Context) -> Option<Self> {
        let [first, second] = self.cuts.map(|cut| plan.heads[cut as usize]);
        let mut turning = 0.0;
        if self.is_within_route(plan) {
            // The windows of a reversed stretch would all have to be checked.
            if !self.is_turned || context.windows.is_some() {
                return None;
            }
            if second.size < first.size {
                self.cuts.reverse();
            }
            let [first, last] =
                [plan.stop(self.cuts[0]).next, self.cuts[1]].map(|stop| plan.heads[stop as usize]);
            turning = last.turning - first.turning;
        } else {
            let loads = self.cuts.map(|cut| plan.route_of(cut).load);
            let load = first.load + if self.is_turned { second.load } else { loads[1] - second.load };
            let is_in_time =
                |data| self.joined(plan).iter().all(|&leg| plan.timetable.allows_leg(&plan.stops, leg, data));
            let is_possible = load.max(loads[0] + loads[1] - load) <= context.room
                && !(self.is_turned && context.keeps_directions())
                && context.windows.as_deref().is_none_or(is_in_time);
            if !is_possible {
                return None;
            }
        }
        if context.network.distances.is_directed() {
            let added = context.network.distances.total(&self.joined(plan).map(|leg| nodes_of(plan, leg)));
            self.delta = added + turning - plan.stop(self.cuts[0]).leg - plan.stop(self.cuts[1]).leg;
        }
        Some(self)
    }

    /// O(n).
    fn apply(&self, plan: &mut Plan, context: &Context) {
        let [a, c] = self.cuts;
        let [head_a, head_c] = self.cuts.map(|cut| plan.heads[cut as usize].size);
        let home_c = plan.home(plan.stop(c).route);
        // Each row of customers, and the stop behind which it goes.
        let rows: Vec<(Vec<u32>, u32)> = if self.is_within_route(plan) {
            vec![(plan.after(a).take(head_c - head_a).collect(), a)]
        } else if self.is_turned {
            vec![(plan.after(home_c).take(head_c).collect(), a), (plan.after(a).collect(), home_c)]
        } else {
            vec![(plan.after(c).collect(), a), (plan.after(a).collect(), c)]
        };
        rows.iter().flat_map(|(row, _)| row).for_each(|&customer| plan.lift(customer, context));
        for (mut row, previous) in rows {
            if self.is_turned {
                row.reverse();
            }
            plan.link_all(row.into_iter(), previous, context);
        }
    }

    /// The legs at `node` come first.
    #[cold]
    fn told(&self, plan: &Plan, context: &Context, node: u32, is_taken: bool) -> LegExchange {
        let distances = &context.network.distances;
        let [cut, joined] =
            [self.cuts.map(|cut| [cut, plan.stop(cut).next]), self.joined(plan)].map(|[one, other]| {
                if one.contains(&node) { [one, other] } else { [other, one] }.map(|leg| nodes_of(plan, leg))
            });
        let turning = self.delta - (distances.total(&joined) - distances.total(&cut));
        LegExchange {
            is_within_route: self.is_within_route(plan),
            cut,
            joined,
            cut_lengths: cut.map(|[a, b]| distances.get(a, b)),
            joined_lengths: joined.map(|[a, b]| distances.get(a, b)),
            turning: if order::is_close(turning, 0.0) { 0.0 } else { turning },
            delta: self.delta,
            is_taken,
        }
    }
}

fn nodes_of(plan: &Plan, leg: [u32; 2]) -> [usize; 2] {
    leg.map(|stop| plan.stop(stop).node as usize)
}

#[cold]
fn tell_prices(plan: &Plan, context: &Context, node: u32, cuts_behind: bool, allowance: f64) -> RuinFact {
    let mut all = Vec::new();
    find(plan, context, node, cuts_behind, f64::INFINITY, &mut |exchange| {
        all.push(exchange.told(plan, context, node, exchange.delta < allowance));
        exchange.delta < allowance
    });
    let cheapest_first = order::rising(&all.iter().map(|exchange| exchange.delta).collect::<Vec<_>>());
    let far = if cuts_behind { plan.stop(node).next } else { plan.stop(node).previous };
    RuinFact::ExchangesPriced {
        cut: nodes_of(plan, [node, far]),
        exchanges: cheapest_first.into_iter().take(SHOWN_EXCHANGES).map(|index| all[index].clone()).collect(),
        priced: all.len(),
        allowance,
    }
}
