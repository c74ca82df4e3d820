//! The public benchmark sets. Branchline ships none of their files, only where each is pinned and its hash.

use crate::{
    error::{Error, Result},
    limits,
};
use serde::Serialize;
use sha2::{Digest, Sha256};
use std::io::{Cursor, Read};

/// A row that starts with `=` opens a set: its folder, problem, name and authors. One with `@` gives the repository, commit
/// and folder of the files below it. A file has its name, size and SHA-256, and then its name there if that is another.
const INDEX: &str = include_str!("index.tsv");
const ORIGIN: &str = "https://raw.githubusercontent.com";

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BenchmarkSet {
    pub folder: &'static str,
    pub problem: &'static str,
    pub name: &'static str,
    /// Whom to cite.
    pub authors: &'static str,
    pub files: Vec<BenchmarkFile>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct BenchmarkFile {
    /// Within a data folder.
    pub path: String,
    pub bytes: usize,
    /// Repository, commit and path.
    pub pinned: String,
    /// Its name in the archive at that address, if it is in one.
    pub member: Option<String>,
    #[serde(skip)]
    sha256: &'static str,
}

pub fn sets() -> Vec<BenchmarkSet> {
    let (mut sets, mut source) = (Vec::<BenchmarkSet>::new(), String::new());
    for row in INDEX.lines() {
        match (&row.split('\t').collect::<Vec<_>>()[..], sets.last_mut()) {
            (&["=", folder, problem, name, authors], _) => {
                sets.push(BenchmarkSet { folder, problem, name, authors, files: Vec::new() })
            }
            (&["@", repository, commit, folder], _) => source = format!("{repository}/{commit}{folder}"),
            (&[name, bytes, sha256, ref original @ ..], Some(set)) => {
                let whole = format!("{source}{}", original.first().unwrap_or(&name));
                let (pinned, member) = whole
                    .split_once('!')
                    .map_or((whole.as_str(), None), |(archive, member)| (archive, Some(member.to_owned())));
                let (path, bytes) = (format!("{}/{name}", set.folder), bytes.parse().unwrap_or(0));
                set.files.push(BenchmarkFile { path, bytes, pinned: pinned.to_owned(), member, sha256 });
            }
            _ => {}
        }
    }
    sets
}

/// The paths of the files in a folder of the library.
pub fn list(folder: &str) -> Vec<String> {
    let set = sets().into_iter().filter(|set| set.folder == folder);
    set.flat_map(|set| set.files).map(|file| file.path).collect()
}

pub fn find(path: &str) -> Result<BenchmarkFile> {
    sets().into_iter().flat_map(|set| set.files).find(|file| file.path == path).ok_or_else(|| {
        Error::new(
            format!("{} is not in the benchmark library.", crate::error::quoted(path)),
            "Check the path, or add the file itself to the experiment.",
        )
    })
}

impl BenchmarkFile {
    /// Where to ask, in turn. A mirror is a copy of a data folder, or of the pinned addresses.
    pub fn addresses(&self, mirror: Option<&str>) -> Vec<String> {
        match mirror.map(|base| base.trim().trim_end_matches('/')).filter(|base| !base.is_empty()) {
            Some(base) => vec![format!("{base}/{}", self.path), format!("{base}/{}", self.pinned)],
            None => vec![format!("{ORIGIN}/{}", self.pinned)],
        }
    }

    /// The file in what was downloaded, if its hash is right.
    pub fn verify(&self, downloaded: &[u8]) -> Result<Vec<u8>> {
        let bytes = self.unpacked(downloaded).unwrap_or_else(|| downloaded.to_vec());
        let hash: String = Sha256::digest(&bytes).iter().map(|byte| format!("{byte:02x}")).collect();
        if hash == self.sha256 {
            return Ok(bytes);
        }
        Err(self.missing(&format!(
            "its SHA-256 hash is wrong, so it is not the published file ({} bytes came, of {})",
            bytes.len(),
            self.bytes
        )))
    }

    fn unpacked(&self, archive: &[u8]) -> Option<Vec<u8>> {
        let (member, mut bytes) = (self.member.as_ref()?, Vec::new());
        let mut archive = zip::ZipArchive::new(Cursor::new(archive)).ok()?;
        archive.by_name(member).ok()?.take(limits::FILE_BYTES as u64).read_to_end(&mut bytes).ok()?;
        Some(bytes)
    }

    /// The error for a download that failed for this reason.
    pub fn missing(&self, reason: &str) -> Error {
        let within =
            self.member.as_ref().map(|member| format!(" (it is {member} in there)")).unwrap_or_default();
        Error::new(
            format!("{} was not fetched: {reason}.", self.path),
            format!(
                "Try again later or from another mirror, or get the file from {ORIGIN}/{}{within} and open it here.",
                self.pinned
            ),
        )
    }
}
