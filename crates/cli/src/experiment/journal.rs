//! A file of finished runs, one line of JSON each. It is only ever appended to, so an interruption loses none of them.

use anyhow::{Context, Result, ensure};
use branchline_core::{experiment::Record, to_json};
use std::{
    fs::{self, File},
    io::Write,
    path::{Path, PathBuf},
};

pub struct Journal {
    path: PathBuf,
    file: File,
}

pub fn read(path: &Path) -> Result<Vec<Record>> {
    let bytes = fs::read(path).with_context(|| format!("Cannot read {}. Check the path", path.display()))?;
    let text = String::from_utf8_lossy(&bytes);
    let is_journal =
        text.lines().all(|line| line.starts_with("{\"key\"") || "{\"key\"".starts_with(line.trim()));
    ensure!(is_journal, "{} is not a file of results, and is left as it is. Choose another.", path.display());
    Ok(Record::read_all(&text))
}

impl Journal {
    /// Also returns what it holds.
    pub fn open(path: &Path) -> Result<(Self, Vec<Record>)> {
        let records = if path.exists() { read(path)? } else { Vec::new() };
        let file = File::options().create(true).append(true).open(path);
        let file = file.map_err(|error| {
            anyhow::anyhow!("Cannot write {}: {error}. Choose another path with --results.", path.display())
        })?;
        let mut journal = Self { path: path.to_owned(), file };
        if fs::read(path)?.last().is_some_and(|&last| last != b'\n') {
            journal.write("\n")?;
        }
        Ok((journal, records))
    }

    /// A failed run is left out, so that it is tried again.
    pub fn keep(&mut self, record: &Record) -> Result<()> {
        if record.cost.is_some() { self.write(&(to_json(record) + "\n")) } else { Ok(()) }
    }

    fn write(&mut self, text: &str) -> Result<()> {
        self.file.write_all(text.as_bytes()).map_err(|error| {
            anyhow::anyhow!(
                "Cannot write {}: {error}. The runs in it are kept: make room, and run the command again.",
                self.path.display()
            )
        })
    }
}
