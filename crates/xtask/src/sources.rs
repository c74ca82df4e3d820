//! A hash of all that the modules are made from.

use anyhow::Result;
use std::{
    fs,
    hash::{DefaultHasher, Hash, Hasher},
    path::Path,
};
use walkdir::WalkDir;

const SOURCES: &[&str] = &[
    ".cargo",
    "Cargo.lock",
    "Cargo.toml",
    "crates/bindings",
    "crates/core/Cargo.toml",
    "crates/core/src",
    "crates/xtask",
];

pub fn hash(root: &Path, compiler: &str) -> Result<String> {
    let mut hasher = DefaultHasher::new();
    compiler.hash(&mut hasher);
    std::env::var_os("RUSTFLAGS").hash(&mut hasher);
    for entry in SOURCES.iter().flat_map(|source| WalkDir::new(root.join(source)).sort_by_file_name()) {
        let entry = entry?;
        if entry.file_type().is_file() {
            entry.path().strip_prefix(root)?.hash(&mut hasher);
            fs::read(entry.path())?.hash(&mut hasher);
        }
    }
    Ok(format!("{:016x}", hasher.finish()))
}
