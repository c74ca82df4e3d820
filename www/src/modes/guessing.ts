/** What Predict and a trace share: picking an edge on the map, and the verdict on it. */

import { html, nothing } from "lit";
import type { App } from "../app/app.js";
import { checkLine, explanationBody } from "../explain/card.js";
import type { Explanation } from "../explain/explanation.js";
import { explain } from "../families/index.js";
import type { Edge } from "../state/edges.js";
import { label } from "../text/format.js";
import type { Marks } from "../views/map/marks.js";
import type { Tool } from "../views/map/tool.js";
import type { Fact, JudgedMove } from "../wasm/branchline.js";

export class EdgePicker {
  /** The end that has been clicked. */
  from?: number | undefined;
  readonly tool: Tool;

  constructor({ session }: App, pick: (edge: Edge) => unknown) {
    this.tool = {
      help: "Arrows choose a node. Press Enter on each end of the edge that you expect.",
      tap: (target) => {
        const [from, node] = [this.from, target && "node" in target ? target.node : undefined];
        this.from = from === undefined ? node : undefined;
        if (from !== undefined && node !== undefined && node !== from) pick([from, node]);
        session.changed();
      },
    };
  }
}

export function explainFact({ session }: App, fact: Fact | null, cost: number): Explanation | undefined {
  const { study, problem } = session;
  return study && problem && explain({ fact, cost, evaluations: 0 }, study.loaded.document, problem.words);
}

export function edgeName({ session: { study } }: App, edge: Edge): string {
  return study ? edge.map((node) => label(study.loaded.document, node)).join(" – ") : "";
}

export function verdictMarks(app: App, { fact, cost, isRight, guess }: JudgedMove): Marks {
  return { ...explainFact(app, fact, cost)?.marks, refused: isRight ? [] : [guess] };
}

/** `whose` is the guess's owner, at the start of a sentence. */
export function verdict(app: App, judged: JudgedMove, whose = "Your") {
  const { guess, model, isRight, isTie, isFollowed, cost } = judged;
  const [name, gloss] = [edgeName(app, guess), app.gloss()];
  const [made, yours] = [judged.fact, judged.weighed].map((fact) => explainFact(app, fact, cost));
  const why = !yours
    ? html`<p>${name} was not open to the solver: it would close a cycle, break a limit, or not be the kind of edge that this step adds.</p>`
    : yours.tone === "bad"
      ? explanationBody({ ...yours, text: "" }, gloss)
      : html`${explanationBody({ ...yours, text: "", checks: [] }, gloss)}<p>That is allowed, but the solver had a better one.</p>`;
  const tie = `${name} ties with ${edgeName(app, model)}, and the solver goes on from ${isFollowed ? name : "that one"}.`;
  return html`<h3>${isRight ? "Right" : "Not this time"}</h3>
    ${isRight ? checkLine(true, isTie ? tie : `${name} is as good as any edge open to it.`) : html`<h2>${whose} edge, ${name}</h2>${why}`}
    ${made ? html`<h2>The solver: ${made.title}</h2>${explanationBody(made, gloss)}` : nothing}`;
}
