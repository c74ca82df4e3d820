//! `cargo xtask wasm` compiles the bindings and leaves the modules and their glue in `www/src/wasm`.

mod modules;
mod sources;
mod toolchain;

use anyhow::{Context, Result, bail, ensure};
use modules::Names;
use std::{
    fs,
    path::{Path, PathBuf},
};
use toolchain::Toolchain;

const TARGET: &str = "wasm32-unknown-unknown";
/// The modules that give up speed for size.
const SMALL: [&str; 2] = ["starter", "referees-mip"];

fn main() -> Result<()> {
    let build: fn(&Build) -> Result<PathBuf> =
        match std::env::args().skip(1).collect::<Vec<_>>().join(" ").as_str() {
            "wasm" => Build::all_modules,
            "wasm --quick" => Build::one_quick_module,
            _ => bail!("usage: cargo xtask wasm [--quick]"),
        };
    // Read at run time, since one build of this tool may serve several checkouts.
    let root = Path::new(&std::env::var("CARGO_MANIFEST_DIR")?).join("../..");
    let toolchain = toolchain::find()?;
    let target_dir =
        root.join(std::env::var_os("CARGO_TARGET_DIR").unwrap_or("target".into())).join(toolchain.folder());
    let out = root.join("www/src/wasm");
    let finished = build(&Build { root, toolchain, target_dir })?;
    empty(&out)?;
    for file in fs::read_dir(finished)? {
        let file = file?;
        if file.file_type()?.is_file() {
            fs::copy(file.path(), out.join(file.file_name()))?;
        }
    }
    Ok(())
}

struct Build {
    root: PathBuf,
    toolchain: Toolchain,
    target_dir: PathBuf,
}

impl Build {
    /// Returns the folder of the finished files. They serve any checkout that has the same sources.
    fn all_modules(&self) -> Result<PathBuf> {
        let finished = self.target_dir.join("finished");
        let stamp = self.target_dir.join("finished.hash");
        let hash = sources::hash(&self.root, &self.toolchain.version())?;
        if finished.exists() && fs::read_to_string(&stamp).is_ok_and(|built| built == hash) {
            eprintln!("The WebAssembly modules are up to date.");
            return Ok(finished);
        }
        // Each of the two spends most of its time on one core.
        let (fast, small) = rayon::join(|| self.compile("wasm", &[]), || self.compile("starter", &SMALL));
        let (fast, small) = (fast?, small?);
        let binaries = fs::read_dir(self.root.join("crates/bindings/src/bin"))?.map(|source| {
            let name = source?.path().file_stem().context("a binary has no name")?.to_owned();
            Ok(if SMALL.iter().any(|&small| name == small) { &small } else { &fast }
                .join(name)
                .with_extension("wasm"))
        });
        // A build that is cut short must not pass for up to date.
        fs::write(&stamp, "")?;
        empty(&finished)?;
        modules::bind_all(&binaries.collect::<Result<Vec<_>>>()?, &finished)?;
        fs::write(stamp, hash)?;
        Ok(finished)
    }

    fn one_quick_module(&self) -> Result<PathBuf> {
        let compiled = self.compile("quick", &["whole"])?;
        let finished = self.target_dir.join("finished-quick");
        empty(&finished)?;
        modules::bind(&compiled.join("whole.wasm"), &finished, Names::Kept)?;
        Ok(finished)
    }

    /// Compiles these binaries or, if none is named, all. Returns the folder of the compiled modules.
    fn compile(&self, profile: &str, binaries: &[&str]) -> Result<PathBuf> {
        eprintln!("Compiling the engine to WebAssembly...");
        let status = self
            .toolchain
            .cargo_build()
            .args(["--locked", "--package", "branchline-bindings"])
            .args(binaries.is_empty().then_some("--bins"))
            .args(binaries.iter().map(|name| format!("--bin={name}")))
            .args(["--profile", profile, "--target", TARGET])
            .arg("--target-dir")
            .arg(&self.target_dir)
            .current_dir(&self.root)
            .status()
            .context("could not start cargo")?;
        ensure!(status.success(), "the WebAssembly build failed");
        Ok(self.target_dir.join(TARGET).join(profile))
    }
}

fn empty(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(fs::create_dir_all(folder)?)
}
