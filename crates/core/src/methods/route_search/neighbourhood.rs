//! Every move of the operators that are switched on. Each move belongs to one stop, so a piece of work is one stop's moves.

use super::{Plan, moves::Move};
use crate::{
    methods::route_moves::{
        or_opt::{LONGEST_STRING, OrOpt},
        relocate::Relocate,
        swap::Swap,
        three_opt::{Reconnection, ThreeOpt},
        two_opt, two_opt_star,
    },
    model::{Param, Settings, facts::RouteOperator},
};

pub const TWO_OPT: Param = Param::switch("two-opt", "2-opt", true).help("Reverses a stretch of stops.");
pub const OR_OPT: Param = Param::switch("or-opt", "Or-opt", true)
    .help("Moves a string of one to three stops, either way round, to another place in its own round trip.");
pub const RELOCATE: Param =
    Param::switch("relocate", "Relocate", true).help("Moves a customer to another route.");
pub const SWAP: Param =
    Param::switch("swap", "Swap", true).help("Lets two customers of different routes change places.");
pub const TWO_OPT_STAR: Param =
    Param::switch("two-opt-star", "2-opt*", true).help("Cuts two routes, and lets them exchange their ends.");

/// Hears of each move, with its change in cost.
type Visitor<'a> = &'a mut dyn FnMut(Move, f64);

#[derive(Clone)]
pub struct Neighbourhood {
    /// In the order in which a stop's moves are tried.
    pub operators: Vec<RouteOperator>,
}

impl Neighbourhood {
    fn of(switches: &[(RouteOperator, bool)]) -> Self {
        Self {
            operators: switches.iter().filter(|(_, is_on)| *is_on).map(|&(operator, _)| operator).collect(),
        }
    }

    pub fn on_routes(settings: &Settings) -> Self {
        Self::of(&[
            (RouteOperator::TwoOpt, settings.is_on(TWO_OPT.key)),
            (RouteOperator::OrOpt, settings.is_on(OR_OPT.key)),
            (RouteOperator::Relocate, settings.is_on(RELOCATE.key)),
            (RouteOperator::Swap, settings.is_on(SWAP.key)),
            (RouteOperator::TwoOptStar, settings.is_on(TWO_OPT_STAR.key)),
        ])
    }

    /// A tour that is 3-optimal is 2-optimal too, so 3-opt brings 2-opt with it.
    pub fn on_a_tour(two_opt: bool, or_opt: bool, three_opt: bool) -> Self {
        Self::of(&[
            (RouteOperator::TwoOpt, two_opt || three_opt),
            (RouteOperator::OrOpt, or_opt),
            (RouteOperator::ThreeOpt, three_opt),
        ])
    }

    /// O(n), or O(n²) with 3-opt.
    pub fn visit(&self, plan: &Plan, node: usize, visit: Visitor) {
        let [route, place] = plan.position(node);
        for operator in &self.operators {
            let moves = match operator {
                RouteOperator::TwoOpt => reversals,
                RouteOperator::OrOpt => shifts,
                RouteOperator::ThreeOpt => rejoinings,
                RouteOperator::Relocate => relocations,
                RouteOperator::Swap => swaps,
                RouteOperator::TwoOptStar => crossings,
            };
            moves(plan, route, place, visit);
        }
    }
}

/// Of the stretches that start here.
fn reversals(plan: &Plan, route: usize, place: usize, visit: Visitor) {
    let own = &plan.routes[route];
    let to_last = |from: usize| own.turning(from..own.stops.len());
    for end in place + 2..=own.stops.len() {
        let cuts = plan.cuts([route; 2], [place, end], true);
        if let Some(delta) = two_opt::evaluate(cuts.each_ref(), to_last, &plan.network) {
            visit(Move::TwoOpt { route, legs: [place, end] }, delta.value());
        }
    }
}

/// Of the strings that start here and, on a tour, of those that hold the start and end just before.
fn shifts(plan: &Plan, route: usize, first: usize, visit: Visitor) {
    let (own, depot, distances) = (&plan.routes[route], plan.network.depot, &plan.network.distances);
    let (stops, turning) = (&own.stops, |places| own.turning(places));
    for count in 1..=LONGEST_STRING.min(stops.len() - first) {
        for leg in (0..first).chain(first + count + 1..=stops.len()) {
            for &is_reversed in &[false, true][..count.min(2)] {
                let shift = OrOpt { first, count, leg, is_reversed };
                visit(Move::OrOpt { route, shift }, shift.evaluate(stops, depot, turning, distances));
            }
        }
    }
    let room = if plan.is_tour { LONGEST_STRING.saturating_sub(first) } else { 0 };
    for last in (0..room).map(|before_start| stops.len().saturating_sub(before_start)) {
        for middle in first + 1..last {
            for reconnection in [Reconnection::Swapped, Reconnection::BothReversed] {
                let rejoining = ThreeOpt { legs: [first, middle, last], reconnection };
                visit(Move::OrOptOfStart { rejoining }, rejoining.evaluate(stops, depot, turning, distances));
            }
        }
    }
}

/// Whose first cut lies before this stop.
fn rejoinings(plan: &Plan, route: usize, first: usize, visit: Visitor) {
    let (own, depot, distances) = (&plan.routes[route], plan.network.depot, &plan.network.distances);
    for middle in first + 1..own.stops.len() {
        for last in middle + 1..=own.stops.len() {
            for reconnection in Reconnection::ALL {
                let rejoining = ThreeOpt { legs: [first, middle, last], reconnection };
                let delta = rejoining.evaluate(&own.stops, depot, |places| own.turning(places), distances);
                visit(Move::ThreeOpt { route, rejoining }, delta);
            }
        }
    }
}

fn relocations(plan: &Plan, route: usize, place: usize, visit: Visitor) {
    for other in (0..plan.routes.len()).filter(|&other| other != route) {
        let routes = [route, other];
        for leg in 0..=plan.routes[other].stops.len() {
            let relocation = Relocate { place, leg };
            let delta = relocation.evaluate(plan.pair(routes), plan.network.depot, &plan.network.distances);
            visit(Move::Relocate { routes, relocation }, delta);
        }
    }
}

/// With the stops of later routes.
fn swaps(plan: &Plan, route: usize, place: usize, visit: Visitor) {
    for other in route + 1..plan.routes.len() {
        let routes = [route, other];
        for other_place in 0..plan.routes[other].stops.len() {
            let swap = Swap { places: [place, other_place] };
            let delta = swap.evaluate(plan.pair(routes), plan.network.depot, &plan.network.distances);
            visit(Move::Swap { routes, swap }, delta);
        }
    }
}

/// Of the leg after this stop, and of that before a route's first, with the legs of later routes. Joining two heads
/// turns one round, so it is left out where directions differ.
fn crossings(plan: &Plan, route: usize, place: usize, visit: Visitor) {
    let forms = if plan.network.distances.is_directed() { &[false][..] } else { &[false, true] };
    for leg in if place == 0 { 0 } else { place + 1 }..=place + 1 {
        for other in route + 1..plan.routes.len() {
            for other_leg in 0..=plan.routes[other].stops.len() {
                for &joins_heads in forms {
                    let (routes, legs) = ([route, other], [leg, other_leg]);
                    let delta = two_opt_star::evaluate(
                        plan.cuts(routes, legs, joins_heads).each_ref(),
                        &plan.network,
                    );
                    visit(Move::TwoOptStar { routes, legs, joins_heads }, delta.value());
                }
            }
        }
    }
}
