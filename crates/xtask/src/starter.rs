//! Cuts a small module out of the whole one, for the page's first screen.
//!
//! The functions that the opening example does not need become traps, and wasm-opt then drops all
//! that only they used. Exports, imports and data stay, so both modules share their glue. When the
//! starter traps, the page loads the whole module and asks again, so cutting too much is only slower.

use anyhow::Result;
use std::path::Path;

/// Parts of the symbols' names, in which each word follows its length.
const LEFT_OUT: &[&str] = &[
    "4cmst",
    "3fsm",
    "4ocst",
    "4qmst",
    "5bdmst",
    "5trees",
    "6search",
    "7improve",
    "10reordering",
    "expression::Parser",
    "6sketch",
    "7formats5table",
    "8workbook",
    "6tsplib",
    "13tsplib_writer",
    "10or_library",
    "7formats5fleet",
    "4ampl",
    "10tree_files",
    "3zip",
    "9roxmltree",
    "3csv",
    "11miniz_oxide",
    "7scaling",
    "3tsp",
    "4link4race",
    "6Detour",
    "link_parse",
    "run_step",
    "instance_check",
    "instance_sol",
    "instance_appraise",
    "instance_sketch",
    "timeline_detour",
    "timeline_weigh",
    "analyst_",
    "forecast_",
    "10experiment",
    "7library",
    "10statistics",
    "4sha2",
    "6packed",
    "study_",
    "attempt_",
    "library_",
    "run_workFor",
];

/// Files in `core` that only those functions read. Their bytes become zeros, which cost nothing to send.
const BLANKED: &[&str] =
    &["library/index.tsv", "experiment/papers/savings.json", "experiment/papers/thesis.json"];

/// The linker merges small functions that happen to be alike, whatever module they came from.
const SMALLEST_CUT: u64 = 120;

pub fn cut(root: &Path, whole: &Path, starter: &Path) -> Result<()> {
    let mut module = walrus::Module::from_file(whole)?;
    for function in module.funcs.iter_mut() {
        let is_left_out = function.name.as_ref().is_some_and(|name| {
            LEFT_OUT.iter().any(|part| name.contains(part) || name.contains(&demangled(part)))
        });
        if let walrus::FunctionKind::Local(body) = &mut function.kind
            && is_left_out
            && body.size() >= SMALLEST_CUT
        {
            let mut instructions = body.builder_mut().func_body();
            instructions.instrs_mut().clear();
            instructions.unreachable();
        }
    }
    for name in BLANKED {
        let content = std::fs::read(root.join("crates/core/src").join(name))?;
        for id in module.data.iter().map(|data| data.id()).collect::<Vec<_>>() {
            let bytes = &mut module.data.get_mut(id).value;
            if let Some(start) = bytes.windows(content.len()).position(|window| window == content) {
                bytes[start..][..content.len()].fill(0);
            }
        }
    }
    module.emit_wasm_file(starter)
}

/// `7formats5table` as `formats::table::`.
fn demangled(part: &str) -> String {
    part.split(|c: char| c.is_ascii_digit())
        .filter(|word| !word.is_empty())
        .map(|word| format!("{word}::"))
        .collect()
}
