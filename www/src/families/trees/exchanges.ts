/** The steps within a move that exchanges edges: a cycle closed and broken, or a tree cut and rejoined. */

import type { Explainers, Explanation, FactOf } from "../../explain/explanation.js";
import { chance, count, number as n, signed } from "../../text/format.js";
import { terms } from "./rules.js";
import { type Choice, changeText, choiceBars, choiceMarks, edgeText, pathEdges, pathText, sumText } from "./words.js";

function verdict({ change, penalty, metropolis, isTaken }: FactOf<"exchange-tried">): Omit<Explanation, "title"> {
  if (metropolis) {
    const { temperature, draw, nextTemperature } = metropolis;
    const cooling = `T falls from ${n(temperature)} to ${n(nextTemperature)}`;
    const odds = Math.exp(-change / temperature);
    return {
      views: [{ type: "acceptance", change, temperature, draw, isAccepted: isTaken }],
      working:
        draw === null
          ? [changeText(change), cooling]
          : ["chance = exp(−Δ / T)", `= exp(−${n(change)} / ${n(temperature)}) = ${chance(odds)}`, cooling],
      checks:
        draw === null
          ? []
          : [{ holds: isTaken, text: `the random draw ${n(draw)} is ${isTaken ? "below" : "above"} the chance` }],
      text:
        draw === null
          ? "A cheaper tree is always kept."
          : "A dearer tree is sometimes kept, so that the search can climb out of a local optimum. As the temperature T falls, that gets rarer.",
    };
  }
  if (penalty) {
    return {
      working: ["change of cost + change of penalties", `= ${sumText(change, penalty)} = ${signed(change + penalty)}`],
      checks: [{ holds: isTaken, text: `cost and penalties together ${isTaken ? "fall" : "do not fall"}` }],
      text:
        penalty < 0
          ? "The edge that would go has more penalties than the new one, so getting rid of it is worth a rise in cost."
          : "The new edge has more penalties than the one that would go. That keeps the search from drifting back to where it was stuck.",
    };
  }
  return {
    checks: [{ holds: isTaken, text: changeText(change) }],
    text: isTaken
      ? "The tree is cheaper, so the exchange stays."
      : "Only a cheaper tree is kept, so the old one stays.",
  };
}

