//! Solution files: CVRPLIB's `.sol`, TSPLIB's `.tour` and Branchline's JSON.

use super::{
    saved::json_error,
    text::{self, Line},
    tsplib_sections::Sections,
};
use crate::{
    error::{Error, Result, brief},
    model::{Instance, Solution},
};
use serde::Deserialize;

#[derive(Debug, Clone, PartialEq, Deserialize)]
#[non_exhaustive]
pub struct SolutionFile {
    pub solution: Solution,
    /// What the file claims; the checker may find otherwise.
    pub cost: Option<f64>,
}

fn starts_with(line: &Line, word: &str) -> bool {
    line.text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
}

fn is_route(line: &Line) -> bool {
    starts_with(line, "route")
        && line.text[5..].trim_start().starts_with(|c: char| c == '#' || c.is_ascii_digit())
        && line.text.contains(':')
}

fn is_tour(text: &str) -> bool {
    text::lines(text).any(|line| starts_with(&line, "TOUR_SECTION"))
}

pub(crate) fn is_solution(text: &str) -> bool {
    let has = |key: &str| text.contains(&format!("\"{key}\""));
    // A record of customers may well have a field of this name.
    let is_order = has("solution") || text.split('"').nth(1) == Some("order") && !has("x");
    let is_json = text.trim_start().starts_with('{')
        && !has("branchline")
        && !has("features")
        && Solution::FIELDS.iter().any(|&field| has(field) && (field != "order" || is_order));
    is_json || is_tour(text) || text::lines(text).any(|line| is_route(&line))
}

/// Reads a solution to the instance, feasible or not.
pub fn read_solution(bytes: &[u8], instance: &Instance) -> Result<SolutionFile> {
    let text = text::decode(bytes)?;
    let remedy = "Give a .sol file with Route lines, a .tour file, or the JSON that Branchline writes.";
    if text.trim_start().starts_with('{') {
        let bare = |_| serde_json::from_str(&text).map(|solution| SolutionFile { solution, cost: None });
        let file: SolutionFile =
            serde_json::from_str(&text).or_else(bare).map_err(|error| json_error(&error, remedy))?;
        if text.contains("\"amounts\"") && matches!(file.solution, Solution::Routes { .. }) {
            return Err(Error::new("The amounts are malformed.", "Give a list of numbers for each route."));
        }
        Ok(file)
    } else if is_tour(&text) {
        read_tour(&text, instance)
    } else if is_solution(&text) {
        read_sol(&text, instance)
    } else {
        Err(Error::new("The file holds no solution.", remedy))
    }
}

/// `.sol` files number the customers from 1, in the order of the file and without the depot.
fn read_sol(text: &str, instance: &Instance) -> Result<SolutionFile> {
    let customers: Vec<_> = instance.document().customers().collect();
    let (mut routes, mut amounts, mut cost) = (Vec::new(), Vec::<Vec<f64>>::new(), None);
    for line in text::lines(text) {
        if let Some((_, stops)) = line.text.split_once(':').filter(|_| is_route(&line)) {
            let customer = |word| {
                let number = line.count(word, "customer")?;
                number.checked_sub(1).and_then(|index| customers.get(index).copied()).ok_or_else(|| {
                    let remedy = format!(
                        "Number the customers from 1 to {}, and leave the depot out.",
                        customers.len()
                    );
                    line.error(format!("There is no customer {number}."), remedy)
                })
            };
            let (stops, given) = split_amounts(stops);
            routes.push(stops.into_iter().map(customer).collect::<Result<_>>()?);
            amounts.push(given.into_iter().map(|word| line.amount(word, "amount")).collect::<Result<_>>()?);
        } else if starts_with(&line, "cost") {
            cost = Some(line.number(line.text[4..].trim_start_matches([':', ' ', '\t']), "cost")?);
        }
    }
    let is_split = amounts.iter().any(|amounts| !amounts.is_empty());
    Ok(SolutionFile {
        solution: if is_split { Solution::Split { routes, amounts } } else { Solution::Routes { routes } },
        cost,
    })
}

/// The customers of a route, and any amounts: `3 5`, `3(20) 5(10)`, or DIMACS's `0 - 3 ( 20 ) - 5 ( 10 ) - 0`.
fn split_amounts(stops: &str) -> (Vec<&str>, Vec<&str>) {
    if !stops.contains('(') {
        return (stops.split_whitespace().collect(), Vec::new());
    }
    let (mut customers, mut amounts) = (Vec::new(), Vec::new());
    for stop in stops.split(')') {
        let (before, amount) = stop.split_once('(').unzip();
        customers
            .extend(before.unwrap_or(stop).split([' ', '\t', '-']).filter(|word| !["", "0"].contains(word)));
        amounts.extend(amount.map(str::trim));
    }
    (customers, amounts)
}

fn read_tour(text: &str, instance: &Instance) -> Result<SolutionFile> {
    let document = instance.document();
    let nodes: std::collections::BTreeMap<_, _> =
        (0..document.nodes()).map(|node| (document.label(node), node)).collect();
    let rows = Sections::split(text)?.take("TOUR_SECTION")?.map(|section| section.rows).unwrap_or_default();
    let ids =
        rows.iter().flat_map(|row| row.words().map(move |id| (id, row))).take_while(|(id, _)| *id != "-1");
    let node = |(id, row): (&str, &Line)| {
        nodes.get(id).copied().ok_or_else(|| {
            row.error(
                format!("There is no node {}.", crate::error::quoted(id)),
                "Use the ids of the instance.",
            )
        })
    };
    Ok(SolutionFile { solution: Solution::Tour { tour: ids.map(node).collect::<Result<_>>()? }, cost: None })
}

/// Routes in CVRPLIB's form.
pub fn write_sol(instance: &Instance, solution: &Solution) -> Result<String> {
    let routes = solution.routes().ok_or_else(|| {
        Error::new(
            format!("A .sol file holds routes, and a solution to {} has none.", instance.problem().id),
            "Save it as JSON.",
        )
    })?;
    let depot = instance.document().depot;
    let mut text = String::new();
    for (index, route) in routes.iter().enumerate() {
        let amount = |place: usize| match solution {
            Solution::Split { amounts, .. } => Some(format!("({})", amounts.get(index)?.get(place)?)),
            _ => None,
        };
        let stop = |(place, &node): (usize, &usize)| {
            format!("{}{}", node + usize::from(node < depot), amount(place).unwrap_or_default())
        };
        let stops: Vec<_> = route.iter().enumerate().map(stop).collect();
        text += &format!("Route #{}: {}\n", index + 1, stops.join(" "));
    }
    Ok(text + &format!("Cost {}\n", brief(instance.check(solution).cost)))
}
