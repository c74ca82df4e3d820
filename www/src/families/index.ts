/** Finds the family that knows a fact, a panel or a detour. */

import { problemOf } from "../engine/contents.js";
import { fetchSolverDetails } from "../engine/solver-details.js";
import type { Context, Explanation, Kind } from "../explain/explanation.js";
import type { Family, PanelHost } from "../explain/family.js";
import { Glossary } from "../explain/glossary.js";
import { costWordOf, PICTURES } from "../explain/picture.js";
import { capitalised, label } from "../text/format.js";
import { addKinds, fetchViews } from "../views/index.js";
import { ROLES } from "../views/map/layers.js";
import type {
  Detour,
  Fact,
  Frame,
  InstanceDocument,
  Panel,
  ProblemSpec,
  SolverSpec,
  Words,
} from "../wasm/branchline.js";
import { AT_HAND, FETCHED } from "./list.js";

const loaded: Family[] = Object.values(AT_HAND);
/** Those that have been fetched so far. */
export const FAMILIES: readonly Family[] = loaded;

/** Fetches what a run needs. A construction that is explained already, on a problem with nothing special, needs nothing. */
export async function fetchFamilies(problem: ProblemSpec, solver: SolverSpec): Promise<void> {
  await fetchSolverDetails(problem);
  const { page } = problem;
  const { effort, pseudocode, families: own } = solver;
  const isKnown = (kind: string) => loaded.some(({ explainers }) => kind in explainers);
  const isPlain = effort.type === "construction" && page.features.length === 0 && !page.picture;
  if (isPlain && pseudocode.every(({ kinds }) => kinds.every(isKnown))) return;
  const wanted = Object.entries(FETCHED).filter(([name]) => [...page.families, ...own].includes(name));
  const [families] = await Promise.all([Promise.all(wanted.map(([, fetch]) => fetch())), fetchViews()]);
  for (const family of families) {
    if (loaded.includes(family)) continue;
    loaded.push(family);
    if ("roles" in family) Object.assign(ROLES, family.roles);
    if ("pictures" in family) Object.assign(PICTURES, family.pictures);
    if ("kinds" in family) addKinds(family.kinds);
    glossaries.clear();
  }
}

type Listed = (typeof AT_HAND)[keyof typeof AT_HAND] | Awaited<ReturnType<(typeof FETCHED)[keyof typeof FETCHED]>>;
type KeysOf<Each, Part extends string> = Each extends Record<Part, infer Table> ? keyof Table : never;
type None<Missing extends never> = Missing;
/** The compiler names here any kind of fact or panel that no family knows. */
export type Unexplained = None<
  Exclude<Kind, KeysOf<Listed, "explainers">> | Exclude<Panel["type"], KeysOf<Listed, "panels">>
>;

/** A table's type ties each key to its own argument, which the compiler cannot follow through a look-up. */
function entry<Entry>(tableOf: (family: Family) => object | undefined, key: string): Entry | undefined {
  const table = FAMILIES.map(tableOf).find((table) => table && key in table);
  return table && Reflect.get(table, key);
}

type Told = Pick<Frame, "fact" | "cost" | "evaluations">;

export function contextOf(
  { cost, evaluations }: Omit<Told, "fact">,
  document: InstanceDocument,
  words: Words,
): Context {
  const problem = problemOf(document);
  const costWord = problem?.page.picture ? costWordOf(problem, document) : undefined;
  const decimals = problem?.decimals ?? undefined;
  return {
    document,
    words,
    costWord,
    decimals,
    isPuzzle: problem?.isPuzzle,
    cost,
    evaluations,
    name: (node) => label(document, node),
  };
}

export function explain(step: Told, document: InstanceDocument, words: Words): Explanation | undefined {
  if (!step.fact) return undefined;
  const explainer = entry<(fact: Fact, context: Context) => Explanation>((own) => own.explainers, step.fact.kind);
  return explainer?.(step.fact, contextOf(step, document, words));
}

export function panel(host: PanelHost, state: Panel): unknown {
  return entry<(host: PanelHost, state: Panel) => unknown>((own) => own.panels, state.type)?.(host, state);
}

export function detourSubject(detour: Detour, state?: Panel | null): string {
  const subject = entry<(detour: Detour, state?: Panel | null) => string>((own) => own.detours, detour.type);
  return subject?.(detour, state) ?? "";
}

const glossaries = new Map<SolverSpec, Glossary>();

/** A symbol may mean different things to different families, so the more of a solver's steps one has, the more say it has. */
export function glossaryOf(solver: SolverSpec): Glossary {
  const known = glossaries.get(solver);
  if (known) return known;
  const kinds = [...new Set(solver.pseudocode.flatMap((line) => line.kinds))];
  const say = ({ explainers }: Family) => kinds.filter((kind) => kind in explainers).length;
  const own = FAMILIES.filter((family) => family !== AT_HAND.common && say(family) > 0).sort((a, b) => say(b) - say(a));
  const glossary = new Glossary([...own, AT_HAND.common].map(({ terms = {} }: Family) => terms));
  glossaries.set(solver, glossary);
  return glossary;
}

/** A name for each step from the run's own down to the frame's, such as "Generation 11", "child 37", "crossover". */
export function crumbsOf(frame: Told & Pick<Frame, "inside">, document: InstanceDocument, words: Words): string[] {
  return [...(frame.inside?.trail ?? []), frame.fact].flatMap((fact, depth) => {
    const told = explain({ ...frame, fact }, document, words);
    const crumb = told?.crumb ?? told?.title;
    return crumb === undefined ? [] : [depth === 0 ? capitalised(crumb) : crumb];
  });
}
