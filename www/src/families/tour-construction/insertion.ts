/** The steps of insertion. */

import type { Working } from "../../engine/host.js";
import type { Context, Explainers, FactOf } from "../../explain/explanation.js";
import type { WorkedTable } from "../../explain/family.js";
import { count, number as n, signed } from "../../text/format.js";
import type { TourPlace } from "../../wasm/branchline.js";

type Inserted = FactOf<"city-inserted">;

function sum({ lengths: [there, on, direct], price }: TourPlace): string {
  return `${n(there)} + ${n(on)} − ${n(direct)} = ${n(price)}`;
}

function whyThisCity({ city, rule, score, rival }: Inserted, { name }: Context): string {
  if (!rival) return `City ${name(city)} is the last.`;
  if (rule === "random") return `City ${name(city)} was drawn at random.`;
  const next = `Next comes ${name(rival[0])}, with ${n(rival[1])}.`;
  return rule === "cheapest"
    ? `No other city can be put in for less than ${name(city)}. ${next}`
    : `City ${name(city)} has the ${rule === "nearest" ? "least" : "greatest"} distance from the tour, ${n(score)}. ${next}`;
}

export const insertionExplainers = {
  "city-inserted": (fact, context) => {
    const { city, place, others, waiting } = fact;
    const [c, a, b] = [city, ...place.edge].map(context.name);
    const [from, to] = place.edge;
    const [second] = others;
    return {
      title: from === to ? `Out to ${c} and back` : `Put ${c} between ${a} and ${b}`,
      tone: "good",
      working: [`d(${a}, ${c}) + d(${c}, ${b}) − d(${a}, ${b})`, `= ${sum(place)}`],
      text: [
        whyThisCity(fact, context),
        second
          ? `The second best place for ${c}, between ${second.edge.map(context.name).join(" and ")}, would add ${n(second.price)}.`
          : "",
        waiting > 0 ? `${count(waiting, "city")} to go.` : "",
      ].join(" "),
      marks: {
        nodes: [city],
        added: [
          [from, city],
          [city, to],
        ],
        // In a tour of two cities, the edge stays as the way back.
        removed: others.length > 1 ? [place.edge] : [],
        candidates: (others.length > 1 ? others : []).map(({ edge, price }) => ({ edge, label: signed(price) })),
      },
    };
  },
} satisfies Explainers;

export function insertionTable({ steps }: Working, { name }: Context): WorkedTable[] {
  const rows = steps.flatMap((step) =>
    step.kind === "city-inserted"
      ? [[name(step.city), step.place.edge.map(name).join(" – "), sum(step.place), n(step.cost)]]
      : [],
  );
  return rows.length ? [{ heading: "Insertions", rows: [["city", "into", "adds", "length"], ...rows] }] : [];
}
