//! Fills a data folder from the benchmark library.

use crate::download::{Downloader, Refusal};
use anyhow::{Context, Result, bail, ensure};
use branchline_core::{
    experiment::papers,
    library::{self, BenchmarkFile},
};
use clap::Args;
use indicatif::{ProgressBar, ProgressIterator};
use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

enum Fate {
    Present,
    Fetched,
    /// The server is busy, and this is what to tell the user.
    Postponed(String),
}

#[derive(Args)]
pub struct Fetch {
    /// Sets or files, by their path or its end; `papers` for those of the papers' tables; or `all`. With none, the sets are listed
    #[arg(value_name = "SET")]
    names: Vec<String>,
    /// The folder to fill
    #[arg(long, value_name = "FOLDER", env = "BRANCHLINE_DATA")]
    data: Option<PathBuf>,
    /// The address of a copy of a data folder, to use instead of the pinned addresses
    #[arg(long, value_name = "URL", env = "BRANCHLINE_MIRROR")]
    mirror: Option<String>,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

impl Fetch {
    pub fn run(self) -> Result<String> {
        let sets = library::sets();
        let listing: String = sets
            .iter()
            .map(|set| format!("  {:<22} {:>3} files  {}\n", set.folder, set.files.len(), set.authors))
            .collect();
        if self.names.is_empty() {
            return Ok(if self.json {
                branchline_core::to_json(&sets)
            } else {
                format!("Name a set, `papers` or `all`:\n{listing}")
            });
        }
        let in_papers: Vec<_> = papers()?.iter().flat_map(|paper| paper.full.files(library::list)).collect();
        let is_named = |name: &String, folder: &str, file: &BenchmarkFile| {
            let ends = |path: &str| format!("/{path}").ends_with(&format!("/{name}"));
            name == "all"
                || ends(folder)
                || ends(&file.path)
                || (name == "papers" && in_papers.contains(&file.path))
        };
        let all = sets.iter().flat_map(|set| set.files.iter().map(move |file| (set, file)));
        if let Some(name) =
            self.names.iter().find(|name| !all.clone().any(|(set, file)| is_named(name, set.folder, file)))
        {
            bail!("The library has no {name:?}. Choose from\n{listing}");
        }
        let folder = self.data.as_deref().context("There is no folder to fill. Give one with --data.")?;
        let wanted: Vec<_> = all
            .filter(|(set, file)| self.names.iter().any(|name| is_named(name, set.folder, file)))
            .collect();
        let (downloader, bar) = (Downloader::new(), ProgressBar::new(wanted.len() as u64));
        let (mut fetched, mut present, mut failures, mut postponement) = (0, 0, Vec::new(), None);
        for (_, file) in wanted.iter().progress_with(bar.clone()) {
            if postponement.is_some() && !folder.join(&file.path).exists() {
                continue;
            }
            match self.fetch(&downloader, file, folder, &bar) {
                Ok(Fate::Present) => present += 1,
                Ok(Fate::Fetched) => fetched += 1,
                Ok(Fate::Postponed(advice)) => postponement = Some(advice),
                Err(error) => failures.push(format!("{error:#}")),
            }
        }
        let missing = wanted.len() - fetched - present;
        let mut credits: Vec<_> =
            wanted.iter().map(|(set, _)| format!("{} is by {}.", set.folder, set.authors)).collect();
        credits.dedup();
        crate::print(&match self.json {
            true => serde_json::json!({ "fetched": fetched, "present": present, "failed": missing, "credits": credits }).to_string(),
            false => format!("{fetched} files were fetched, and {present} were there already. Cite their authors:\n{}", credits.join("\n")),
        })?;
        let reasons: Vec<_> = postponement.into_iter().chain(failures).take(5).collect();
        ensure!(
            missing == 0,
            "{missing} files are missing. The others are kept.\n  {}",
            reasons.join("\n  ")
        );
        Ok(String::new())
    }

    fn fetch(
        &self,
        downloader: &Downloader,
        file: &BenchmarkFile,
        folder: &Path,
        bar: &ProgressBar,
    ) -> Result<Fate> {
        let path = folder.join(&file.path);
        if let Ok(held) = fs::read(&path) {
            ensure!(
                file.verify(&held).is_ok(),
                "{} differs from the published file, and is left as it is. Move it away to fetch that.",
                path.display()
            );
            return Ok(Fate::Present);
        }
        let mut reasons = Vec::new();
        for address in file.addresses(self.mirror.as_deref()) {
            let pausing = |status, pause: Duration| {
                bar.suspend(|| {
                    eprintln!("The server is busy (status {status}). Asking again in {} s.", pause.as_secs())
                })
            };
            match downloader.get(&address, pausing) {
                Ok(bytes) => return save(&path, &file.verify(&bytes)?).map(|()| Fate::Fetched),
                Err(Refusal::Failed(reason)) => reasons.push(reason),
                Err(Refusal::Busy { status, pause }) => {
                    let minutes = pause.map_or(0, |pause| pause.as_secs().div_ceil(60));
                    let when = if minutes > 1 { minutes.to_string() } else { "a few".to_owned() };
                    return Ok(Fate::Postponed(format!(
                        "The server takes no more requests for now (status {status} from {address}). \
                         Run the same command again in {when} minutes, or give another address with --mirror."
                    )));
                }
            }
        }
        Err(file.missing(&reasons[0]).into())
    }
}

/// The file gets its name last, so that one that was cut short does not pass for a changed one.
fn save(path: &Path, bytes: &[u8]) -> Result<()> {
    let unfinished = path.with_file_name(".unfinished");
    let write = || {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        fs::write(&unfinished, bytes)?;
        fs::rename(&unfinished, path)
    };
    write().map_err(|error| {
        anyhow::anyhow!("Cannot write {}: {error}. Make room, or choose another folder.", path.display())
    })
}
