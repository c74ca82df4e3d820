//! A rerun table, as Markdown that also lines up in a terminal.

use branchline_core::experiment;
use serde::Serialize;

#[derive(Serialize)]
pub struct Report<'a> {
    pub id: &'a str,
    pub title: &'a str,
    pub columns: Vec<String>,
    #[serde(rename = "rows")]
    pub lines: Vec<Line>,
}

#[derive(Serialize)]
pub struct Line {
    pub name: String,
    pub instances: usize,
    pub cells: Vec<Cell>,
}

/// Means over a row's instances.
#[derive(Serialize, Default)]
pub struct Cell {
    ours: Option<f64>,
    published: Option<f64>,
    evaluations: Option<f64>,
    seconds: Option<f64>,
}

fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

impl Cell {
    /// Each instance counts with the best of its runs, and the time of all of them.
    pub fn new(cell: &experiment::Cell, repeats: usize) -> Self {
        Self {
            ours: cell.best,
            published: cell.published,
            evaluations: cell.evaluations,
            seconds: cell.seconds.map(|each| each * repeats as f64),
        }
    }

    fn to_text(&self) -> String {
        let show = |value: f64| format!("{value:.*}", if value.abs() < 1000.0 { 2 } else { 0 });
        self.ours.map_or("-".to_owned(), show)
            + &self.published.map(|value| format!(" ({})", show(value))).unwrap_or_default()
    }
}

impl Report<'_> {
    pub fn to_markdown(&self) -> String {
        let mut rows: Vec<Vec<String>> =
            vec![["Set", "Instances"].map(str::to_owned).into_iter().chain(self.columns.clone()).collect()];
        for line in &self.lines {
            rows.push(
                [line.name.to_owned(), line.instances.to_string()]
                    .into_iter()
                    .chain(line.cells.iter().map(Cell::to_text))
                    .collect(),
            );
        }
        if self.lines.len() > 1 {
            let means = (0..self.columns.len()).map(|column| {
                let over = |field: fn(&Cell) -> Option<f64>| {
                    mean(self.lines.iter().filter_map(|line| field(&line.cells[column])))
                };
                Cell {
                    ours: over(|cell| cell.ours),
                    published: over(|cell| cell.published),
                    ..Cell::default()
                }
                .to_text()
            });
            rows.push(["Mean of rows".to_owned(), String::new()].into_iter().chain(means).collect());
        }
        let widths: Vec<_> = (0..rows[0].len())
            .map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0))
            .collect();
        rows.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
        let line = |row: &Vec<String>| {
            row.iter().zip(&widths).map(|(text, &width)| format!("| {text:width$} ")).collect::<String>()
                + "|\n"
        };
        format!(
            "\n{}\nOurs, and in brackets the paper's.\n\n{}",
            self.title,
            rows.iter().map(line).collect::<String>()
        )
    }
}
