//! A move of any operator, on the routes of a plan.

use super::{Plan, plan::Rewritten};
use crate::{
    methods::route_moves::{
        Cut, Exchange, Side, or_opt::OrOpt, relocate::Relocate, swap::Swap, three_opt::ThreeOpt, two_opt,
        two_opt_star,
    },
    model::facts::{Breach, PricedMove, RouteOperator, WeightedEdge},
};

type Legs = Vec<[usize; 2]>;

#[derive(Clone, Copy)]
pub enum Move {
    TwoOpt {
        route: usize,
        legs: [usize; 2],
    },
    OrOpt {
        route: usize,
        shift: OrOpt,
    },
    /// On a tour, Or-opt of a string that holds the start. Seen from there, all the rest has moved.
    OrOptOfStart {
        rejoining: ThreeOpt,
    },
    ThreeOpt {
        route: usize,
        rejoining: ThreeOpt,
    },
    Relocate {
        routes: [usize; 2],
        relocation: Relocate,
    },
    Swap {
        routes: [usize; 2],
        swap: Swap,
    },
    /// The first route's head is joined to the second's tail or, if `joins_heads`, to its head.
    TwoOptStar {
        routes: [usize; 2],
        legs: [usize; 2],
        joins_heads: bool,
    },
}

impl Plan {
    #[inline]
    pub(super) fn pair(&self, routes: [usize; 2]) -> [&[usize]; 2] {
        [&self.routes[routes[0]].stops, &self.routes[routes[1]].stops]
    }

    #[inline]
    pub(super) fn cuts(&self, routes: [usize; 2], legs: [usize; 2], is_same_side: bool) -> [Cut<'_>; 2] {
        let side = if is_same_side { Side::After } else { Side::Before };
        [
            self.routes[routes[0]].cut(legs[0], Side::After, &self.network),
            self.routes[routes[1]].cut(legs[1], side, &self.network),
        ]
    }
}

impl Move {
    /// The new routes. O(n).
    pub fn apply(self, plan: &Plan) -> Rewritten {
        let both = |routes: [usize; 2], stops: [Vec<usize>; 2]| routes.into_iter().zip(stops).collect();
        match self {
            Self::TwoOpt { route, legs } => {
                vec![(route, two_opt::apply(plan.cuts([route; 2], legs, true).each_ref()))]
            }
            Self::OrOpt { route, shift } => vec![(route, shift.apply(&plan.routes[route].stops))],
            Self::OrOptOfStart { rejoining } => Self::ThreeOpt { route: 0, rejoining }.apply(plan),
            Self::ThreeOpt { route, rejoining } => vec![(route, rejoining.apply(&plan.routes[route].stops))],
            Self::Relocate { routes, relocation } => both(routes, relocation.apply(plan.pair(routes))),
            Self::Swap { routes, swap } => both(routes, swap.apply(plan.pair(routes))),
            Self::TwoOptStar { routes, legs, joins_heads } => {
                let apply = if joins_heads { two_opt_star::apply } else { two_opt_star::apply_directed };
                both(routes, apply(plan.cuts(routes, legs, joins_heads).each_ref()))
            }
        }
    }

    /// The limit that it would break. O(1), or O(n) with a limit on duration.
    pub fn breach(self, plan: &Plan) -> Option<Breach> {
        let demand = |route: usize, place: usize| plan.network.demands[plan.routes[route].stops[place]];
        let load = match self {
            Self::Relocate { routes: [from, to], relocation } => {
                plan.routes[to].load() + demand(from, relocation.place)
            }
            Self::Swap { routes: [first, second], swap } => {
                let shifted = demand(first, swap.places[0]) - demand(second, swap.places[1]);
                (plan.routes[first].load() - shifted).max(plan.routes[second].load() + shifted)
            }
            Self::TwoOptStar { routes, legs, joins_heads } => {
                two_opt_star::heavier_load(plan.cuts(routes, legs, joins_heads).each_ref())
            }
            _ => 0.0,
        };
        if plan.network.fits(load) { plan.overtime(|| self.apply(plan)) } else { Some(Breach::Load { load }) }
    }

    fn legs(self, plan: &Plan) -> [Legs; 2] {
        fn listed<const LEGS: usize>(Exchange { out, into }: Exchange<LEGS>) -> [Legs; 2] {
            [out.to_vec(), into.to_vec()]
        }
        let depot = plan.network.depot;
        let of_cuts = |cuts: [Cut; 2], into| listed(Exchange { out: cuts.map(|cut| cut.ends(depot)), into });
        match self {
            Self::TwoOpt { route, legs } => {
                let cuts = plan.cuts([route; 2], legs, true);
                of_cuts(cuts, two_opt::joined(cuts.each_ref(), depot))
            }
            Self::OrOpt { route, shift } => listed(shift.exchange(&plan.routes[route].stops, depot)),
            Self::OrOptOfStart { rejoining } => Self::ThreeOpt { route: 0, rejoining }.legs(plan),
            Self::ThreeOpt { route, rejoining } => {
                listed(rejoining.exchange(&plan.routes[route].stops, depot))
            }
            Self::Relocate { routes, relocation } => listed(relocation.exchange(plan.pair(routes), depot)),
            Self::Swap { routes, swap } => listed(swap.exchange(plan.pair(routes), depot)),
            Self::TwoOptStar { routes, legs, joins_heads } => {
                let cuts = plan.cuts(routes, legs, joins_heads);
                of_cuts(cuts, two_opt_star::joined_ends(cuts.each_ref(), depot))
            }
        }
    }

    /// The edges that go and those that come, without any that do both. There are none if the solution stays as it is.
    pub fn edges(self, plan: &Plan) -> [Legs; 2] {
        let [mut out, mut into] = self.legs(plan);
        into.retain(|&[a, b]| a != b);
        out.retain(|&leg| {
            let returning = into.iter().position(|&other| plan.key(other) == plan.key(leg));
            leg[0] != leg[1] && returning.map(|index| into.remove(index)).is_none()
        });
        [out, into]
    }

    pub fn priced(self, plan: &Plan, delta: f64, breach: Option<Breach>) -> PricedMove {
        let stop = |route: usize, place: usize| plan.routes[route].stops[place];
        let (operator, stops) = match self {
            Self::TwoOpt { route, legs } => {
                (RouteOperator::TwoOpt, vec![stop(route, legs[0]), stop(route, legs[1] - 1)])
            }
            Self::OrOpt { route, shift } => {
                (RouteOperator::OrOpt, plan.routes[route].stops[shift.string()].to_vec())
            }
            Self::OrOptOfStart { rejoining: ThreeOpt { legs: [first, _, last], .. } } => {
                let stops = &plan.routes[0].stops;
                (RouteOperator::OrOpt, [&stops[last..], &[plan.network.depot], &stops[..first]].concat())
            }
            Self::ThreeOpt { .. } => (RouteOperator::ThreeOpt, Vec::new()),
            Self::Relocate { routes, relocation } => {
                (RouteOperator::Relocate, vec![stop(routes[0], relocation.place)])
            }
            Self::Swap { routes, swap } => {
                (RouteOperator::Swap, vec![stop(routes[0], swap.places[0]), stop(routes[1], swap.places[1])])
            }
            Self::TwoOptStar { .. } => (RouteOperator::TwoOptStar, Vec::new()),
        };
        let weighted =
            |edge: [usize; 2]| WeightedEdge { edge, length: plan.network.distances.get(edge[0], edge[1]) };
        let [out, into] = self.edges(plan).map(|legs| legs.into_iter().map(weighted).collect());
        PricedMove { operator, stops, out, into, delta, breach }
    }
}
