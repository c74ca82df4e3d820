//! Files and links from the command line.

use crate::args::Reading;
use anyhow::{Context, Result};
use branchline_core::{Instance, Link, Question, ReadOptions, RunOptions, limits};
use std::{fs::File, io::Read, path::Path};

/// `-` is standard input. Reading stops just past the limit, so that the engine can refuse it.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let read = || {
        let source: Box<dyn Read> =
            if path == Path::new("-") { Box::new(std::io::stdin()) } else { Box::new(File::open(path)?) };
        let mut bytes = Vec::new();
        source.take(limits::FILE_BYTES as u64 + 1).read_to_end(&mut bytes).map(|_| bytes)
    };
    read().map_err(|error| anyhow::anyhow!("Cannot read {}: {error}. Check the path.", path.display()))
}

pub fn write_file(path: &Path, text: &str) -> Result<()> {
    std::fs::write(path, text)
        .map_err(|error| anyhow::anyhow!("Cannot write {}: {error}. Choose another path.", path.display()))
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

pub fn read_instance(path: &Path, mut options: ReadOptions) -> Result<Instance> {
    // In a name such as 100.3, what follows the dot is no extension.
    let is_numbered = path.extension().is_some_and(|ending| ending.to_string_lossy().parse::<u32>().is_ok());
    options.name = if is_numbered { path.file_name() } else { path.file_stem() }
        .map(|name| name.to_string_lossy().into_owned());
    branchline_core::read(&read_bytes(path)?, &options).with_context(|| path.display().to_string())
}

/// The file's one instance or, if it has many and none is picked, all of them.
pub fn read_instances(path: &Path, options: &ReadOptions) -> Result<Vec<Instance>> {
    let error = match read_instance(path, options.clone()) {
        Ok(instance) => return Ok(vec![instance]),
        Err(error) => error,
    };
    let Some(question) =
        question_in(&error).filter(|question| question.flag == "pick" && options.pick.is_none())
    else {
        return Err(error);
    };
    let read = |name: &String| {
        let mut options = options.clone();
        options.pick = Some(name.as_str().into());
        read_instance(path, options)
    };
    question.choices.iter().map(read).collect()
}

fn question_in(error: &anyhow::Error) -> Option<&Question> {
    error.downcast_ref::<branchline_core::Error>()?.question.as_ref()
}

/// A link, or a file as a link with no options. A file wins if the text could be either.
pub fn open(source: &Path, reading: &Reading) -> Result<Link> {
    let text = source.to_string_lossy();
    if source.exists() || !(Link::resembles(&text) || text.contains("://")) {
        return Ok(Link::new(read_instance(source, reading.options())?, RunOptions::default()));
    }
    let mut link = Link::parse(&text)?;
    let changed = link.instance.with(&reading.options())?;
    if changed.problem().id != link.instance.problem().id {
        link.options = RunOptions::default();
    }
    link.instance = changed;
    Ok(link)
}

pub fn warn_about(link: &Link) {
    let info = link.instance.info();
    if let Some(reading) = &info.reading {
        eprintln!("Read as {reading}.");
    }
    for warning in link.warnings.iter().chain(&info.warnings).chain(&link.options.warnings(&link.instance)) {
        eprintln!("warning: {warning}");
    }
}

/// The message, with the flag that would answer a question.
pub fn describe(error: &anyhow::Error) -> String {
    let question = question_in(error);
    format!("{error:#}{}", question.map(|question| format!(" Use --{}.", question.flag)).unwrap_or_default())
}
