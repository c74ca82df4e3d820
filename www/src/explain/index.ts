/** Puts the engine's facts into words. */

import { count, label, number } from "../format.js";
import type { Fact, Frame, InstanceDocument, Words } from "../wasm/branchline.js";
import type { Context, Explainers, Explanation } from "./explanation.js";
import { improve } from "./improve.js";
import { networks } from "./networks.js";
import { routes } from "./routes.js";
import { savings } from "./savings.js";
import { search } from "./search.js";
import { trees } from "./trees.js";

export const EXPLAINERS: Explainers<Fact> = {
  finished: ({ reason }, { cost, evaluations }) => ({
    title: "Finished",
    tone: "good",
    text: [
      reason === "budget" ? "The budget is spent." : "",
      `The solution costs ${number(cost)}${evaluations > 1 ? `, after ${count(evaluations, "evaluation")}` : ""}.`,
      "The checker has recomputed that from the instance, and found every rule kept.",
    ].join(" "),
  }),
  ...savings,
  ...search,
  ...trees,
  ...improve,
  ...routes,
  ...networks,
};

export function explain(
  frame: Pick<Frame, "fact" | "cost" | "evaluations">,
  document: InstanceDocument,
  words: Words,
): Explanation | undefined {
  const { fact, cost, evaluations } = frame;
  if (!fact) return undefined;
  // The table's type ties each kind to its fact, which the compiler cannot follow through a lookup.
  const explainer = EXPLAINERS[fact.kind] as (fact: Fact, context: Context) => Explanation;
  return explainer(fact, { document, words, cost, evaluations, name: (node) => label(document, node) });
}
