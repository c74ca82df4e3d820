//! Always on to the nearest customer that the vehicle can still serve.

use super::model::draft;
use crate::{
    methods::route_building::{Choice, Draft, Rule, Sequential},
    model::{
        Handles, SolverSpec,
        facts::{RouteBuildingFact, StopAddition},
        line,
    },
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "nearest-neighbour",
    name: "Nearest neighbour",
    summary: "Sends a vehicle on to the nearest customer that still fits, and home when none does. The last vehicles must fetch \
              the customers that the others have passed by.",
    citation: "The rule for tours in Rosenkrantz, Stearns and Lewis (1977), SIAM Journal on Computing 6(3), with a capacity.",
    pseudocode: &[
        line("while a customer is left:", &[]),
        line("  if any fits: go to the nearest that does", &["drove-on"]),
        line("  else: go home, and take a new vehicle", &["route-closed"]),
        line("return the routes", &["finished"]),
    ],
    handles: Handles::ALL,
    families: &["routeConstruction"],
    ..SolverSpec::construction(|setup| Ok(Sequential::start(Nearest, draft(setup.instance))))
};

struct Nearest;

impl Rule for Nearest {
    fn places(&self, draft: &Draft) -> Vec<usize> {
        vec![draft.open.visits.len()]
    }

    /// It goes home sooner than take an edge that is missing.
    fn evaluate(&self, draft: &Draft, node: usize, place: usize) -> Option<Choice> {
        let distance = draft.data.distances.get_inline(draft.gap(place)[0], node);
        (place == 0 || draft.data.distances.is_real(distance)).then(|| Choice::new(node, place, distance))
    }

    fn fact(&self, _: &Draft, _: Choice, stop: StopAddition) -> RouteBuildingFact {
        RouteBuildingFact::DroveOn { stop }
    }

    fn guess(&self, draft: &Draft, [a, b]: [usize; 2]) -> Option<Choice> {
        let place = draft.open.visits.len();
        let is_next_leg =
            |&[from, to]: &[usize; 2]| from == draft.gap(place)[0] && draft.waiting.contains(&to);
        self.evaluate(draft, [[a, b], [b, a]].into_iter().find(is_next_leg)?[1], place)
    }
}
