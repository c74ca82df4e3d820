import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { load } from "branchline";
import { ensureProgram } from "../../scripts/setup.js";
import { PROGRAM } from "../support.js";
import { expect, test } from "./playground.js";

const engine = await load();
const between = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

function expectCompiles(source) {
  const [file, folder] = [test.info().outputPath("export.tex"), test.info().outputPath()];
  writeFileSync(file, source);
  const flags = ["-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "-draftmode"];
  const { status, stdout } = spawnSync(ensureProgram("pdflatex"), [...flags, file], { cwd: folder, encoding: "utf8" });
  expect(status, stdout).toBe(0);
  expect(readFileSync(test.info().outputPath("export.log"), "utf8")).not.toContain("Missing character");
}

test("a worked solution compiles, whatever its labels are", async ({ app, page }) => {
  const labels = ["Αθήνα", "[μ]", "*Łódź", "50%_\\x{", "Cafe\u0301", "Москва", "東京🚚", "a--b&#$^~"];
  const document = { ...engine.example("blackboard").toJSON(), name: "λ ≤ μ", labels };
  await app.drop("own.json", JSON.stringify(document));
  await expect(page.getByText("7 customers, total")).toBeVisible();
  await app.press("Export");
  const [download] = await Promise.all([page.waitForEvent("download"), app.press("LaTeX")]);
  const source = readFileSync(await download.path(), "utf8");
  expect(source).toContain("$\\lambda$ $\\le$ $\\mu$");
  expect(source).toContain("Caf\\'{e}");
  expectCompiles(source);
});

test("an experiment's tables compile, with every character of Latin, Greek, Cyrillic and mathematics in their names", () => {
  const signs = [...[between(1, 0x4ff), between(0x2000, 0x22ff)].join("")];
  const rows = Array.from({ length: Math.ceil(signs.length / 60) }, (_, row) => ({
    name: signs.slice(60 * row, 60 * (row + 1)).join(""),
    generate: { nodes: 5 },
    count: 1,
  }));
  const file = test.info().outputPath("study.json");
  const columns = [{ run: { solver: "clarke-wright" }, sweep: { mu: [0, 1] } }];
  writeFileSync(file, JSON.stringify({ experiment: 1, title: "What does μ bring?", problem: "cvrp", rows, columns }));
  const source = execFileSync(PROGRAM, ["experiment", file, "--format", "latex"], { encoding: "utf8", stdio: "pipe" });
  expect(source).toContain("What does $\\mu$ bring?");
  expect(source).toContain("\\unicode{Ж}{Zh}");
  expectCompiles(source);
});
