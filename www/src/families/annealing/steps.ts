/** The steps of the annealing behind `best`. */

import { type Explainers, record } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";

export const explainers = {
  adopted: ({ from }, { cost }) => ({
    title: "A first solution",
    crumb: "first solution",
    text: `${from ? `${from} builds one that` : "The one that you gave it"} costs ${n(cost)}. From here on, the search changes it a little at a time.`,
  }),

  annealed: ({ round, cooled, temperature, tried, taken, current, gain }, { cost, costWord }) => ({
    title: `Round ${round}, ${cooled > 0 ? `${n(100 * cooled, 0)}% cooled` : "still hot"}`,
    working: [
      `temperature T = ${n(temperature, 4)}`,
      `${count(tried, "move")} tried, ${n(taken)} kept with a change in cost`,
    ],
    checks: [record(gain, cost)],
    text: `The ${costWord ? "picture" : "map"} shows the current solution, which costs ${n(current)}. ${
      cooled < 0.5
        ? "While it is hot, many worse moves are kept, which lets the search leave a local optimum."
        : "As it cools, hardly any worse move is kept, and the solution settles."
    }`,
  }),
} satisfies Explainers;
