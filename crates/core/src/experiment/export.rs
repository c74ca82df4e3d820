//! A study as CSV, Markdown or LaTeX. Names are the user's, and stay text in each.

use super::{Report, Study, definition::settings_text};
use crate::formats::{LATEX_PREAMBLE, escape_latex};

/// A spreadsheet would run a cell that starts with a sign.
pub(crate) fn csv(text: &str) -> String {
    let guard = if text.starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
    if text.contains(['"', ',', ';', '\n', '\r']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn markdown(text: &str) -> String {
    let escaped = |sign: char| match sign {
        _ if sign.is_control() => " ".to_owned(),
        _ if "\\`*_[]<>|#&$~!".contains(sign) => format!("\\{sign}"),
        _ => sign.to_string(),
    };
    text.chars().map(escaped).collect()
}

/// A mean of costs or of percentages. Two decimals are left off where they would be the sixth digit.
fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map_or("-".to_owned(), |value| {
        format!("{value:.*}", if value.abs() < 1000.0 { decimals } else { decimals.saturating_sub(2) })
    })
}

/// A header, then rows. The first `texts` columns are words, and the rest numbers.
struct Table {
    texts: usize,
    rows: Vec<Vec<String>>,
}

impl Report {
    fn tables(&self) -> Vec<Table> {
        let figure = |value| figure(value, self.decimals);
        let table = |texts, head: &[&str]| Table {
            texts,
            rows: vec![head.iter().map(|&name| name.to_owned()).collect()],
        };
        let mut tuners = table(2, &["Tuner", "Its choice", "Runs"]);
        for tuner in &self.tuners {
            let choice = tuner
                .winner
                .as_ref()
                .map_or("-".to_owned(), |params| settings_text(params).trim().to_owned());
            tuners.rows.push(vec![tuner.name.to_owned(), choice, tuner.runs.to_string()]);
        }
        let mut cells = table(
            3,
            &["Set", "Solver", "Measure", "Runs", "Mean", "Deviation", "Best", "Seconds", "Published"],
        );
        for row in &self.rows {
            for (cell, column) in row.cells.iter().zip(&self.columns) {
                let words =
                    [row.name.clone(), column.name.clone(), column.unit.to_owned(), cell.runs.to_string()];
                let seconds = cell.seconds.map_or("-".to_owned(), |seconds| format!("{seconds:.3}"));
                cells.rows.push(
                    words
                        .into_iter()
                        .chain([cell.mean, cell.deviation, cell.best].map(figure))
                        .chain([seconds, figure(cell.published)])
                        .collect(),
                );
            }
        }
        if self.rows.iter().flat_map(|row| &row.cells).all(|cell| cell.published.is_none()) {
            cells.rows.iter_mut().for_each(|row| row.truncate(8));
        }
        let mut duels = table(1, &["Wilcoxon's paired test", "Wins", "Ties", "Losses", "p", "p after Holm"]);
        for duel in &self.duels {
            let chances = [duel.test.p, duel.adjusted]
                .map(|p| if p < 1e-3 { format!("{p:.1e}") } else { format!("{p:.3}") });
            duels.rows.push(
                [duel.verdict.clone()]
                    .into_iter()
                    .chain(duel.score.map(|count| count.to_string()))
                    .chain(chances)
                    .collect(),
            );
        }
        let mut restarts = table(
            3,
            &[
                "Multi-start factor",
                "Solver",
                "Target",
                "Reached on",
                "Stop after",
                "90%",
                "95%",
                "99%",
                "Seconds for 90%",
            ],
        );
        for line in &self.restarts {
            let row = &self.rows[line.row];
            let words = [
                row.name.clone(),
                self.columns[line.column].name.clone(),
                format!("best {}%", line.target),
                format!("{} of {}", line.reached, row.instances),
            ];
            let rounded = |value: Option<f64>, scale: f64| {
                value.map_or("-".to_owned(), |value| ((value * scale).round() / scale).to_string())
            };
            let numbers = [rounded(line.evaluations, 1.0)]
                .into_iter()
                .chain(line.factors.map(|factor| rounded(factor, 10.0)))
                .chain([rounded(line.seconds, 1e3)]);
            restarts.rows.push(words.into_iter().chain(numbers).collect());
        }
        [tuners, cells, duels, restarts].into_iter().filter(|table| table.rows.len() > 1).collect()
    }

    fn caption(&self) -> String {
        let unfinished = if self.done < self.total {
            format!(" Only {} of {} runs are done.", self.done, self.total)
        } else {
            String::new()
        };
        let failed = if self.failed > 0 { format!(" {} runs failed.", self.failed) } else { String::new() };
        format!("{}{unfinished}{failed}", self.title)
    }

    /// Its tables line up in a terminal too.
    pub fn to_markdown(&self) -> String {
        let mut text = markdown(&self.caption()) + "\n";
        for Table { texts, rows } in self.tables() {
            let mut rows: Vec<Vec<_>> =
                rows.iter().map(|row| row.iter().map(|cell| markdown(cell)).collect()).collect();
            let widths: Vec<_> = (0..rows[0].len())
                .map(|column| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max).min(200))
                .collect();
            rows.insert(
                1,
                widths
                    .iter()
                    .enumerate()
                    .map(|(column, width)| "-".repeat(width - 1) + if column < texts { "-" } else { ":" })
                    .collect(),
            );
            text += "\n";
            for row in rows {
                for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
                    text += &if column < texts {
                        format!("| {cell:width$} ")
                    } else {
                        format!("| {cell:>width$} ")
                    };
                }
                text += "|\n";
            }
        }
        text
    }

    /// A whole document.
    pub fn to_latex(&self) -> String {
        let mut text = format!("\\documentclass{{article}}\n{LATEX_PREAMBLE}");
        text += "\\usepackage[landscape,margin=2cm]{geometry}\n\\usepackage{longtable}\n";
        text += &format!("\\begin{{document}}\n\\noindent {}\n", escape_latex(&self.caption()));
        for Table { texts, rows } in self.tables() {
            let words = if texts == 1 { "p{14cm}".to_owned() } else { "l".repeat(texts) };
            text += &format!("\n\\begin{{longtable}}{{{words}{}}}\n", "r".repeat(rows[0].len() - texts));
            for (index, row) in rows.iter().enumerate() {
                text += &row.iter().map(|cell| escape_latex(cell)).collect::<Vec<_>>().join(" & ");
                text += if index == 0 { " \\\\ \\hline\n" } else { " \\\\\n" };
            }
            text += "\\end{longtable}\n";
        }
        text + "\\end{document}\n"
    }
}

impl Study {
    /// A line for each run that is over.
    pub fn to_csv(&self) -> String {
        let mut text = "set,instance,solver,seed,cost,measure,figure,evaluations,seconds,error\n".to_owned();
        let number = |value: Option<f64>| value.map(|value| value.to_string()).unwrap_or_default();
        for (row, set) in self.experiment.rows.iter().enumerate() {
            for (index, column) in self.columns.iter().enumerate() {
                for run in self.runs(row, index) {
                    let names = [&set.name, &run.instance, &column.name].map(|name| csv(name)).join(",");
                    let (seed, cost, figure) =
                        (number(run.seed.map(|seed| seed as f64)), number(run.cost), number(run.figure));
                    let (measure, error) = (
                        crate::json::to_json(&column.measure).replace('"', ""),
                        csv(&run.error.unwrap_or_default()),
                    );
                    text += &format!(
                        "{names},{seed},{cost},{measure},{figure},{},{:.5},{error}\n",
                        run.evaluations, run.seconds
                    );
                }
            }
        }
        text
    }
}
