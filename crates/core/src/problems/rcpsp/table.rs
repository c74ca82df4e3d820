//! A project as a table: a row for each activity, a column for each resource, and a row of capacities.

use super::{document_of, model::inverted, resource_name, validation::check_size};
use crate::{
    error::{Error, Result, quoted},
    formats::{
        table::{self, Row, csv_line, guarded, unguarded},
        text,
    },
    model::{Document, Parsed, ReadOptions, subjects::Project},
};

const FORM: &str =
    "Start with a header such as activity,duration,predecessors,workers, and add a row such as capacity,,,4.";
const DURATION: &[&str] = &["duration", "time", "days", "weeks", "hours", "minutes"];
const BEFORE: &[&str] = &["predecessor", "immediate pred", "preceded by", "depends on", "after"];
const CAPACITY: &[&str] = &["capacity", "capacities", "available", "availability"];

fn column(header: &Row, names: &[&str]) -> Option<usize> {
    let is_named = |cell: String| names.iter().any(|name| cell.starts_with(name));
    (1..header.cells.len()).find(|&column| is_named(header.cell(column).to_lowercase()))
}

/// Unless the problem is named, the header must have durations and precedences, and no coordinates.
pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let start: String = text::lines(text).take(5).flat_map(|line| line.text.chars().take(500)).collect();
    let is_named = options.problem.as_ref().map(|problem| problem.eq_ignore_ascii_case("rcpsp"));
    let start = start.to_lowercase();
    let mut words = start.split(|sign: char| !sign.is_alphabetic());
    let is_plain = start.contains("duration")
        && (start.contains("predecessor") || start.contains("successor"))
        && !words.any(|word| ["x", "lat", "latitude"].contains(&word));
    is_named.unwrap_or(is_plain).then(|| {
        let mut rows = table::split(text)?.rows;
        let warning = table::remove_sums(&mut rows);
        let mut parsed = parse(&rows)?;
        parsed.warnings.extend(warning);
        Ok(parsed)
    })
}

fn parse(rows: &[Row]) -> Result<Parsed> {
    // A title may stand above the header.
    let titles = rows.iter().take_while(|row| row.cells.len() == 1).count();
    let [header, body @ ..] = &rows[titles..] else {
        return Err(Error::new("The text holds no table.", FORM));
    };
    let duration =
        column(header, DURATION).ok_or_else(|| header.line().error("No column is named duration.", FORM))?;
    let (before, after) = (column(header, BEFORE), column(header, &["successor"]));
    let remark = column(header, &["description", "name", "note", "comment"]);
    let resources: Vec<_> = (1..header.cells.len())
        .filter(|&own| ![Some(duration), before, after, remark].contains(&Some(own)))
        .collect();
    if let Some(row) = body.iter().find(|row| row.cells.len() > header.cells.len()) {
        let remedy = "Name every column, and put a list of several predecessors in quotation marks.";
        return Err(row.line().error("The row has more cells than the header.", remedy));
    }
    let is_supply = |row: &&Row| CAPACITY.contains(&row.cell(0).to_lowercase().as_str());
    let (supplies, activities): (Vec<_>, Vec<_>) = body.iter().partition(is_supply);
    check_size(activities.len(), resources.len())?;
    let labels = labels(&activities)?;
    let mut project = Project {
        capacities: capacities(header, &supplies, &resources)?,
        resources: resources.iter().map(|&own| unguarded(header.cell(own)).to_owned()).collect(),
        ..Project::default()
    };
    let mut successors = Vec::new();
    for row in activities {
        let demand = |&own: &usize| {
            if is_blank(row.cell(own)) { Ok(0) } else { row.line().count(row.cell(own), "demand") }
        };
        project.durations.push(row.line().count(row.cell(duration), "duration")?);
        project.demands.push(resources.iter().map(demand).collect::<Result<_>>()?);
        project.predecessors.push(linked(row, before, &labels)?);
        successors.push(linked(row, after, &labels)?);
    }
    project.predecessors.iter_mut().zip(inverted(&successors)).for_each(|(own, more)| own.extend(more));
    let mut parsed = Parsed::from(Document { labels, ..document_of(project, "") });
    if let Some(remark) = remark {
        parsed.warn(format!("The column {} is ignored.", quoted(header.cell(remark))));
    }
    Ok(parsed)
}

fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "—", "none"].iter().any(|blank| cell.eq_ignore_ascii_case(blank))
}

fn labels(activities: &[&Row]) -> Result<Vec<String>> {
    let mut labels = Vec::new();
    for row in activities {
        let label = unguarded(row.cell(0)).to_owned();
        if label.is_empty() || labels.contains(&label) {
            let cause = format!("The name {} is empty or taken.", quoted(&label));
            return Err(row.line().error(cause, "Give each activity a name of its own."));
        }
        labels.push(label);
    }
    Ok(labels)
}

fn capacities(header: &Row, supplies: &[&Row], resources: &[usize]) -> Result<Vec<usize>> {
    let given: Vec<_> =
        supplies.iter().flat_map(|row| row.filled().skip(1).map(move |cell| (row.line(), cell))).collect();
    if given.len() != resources.len() {
        let names: Vec<_> = resources.iter().map(|&own| quoted(header.cell(own))).collect();
        return Err(supplies.first().unwrap_or(&header).line().error(
            format!("There are {} capacities for {} resources ({}).", given.len(), names.len(), names.join(", ")),
            "Give one row that starts with capacity and has a number for each resource, and remove any other columns.",
        ));
    }
    given.into_iter().map(|(line, cell)| line.count(cell, "capacity")).collect()
}

/// Names may hold spaces and commas, so a list is cut only as far as it must be.
fn linked(row: &Row, column: Option<usize>, labels: &[String]) -> Result<Vec<usize>> {
    let mut pieces = vec![unguarded(column.map_or("", |column| row.cell(column)))];
    let mut found = Vec::new();
    while let Some(piece) = pieces.pop() {
        if let Some(activity) = labels.iter().position(|label| label == piece) {
            found.push(activity);
        } else if let Some(sign) = [';', ',', '+', ' '].into_iter().find(|&sign| piece.contains(sign)) {
            pieces.extend(piece.split(sign).map(str::trim));
        } else if !is_blank(piece) {
            let remedy = "Use the names in the first column, with commas or spaces between them.";
            return Err(row.line().error(format!("There is no activity {}.", quoted(piece)), remedy));
        }
    }
    Ok(found)
}

pub fn write(document: &Document) -> String {
    let project = super::project(document);
    let joint = if document.labels.iter().any(|label| label.contains(',')) { "; " } else { ", " };
    let row = |first: [&str; 3], rest: &mut dyn Iterator<Item = String>| {
        csv_line(first.map(guarded).into_iter().chain(rest))
    };
    let mut names = (0..project.capacities.len()).map(|resource| guarded(&resource_name(project, resource)));
    let mut text = row(["activity", "duration", "predecessors"], &mut names);
    for (activity, demands) in project.demands.iter().enumerate() {
        let before: Vec<_> =
            project.predecessors[activity].iter().map(|&other| document.label(other)).collect();
        let first = [document.label(activity), project.durations[activity].to_string(), before.join(joint)];
        text += &row(first.each_ref().map(String::as_str), &mut demands.iter().map(usize::to_string));
    }
    text + &row(["capacity", "", ""], &mut project.capacities.iter().map(usize::to_string))
}
