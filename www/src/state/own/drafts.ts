/** The heuristics that have been typed in this browser. Every key is saved, and no link or template overwrites one. */

import type { ProblemSpec } from "../../wasm/branchline.js";
import { readStored, store } from "../stored.js";
import { templatesOf } from "./templates.js";

const KEY = "heuristics";
const MOST_DRAFTS = 40;

interface Draft {
  id: number;
  problem: string;
  code: string;
  /** The code that was last run, which is what the address holds. */
  ran: string;
}

function isDraft(value: Partial<Draft> | null): value is Draft {
  return typeof value?.code === "string" && typeof value.ran === "string";
}

/** The latest first. */
function allDrafts(): Draft[] {
  const stored = readStored(KEY);
  return Array.isArray(stored) ? stored.filter(isDraft) : [];
}

function draftsOf(problem: ProblemSpec): Draft[] {
  return allDrafts().filter((draft) => draft.problem === problem.id);
}

export function earlierCode(problem: ProblemSpec): string[] {
  return [...new Set(draftsOf(problem).map(({ code }) => code))].filter((code) => code.trim());
}

export function latestCode(problem: ProblemSpec): string {
  return earlierCode(problem)[0] ?? templatesOf(problem)[0];
}

/** Its first line, without the marks of a comment. */
export function nameOf(code: string): string {
  return /[^\s/*].{0,49}/.exec(code)?.[0] ?? "Empty";
}

/** The text in one editor. It becomes a draft with the first key. */
export class Writing {
  readonly problem: ProblemSpec;
  code: string;
  ran: string;
  /** False once the browser has refused to keep it. */
  isKept = true;
  #id: number;

  /** It goes on with what was typed after this code was run, unless it is to start from exactly this. */
  constructor(problem: ProblemSpec, ran: string, isExact = false) {
    const drafts = draftsOf(problem);
    const isTemplate = templatesOf(problem).includes(ran);
    const followsOn = (draft: Draft, index: number) => !isExact && draft.ran === ran && (index === 0 || !isTemplate);
    const draft = drafts.find(({ code }) => code === ran) ?? drafts.find(followsOn);
    [this.problem, this.ran, this.code] = [problem, ran, draft?.code ?? ran];
    this.#id = draft?.id ?? Math.random();
  }

  type(code: string): void {
    this.code = code;
    this.#save();
  }

  run(): string {
    if (this.ran !== this.code) {
      this.ran = this.code;
      this.#save();
    }
    return this.code;
  }

  #save(): void {
    const draft = { id: this.#id, problem: this.problem.id, code: this.code, ran: this.ran };
    this.isKept = store(KEY, [draft, ...allDrafts().filter(({ id }) => id !== draft.id)].slice(0, MOST_DRAFTS));
  }
}
