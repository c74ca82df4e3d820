//! Cluster first, route second: a ray turns about the depot, and the customers that it meets fill one vehicle after another.

use super::model::{TEXTBOOK_NODES, draft};
use crate::{
    error::Result,
    methods::route_building::{Choice, Draft, Rule, Sequential, two_opt},
    model::{
        Handles, Observer, Param, Progress, Setup, SolverSpec, Stepper,
        facts::{RouteBuildingFact, StopAddition, SweepRay},
        line,
    },
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "sweep",
    name: "Sweep",
    summary: "Turns a ray about the depot. The customers that it meets fill one vehicle, and the first that does not fit starts the \
              next. Without coordinates, the angles are those of the map, which is laid out from the distances.",
    citation: "Gillett and Miller (1974), Operations Research 22(2), without their exchanges between neighbouring routes.",
    params: &[
        Param::number("angle", "First angle", 0.0, [0.0, 360.0], 5.0)
            .help("Where the ray starts, in degrees anticlockwise from the east."),
        Param::switch("clockwise", "Clockwise", false).help("Which way the ray turns."),
        Param::choice("order", "Order of stops", "insertion", &["insertion", "angle"])
            .help("Whether a customer goes to the cheapest place in its route, or to the end."),
        Param::switch("two-opt", "2-opt on each route", true).help("Whether a full route is then improved."),
    ],
    pseudocode: &[
        line("turn the ray from customer to customer:", &[]),
        line("  if it does not fit:", &[]),
        line("    shorten the full route by 2-opt", &["route-reordered"]),
        line("    take a new vehicle", &["route-closed"]),
        line("  put it into the vehicle's route", &["ray-met"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: TEXTBOOK_NODES,
    handles: Handles::ALL,
    families: &["routeConstruction"],
    ..SolverSpec::construction(start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (mut draft, positions) = (draft(setup.instance), setup.instance.positions());
    let first_angle = setup.settings.number("angle");
    let sense = if setup.settings.is_on("clockwise") { -1.0 } else { 1.0 };
    let [x, y] = positions[draft.data.depot];
    let turn_to = |at: &[f64; 2]| {
        let turn = sense * (libm::atan2(at[1] - y, at[0] - x).to_degrees() - first_angle);
        // Rounded, so that customers in one line are tied, and one on the first ray is not met a whole turn later.
        ((turn + 720.0) * 1e9).round() % 360e9 / 1e9
    };
    let turns: Vec<_> = positions.iter().map(turn_to).collect();
    let reach = |node: usize| draft.data.distances.get(draft.data.depot, node);
    let mut order = draft.waiting.clone();
    order.sort_by(|&a, &b| turns[a].total_cmp(&turns[b]).then(reach(a).total_cmp(&reach(b))));
    draft.waiting.clone_from(&order);
    let inserts = setup.settings.text("order") == "insertion";
    let improves = setup.settings.is_on("two-opt");
    Ok(Sequential::start(Sweep { turns, order, first_angle, sense, inserts, improves }, draft))
}

struct Sweep {
    /// How far the ray turns to each node, in degrees.
    turns: Vec<f64>,
    /// The customers as it meets them: of those in one line, the nearest first.
    order: Vec<usize>,
    first_angle: f64,
    /// 1 for anticlockwise, and else −1.
    sense: f64,
    inserts: bool,
    improves: bool,
}

impl Sweep {
    fn direction(&self, turn: f64) -> f64 {
        self.first_angle + self.sense * turn
    }

    fn ray_to(&self, draft: &Draft, node: usize) -> SweepRay {
        let met = self.order.len() - draft.waiting.len();
        let first = if draft.open.is_empty() { node } else { self.order[met - draft.open.visits.len()] };
        // After a route is closed, the ray already rests on the customer that did not fit.
        let from = match met {
            0 => 0.0,
            _ if draft.open.is_empty() => self.turns[node],
            _ => self.turns[self.order[met - 1]],
        };
        let [sector, from, to] = [self.turns[first], from, self.turns[node]].map(|turn| self.direction(turn));
        SweepRay { sector, from, to }
    }
}

impl Rule for Sweep {
    fn candidates<'a>(&self, draft: &'a Draft) -> &'a [usize] {
        &draft.waiting[..draft.waiting.len().min(1)]
    }

    /// Of equal places, the last.
    fn places(&self, draft: &Draft) -> Vec<usize> {
        let end = draft.open.visits.len();
        (if self.inserts { 0 } else { end }..=end).rev().collect()
    }

    fn evaluate(&self, draft: &Draft, node: usize, place: usize) -> Option<Choice> {
        Some(Choice { rank: self.turns[node], ..Choice::new(node, place, draft.detour(node, place)) })
    }

    fn fact(&self, draft: &Draft, choice: Choice, stop: StopAddition) -> RouteBuildingFact {
        RouteBuildingFact::RayMet { stop, ray: self.ray_to(draft, choice.node), detour: choice.price }
    }

    /// The edge is the ray.
    fn guess(&self, draft: &Draft, edge: [usize; 2]) -> Option<Choice> {
        let node =
            edge.into_iter().find(|node| draft.waiting.contains(node) && edge.contains(&draft.data.depot))?;
        self.evaluate(draft, node, draft.open.visits.len())
    }

    fn reordering(&self, draft: &Draft) -> Option<Vec<usize>> {
        let stops = self.improves.then(|| draft.open.nodes())?;
        let mut descent = two_opt::descent_on(&draft.data, stops.clone(), "");
        while descent.advance(&mut Observer::deaf()) == Progress::Working {}
        Some(two_opt::stops_of(&*descent)).filter(|reordered| *reordered != stops)
    }

    fn ray(&self, draft: &Draft) -> Option<SweepRay> {
        Some(self.ray_to(draft, *draft.waiting.first().or(self.order.last())?))
    }
}
