//! When each stop is reached, for the page and for a terminal.

use crate::{
    model::{Call, Document, Drawing, Figure, Instance, Solution, Timing},
    problems::common::{drawing, printing},
};

/// A vehicle leaves as the depot opens. The last call is at the depot; an open route gets there in no time.
fn calls(document: &Document, route: &[usize]) -> Vec<Call> {
    let (mut last, mut time) = (document.depot, document.window(document.depot)[0]);
    let call = |&node: &usize| {
        let arrival = time + document.travel_time(std::mem::replace(&mut last, node), node);
        let start = arrival.max(document.window(node)[0]);
        time = start + if node == document.depot { 0.0 } else { document.service_time(node) };
        Call { node, arrival, start, end: time }
    };
    route.iter().chain([&document.depot]).map(call).collect()
}

pub fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let mut drawing = drawing::routes(instance, solution);
    drawing.schedule =
        solution.routes().unwrap_or_default().iter().map(|route| calls(instance.document(), route)).collect();
    let value = drawing.schedule.iter().flatten().fold(0.0, |sum, call| sum + call.start - call.arrival);
    drawing.figures.push(Figure { name: "waiting", value });
    drawing
}

/// With a clock or travel times, each route is followed by its arrivals.
pub fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let (document, headings) = (instance.document(), printing::routes(instance, solution));
    if document.timing == Timing::default() {
        return headings;
    }
    let line = |call: Call| {
        let [arrival, start] = [call.arrival, call.start].map(|time| document.timing.show(time));
        let wait = if start == arrival { String::new() } else { format!(", waits until {start}") };
        printing::line("", &format!("{arrival}  {}{wait}", document.label(call.node)))
    };
    let lines = |(heading, route): (String, &Vec<usize>)| {
        let calls = calls(document, route).into_iter().take(route.len() + usize::from(!document.fleet.open));
        std::iter::once(heading).chain(calls.map(line))
    };
    headings.into_iter().zip(solution.routes().unwrap_or_default()).flat_map(lines).collect()
}
