//! From compiled binaries to modules that share one piece of JavaScript glue.

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use std::{
    fs,
    path::{Path, PathBuf},
};

const MODULE: &str = "branchline_bg.wasm";
const GLUE: &str = "branchline.js";

/// The names of a module's functions, which a stack trace shows.
#[derive(PartialEq)]
pub enum Names {
    Kept,
    Dropped,
}

/// The whole engine keeps the name that wasm-bindgen gives it. The parts become `branchline-NAME.wasm`.
pub fn bind_all(binaries: &[PathBuf], out: &Path) -> Result<()> {
    eprintln!("Generating the JavaScript glue...");
    let (whole, parts): (Vec<_>, Vec<_>) = binaries.iter().partition(|binary| binary.ends_with("whole.wasm"));
    bind(whole.first().context("there is no whole engine")?, out, Names::Dropped)?;
    parts.par_iter().try_for_each(|binary| {
        let name = binary.file_stem().unwrap_or_default().display();
        let folder = out.join(name.to_string());
        bind(binary, &folder, Names::Dropped)?;
        check_glue(&out.join(GLUE), &folder.join(GLUE))?;
        Ok(fs::rename(folder.join(MODULE), out.join(format!("branchline-{name}.wasm")))?)
    })
}

pub fn bind(compiled: &Path, out: &Path, names: Names) -> Result<()> {
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(compiled)
        .out_name("branchline")
        .web(true)?
        .typescript(true)
        // Whoever loads the module says where it is, so that no bundle gets a second copy.
        .omit_default_module_path(true)
        .remove_name_section(names == Names::Dropped)
        .remove_producers_section(true)
        .generate(out)
}

/// The whole engine's glue serves a part only if it has all of the part's own. wasm-bindgen numbers some imports, so
/// that an import which only the whole engine has could give another one's name a new meaning.
fn check_glue(whole: &Path, part: &Path) -> Result<()> {
    let whole = fs::read_to_string(whole)?;
    let own = fs::read_to_string(part)?;
    let lines: Vec<_> = own.lines().collect();
    let mut imports = lines.windows(2).filter(|lines| lines[0].trim_start().starts_with("__wb"));
    let other = imports.find(|lines| lines[0].contains(": function") && !whole.contains(&lines.join("\n")));
    ensure!(
        other.is_none(),
        "{} has an import that the whole engine's glue lacks: {other:?}",
        part.display()
    );
    Ok(())
}
