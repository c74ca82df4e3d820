/** An exercise has a session of its own. No run is started in it: it only holds the instance and one picture. */

import { App } from "../app/app.js";
import { exerciseCall } from "../engine/exercise-call.js";
import { fetchFamilies } from "../families/index.js";
import { fetchModes } from "../modes/index.js";
import { Session } from "../state/session.js";
import type { DrawnFrame } from "../wasm/branchline.js";
import type { Handout } from "./handout.js";

export function privateApp(outer: App): App {
  const session = new Session({
    prepare: fetchFamilies,
    changed: () => outer.session.changed(),
    shown: () => {},
    failed: (failure) => outer.session.announce(failure),
    linked: async () => {},
  });
  return Object.assign(new App(session, fetchModes), { isLocked: true, ownsTab: outer.ownsTab, showsDistances: true });
}

/** Puts a student's instance into the session, and returns the target of a solution, if one is asked for. */
export async function assign({ session }: App, { file }: Handout, student: string): Promise<number | null> {
  const { client } = session;
  const { run, target } = await exerciseCall(client, "assign", { exercise: file, student });
  const { loaded, options } = await client.call("openLink", run);
  const catalogue = await client.call("catalogue");
  const problem = catalogue.problems.find(({ id }) => id === loaded.info.problem);
  const solver = problem?.solvers.find(({ id }) => id === options.solver);
  if (problem && solver) await fetchFamilies(problem, solver);
  [session.catalogue, session.study, session.player.snapshot] = [catalogue, { loaded, options }, undefined];
  return target;
}

export function showPicture({ session }: App, frame: DrawnFrame | undefined): void {
  const none = new Float64Array();
  const rest = { arrived: true, trace: none, bounds: none, seconds: 0, baseline: null };
  session.player.snapshot = frame && { ...rest, frame, replay: session.study?.options ?? {} };
}
