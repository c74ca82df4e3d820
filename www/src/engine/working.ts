/** Runs a small construction or descent to its end, and keeps all that a worked solution shows. */

import { toJson } from "../api/convert.js";
import * as wasm from "../wasm/branchline.js";
import { BY_HAND_NODES, distanceTable, worksByHand } from "./distances.js";
import { failure } from "./failure.js";
import type { Working } from "./host.js";
import { using } from "./using.js";

export function workThrough(instance: wasm.Instance, options: wasm.RunOptions, problems: wasm.ProblemSpec[]): Working {
  const info = instance.info();
  const solver = problems.find(({ id }) => id === info.problem)?.solvers.find(({ id }) => id === options.solver);
  if (!worksByHand(solver) || info.nodes > BY_HAND_NODES) {
    throw failure(
      `A worked solution is for a construction or a descent on at most ${BY_HAND_NODES} nodes.`,
      "Choose such a solver, if the problem has one, and an example that is small enough to do by hand.",
    );
  }
  const nodes = Array.from({ length: info.nodes }, (_, node) => node);
  const start = () => new wasm.Run(instance, toJson(options));
  const verdicts = using(new wasm.Timeline(start()), (timeline) =>
    nodes.flatMap((i) => nodes.slice(i + 1).map((j) => timeline.weigh(i, j))),
  );
  return using(start(), (run) => {
    const steps: wasm.Step[] = [];
    for (let step = run.step(); step; step = run.step()) steps.push(step);
    return {
      options,
      distances: distanceTable(instance),
      candidates: verdicts.filter((fact) => fact !== null),
      steps,
      outcome: run.finish(),
    };
  });
}
