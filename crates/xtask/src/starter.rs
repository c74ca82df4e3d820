//! Cuts a small module out of the whole one, for the page's first screen.
//!
//! `www/src/engine/rehearsal.ts` does what that screen does, on a module that notes which functions run. The others become
//! traps, and wasm-opt then drops all that only they used. Exports, imports and data stay, so both modules share their
//! glue. When the starter traps, the page loads the whole module and asks again, so cutting too much is only slower.

use anyhow::{Context, Result, ensure};
use std::{collections::HashSet, path::Path, process::Command};
use walrus::{ConstExpr, FunctionKind, Module, ValType, ir::Value};

/// Files in `core` that only cut functions read. Their bytes become zeros, which cost nothing to send.
const BLANKED: &[&str] = &[
    "model/best-known.tsv",
    "library/index.tsv",
    "experiment/papers/savings.json",
    "experiment/papers/thesis.json",
    "experiment/papers/proceedings.json",
];

/// In instructions. Whether a smaller function runs, such as one that frees or grows memory, is too much a matter of luck.
const SMALLEST_CUT: u64 = 24;

pub fn cut(root: &Path, whole: &Path, starter: &Path) -> Result<()> {
    let needed = rehearse(root, whole, starter)?;
    let mut module = Module::from_file(whole)?;
    for (index, function) in module.funcs.iter_mut().enumerate() {
        if let FunctionKind::Local(body) = &mut function.kind
            && !needed.contains(&index)
            && body.size() >= SMALLEST_CUT
            && !function.name.as_ref().is_some_and(|name| name.contains("dlmalloc"))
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

/// The indexes of the functions that the rehearsal runs. Each sets an exported flag that has its index for a name.
fn rehearse(root: &Path, whole: &Path, scratch: &Path) -> Result<HashSet<usize>> {
    let mut module = Module::from_file(whole)?;
    for (index, function) in module.funcs.iter_mut().enumerate() {
        if let FunctionKind::Local(body) = &mut function.kind {
            let flag = module.globals.add_local(ValType::I32, true, false, ConstExpr::Value(Value::I32(0)));
            module.exports.add(&index.to_string(), flag);
            body.builder_mut().func_body().global_set_at(0, flag).const_at(0, Value::I32(1));
        }
    }
    module.emit_wasm_file(scratch)?;
    let output = Command::new("node")
        .arg(root.join("scripts/rehearse.js"))
        .arg(scratch)
        .output()
        .context("could not start node")?;
    ensure!(output.status.success(), "the rehearsal failed: {}", String::from_utf8_lossy(&output.stderr));
    Ok(String::from_utf8(output.stdout)?.split_whitespace().filter_map(|index| index.parse().ok()).collect())
}
