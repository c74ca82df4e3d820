import type { Family, Move } from "../../explain/family.js";
import type { StopAddition } from "../../wasm/branchline.js";
import { sequentialExplainers } from "./sequential.js";
import { splitExplainers } from "./split.js";
import { workedTables } from "./worked.js";

const PROMPTS: Record<string, string> = {
  "drove-on":
    "Where does the vehicle go next? Click where it is, and then that customer. If nobody fits any more, a new one leaves the depot.",
  "end-extended":
    "Which edge is added next? Click an end of the open route and a customer or, if that route can take nobody, the pair that starts the next.",
  "ray-met": "Which customer does the ray meet next? Click the depot, and then that customer.",
  "stop-inserted":
    "Who is inserted next, and where? Click the customer, and a stop that it will be next to. For the first of a new route, that is the depot.",
  "split-labelled":
    "The next customer along the giant tour is to end a route. Where should that route start? Click the depot, and then its first customer.",
};

function added({ stop: { taken } }: { stop: StopAddition }): Move | undefined {
  return taken.breach ? undefined : { edge: [taken.between[0], taken.node], merit: taken.score.toFixed(9) };
}

export const routeConstruction = {
  explainers: { ...sequentialExplainers, ...splitExplainers },
  predict: {
    moves: {
      "drove-on": added,
      "pair-seeded": (fact) => (fact.pair ? added(fact) : undefined),
      "end-extended": (fact) => (fact.stop.taken.breach ? undefined : { ...added(fact), edge: fact.pair }),
      "ray-met": ({ stop: { taken } }) => ({ edge: [taken.between[0], taken.node], merit: taken.score }),
      "route-seeded": added,
      "stop-inserted": added,
      "split-labelled": ({ tour, end, options: [last] }) =>
        last && { edge: [tour[last.start] ?? 0, tour[end - 1] ?? 0], merit: (last.before + last.length).toFixed(9) },
    },
    prompt: (_, kinds) => kinds.map((kind) => PROMPTS[kind]).find(Boolean),
  },
  worked: workedTables,
  terms: {
    saving: "By how much one route through two customers is shorter than a trip to each.",
    "2-opt": "Takes two edges out of a round trip, and reverses the stretch between them.",
    detour: "By how much a route grows if it calls at one more customer between two of its stops.",
    "giant tour": "One round trip through all customers, as if a vehicle could carry everything.",
    label: "The least cost of serving the giant tour up to a customer, with a route that ends there.",
    split: "Cutting a giant tour into routes that fit, in the cheapest way.",
    "c₁": "What a place in the route costs a customer: its detour and, with time windows, the delay at the next stop.",
    "c₂": "What a customer gains by its best place over a trip of its own. The highest is inserted.",
  },
} satisfies Family;
