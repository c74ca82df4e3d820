/** The steps within a stage that islands share. */

import type { Explainers } from "../../explain/explanation.js";
import { count, signed } from "../../text/format.js";

export const islandExplainers = {
  "island-begun": ({ island, of, moves, part }, { words }) => ({
    title: `Island ${island} of ${of} takes ${part === null ? "its own solution" : count(part, words.node)}`,
    crumb: `island ${island}`,
    working: [`${count(moves, "move")} to make`],
    text:
      part === null
        ? "Each island searches from a solution of its own, so they can all work at once. Its moves follow."
        : "The picture shows only this island's part. Its moves change no other part, so all islands can work at once.",
  }),

  "parts-joined": ({ islands }) => ({
    title: "The parts are joined",
    crumb: "join",
    text: "The changes of all islands add up. The next stage cuts the solution elsewhere, so that no border stays.",
    views: [
      {
        type: "bars",
        caption: "The change in each part",
        isSigned: true,
        sum: "whole solution",
        rows: islands.map(({ before, after }, index) => ({ label: `island ${index + 1}`, value: after - before })),
      },
    ],
  }),

  "islands-compared": ({ islands, traded }) => ({
    title: traded ? `Island ${traded[1]} takes over the solution of island ${traded[0]}` : "The islands compare costs",
    crumb: "comparison",
    text: traded
      ? "Once it is cool, the dearest solution gives way to a copy of the cheapest. Both islands then polish the better find."
      : "The cheapest solution of any island counts as the run's. For now, each goes on with its own.",
    views: [
      {
        type: "bars",
        caption: "Each island's cost after this stage",
        rows: islands.map(({ before, after }, index) => ({
          label: `island ${index + 1}`,
          value: after,
          standing: traded ? (traded[0] === index + 1 ? "taken" : "passed") : undefined,
          note: after === before ? "as before" : signed(after - before),
        })),
      },
    ],
  }),
} satisfies Explainers;