export const exchangeExplainers = {
  "trees-sampled": ({ samples, deviation, temperature }) => ({
    title: "Set the first temperature",
    crumb: "temperature",
    working: ["T = standard deviation / 10", `= ${n(deviation)} / 10 = ${n(temperature)}`],
    text: `The costs of ${count(samples, "random tree")} show how much costs differ here, and so what counts as a small rise. The map shows the last of them.`,
  }),

  "cycle-closed": ({ inserted, cycle, drawn, rivals, rule }, context) => {
    const choice: Choice = { options: rivals, total: drawn, fate: "inserted" };
    const isContested = drawn > 1;
    const [, ...losers] = choiceMarks(choice);
    const label = isContested && rivals[0] ? n(rivals[0].score) : "new";
    return {
      title: `Insert ${edgeText(inserted, context)}`,
      crumb: "insertion",
      working: isContested && rule ? terms(rule, 0) : undefined,
      text: `${isContested ? `Of ${count(drawn, "random edge")} that the tree lacks, it looks cheapest` : "It is a random edge that the tree lacks"}. The tree already links its ends by ${pathText(cycle, context)}, so it closes a cycle, and one edge of that path must go.`,
      marks: {
        nodes: cycle,
        candidates: [{ edge: inserted, also: pathEdges(cycle), label, standing: "taken" }, ...losers],
      },
      views: isContested ? [choiceBars("The tournament: the lowest score wins", choice, context)] : [],
    };
  },

  "cycle-broken": ({ inserted, deleted, change, options, isRandom }, context) => {
    const choice: Choice = { options, isSigned: true, fate: isRandom ? "drawn" : "deleted" };
    return {
      title: `Delete ${edgeText(deleted, context)}`,
      crumb: "deletion",
      checks: [{ holds: change < 0, text: changeText(change) }],
      text: `Deleting any one edge of the cycle makes it a tree again. ${
        isRandom
          ? "The search draws one at random and prices only that, so it may miss a better one. The others are here to compare."
          : "The search works out each of them, and deletes the one that leaves the cheapest tree."
      }`,
      marks: {
        added: [inserted],
        removed: [deleted],
        candidates: choiceMarks({ ...choice, options: options.slice(1), fate: undefined }),
      },
      views: [choiceBars("Change in cost, by the edge that goes", choice, context)],
    };
  },

  "exchange-tried": (fact, context) => {
    const { inserted, deleted, change, isTaken } = fact;
    const exchange = `${edgeText(inserted, context)} in place of ${edgeText(deleted, context)}`;
    return {
      title: `${isTaken ? "Kept" : "Refused"}: ${exchange}`,
      crumb: `try ${edgeText(inserted, context)}`,
      tone: isTaken ? "good" : "bad",
      ...verdict(fact),
      marks: isTaken
        ? { nodes: inserted, added: [inserted], removed: [deleted] }
        : {
            candidates: [
              { edge: inserted, label: signed(change), standing: "forbidden" },
              { edge: deleted, label: "stays" },
            ],
          },
    };
  },

  "utilities-compared": ({ features, price, failures }, context) => {
    const options = features.map(({ edge, featureCost, penalties }) => ({
      edge,
      score: featureCost / (1 + penalties),
    }));
    return {
      title: "Stuck: which edge is to blame?",
      crumb: "utilities",
      working: ["utility = suspicion / (1 + earlier penalties)", `a penalty costs ${n(price)}`],
      text: `After ${count(failures, "failure")} in a row, the edge of highest utility gets a penalty. Dividing by its earlier penalties gives the other edges their turn.`,
      marks: { candidates: choiceMarks({ options, fate: "penalised" }) },
      views: [
        {
          type: "bars",
          caption: "Utility: the highest is penalised",
          rows: features.map(({ edge, featureCost, penalties }, place) => ({
            label: edgeText(edge, context),
            value: featureCost / (1 + penalties),
            standing: place === 0 ? "taken" : "passed",
            note: `${n(featureCost)} / (1 + ${penalties})`,
          })),
        },
      ],
    };
  },

  "tree-cut": ({ edge, side, traffic }, context) => ({
    title: `Cut ${edgeText(edge, context)}`,
    crumb: "cut",
    working: traffic === null ? undefined : [`traffic across the cut: ${n(traffic)}`],
    text: `The tree falls in two, with the ringed ${side.length > 1 ? "nodes" : "node"} on one side. ${
      traffic === null
        ? "The edge was drawn at random, and any edge across the cut would make a tree again."
        : "All traffic between the sides must pass along whichever edge joins them again."
    }`,
    marks: { nodes: side, removed: [edge] },
  }),

  "rejoins-priced": ({ edge, side, options, tried, isBorrowed }, context) => {
    const improves = (options[0]?.score ?? 0) < -1e-9;
    const choice: Choice = { options, total: tried, isSigned: true, fate: improves ? "best" : undefined };
    const candidates = choiceMarks(choice);
    return {
      title: tried ? `Price ${count(tried, "way")} to rejoin` : "No other edge to rejoin with",
      crumb: "prices",
      text: `${
        isBorrowed
          ? `Only edges of another bee's tree are tried, which is how good edges spread through the colony.${tried ? "" : " That tree has no other edge across this cut."}`
          : "Each edge across the cut is priced by the detours that the traffic makes to reach it, and by its own length."
      }${tried ? ` The numbers are the change in cost if it replaces ${edgeText(edge, context)}.` : ""}`,
      marks: { nodes: side, candidates },
      maps: isBorrowed ? [{ marks: { nodes: side, candidates } }] : [],
      views: tried ? [choiceBars("Change in cost, by the new edge", choice, context)] : [],
    };
  },

  "tree-rejoined": ({ edge, inserted, change }, context) =>
    inserted
      ? {
          title: `Rejoin by ${edgeText(inserted, context)}`,
          crumb: "rejoin",
          tone: "good",
          checks: [{ holds: true, text: changeText(change) }],
          text: `It is the cheapest way across, and replaces ${edgeText(edge, context)}.`,
          marks: { added: [inserted], removed: [edge] },
        }
      : {
          title: `Put ${edgeText(edge, context)} back`,
          crumb: "put back",
          text: "No edge that was tried would be cheaper, so the tree is as it was.",
          marks: { added: [edge] },
        },
} satisfies Explainers;
