//! Finds or installs a compiler that can target WebAssembly.

use crate::TARGET;
use anyhow::{Result, bail};
use std::{
    path::Path,
    process::{Command, Stdio},
    time::Duration,
};
use wait_timeout::ChildExt;

const RUSTUP_TIME_LIMIT: Duration = Duration::from_secs(60);
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_PACKAGES: [&str; 3] = ["rustc-web", "cargo-web", "rust-web-src"];

pub enum Toolchain {
    /// The compiler on the path, with its prebuilt WebAssembly library.
    Default,
    /// Debian's compiler, which builds the standard library from source.
    Debian { linker: String },
}

impl Toolchain {
    /// Two compilers that shared a target folder would rebuild each other's work.
    pub fn folder(&self) -> &'static str {
        match self {
            Self::Default => "wasm",
            Self::Debian { .. } => "wasm-debian",
        }
    }

    pub fn version(&self) -> String {
        let rustc = match self {
            Self::Default => "rustc",
            Self::Debian { .. } => DEBIAN_RUSTC,
        };
        output(rustc, &["-vV"]).unwrap_or_default()
    }

    pub fn cargo_build(&self) -> Command {
        match self {
            Self::Default => {
                let mut cargo = Command::new("cargo");
                cargo.arg("build");
                cargo
            }
            Self::Debian { linker } => {
                let mut cargo = Command::new(DEBIAN_CARGO);
                cargo
                    .args(["build", "-Zbuild-std=std,panic_abort"])
                    .env("RUSTC", DEBIAN_RUSTC)
                    .env("RUSTC_BOOTSTRAP", "1")
                    .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker)
                    .env_remove("LD_LIBRARY_PATH");
                cargo
            }
        }
    }
}

pub fn find() -> Result<Toolchain> {
    if has_target() {
        return Ok(Toolchain::Default);
    }
    if let Some(debian) = debian() {
        return Ok(debian);
    }
    if add_target() && has_target() {
        return Ok(Toolchain::Default);
    }
    if let Some(debian) = install_debian() {
        return Ok(debian);
    }
    let linker = llvm_major().map_or_else(
        || format!("lld-$({DEBIAN_RUSTC} -vV | sed -n 's/^LLVM version: \\([0-9]*\\).*/\\1/p')"),
        |major| format!("lld-{major}"),
    );
    bail!(
        "No compiler here can build WebAssembly, and none could be installed. Run\n\n  \
         rustup target add {TARGET}\n\nor, on Debian,\n\n  \
         sudo apt-get update && sudo apt-get install -y --no-install-recommends {}\n  \
         sudo apt-get install -y --no-install-recommends {linker}\n\nand try again.",
        DEBIAN_PACKAGES.join(" ")
    )
}

fn output(program: &str, args: &[&str]) -> Option<String> {
    let output = Command::new(program).args(args).env_remove("LD_LIBRARY_PATH").output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

fn has_target() -> bool {
    output("rustc", &["--print", "target-libdir", "--target", TARGET])
        .is_some_and(|dir| Path::new(&dir).exists())
}

/// Behind some firewalls rustup hangs instead of failing, hence the limit.
fn add_target() -> bool {
    eprintln!("Asking rustup for the {TARGET} target (at most {} s)...", RUSTUP_TIME_LIMIT.as_secs());
    let Ok(mut rustup) = Command::new("rustup").args(["target", "add", TARGET]).stdin(Stdio::null()).spawn()
    else {
        return false;
    };
    if let Ok(Some(status)) = rustup.wait_timeout(RUSTUP_TIME_LIMIT) {
        return status.success();
    }
    let _ = rustup.kill();
    let _ = rustup.wait();
    false
}

fn llvm_major() -> Option<String> {
    let version = output(DEBIAN_RUSTC, &["-vV"])?;
    Some(version.split("LLVM version: ").nth(1)?.split('.').next()?.to_owned())
}

fn debian() -> Option<Toolchain> {
    let sources =
        Path::new(&output(DEBIAN_RUSTC, &["--print", "sysroot"])?).join("lib/rustlib/src/rust/library");
    let linker = format!("wasm-ld-{}", llvm_major()?);
    let complete =
        sources.exists() && Path::new(DEBIAN_CARGO).exists() && output(&linker, &["--version"]).is_some();
    complete.then_some(Toolchain::Debian { linker })
}

fn install_debian() -> Option<Toolchain> {
    if output("id", &["-u"])? != "0" {
        return None;
    }
    let apt = |args: &[&str]| {
        let status = Command::new("apt-get").args(args).env("DEBIAN_FRONTEND", "noninteractive").status();
        status.ok()?.success().then_some(())
    };
    let install =
        |packages: &[&str]| apt(&[&["install", "-y", "--no-install-recommends"], packages].concat());
    eprintln!("Installing Debian's Rust compiler, which can build WebAssembly from source...");
    apt(&["update"])?;
    install(&DEBIAN_PACKAGES)?;
    install(&[&format!("lld-{}", llvm_major()?)])?;
    debian()
}
