use crate::{
    model::{Instance, Solution, Verdict},
    problems::common::checking,
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let document = instance.document();
    let Solution::Tour { tour } = solution else {
        return Verdict::malformed("A solution to the travelling salesman problem is a tour.");
    };
    if let Some(violation) = document.unknown_node(tour.iter().copied()) {
        return Verdict::malformed(violation);
    }
    let cost = tour.split_first().map_or(0.0, |(&start, stops)| checking::round_trip(document, start, stops));
    let mut verdict = Verdict { cost, ..checking::coverage(document, tour.iter().copied(), None) };
    if let Some(&first) = tour.first().filter(|&&first| document.fleet.open && first != document.depot) {
        let start = document.label(document.depot);
        verdict.blame(&[first], format!("An open tour must begin at the start, node {start}."));
    }
    verdict
}
