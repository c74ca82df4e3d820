/** Other programs must read the files that we write, and agree on the cost. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { instantiate } from "../../scripts/contents.js";

const wasm = await instantiate("branchline_bg.wasm");
const home = mkdtempSync(join(tmpdir(), "branchline-"));
const libraries = join(home, "libraries");
const READ = `
import json, sys, pyvrp, vrplib
instance, routes = vrplib.read_instance(sys.argv[1]), vrplib.read_solution(sys.argv[2])["routes"]
data = pyvrp.read(sys.argv[1], round_func="round")
solution = pyvrp.read_solution(sys.argv[2], data)
legs = [leg for route in routes for leg in zip([0, *route], [*route, 0])]
print(json.dumps({
    "depots": instance["depot"].tolist(),
    "load": int(sum(instance["demand"][stop] for route in routes for stop in route)),
    "vrplib": int(sum(round(instance["edge_weight"][leg]) for leg in legs)),
    "pyvrp": solution.distance(),
    "feasible": solution.is_feasible(),
}))`;

beforeAll(() => {
  execFileSync("python3", [
    "-m",
    "pip",
    "install",
    "--quiet",
    "--no-compile",
    "--target",
    libraries,
    "pyvrp",
    "vrplib",
  ]);
}, 300_000);
afterAll(() => rmSync(home, { recursive: true, force: true }), 120_000);

test.for([
  ["points", "name,x,y,demand\nA,30,40,4\nB,-60,80,5\nYard,0,0,0\nC,10,-70,3"],
  ["one-way distances", ",A,B,Yard,C,demand\nA,0,4,6,9,4\nB,5,0,3,8,5\nYard,7,2,0,4,0\nC,9,7,5,0,3"],
])("PyVRP and vrplib read %s whose depot was not the first node", ([, table]) => {
  const [vrp, sol] = ["vrp", "sol"].map((ending) => join(home, `stops.${ending}`));
  const instance = wasm.Instance.read(Buffer.from(table), '{"capacity": 9, "rounding": "nint"}');
  const { cost, solution } = new wasm.Run(instance, "{}").finish();
  writeFileSync(vrp, instance.tsplib());
  writeFileSync(sol, instance.sol(JSON.stringify(solution)));
  const env = { ...process.env, PYTHONPATH: libraries };
  expect(JSON.parse(execFileSync("python3", ["-c", READ, vrp, sol], { encoding: "utf8", env }))).toEqual({
    depots: [0],
    load: 12,
    vrplib: cost,
    pyvrp: cost,
    feasible: true,
  });
});
