/** The steps within a generation or a move of the searches for prize-collecting networks. */

import type { Explainers } from "../../explain/explanation.js";
import { chance, count, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";
import { choiceText, controlsView, controlText } from "./controls.js";

/** Whose a control is, and what the other parent would have given. */
function parentNote(parents: readonly (readonly number[])[], index: number, own: 0 | 1): string {
  const [given, other] = [own, 1 - own].map((parent) => controlText(index, parents[parent]?.[index]));
  return given === other ? "as in both parents" : `parent ${own + 1}'s; the other has ${other}`;
}

export const innerExplainers = {
  "controls-drawn": ({ controls, isDefault }) => ({
    title: isDefault ? "The default controls" : "Random controls",
    crumb: "controls",
    text: `A child is not a network, but eight controls of the Steiner heuristic, which builds one. The first generation has no parents. This child will try to reach ${choiceText(controls)}. Two more controls draw the paths towards prizes, and the last two set the order in which rings are added and cut.`,
    views: [controlsView("The child's controls", controls)],
  }),

  "controls-crossed": ({ parents, cuts: [from, to], controls }) => ({
    title: "Two parents' controls are crossed",
    crumb: "crossover",
    text: `${
      from === to
        ? "Both random cuts fell in one place, so the child is a copy of parent 1."
        : `Two random cuts give the child ${count(to - from, "control")} of parent 2, and the rest of parent 1.`
    } A child is only these eight settings: the network comes from running the Steiner heuristic with them.`,
    views: [
      controlsView("The child's controls", controls, (index) =>
        parentNote(parents, index, index >= from && index < to ? 1 : 0),
      ),
    ],
  }),

  "controls-mutated": ({ before, controls, deviation, chance: probability }) => ({
    title: "The controls mutate",
    crumb: "mutation",
    working: [
      `each number moves by about ${n(deviation)}`,
      `each way of choosing changes with chance ${chance(probability)}`,
    ],
    text: "These two sizes are inherited and mutate too, so the strategy learns how large its steps should be.",
    views: [
      controlsView("The child's controls", controls, (index) =>
        before[index] === controls[index] ? undefined : `was ${controlText(index, before[index])}`,
      ),
    ],
  }),

  "controls-run": ({ number, of, network }) => ({
    title: `Run ${number} of ${of} costs ${n(network)}`,
    crumb: `run ${number}`,
    text: "One whole run of the Steiner heuristic. Where the controls leave an order to chance, the same child can build another network each time.",
  }),

  "controls-rated": ({ runs, byInstance }) => {
    const isSet = byInstance.length > 1;
    const label = isSet ? "instance" : "run";
    return {
      title: isSet
        ? `Rated on ${count(byInstance.length, "instance")}`
        : `The mean of its runs is ${n(byInstance[0] ?? 0)}`,
      crumb: "rating",
      text: isSet
        ? `The best of ${count(runs.length / byInstance.length, "run")} counts on each instance. Its fitness is their mean, with each taken relative to the first generation's best there.`
        : "That is the child's fitness. One lucky run should not make it a parent, although its network may still be the best so far.",
      views: [
        {
          type: "bars",
          caption: `Cost by ${label}`,
          rows: (isSet ? byInstance : runs).map((value, index) => ({ label: `${label} ${index + 1}`, value })),
        },
      ],
    };
  },

  "offspring-built": ({ number, of, controls, best, network }) => {
    const isRecord = best !== null && network < best - 1e-9 * best;
    return {
      title: `Child ${number} of ${of} costs ${n(network)}`,
      crumb: `child ${number}`,
      ...(isRecord && { tone: "good" }),
      checks:
        best === null
          ? []
          : [{ holds: isRecord, text: `${isRecord ? "better" : "no better"} than the best so far, ${n(best)}` }],
      text: `This is the cheapest network that the Steiner heuristic has built with the child's controls. It tried to reach ${choiceText(controls)}.`,
      views: [controlsView("The child's controls", controls)],
    };
  },

  "parents-selected": ({ costs, kept }) => ({
    title: `The best ${kept} of ${costs.length} become the parents`,
    crumb: "selection",
    text: "The old parents all go, even if they were better, which keeps the search moving. The map shows the best network so far.",
    views: [
      {
        type: "bars",
        caption: "The children's mean costs",
        rows: costs.map((value, rank) => ({ label: `rank ${rank + 1}`, value, standing: standingOf(rank < kept) })),
      },
    ],
  }),

  "region-forgotten": ({ centre, region, drawn, edges, noise }, { name }) => ({
    title: `Forgot the network around ${name(centre)}`,
    crumb: "region",
    working: [
      `${count(region.length, "node")}, ${count(edges.length, "edge")} forgotten`,
      `customers to reach there: ${drawn.map(name).join(", ") || "none"}`,
    ],
    text: `The Steiner heuristic now starts afresh. The edges that are left cost it almost nothing, so it mostly takes them again. All others are up to ${n(100 * noise, 0)}% dearer or cheaper, at random.`,
    marks: { nodes: [centre], lifted: region, removed: edges },
  }),
} satisfies Explainers;
