//! Whether each customer can be served in time at all, and whether distances and times are in units that fit.

use crate::{
    error::{Error, Result, brief},
    graph::Metric,
    limits,
    methods::savings::SLACK,
    model::{Document, TimeUnit},
};

/// Every customer must be in time for a vehicle that goes there alone.
pub fn check(document: &Document) -> Result<()> {
    let Some((node, fault)) = document.customers().find_map(|node| Some((node, fault(document, node)?)))
    else {
        return Ok(());
    };
    let cause = format!("A vehicle that serves only node {} {fault}.", document.label(node));
    let timing = &document.timing;
    Err(match (least_speed(document).filter(|_| timing.matrix.is_empty()), timing.speed) {
        (None, _) => Error::new(cause, "Widen the window, or shorten the service or the way."),
        (Some(least), Some(_)) => {
            Error::new(cause, format!("Give a speed of at least {least}, or widen the window.")).asking("speed", Vec::new())
        }
        (Some(least), None) => Error::new(
            format!("{cause} Without a speed, travel takes as long as its distance."),
            format!("Give the speed, as the distance an hour: at least {least}. Or move the node closer to the depot."),
        )
        .asking("speed", Vec::new()),
    })
}

fn fault(document: &Document, node: usize) -> Option<String> {
    let (depot, timing) = (document.depot, &document.timing);
    let ([opens, closes], [ready, due]) = (document.window(depot), document.window(node));
    let arrival = opens + document.travel_time(depot, node);
    let back = arrival.max(ready) + document.service_time(node) + document.travel_time(node, depot);
    let ending = if document.fleet.open { "is done" } else { "is back" };
    if arrival > due * SLACK {
        Some(format!(
            "reaches it at {}, after its window closes at {}",
            timing.show_late(arrival),
            timing.show(due)
        ))
    } else if back > closes * SLACK {
        Some(format!(
            "{ending} at {}, after the depot closes at {}",
            timing.show_late(back),
            timing.show(closes)
        ))
    } else {
        None
    }
}

/// The lowest whole speed at which all customers are in time. None if no speed would do.
fn least_speed(document: &Document) -> Option<f64> {
    let [opens, closes] = document.window(document.depot);
    let mut least: f64 = 1.0;
    for node in document.customers() {
        let ([ready, due], service) = (document.window(node), document.service_time(node));
        let (there, home) = (document.leg(document.depot, node), document.leg(node, document.depot));
        let ways = [
            (there, due - opens),
            (home, closes - ready - service),
            (there + home, closes - opens - service),
        ];
        for (length, time) in ways {
            if time < 0.0 {
                return None;
            }
            least = least.max(length * document.timing.units_an_hour() / time);
        }
    }
    Some(least.ceil()).filter(|&speed| speed <= limits::MAGNITUDE)
}

/// A warning where the reading of travel times is a guess.
pub fn doubt_about_units(document: &Document) -> Option<String> {
    const LONGEST_DAY: f64 = 72.0;
    let timing = &document.timing;
    let ends = document.windows.iter().flatten().copied().filter(|&time| time < limits::MAGNITUDE);
    let latest = ends.reduce(f64::max)?;
    let is_geographic = document.metric == Metric::GreatCircle;
    match (timing.speed, timing.unit) {
        (Some(speed), None) if latest > LONGEST_DAY => Some(format!(
            "With a speed, times are taken as hours, and the windows run to {latest}. If they are minutes, use --speed {}.",
            brief(speed / 60.0)
        )),
        (None, unit) if timing.matrix.is_empty() && (is_geographic || unit.is_some()) => {
            let length = if is_geographic { "kilometre" } else { "unit of distance" };
            let time = match unit {
                Some(TimeUnit::Hours) => "an hour",
                Some(TimeUnit::Minutes) => "a minute",
                Some(TimeUnit::Seconds) => "a second",
                None => "one unit of time",
            };
            Some(format!(
                "No speed is given, so a {length} takes {time}. Set the distance an hour with --speed."
            ))
        }
        _ => None,
    }
}
