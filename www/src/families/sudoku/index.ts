import { nothing } from "lit";
import type { Family } from "../../explain/family.js";
import { grid } from "../../views/grid/index.js";
import { annealingExplainers } from "./annealing.js";
import { logicExplainers } from "./logic.js";
import { picture } from "./picture.js";

export const sudoku = {
  explainers: { ...logicExplainers, ...annealingExplainers },
  pictures: { grid: picture },
  kinds: { grid },
  // The picture shows all that it holds.
  panels: { grid: () => nothing },
  terms: {
    candidate: "A value that a blank cell could still take, because its row, column and box do not have it yet.",
    unit: "A row, a column or a box. Each must hold every value once.",
    single: "A value that is certain: a cell's last candidate (naked), or a value's last place in a unit (hidden).",
    "dead end": "A cell with no candidate, or a unit with no place for a value that it lacks.",
    chain: "The swaps that are tried at one temperature. There are as many as the square of the number of free cells.",
    "free cell": "A cell that the annealing may change: neither given nor deduced.",
    temperature:
      "How readily a worse swap is kept. One that raises the cost by exactly the temperature T has a chance of 37%.",
    "reheat|reheating": "Setting the temperature back to its first value, so that a frozen search can move again.",
    Δ: "The change in cost that a swap makes. Above 0, more values are missing than before.",
  },
} satisfies Family;
