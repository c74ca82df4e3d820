//! `cargo xtask wasm` compiles the bindings and leaves the module and its glue in `www/src/wasm`.

mod starter;
mod toolchain;

use anyhow::{Context, Result, bail, ensure};
use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
};

const TARGET: &str = "wasm32-unknown-unknown";

fn main() -> Result<()> {
    // Read at run time, since one build of this tool may serve several checkouts.
    let root = Path::new(&std::env::var("CARGO_MANIFEST_DIR")?).join("../..");
    match std::env::args().skip(1).collect::<Vec<_>>().join(" ").as_str() {
        "wasm" => build_wasm(&root),
        "wasm --quick" => build_quickly(&root),
        _ => bail!("usage: cargo xtask wasm [--quick]"),
    }
}

/// Leaves no starter, so the next real build does not pass for up to date.
fn build_quickly(root: &Path) -> Result<()> {
    let compiled = compile(root, "quick")?;
    let out = root.join("www/src/wasm");
    if out.exists() {
        fs::remove_dir_all(&out)?;
    }
    generate_glue(&compiled, &out)
}

fn generate_glue(compiled: &Path, out: &Path) -> Result<()> {
    eprintln!("Generating the JavaScript glue...");
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(compiled)
        .out_name("branchline")
        .web(true)?
        .typescript(true)
        // Whoever loads the module says where it is, so that no bundle gets a second copy.
        .omit_default_module_path(true)
        .generate(out)
}

fn build_wasm(root: &Path) -> Result<()> {
    let compiled = compile(root, "wasm")?;
    let out = root.join("www/src/wasm");
    let (module, starter) = (out.join("branchline_bg.wasm"), out.join("starter.wasm"));
    let sources = [
        compiled.clone(),
        std::env::current_exe()?,
        root.join("www/src/engine/rehearsal.ts"),
        root.join("www/src/engine/host.ts"),
    ];
    if sources.iter().all(|source| is_newer(&starter, source)) && module.exists() {
        eprintln!("The WebAssembly module is up to date.");
        return Ok(());
    }

    generate_glue(&compiled, &out)?;

    // The starter gets its name last, so that a build that was cut short does not pass for up to date.
    let unfinished = out.join("starter.part");
    starter::cut(root, &module, &unfinished)?;
    eprintln!("Optimising the modules...");
    let [whole, cut] = std::thread::scope(|scope| {
        [&module, &unfinished]
            .map(|module| scope.spawn(|| optimise(root, module)))
            .map(|thread| thread.join())
    });
    for result in [whole, cut] {
        result.ok().context("wasm-opt could not be run")??;
    }
    Ok(fs::rename(unfinished, starter)?)
}

fn compile(root: &Path, profile: &str) -> Result<PathBuf> {
    let toolchain = toolchain::find()?;
    let target_dir =
        root.join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into())).join(toolchain.folder());
    eprintln!("Compiling the engine to WebAssembly...");
    let status = toolchain
        .cargo_build()
        .args(["--locked", "--package", "branchline-bindings", "--profile", profile, "--target", TARGET])
        .arg("--target-dir")
        .arg(&target_dir)
        .current_dir(root)
        .status()
        .context("could not start cargo")?;
    ensure!(status.success(), "the WebAssembly build failed");
    Ok(target_dir.join(TARGET).join(profile).join("branchline_bindings.wasm"))
}

fn optimise(root: &Path, module: &Path) -> Result<()> {
    let wasm_opt = root.join("node_modules/binaryen/bin/wasm-opt");
    ensure!(wasm_opt.exists(), "wasm-opt is missing: run `npm ci` first");
    let status = Command::new("node")
        .arg(wasm_opt)
        .args(["-O2", "--strip-debug", "--strip-producers", "-o"])
        .args([module, module])
        .status()
        .context("could not start node")?;
    ensure!(status.success(), "wasm-opt failed");
    Ok(())
}

fn is_newer(file: &Path, than: &Path) -> bool {
    let modified = |path: &Path| fs::metadata(path).and_then(|data| data.modified()).ok();
    matches!((modified(file), modified(than)), (Some(file), Some(than)) if file >= than)
}
