//! Sequential insertion by Solomon's criteria I1. Without time windows they are Mole and Jameson's.
//!
//! A customer u between the stops i and j costs c₁ = α · (d(i, u) + d(u, j) − μ · d(i, j)) + (1 − α) · the delay at j.
//! Each customer has its place of the lowest c₁, and the one with the highest c₂ = λ · d(depot, u) − c₁ is inserted.

use super::{Choice, Draft, Rule};
use crate::model::{
    Param, Settings,
    facts::{InsertionPrice, RouteBuildingFact, StopAddition},
};

pub const MU: Param = Param::number("mu", "μ · replaced edge", 1.0, [0.0, 3.0], 0.1)
    .help("Weighs the edge that a customer splits. At 1, a place costs just its detour.");

pub const fn lambda(default: f64) -> Param {
    Param::number("lambda", "λ · far first", default, [0.0, 3.0], 0.1).help(
        "Rewards customers far from the depot, which are dear to leave over. At 0, the cheapest is inserted.",
    )
}

pub const fn first(options: &'static [&'static str]) -> Param {
    Param::choice("first", "Start with", "farthest", options).help("Which customer starts a new route.")
}

#[derive(Clone, Copy)]
enum Seed {
    Farthest,
    Nearest,
    Heaviest,
    EarliestDue,
}

pub struct Insertion {
    seed: Seed,
    alpha: f64,
    mu: f64,
    lambda: f64,
}

impl Insertion {
    pub fn new(settings: &Settings, alpha: f64) -> Self {
        let seed = match settings.text("first").as_str() {
            "nearest" => Seed::Nearest,
            "heaviest" => Seed::Heaviest,
            "earliest-due" => Seed::EarliestDue,
            _ => Seed::Farthest,
        };
        Self { seed, alpha, mu: settings.number("mu"), lambda: settings.number("lambda") }
    }

    /// The rule's name, the number that it goes by, and whether it wants the highest.
    fn seeding(&self, Draft { data, .. }: &Draft, node: usize) -> (&'static str, f64, bool) {
        match self.seed {
            Seed::Farthest => ("farthest", data.distances.get(data.depot, node), true),
            Seed::Nearest => ("nearest", data.distances.get(data.depot, node), false),
            Seed::Heaviest => ("heaviest", data.demands[node], true),
            Seed::EarliestDue => ("earliest-due", data.windows[node].due, false),
        }
    }

    fn price(&self, draft: &Draft, node: usize, place: usize) -> InsertionPrice {
        let (data, [before, after]) = (&draft.data, draft.gap(place));
        let lengths = [[before, node], [node, after], [before, after]].map(|[a, b]| data.distances.get(a, b));
        let delay = draft.open.legs.get(place).map_or(0.0, |leg| {
            let start = |at: usize, from: usize, departure: f64| {
                (departure + data.travel_time(from, at)).max(data.windows[at].ready)
            };
            let onward = start(node, before, leg.earliest_departure) + data.service_times[node];
            start(after, node, onward) - start(after, before, leg.earliest_departure)
        });
        let Self { alpha, mu, lambda, .. } = *self;
        let c1 = alpha * (lengths[0] + lengths[1] - mu * lengths[2]) + (1.0 - alpha) * delay;
        InsertionPrice {
            lengths,
            from_depot: data.distances.get(data.depot, node),
            delay,
            c1,
            alpha,
            mu,
            lambda,
        }
    }
}

impl Rule for Insertion {
    fn evaluate(&self, draft: &Draft, node: usize, place: usize) -> Option<Choice> {
        if draft.open.is_empty() {
            let (_, value, wants_highest) = self.seeding(draft, node);
            return Some(Choice::new(node, place, if wants_highest { -value } else { value }));
        }
        let InsertionPrice { c1, from_depot, .. } = self.price(draft, node, place);
        Some(Choice { rank: c1 - self.lambda * from_depot, ..Choice::new(node, place, c1) })
    }

    fn score(&self, draft: &Draft, choice: Choice) -> f64 {
        if draft.open.is_empty() { self.seeding(draft, choice.node).1 } else { 0.0 - choice.rank }
    }

    fn fact(
        &self,
        draft: &Draft,
        Choice { node, place, .. }: Choice,
        stop: StopAddition,
    ) -> RouteBuildingFact {
        if draft.open.is_empty() {
            RouteBuildingFact::RouteSeeded { stop, rule: self.seeding(draft, node).0 }
        } else {
            RouteBuildingFact::StopInserted { stop, price: self.price(draft, node, place) }
        }
    }
}
