/** The words with which Predict and a trace ask for a move. The engine says which solvers have any. */

import type { Kind } from "../explain/explanation.js";
import type { SolverSpec } from "../wasm/branchline.js";

const EXCHANGE = "Which move comes next? Click the two ends of any edge that it brings in.";

const PROMPTS: Record<string, string> = {
  "move-made": EXCHANGE,
  "tabu-move-made": EXCHANGE,
  "drove-on":
    "Where does the vehicle go next? Click where it is, and then that customer. If nobody fits any more, a new one leaves the depot.",
  "end-extended":
    "Which edge is added next? Click an end of the open route and a customer or, if that route can take nobody, the pair that starts the next.",
  "ray-met": "Which customer does the ray meet next? Click the depot, and then that customer.",
  "stop-inserted":
    "Who is inserted next, and where? Click the customer, and a stop that it will be next to. For the first of a new route, that is the depot.",
  "city-inserted": "Which city is inserted next, and where? Click it, and a city of the tour that it will be next to.",
  "split-labelled":
    "The next customer along the giant tour is to end a route. Where should that route start? Click the depot, and then its first customer.",
  "shortcut-taken":
    "Which edge will the tour get next? Click its two ends. At a fork, the walk takes the first city in the list that leaves no edge out of reach.",
  rehung:
    "Which node moves next, and where to? Click it, and its new parent. Of equally distant nodes the last in the list moves first, and of equally near parents the first is taken.",
  loaded:
    "Who is served next? The sweep starts due west of the depot and turns anticlockwise. Click the depot, and then that customer. At one angle, the first in the list goes first.",
  linked: "Which two are joined next by a shortest path? Click the two customers, or the root and a customer.",
} satisfies { [Own in Kind]?: string };

export function movePrompt({ pseudocode, name }: SolverSpec): string {
  const own = pseudocode.flatMap(({ kinds }) => kinds).map((kind) => PROMPTS[kind]);
  return own.find(Boolean) ?? `Which edge will ${name} add next? Click its two ends.`;
}
