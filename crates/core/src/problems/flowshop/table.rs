//! A shop as a table: a row for each job and a column for each machine, or the other way round.

use super::{benchmarks::transposed, check_size, document_of, is_makespan};
use crate::{
    error::{Error, Result},
    formats::{
        table::{self, Row, csv_line, guarded, unguarded},
        text,
    },
    model::{Document, Parsed, ReadOptions, subjects::Shop},
};

const FORM: &str = "Give a header such as job,M1,M2 and then a row for each job, with its name and its time on each machine.";

/// Unless the problem is named, the table must start with its objective, or with a header such as `job,M1`.
pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let start = text::lines(text).next()?.text.chars().take(60).collect::<String>().to_lowercase();
    let words: Vec<_> =
        start.split(|sign: char| !sign.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let is_plain = matches!(
        words[..],
        ["objective", "flowtime" | "makespan", ..]
            | ["job" | "jobs", "m1" | "machine" | "machine1", ..]
            | ["machine" | "machines", "j1" | "job" | "job1", ..]
    );
    let is_named = options.problem.as_ref().map(|problem| problem.eq_ignore_ascii_case("flowshop"));
    is_named.unwrap_or(is_plain).then(|| {
        let mut rows = table::split(text)?.rows;
        let warning = table::remove_sums(&mut rows);
        let mut parsed = parse(&rows)?;
        parsed.warnings.extend(warning);
        Ok(parsed)
    })
}

fn is_number(cell: &str) -> bool {
    cell.parse::<f64>().is_ok()
}

fn parse(rows: &[Row]) -> Result<Parsed> {
    let (makespan, rows) = match rows {
        [first, rest @ ..] if first.cell(0).trim_end_matches(':').eq_ignore_ascii_case("objective") => {
            (is_makespan(first.cell(1)).map_err(|error| error.at(first.number))?, rest)
        }
        _ => (false, rows),
    };
    let first = rows.first().ok_or_else(|| Error::new("The text holds no table.", FORM))?;
    let corner = first.cell(0).to_lowercase();
    let names_rows =
        ["", "job", "jobs", "machine", "machines"].contains(&corner.as_str()) || corner.starts_with("order");
    let has_header = names_rows || !first.filled().skip(1).all(is_number);
    let body = &rows[usize::from(has_header)..];
    let has_names = (has_header && names_rows) || body.first().is_some_and(|row| !is_number(row.cell(0)));
    let skipped = usize::from(has_names);
    let (is_by_machine, width) =
        (has_header && names_rows && corner.starts_with("machine"), first.cells.len() - skipped);
    let [jobs, machines] = if is_by_machine { [width, body.len()] } else { [body.len(), width] };
    check_size(jobs, machines)
        .map_err(|error| Error { remedy: format!("{} {FORM}", error.remedy), ..error })?;
    let times_in = |row: &Row| match row.cells.len() - skipped {
        count if count == width => {
            row.cells[skipped..].iter().map(|cell| row.line().count(cell, "time")).collect()
        }
        count => Err(row.line().error(format!("The row has {count} times, not {width}."), FORM)),
    };
    let times: Vec<Vec<usize>> = body.iter().map(times_in).collect::<Result<_>>()?;
    let name = |cell: &str| unguarded(cell).to_owned();
    let down = body.iter().filter(|_| has_names).map(|row| name(row.cell(0))).collect();
    let across = first.cells[skipped..].iter().filter(|_| has_header).map(|cell| name(cell)).collect();
    let (times, labels, names) =
        if is_by_machine { (transposed(&times), across, down) } else { (times, down, across) };
    let document = Document { labels, ..document_of(Shop { times, machines: names, makespan }, "") };
    let reading = format!(
        "{jobs} jobs on {machines} machines, with a row for each {}",
        if is_by_machine { "machine" } else { "job" }
    );
    Ok(Parsed { reading: Some(reading), ..document.into() })
}

pub fn write(document: &Document) -> String {
    let Shop { times, machines, makespan } = super::shop(document);
    let name = |machine: usize| {
        machines.get(machine).map_or_else(|| format!("M{}", machine + 1), |name| guarded(name))
    };
    let mut text = format!("objective,{}\n", if *makespan { "makespan" } else { "flowtime" });
    text += &csv_line(["job".to_owned()].into_iter().chain((0..times[0].len()).map(name)));
    for (job, row) in times.iter().enumerate() {
        text +=
            &csv_line([guarded(&document.label(job))].into_iter().chain(row.iter().map(usize::to_string)));
    }
    text
}
