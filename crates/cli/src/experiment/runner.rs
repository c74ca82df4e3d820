//! Runs a study on all cores.

use super::journal::Journal;
use anyhow::{Result, anyhow};
use branchline_core::{
    Error,
    experiment::{Attempt, Shelf, Study},
};
use indicatif::{ProgressBar, ProgressStyle};
use std::{path::Path, sync::mpsc};

/// A data folder, if one was given.
pub struct Folder<'a>(pub Option<&'a Path>);

impl Shelf for Folder<'_> {
    fn list(&self, folder: &str) -> Vec<String> {
        let entries =
            self.0.and_then(|data| data.join(folder).read_dir().ok()).into_iter().flatten().flatten();
        let names = entries
            .filter(|entry| entry.path().is_file())
            .filter_map(|entry| entry.file_name().into_string().ok());
        names.filter(|name| !name.starts_with('.')).map(|name| format!("{folder}/{name}")).collect()
    }

    fn bytes(&self, path: &str) -> branchline_core::Result<Vec<u8>> {
        let remedy = "Give the folder of the benchmark files with --data. `branchline fetch` fills one.";
        let folder = self.0.ok_or_else(|| Error::new(format!("{path} is needed."), remedy))?;
        crate::input::read_bytes(&folder.join(path)).map_err(|error| Error::new(error.to_string(), remedy))
    }
}

pub fn run(study: &mut Study, mut journal: Option<Journal>) -> Result<()> {
    let (done, total) = study.progress();
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len}, {eta} left")?;
    let bar = ProgressBar::new(total as u64).with_style(style).with_position(done as u64);
    let (sender, receiver) = mpsc::channel();
    let mut running = 0;
    loop {
        while running < rayon::current_num_threads()
            && let Some(task) = study.take()
        {
            let sender = sender.clone();
            rayon::spawn(move || {
                let mut attempt = Attempt::start(task, crate::seconds);
                // Nobody listens any more if the results could not be written.
                let _ = sender.send(std::iter::repeat_with(|| attempt.work_for(60.0)).flatten().next());
            });
            running += 1;
        }
        if running == 0 {
            bar.finish_and_clear();
            return Ok(());
        }
        let record = receiver.recv()?.ok_or_else(|| anyhow!("A run ended without a result."))?;
        journal.iter_mut().try_for_each(|journal| journal.keep(&record))?;
        study.add(record);
        running -= 1;
        bar.inc(1);
    }
}
