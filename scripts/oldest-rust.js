/** Checks that the workspace compiles with the oldest Rust that it promises, where rustup or micromamba can provide that. */

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { fail, ROOT, say, succeeds } from "./shell.js";

const VERSION = /^rust-version = "(.+)"/m.exec(readFileSync(join(ROOT, "Cargo.toml"), "utf8"))?.[1] ?? "";
/** Of its own, so that neither compiler discards the other's work. */
const HOME = resolve(ROOT, process.env.CARGO_TARGET_DIR ?? "target", `rust-${VERSION}`);
const QUIETLY = /** @type {const} */ ({ stdio: "ignore", timeout: 240_000 });

function ofRustup() {
  const env = { ...process.env, RUSTUP_AUTO_INSTALL: "0" };
  const { status, stdout } = spawnSync("rustup", ["which", "--toolchain", VERSION, "cargo"], { encoding: "utf8", env });
  return status === 0 ? dirname(stdout.trim()) : undefined;
}

function fromMicromamba() {
  const prefix = join(HOME, "toolchain");
  const create = ["create", "--yes", "--prefix", prefix, "--channel", "conda-forge", `rust=${VERSION}`];
  return existsSync(join(prefix, "bin/cargo")) || succeeds("micromamba", create, QUIETLY)
    ? join(prefix, "bin")
    : undefined;
}

function fromRustup() {
  return succeeds("rustup", ["toolchain", "install", VERSION, "--profile", "minimal"], QUIETLY)
    ? ofRustup()
    : undefined;
}

const programs = ofRustup() ?? fromMicromamba() ?? fromRustup();
if (programs) {
  say(`Checking the workspace with Rust ${VERSION}`);
  const env = { ...process.env, PATH: programs + delimiter + process.env.PATH, RUSTC: join(programs, "rustc") };
  const check = ["check", "--locked", "--quiet", "--workspace", "--target-dir", HOME];
  if (!succeeds(join(programs, "cargo"), check, { env })) fail(`The workspace does not compile with Rust ${VERSION}.`);
} else {
  say(`Neither rustup nor micromamba could provide Rust ${VERSION}, so the check with it is skipped`);
}
