//! Fills a data folder from the benchmark library.

use anyhow::{Context, Result, bail, ensure};
use branchline_core::{
    experiment::papers,
    library::{self, BenchmarkFile},
    limits,
};
use clap::Args;
use indicatif::ProgressIterator;
use std::{
    fs,
    path::{Path, PathBuf},
    time::Duration,
};

const PATIENCE: Duration = Duration::from_secs(120);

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
        let agent = ureq::Agent::config_builder().timeout_global(Some(PATIENCE)).build().into();
        let (mut fetched, mut failures) = (0, Vec::new());
        for (_, file) in wanted.iter().progress() {
            match self.fetch(&agent, file, folder) {
                Ok(is_new) => fetched += usize::from(is_new),
                Err(error) => failures.push(format!("{error:#}")),
            }
        }
        let mut credits: Vec<_> =
            wanted.iter().map(|(set, _)| format!("{} is by {}.", set.folder, set.authors)).collect();
        credits.dedup();
        let present = wanted.len() - fetched - failures.len();
        crate::print(&match self.json {
            true => serde_json::json!({ "fetched": fetched, "present": present, "failed": failures.len(), "credits": credits }).to_string(),
            false => format!("{fetched} files were fetched, and {present} were there already. Cite their authors:\n{}", credits.join("\n")),
        })?;
        ensure!(
            failures.is_empty(),
            "{} files are missing. The others are kept.\n  {}",
            failures.len(),
            failures[..failures.len().min(5)].join("\n  ")
        );
        Ok(String::new())
    }

    /// Returns whether it had to be downloaded.
    fn fetch(&self, agent: &ureq::Agent, file: &BenchmarkFile, folder: &Path) -> Result<bool> {
        let path = folder.join(&file.path);
        if let Ok(held) = fs::read(&path) {
            ensure!(
                file.verify(&held).is_ok(),
                "{} differs from the published file, and is left as it is. Move it away to fetch that.",
                path.display()
            );
            return Ok(false);
        }
        let mut reasons = Vec::new();
        for address in file.addresses(self.mirror.as_deref()) {
            let body = agent.get(&address).call().and_then(|mut response| {
                response.body_mut().with_config().limit(limits::FILE_BYTES as u64).read_to_vec()
            });
            match body {
                Ok(bytes) => return save(&path, &file.verify(&bytes)?).map(|()| true),
                Err(ureq::Error::StatusCode(status)) => {
                    reasons.push(format!("{address} answered with status {status}"))
                }
                Err(error) => reasons.push(format!("{address} could not be reached ({error})")),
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
