/** A step of a heuristic, in the form that the page has every solver's in. */

import type { Drawing, DrawnFrame, Fact } from "../../wasm/branchline.js";
import type { Snapshot } from "../host.js";
import type { OwnRun, Yielded } from "./run.js";

const TRACE_POINTS = 1_024;
/** More changed edges than this are no move but another solution. */
const MARKED_EDGES = 8;
const PALETTE = 10;
const NOTHING = '{"edges":[]}';

export function costAt(step: Yielded | undefined): number {
  return (step?.best ?? step?.shown)?.cost ?? 0;
}

/** The step, evaluations and cost of each point in turn. */
function traceOf({ steps, end, evaluations }: OwnRun): Float64Array {
  const spacing = 2 ** Math.max(0, Math.ceil(Math.log2(steps.length / TRACE_POINTS)));
  const points: number[] = [];
  for (let index = 0; index < steps.length - (end ? 0 : 1); index += spacing)
    points.push(index + 1, steps[index]?.evaluations ?? 0, costAt(steps[index]));
  const last = steps.at(-1);
  if (last) points.push(steps.length + (end ? 1 : 0), evaluations, costAt(last));
  return Float64Array.from(points);
}

function edgesOnlyIn(own: Drawing, other: Drawing): [number, number][] {
  const list = ({ edges }: Drawing) =>
    Array.from({ length: edges.length / 2 }, (_, edge): [number, number] => [
      edges[2 * edge] ?? 0,
      edges[2 * edge + 1] ?? 0,
    ]);
  const keyOf = (edge: number[]) => `${Math.min(...edge)} ${Math.max(...edge)}`;
  const others = new Set(list(other).map(keyOf));
  return list(own).filter((edge) => !others.has(keyOf(edge)));
}

function drawingOf({ referee }: OwnRun, solution = NOTHING): Drawing {
  const { drawing } = referee.draw(solution);
  // A route keeps its place in the list as it grows, and so its colour.
  return { ...drawing, tints: drawing.tints.map((_, group) => group % PALETTE) };
}

function factOf(run: OwnRun, step: number, drawing: Drawing): Fact | null {
  const [now, before, { end }] = [run.steps[step - 1], run.steps[step - 2], run];
  if (!now) {
    if (step === 0 || !end) return null;
    return "reason" in end ? { kind: "finished", ...end } : { kind: "stopped", ...end, printed: run.printed };
  }
  const { note, line, printed, shown, best } = now;
  const earlier = drawingOf(run, before?.shown?.solution);
  const [added, removed] = [edgesOnlyIn(drawing, earlier), edgesOnlyIn(earlier, drawing)];
  const change = added.length + removed.length > MARKED_EDGES ? { added: [], removed: [] } : { added, removed };
  const gain = shown?.violation === null && best && before?.best ? before.best.cost - best.cost : null;
  return { kind: "yielded", note, line, printed, violation: shown ? shown.violation : "", gain, ...change };
}

function frameOf(run: OwnRun, step: number): DrawnFrame {
  const { steps, end } = run;
  const now = steps[Math.min(step, steps.length) - 1];
  const isFinished = step > steps.length && end !== undefined && "reason" in end;
  const shown = isFinished ? now?.best : now?.shown;
  const drawing = drawingOf(run, shown?.solution);
  const current = now?.best && shown !== now.best ? (shown?.cost ?? null) : null;
  const frontier = steps.length + (end ? 1 : 0);
  return {
    step,
    frontier,
    length: end ? frontier : null,
    fact: factOf(run, step, drawing),
    opens: false,
    inside: null,
    settled: true,
    cost: costAt(now),
    lowerBound: null,
    current,
    evaluations: step > steps.length ? run.evaluations : (now?.evaluations ?? 0),
    circle: null,
    layers: [],
    panel: null,
    outcome: isFinished ? run.outcome() : null,
    drawing,
    views: [{ type: "map", role: "", main: true, cost: current, layers: [], circle: null, drawing }],
  };
}

/** At the wanted step, or as near to it as the run has come. */
export function snapshotOf(run: OwnRun, wanted: number, baseline: number | null): Snapshot {
  const step = Math.min(wanted, run.steps.length + (run.end ? 1 : 0));
  const trace = traceOf(run);
  return {
    arrived: step === wanted || run.end !== undefined,
    frame: frameOf(run, step),
    trace,
    bounds: new Float64Array(trace.length / 3).fill(Number.NaN),
    seconds: run.seconds,
    baseline,
    replay: run.replay,
  };
}
