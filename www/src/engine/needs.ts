/** What a call needs of the engine, and so which module can answer it. A wrong guess costs only a second download. */

import type { InstanceDocument, RunOptions } from "../wasm/branchline.js";
import { CONTENTS, type Part } from "./contents.js";
import { Lab } from "./lab.js";
import { OWN } from "./own/solver.js";
import type { Call } from "./protocol.js";

export type Need =
  | "whole"
  | {
      problem: string;
      /** The problem that the instance was generated as, or is changed from. */
      origin?: string | undefined;
      /** Ids or names from the literature. A missing one stands for the problem's first solver. */
      solvers: (string | null | undefined)[];
      /** The starter has no best known values, and is slow on a large instance. */
      outgrowsStarter?: boolean;
    };

const LARGE_NODES = 500;

/** Without a part, it is the whole engine. */
export function holds(part: Part | undefined, need: Need | undefined): boolean {
  if (!part || !need) return true;
  if (need === "whole") return false;
  const all = CONTENTS.catalogue.problems.find(({ id }) => id === need.problem)?.solvers;
  const held = part.solvers[need.problem];
  if (!all || !held?.length || !part.solvers[need.origin ?? need.problem]) return false;
  if (held.length === all.length) return true;
  const isStarter = held.length === 1;
  const isHeld = (solver?: string | null) => solver === OWN.id || held.includes(solver ?? all[0]?.id ?? "");
  return !(isStarter && need.outgrowsStarter) && need.solvers.every(isHeld);
}

/** Undefined if only the whole engine will do. */
export function smallestFor(need: Need | undefined): Part | undefined {
  return CONTENTS.parts.find((part) => holds(part, need));
}

/** Undefined if the module that has the run will do. An instance is opened where `expected` can then solve it. */
export async function needOf(call: Call, expected?: string): Promise<Need | undefined> {
  switch (call.method) {
    case "openLink":
      return needOfLink(call.args[0]);
    case "example": {
      const [id, flags] = call.args;
      const origin = CONTENTS.catalogue.examples.find((example) => example.id === id)?.problem ?? "";
      return { problem: flags.problem ?? origin, origin, solvers: [expected] };
    }
    case "generate":
      return { problem: call.args[0], solvers: [expected], outgrowsStarter: Number(call.args[1].nodes) > LARGE_NODES };
    case "read": {
      const [source, flags] = call.args;
      const origin = typeof source === "string" ? problemOfSaved(source) : undefined;
      return origin ? { problem: flags.problem ?? origin, origin, solvers: [], outgrowsStarter: true } : "whole";
    }
    case "change":
    case "sketch":
      return needOfRuns(call.args[0], []);
    case "start":
    case "begin":
    case "working":
      return needOfRuns(call.args[0], [call.args[1]]);
    case "fragment": {
      const [document, options, , race] = call.args;
      return needOfRuns(document, [options, ...(race?.lanes ?? [])]);
    }
    default:
      return call.method in Lab.prototype ? "whole" : undefined;
  }
}

function needOfRuns({ problem, recipe, x, matrix }: InstanceDocument, runs: RunOptions[]): Need {
  const outgrowsStarter = !recipe || (x ?? matrix ?? []).length > LARGE_NODES;
  return { problem, origin: recipe?.problem, solvers: runs.map(({ solver }) => solver), outgrowsStarter };
}

/** Only a look at the fields: the engine checks the link. */
async function needOfLink(address: string): Promise<Need | undefined> {
  const plain = address.replace(/%(?:25)?([0-7][\da-f])/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)));
  const fields = new URLSearchParams(
    plain
      .replace(/\s|&amp(?=;)/g, "")
      .replaceAll(";", "&")
      .split("#")
      .at(-1),
  );
  const names = (key: string) => fields.getAll(key).map((call) => call.split(",")[0]);
  const [key, value = ""] = [...fields].find(([key]) => key === "g" || key === "i") ?? [];
  const origin = key === "i" ? await problemOfPacked(value) : names("g")[0];
  if (!origin) return undefined;
  const outgrowsStarter = key === "i" || Number(/,nodes:(\d+)/.exec(value)?.[1]) > LARGE_NODES;
  return { problem: fields.get("as") ?? origin, origin, solvers: [names("s")[0], ...names("vs")], outgrowsStarter };
}

function problemOfSaved(json: string): string | undefined {
  return /^\{"branchline":\d+,"problem":"([\w-]+)"/.exec(json)?.[1];
}

/** The problem comes early in the document, so the start of the field is enough. */
async function problemOfPacked(field: string): Promise<string | undefined> {
  try {
    const start = atob(field.slice(0, 2_000).replaceAll("-", "+").replaceAll("_", "/"));
    const deflated = new Blob([Uint8Array.from(start, (byte) => byte.charCodeAt(0))]).stream();
    const { value } = await deflated.pipeThrough(new DecompressionStream("deflate-raw")).getReader().read();
    return problemOfSaved(new TextDecoder().decode(value));
  } catch {
    return undefined;
  }
}
