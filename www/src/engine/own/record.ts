/** What an experiment keeps of a heuristic's run. */

import type { RunRecord } from "../../wasm/branchline.js";
import { describe } from "../failure.js";
import type { OwnRun } from "./run.js";

/** As the engine spaces the points of its own curves. */
const CURVE_SPACING = 1.6;

/** Undefined until the run is over. */
export function recordOf(key: string, run: OwnRun): RunRecord | undefined {
  if (run.end && "failure" in run.end) return { key, error: describe(run.end.failure) };
  const outcome = run.outcome();
  if (!outcome) return undefined;
  const { cost, evaluations, solution } = outcome;
  const curve: [number, number, number][] = [];
  for (const step of run.steps) {
    const last = curve.at(-1)?.[0] ?? 0;
    const isDue = step.evaluations > last * CURVE_SPACING && step.evaluations < evaluations;
    if (step.best && isDue) curve.push([step.evaluations, Math.ceil(step.seconds * 1e5) / 1e5, step.best.cost]);
  }
  curve.push([evaluations, Math.ceil(run.seconds * 1e5) / 1e5, cost]);
  return {
    key,
    cost,
    bestKnown: run.referee.instance.info().bestKnown?.cost ?? null,
    routes: "routes" in solution ? solution.routes.filter((route) => route.length > 0).length : undefined,
    evaluations,
    seconds: run.seconds,
    curve,
  };
}
