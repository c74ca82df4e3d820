//! The benchmark files: Taillard's, with a row for each machine, and those with a row of machine and time pairs for each job.

use super::{check_size, document_of};
use crate::{
    error::Result,
    formats::{
        pick,
        text::{self, Line},
    },
    model::{Parsed, ReadOptions, subjects::Shop},
};

/// With fewer columns, a file of bare numbers could be a table of nodes.
const LEAST_UNNAMED_JOBS: usize = 10;

pub fn transposed(rows: &[Vec<usize>]) -> Vec<Vec<usize>> {
    (0..rows.first().map_or(0, Vec::len)).map(|column| rows.iter().map(|row| row[column]).collect()).collect()
}

fn parsed(times: Vec<Vec<usize>>) -> Parsed {
    document_of(Shop { times, ..Shop::default() }, "").into()
}

fn counts(head: Line) -> Result<[usize; 2]> {
    let mut words = head.words();
    let jobs = head.count(words.next().unwrap_or_default(), "number of jobs")?;
    let machines = head.count(words.next().unwrap_or_default(), "number of machines")?;
    check_size(jobs, machines).map_err(|error| error.at(head.number))?;
    Ok([jobs, machines])
}

fn matrix(head: Line, lines: &[Line], [rows, columns]: [usize; 2]) -> Result<Vec<Vec<usize>>> {
    const FORM: &str = "Give the numbers of jobs and machines, and then a row of times for each machine. Or give a table with a header.";
    if lines.len() != rows {
        return Err(head.error(format!("{} rows follow, not {rows}.", lines.len()), FORM));
    }
    let row = |line: &Line| match line.words().count() {
        count if count == columns => line.words().map(|word| line.count(word, "time")).collect(),
        count => Err(line.error(format!("The row has {count} numbers, not {columns}."), FORM)),
    };
    lines.iter().map(row).collect()
}

/// Taillard's own files hold ten instances, each under a line of headings and one of counts, seed and bounds.
pub fn read_collection(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let is_heading = |line: &Line| line.text.starts_with("number of jobs");
    text::lines(text).next().filter(is_heading)?;
    let lines: Vec<_> = text::lines(text).filter(|line| !line.text.starts_with("processing times")).collect();
    let blocks: Vec<_> = lines.split(is_heading).filter_map(<[Line]>::split_first).collect();
    let names: Vec<_> = (1..=blocks.len()).map(|number| number.to_string()).collect();
    (!blocks.is_empty()).then(|| {
        let (&head, rows) = blocks[pick(&names, options)?];
        let [jobs, machines] = counts(head)?;
        Ok(parsed(transposed(&matrix(head, rows, [machines, jobs])?)))
    })
}

/// The numbers of jobs and machines, then the rows. Unless the problem is named, no other reading may be likely.
pub fn read_counted(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let head =
        text::lines(text).next().filter(|line| line.is_numbers() && line.words().take(3).count() == 2)?;
    let is_named = options.problem.as_ref().map(|problem| problem.eq_ignore_ascii_case("flowshop"));
    let lines: Vec<_> = text::lines(text).skip(1).collect();
    let in_pairs = |[jobs, machines]: [usize; 2]| {
        let rows = matrix(head, &lines, [jobs, 2 * machines]).ok()?;
        let are_in_order = rows.iter().all(|row| row.iter().step_by(2).copied().eq(0..machines));
        are_in_order
            .then(|| rows.iter().map(|row| row.iter().skip(1).step_by(2).copied().collect()).collect())
    };
    let by_machine =
        |[jobs, machines]: [usize; 2]| matrix(head, &lines, [machines, jobs]).map(|rows| transposed(&rows));
    if is_named == Some(true) {
        return Some(
            counts(head)
                .and_then(|counts| in_pairs(counts).map_or_else(|| by_machine(counts), Ok))
                .map(parsed),
        );
    }
    let [jobs, machines] = counts(head).ok()?;
    // A matrix of distances has one number all along its diagonal.
    let is_plain = |times: &Vec<Vec<usize>>| {
        jobs >= LEAST_UNNAMED_JOBS
            && machines > 1
            && (jobs != machines || (1..jobs).any(|job| times[job][job] != times[0][0]))
    };
    let times = in_pairs([jobs, machines]).filter(|_| machines > 2);
    times.or_else(|| by_machine([jobs, machines]).ok().filter(is_plain)).map(|times| Ok(parsed(times)))
}
