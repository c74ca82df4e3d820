//! Clarke and Wright's savings, on one route at a time.

use super::model::{TEXTBOOK_NODES, draft};
use crate::{
    methods::route_building::{Choice, Draft, Rule, Sequential},
    model::{
        Handles, SolverSpec,
        facts::{RouteBuildingFact, StopAddition},
        line,
    },
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "sequential-savings",
    name: "Sequential savings",
    summary: "Starts a route with the pair that saves most, and extends it at either end by the largest saving that fits, until none \
              does. Only then does it start the next, where Clarke-Wright grows all routes at once.",
    citation: "Clarke and Wright (1964), Operations Research 12(4), in the sequential version.",
    pseudocode: &[
        line("while a customer is left:", &[]),
        line("  start a route with the pair that saves most", &["pair-seeded"]),
        line("  while a customer fits at one of its ends:", &[]),
        line("    add the one that saves most", &["end-extended"]),
        line("  close the route", &["route-closed"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: TEXTBOOK_NODES,
    handles: Handles::ALL,
    families: &["routeConstruction"],
    ..SolverSpec::construction(|setup| Ok(Sequential::start(Savings, draft(setup.instance))))
};

/// Ranks after every saving that is not negative.
const ALONE: f64 = 1.0;

struct Savings;

/// d(i, depot), d(depot, j) and d(i, j).
fn terms(Draft { data, .. }: &Draft, [i, j]: [usize; 2]) -> [f64; 3] {
    [[i, data.depot], [data.depot, j], [i, j]].map(|[from, to]| data.distances.get(from, to))
}

/// None if it is negative.
fn saving(draft: &Draft, pair: [usize; 2]) -> Option<f64> {
    let [home, out, between] = terms(draft, pair);
    Some(home + out - between).filter(|&saving| saving >= 0.0 && draft.data.distances.is_real(between))
}

/// The edge by which a customer joins an end of the route.
fn link(draft: &Draft, node: usize, place: usize) -> [usize; 2] {
    let [before, after] = draft.gap(place);
    if place == 0 { [node, after] } else { [before, node] }
}

/// A new route through two customers, if they fit and save.
fn seed(draft @ Draft { data, limit, .. }: &Draft, [i, j]: [usize; 2]) -> Option<Choice> {
    let duration = || {
        data.distances.total(&[[data.depot, i], [i, j], [j, data.depot]])
            + limit.service_time(i)
            + limit.service_time(j)
    };
    let fits = data.fits(data.demands[i] + data.demands[j]) && (!limit.is_set() || limit.allows(duration()));
    Some(Choice { partner: Some(i), ..Choice::new(j, 0, -saving(draft, [i, j]).filter(|_| fits)?) })
}

fn larger(best: Choice, next: Choice) -> Choice {
    if next.rank < best.rank { next } else { best }
}

impl Rule for Savings {
    fn places(&self, draft: &Draft) -> Vec<usize> {
        if draft.open.is_empty() { vec![0] } else { vec![draft.open.visits.len(), 0] }
    }

    fn evaluate(&self, draft: &Draft, node: usize, place: usize) -> Option<Choice> {
        if !draft.open.is_empty() {
            return Some(Choice::new(node, place, -saving(draft, link(draft, node, place))?));
        }
        let is_directed = draft.data.distances.is_directed();
        let partners = draft.waiting.iter().filter(|&&other| other < node || is_directed && other > node);
        let best = partners.filter_map(|&other| seed(draft, [other, node])).reduce(larger);
        best.or(Some(Choice::new(node, place, ALONE)))
    }

    fn score(&self, _: &Draft, choice: Choice) -> f64 {
        if choice.rank < 0.0 { -choice.rank } else { 0.0 }
    }

    fn fact(&self, draft: &Draft, choice: Choice, mut stop: StopAddition) -> RouteBuildingFact {
        if draft.open.is_empty() {
            stop.rivals.retain(|rival| rival.between[0] != draft.data.depot);
            let pair = choice.partner.map(|partner| [partner, choice.node]);
            RouteBuildingFact::PairSeeded {
                stop,
                pair,
                terms: pair.map_or([0.0; 3], |pair| terms(draft, pair)),
            }
        } else {
            let pair = link(draft, choice.node, choice.place);
            RouteBuildingFact::EndExtended { stop, pair, terms: terms(draft, pair) }
        }
    }

    fn guess(&self, draft: &Draft, [a, b]: [usize; 2]) -> Option<Choice> {
        let is_waiting = |node: &usize| draft.waiting.contains(node);
        let both_ways = [[a, b], [b, a]].into_iter();
        if draft.open.is_empty() {
            return both_ways
                .filter(|pair| pair.iter().all(is_waiting))
                .filter_map(|pair| seed(draft, pair))
                .reduce(larger);
        }
        let node = [a, b].into_iter().find(is_waiting)?;
        let is_meant = |&place: &usize| both_ways.clone().any(|pair| pair == link(draft, node, place));
        self.places(draft)
            .into_iter()
            .filter(is_meant)
            .filter_map(|place| self.evaluate(draft, node, place))
            .reduce(larger)
    }
}
