//! The readers and writers of other programs' files, which only the whole engine holds.

use branchline_core::{self as core, Instance, Preview, ReadOptions, Result, Solution, SolutionFile};
use std::sync::OnceLock;

pub struct Files {
    pub read: fn(&[u8], &ReadOptions) -> Result<Instance>,
    pub read_text: fn(&[u8]) -> Result<String>,
    pub with: fn(&Instance, &ReadOptions) -> Result<Instance>,
    pub preview: fn(&[u8], &ReadOptions) -> Option<Preview>,
    pub is_solution: fn(&[u8]) -> bool,
    pub read_solution: fn(&[u8], &Instance) -> Result<SolutionFile>,
    pub write_tsplib: fn(&Instance) -> Result<String>,
    pub write_table: fn(&Instance) -> Result<String>,
    pub write_geojson: fn(&Instance, &Solution) -> Result<String>,
    pub write_gpx: fn(&Instance, &Solution) -> Result<String>,
    pub write_sol: fn(&Instance, &Solution) -> Result<String>,
}

static INSTALLED: OnceLock<Files> = OnceLock::new();

/// The linker drops the formats from a module that does not call this.
pub fn install_files() {
    INSTALLED.get_or_init(|| Files {
        read: core::read,
        read_text: core::read_text,
        with: Instance::with,
        preview: core::preview,
        is_solution: core::is_solution,
        read_solution: core::read_solution,
        write_tsplib: core::write_tsplib,
        write_table: core::write_table,
        write_geojson: core::write_geojson,
        write_gpx: core::write_gpx,
        write_sol: core::write_sol,
    });
}

pub fn files() -> Result<&'static Files> {
    INSTALLED.get().ok_or_else(core::Error::not_in_module)
}
