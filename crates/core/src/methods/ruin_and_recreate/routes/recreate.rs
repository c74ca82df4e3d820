//! The recreation: greedy insertion with blinks. The removed customers go back one by one, each where it costs least.

use super::{
    super::{BLINK, OPENING_CHANCE, queue},
    cheapest_place::{Prepaid, Query},
    context::Context,
    plan::Plan,
    string_removal::Ruin,
};
use crate::{
    methods::annealing::MoveLens,
    model::facts::{PlaceChoice, PlaceStanding, RuinFact},
    random::Random,
};

/// Returns the change in cost of the whole move. None if it gave up, because the change could no longer stay below the
/// allowance.
#[inline]
pub fn apply(
    plan: &mut Plan,
    context: &Context,
    Ruin { removed, gaps, .. }: &mut Ruin,
    allowance: f64,
    random: &mut Random,
    lens: &mut MoveLens,
) -> Option<f64> {
    let order = queue::sort(removed, &context.network, random);
    let prepaid = prepay(plan, context, random);
    let opens = random.chance(OPENING_CHANCE);
    let blinks_at = random.below((1.0 / BLINK) as usize);
    lens.step(|| {
        let prepaid = Some(prepaid.load).filter(|&load| load > 0.0);
        (
            RuinFact::RemovedQueued { order, waiting: removed.clone(), prepaid },
            plan.scene_over_former(context),
        )
    });
    let mut change = plan.change(context);
    for (turn, &node) in removed.iter().enumerate() {
        let bound = allowance - change + 1e-9;
        let query = Query { context, plan, gaps, node, bound, prepaid, overlooked: None };
        let is_forced = opens && turn == 0;
        let mut found = if is_forced { None } else { query.cheapest() };
        let query = Query { overlooked: found.filter(|_| turn == blinks_at), ..query };
        if query.overlooked.is_some() {
            found = query.cheapest();
        }
        let choice = lens.is_on().then(|| match is_forced {
            true => PlaceChoice { places: vec![query.alone(PlaceStanding::Taken)], priced: 1 },
            false => query.choice(found),
        });
        if found.is_none() && query.price_alone() > bound {
            lens.step(|| {
                let (choice, waiting) =
                    (choice.unwrap_or_default().with_none_taken(), removed[turn..].to_vec());
                (RuinFact::CustomerStranded { node, choice, bound, waiting }, plan.scene(context))
            });
            lens.gave_up(change, || plan.solution(context));
            return None;
        }
        let place = found.unwrap_or_else(|| plan.empty_route(context));
        let (next, before) = (plan.stop(place).next, context.cost(plan.route_of(place)));
        plan.link(node as u32, place, context);
        plan.retime(place, next, context);
        let added = context.cost(plan.route_of(place)) - before;
        change += added;
        let waiting = &removed[turn + 1..];
        if let Some(choice) = choice {
            lens.step(|| {
                let waiting = waiting.to_vec();
                (
                    RuinFact::CustomerReinserted { node, choice, is_forced, change: added, waiting },
                    plan.scene(context),
                )
            });
        }
        if change > allowance && !waiting.is_empty() {
            lens.gave_up(change, || plan.solution(context));
            return None;
        }
    }
    Some(change)
}

/// In a mixed fleet, half the time gives a ruined or a new route a random vehicle.
fn prepay(plan: &mut Plan, context: &Context, random: &mut Random) -> Prepaid {
    let Some(vehicles) = context.vehicles.as_ref().filter(|_| random.chance(0.5)) else {
        return Prepaid::default();
    };
    let ruined = plan.touched.get(random.below(plan.touched.len() + 1)).map(|&(route, _)| route);
    let route = ruined.unwrap_or_else(|| {
        let home = plan.empty_route(context);
        plan.stop(home).route
    });
    plan.touch(route);
    Prepaid { route, load: vehicles.any_capacity(random) }
}
