//! The benchmark files: PSPLIB's single-mode `.sm`, and Patterson's `.rcp`. Both list successors, counting from 1.

use super::{document_of, model::inverted, validation::check_size};
use crate::{
    error::{Error, Result},
    formats::text::{self, Line},
    model::{Parsed, ReadOptions, subjects::Project},
};

pub fn read_single_mode(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    (text.contains("PRECEDENCE RELATIONS") && text.contains("jobnr.")).then(|| single_mode(text))
}

/// The rows of numbers between a heading and the next line of asterisks.
fn section<'a>(text: &'a str, heading: &str) -> Result<Vec<(Line<'a>, Vec<usize>)>> {
    let rest = text::lines(text)
        .skip_while(|line| !line.text.replace(' ', "").starts_with(&heading.replace(' ', "")));
    let body = rest.take_while(|line| !line.text.starts_with('*'));
    let rows = body.skip_while(|line| !line.text.starts_with(|first: char| first.is_ascii_digit()));
    let numbers = |line: Line<'a>| {
        Ok((line, line.words().map(|word| line.count(word, "value")).collect::<Result<_>>()?))
    };
    let rows: Vec<_> = rows.map(numbers).collect::<Result<_>>()?;
    if rows.is_empty() {
        return Err(Error::new(
            format!("The file has no rows under {heading}."),
            "Check that it is not cut off.",
        ));
    }
    Ok(rows)
}

fn successor(line: Line, number: usize, activities: usize) -> Result<usize> {
    number.checked_sub(1).filter(|&index| index < activities).ok_or_else(|| {
        line.error(
            format!("There is no activity {number}."),
            format!("Give successors from 1 to {activities}."),
        )
    })
}

fn single_mode(text: &str) -> Result<Parsed> {
    let states = |line: &Line, key: &str| line.text.contains(key) && line.words().all(|word| word != "0");
    if let Some(line) =
        text::lines(text).find(|line| states(line, "- nonrenewable") || states(line, "- doubly"))
    {
        return Err(line.error(
            "The project has resources that are used up.",
            "Give a single-mode project with renewable resources only.",
        ));
    }
    let (links, requests) = (section(text, "PRECEDENCE RELATIONS")?, section(text, "REQUESTS/DURATIONS")?);
    let capacities: Vec<_> =
        section(text, "RESOURCE AVAILABILITIES")?.into_iter().flat_map(|(_, row)| row).collect();
    check_size(links.len(), capacities.len())?;
    let mut successors = Vec::new();
    for (index, (line, row)) in links.iter().enumerate() {
        match &row[..] {
            [number, 1, count, listed @ ..] if *number == index + 1 && *count == listed.len() => successors
                .push(listed.iter().map(|&next| successor(*line, next, links.len())).collect::<Result<_>>()?),
            _ => {
                let remedy =
                    format!("Write {}, the mode 1, the number of successors, and then those.", index + 1);
                return Err(
                    line.error("The row is not that of the next activity, with a single mode.", remedy)
                );
            }
        }
    }
    let mut project = Project { predecessors: inverted(&successors), capacities, ..Project::default() };
    for (index, (line, row)) in requests.iter().enumerate() {
        match &row[..] {
            [number, 1, duration, demands @ ..]
                if *number == index + 1 && demands.len() == project.capacities.len() =>
            {
                project.durations.push(*duration);
                project.demands.push(demands.to_vec());
            }
            _ => {
                let remedy = format!(
                    "Write {}, the mode 1, the duration and {} demands.",
                    index + 1,
                    project.capacities.len()
                );
                return Err(line.error("The row is not that of the next activity.", remedy));
            }
        }
    }
    if requests.len() != links.len() {
        let cause =
            format!("{} activities have successors, but {} have durations.", links.len(), requests.len());
        return Err(requests[0].0.error(cause, "List every activity in both sections."));
    }
    Ok(document_of(project, "").into())
}

/// It is bare numbers. Unless the problem is named, they must all fit, from a dummy start to a dummy end.
pub fn read_patterson(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let head = text::lines(text).next().filter(|line| line.is_numbers())?;
    let project = match options.problem.as_ref().map(|problem| problem.eq_ignore_ascii_case("rcpsp")) {
        Some(true) => patterson(text, head),
        _ => Ok(patterson(text, head).ok().filter(has_dummy_ends)?),
    };
    Some(project.map(|project| document_of(project, "").into()))
}

fn has_dummy_ends(Project { durations, predecessors, .. }: &Project) -> bool {
    matches!(durations[..], [0, _, .., 0]) && predecessors[1..].iter().all(|own| !own.is_empty())
}

fn patterson(text: &str, head: Line) -> Result<Project> {
    const FORM: &str = "Give the numbers of activities and resources, the capacities, and for each activity its duration, demands, number of successors and successors. Or give a table with a header.";
    let mut words = text::lines(text).flat_map(|line| line.words().map(move |word| (line, word)));
    let mut last = head;
    let mut next = |what: &str| {
        let (line, word) =
            words.next().ok_or_else(|| last.error(format!("The file ends where a {what} is due."), FORM))?;
        last = line;
        line.count(word, what).map(|number| (line, number))
    };
    let (activities, resources) = (next("number of activities")?.1, next("number of resources")?.1);
    check_size(activities, resources).map_err(|error| error.at(head.number))?;
    let capacities = (0..resources).map(|_| Ok(next("capacity")?.1)).collect::<Result<_>>()?;
    let (mut project, mut successors) = (Project { capacities, ..Project::default() }, Vec::new());
    for _ in 0..activities {
        project.durations.push(next("duration")?.1);
        project.demands.push((0..resources).map(|_| Ok(next("demand")?.1)).collect::<Result<_>>()?);
        let listed = 0..next("number of successors")?.1;
        let listed =
            listed.map(|_| next("successor").and_then(|(line, number)| successor(line, number, activities)));
        successors.push(listed.collect::<Result<_>>()?);
    }
    match words.next() {
        Some((line, _)) => {
            Err(line.error(format!("There are numbers after activity {activities}, the last."), FORM))
        }
        None => Ok(Project { predecessors: inverted(&successors), ..project }),
    }
}
