import type { Family } from "../../explain/family.js";
import { chainExplainers } from "./chains.js";
import { exchangeExplainers } from "./exchanges.js";
import { explainers } from "./steps.js";

export const ruinAndRecreate = {
  explainers: { ...explainers, ...exchangeExplainers, ...chainExplainers },
  terms: {
    "ruin and recreate":
      "A move that takes several neighbouring nodes out of a solution, and puts them back one by one.",
    string: "Customers that follow one another on a route.",
    leg: "The way from one stop of a route to the next.",
    "2-opt": "Two legs of a route give way to two others, which reverses the stops between them.",
    "2-opt*": "Two routes are each cut at one leg, and exchange their ends.",
    "ejection chain": "A piece moves to another subtree, which makes room by passing on a piece of its own, and so on.",
    piece: "A terminal with all that hangs from it.",
  },
} satisfies Family;
