import type { Family } from "../../explain/family.js";
import { explainers } from "./steps.js";

export const localSearch = {
  explainers,
  roles: {
    tabu: {
      legend: "Faint red dashes: tabu edges, which may not come back yet.",
      colour: ({ bad }) => bad,
      width: 0.5,
      alpha: 0.45,
      dash: [5, 4],
    },
  },
  terms: {
    Δ: "The change in length that a move makes: its new edges less its old ones. Below 0, it gains.",
    "2-opt": "Takes two edges out of a round trip, and reverses the stretch between them.",
    "3-opt": "Takes three edges out of a tour, and joins the three paths in another way.",
    "Or-opt": "Moves a string of one to three stops to another place in the same round trip, either way round.",
    "2-opt*": "Takes an edge out of each of two routes, and lets them exchange their ends.",
    relocate: "Moves one customer to another route.",
    swap: "Lets two customers of different routes take each other's place.",
    "first improvement": "Making the first move that is found to gain, without pricing the rest.",
    tabu: "Forbidden for a while. An edge that a move has removed may not come back, so the move cannot be undone.",
    tenure: "For how many iterations a removed edge stays tabu.",
    aspiration: "A tabu move is allowed after all if it gives a solution that is better than any so far.",
  },
} satisfies Family;
