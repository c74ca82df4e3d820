/** The paper's searches on Solomon's classes: the mean of some runs, and the best of them by vehicles × distance. */

import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { DATA } from "../support.js";
import { files, head, mean, onAllCores, row } from "./shared.js";
import { release } from "./speed.js";

const SEEDS = [1, 2, 3, 4, 5];

export async function windows() {
  const program = release();
  const solve = async ({ file, solver, seed }) => {
    const flags = ["--rounding", "exact", "--solver", solver, "--seed", String(seed), "--json"];
    const { cost, solution } = JSON.parse(
      (await promisify(execFile)(program, ["solve", join(DATA, file), ...flags])).stdout,
    );
    return [solution.routes.length, cost];
  };
  const means = (runs) => [0, 1].map((side) => mean(runs.map((run) => run[side])).toFixed(side ? 0 : 2)).join(" / ");
  head("Class", "ILS, mean", "ILS, best", "Annealing, mean", "Annealing, best");
  for (const name of ["R1", "R2", "C1", "C2", "RC1", "RC2"]) {
    const cells = [];
    for (const solver of ["iterated-local-search", "annealing"]) {
      const runs = [];
      for (const { file } of files("routing/solomon", new RegExp(`^${name}.*txt$`)))
        runs.push(await onAllCores(SEEDS, (seed) => solve({ file, solver, seed })));
      cells.push(
        means(runs.flat()),
        means(runs.map((seeds) => seeds.toSorted((a, b) => a[0] * a[1] - b[0] * b[1])[0])),
      );
    }
    row(name, ...cells);
  }
}
