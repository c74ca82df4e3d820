/** Installs what is missing, or prints the command that would. */

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fail, ROOT, run, say, succeeds } from "./shell.js";

export function ensurePackages() {
  // npm has installed them itself before it runs `prepare`.
  if (process.env.npm_lifecycle_event === "prepare") return;
  const stamp = join(ROOT, "node_modules/.branchline-lock");
  const wanted = createHash("sha256")
    .update(readFileSync(join(ROOT, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return;
  say("Installing the npm packages");
  run("npm", "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund");
  writeFileSync(stamp, wanted);
}

export function ensureRust() {
  if (!succeeds("cargo", ["--version"], { stdio: "ignore" })) {
    fail("Branchline needs Rust 1.88 or later, and cargo is not on the PATH. Install it with rustup, and try again.");
  }
}

/** @param {string[]} candidates Names on the PATH, or whole paths. */
function find(candidates) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return candidates
    .flatMap((name) => (/[/\\]/.test(name) ? name : folders.map((folder) => join(folder, name))))
    .find(existsSync);
}

const PROGRAMS = {
  pdflatex: { variable: "BRANCHLINE_PDFLATEX", debian: "texlive-latex-base", candidates: ["pdflatex"] },
  firefox: {
    variable: "BRANCHLINE_FIREFOX",
    debian: "firefox-esr",
    candidates: [
      "firefox-esr",
      "firefox",
      "/Applications/Firefox.app/Contents/MacOS/firefox",
      "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
    ],
  },
  chromium: {
    variable: "BRANCHLINE_CHROMIUM",
    // It takes two fifths less processor time than the whole browser.
    debian: "chromium-headless-shell",
    candidates: [
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
    ],
  },
};

/**
 * The path of a program that the tests need.
 * @param {keyof typeof PROGRAMS} name
 */
export function ensureProgram(name) {
  const { variable, debian, candidates } = PROGRAMS[name];
  const found = () => process.env[variable] || find(candidates);
  const install = ["install", "-y", "--no-install-recommends", debian];
  if (!found() && process.getuid?.() === 0 && find(["apt-get"])) {
    say(`Installing ${debian} for the tests`);
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    if (succeeds("apt-get", ["update"], { env })) succeeds("apt-get", install, { env });
  }
  return (
    found() ??
    fail(
      `The tests need ${name}. Set ${variable} to its path, or on Debian run\n\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`,
    )
  );
}
