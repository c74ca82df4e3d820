/** Finds where a run has each kind of inner step. */

import { sample } from "../support.js";

const MOST = { steps: 40, opened: 3, siblings: 60 };

/** On the solver's own small example, if it has one. */
export function smallRun(engine, problem, { id, small }) {
  const instance = small
    ? engine.example(small.example).with({ problem: problem.id })
    : sample(engine, problem.id, { nodes: 11, seed: 2 });
  return engine.start(instance, { solver: id, params: small?.params ?? {} });
}

/** The place of the first inner step of each kind, among the run's early steps. At each place it opens a few of each kind. */
export function firstPlaces(run) {
  const places = new Map();
  const walk = (steps, most, holder) => {
    const opened = new Map();
    for (const { kind, index, opens } of steps) {
      const place = [...holder, index];
      if (holder.length > 0 && !places.has(kind)) places.set(kind, place);
      opened.set(kind, (opened.get(kind) ?? 0) + Number(opens));
      if (opens && opened.get(kind) <= MOST.opened) walk(run.inside(...place.slice(1)), MOST.siblings, place);
      if (index >= most) break;
    }
  };
  walk(run, MOST.steps, []);
  return places;
}
