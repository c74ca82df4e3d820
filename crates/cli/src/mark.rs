//! The marks of a class, by the code that the page uses.

use crate::input;
use anyhow::{Context, Result};
use branchline_core::{
    Link,
    exercise::{Exercise, HandedIn, MarkRow, MarkTable, mark_all},
    read_text, to_json,
};
use clap::Args;
use std::path::{Path, PathBuf};

/// Platforms unpack to a folder for each student. The limit ends a loop of links.
const DEEPEST_FOLDER: usize = 4;

#[derive(Args)]
pub struct Mark {
    /// The exercise's file or link
    exercise: PathBuf,
    /// Answers' files or links, folders or ZIP archives of them, or a course platform's CSV with links in a column
    #[arg(required = true)]
    answers: Vec<PathBuf>,
    /// Print CSV
    #[arg(long)]
    csv: bool,
    /// Print JSON, with each answer
    #[arg(long, conflicts_with = "csv")]
    json: bool,
}

impl Mark {
    pub fn run(self) -> Result<String> {
        let exercise = match link_in(&self.exercise) {
            Some(link) => Exercise::parse(&link)?,
            None => Exercise::parse(&read_text(&input::read_bytes(&self.exercise)?)?)
                .with_context(|| self.exercise.display().to_string())?,
        };
        let mut pile = Vec::new();
        for (number, source) in (1..).zip(&self.answers) {
            match link_in(source) {
                Some(text) => pile.push(HandedIn { name: format!("link {number}"), text }),
                None => gather(source, DEEPEST_FOLDER, &mut pile)?,
            }
        }
        let table = mark_all(&exercise, &pile)?;
        Ok(match (self.csv, self.json) {
            (true, _) => table.to_csv(),
            (_, true) => to_json(&table),
            _ => summary(&table),
        })
    }
}

/// A file wins if the text could be either.
fn link_in(source: &Path) -> Option<String> {
    let text = source.to_string_lossy();
    (!source.exists() && (Link::resembles(&text) || text.contains("://"))).then(|| text.into_owned())
}

/// A path that the user has mistyped is an error. A file in a folder that cannot be read gets a row.
fn gather(path: &Path, depth: usize, pile: &mut Vec<HandedIn>) -> Result<()> {
    if path.is_dir() && depth > 0 {
        let listing = path.read_dir().with_context(|| format!("Cannot list {}", path.display()))?;
        let mut entries: Vec<_> = listing.flatten().collect();
        entries.retain(|entry| !entry.file_name().to_string_lossy().starts_with('.'));
        entries.sort_by_key(std::fs::DirEntry::file_name);
        return entries.iter().try_for_each(|entry| gather(&entry.path(), depth - 1, pile));
    }
    let bytes = input::read_bytes(path)
        .or_else(|error| if depth < DEEPEST_FOLDER { Ok(Vec::new()) } else { Err(error) })?;
    pile.extend(HandedIn::read(&path.display().to_string(), &bytes));
    Ok(())
}

/// A student's text must not steer the terminal.
fn plain(text: &str) -> String {
    text.chars().map(|c| if c.is_control() { ' ' } else { c }).collect()
}

fn line(row: &MarkRow) -> [String; 4] {
    let who = [&row.student, &row.listed_as].into_iter().find(|name| !name.is_empty()).unwrap_or(&row.source);
    let Some(mark) = &row.mark else {
        return [
            plain(who),
            "-".to_owned(),
            "not marked".to_owned(),
            plain(&format!("{}: {}", row.source, row.remark)),
        ];
    };
    let work = match mark.cost {
        Some(cost) => {
            let gap = mark.gap.map(|gap| format!(", gap {gap:+.1}%")).unwrap_or_default();
            format!("cost {}{gap}", crate::show_cost(cost))
        }
        None => mark.items.iter().map(|&is_right| if is_right { '+' } else { 'x' }).collect(),
    };
    let is_other = !(row.listed_as.is_empty() || row.listed_as == *who);
    let who = if is_other { format!("{who} (listed as {})", row.listed_as) } else { who.clone() };
    [plain(&who), format!("{}%", mark.score), work, plain(&row.remark)]
}

fn summary(table: &MarkTable) -> String {
    let header = ["student", "score", "work", "remark"].map(str::to_owned);
    let lines: Vec<_> = std::iter::once(header).chain(table.rows.iter().map(line)).collect();
    let [names, works] = [0, 2]
        .map(|column| lines.iter().map(|line| line[column].chars().count()).fold(0, usize::max).min(60));
    let mut text = format!("{}\n\n", plain(&table.title));
    for [who, score, work, remark] in &lines {
        text += format!("{who:names$}  {score:>6}  {work:works$}  {remark}").trim_end();
        text.push('\n');
    }
    let marked = table.rows.iter().filter(|row| row.mark.is_some()).count();
    text += &format!("\n{marked} of {} marked.", table.rows.len());
    text.extend(table.mean.map(|mean| format!(" The mean is {mean:.1}%.")));
    if let Some(item) = table.hardest.map(|place| &table.items[place]) {
        let step = item.step.map(|step| format!(" (step {step})")).unwrap_or_default();
        text += &format!(
            " Most went wrong at {}{step}: {} of {}.",
            item.name.to_lowercase(),
            item.wrong,
            item.tried
        );
    }
    text
}
