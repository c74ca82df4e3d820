/** The steps of the constructions that fill one vehicle after another. */

import { breachText } from "../../explain/breach.js";
import type { Context, Explainers } from "../../explain/explanation.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n } from "../../text/format.js";
import { moment } from "../../text/time.js";
import type { InsertionPrice, StopOffer } from "../../wasm/branchline.js";
import { addition, distance, loadCheck, type Showing } from "./offers.js";
import { rayShapes } from "./ray.js";

const LONGEST_ROUTE_TOLD = 12;
const BLOCKED_TOLD = 3;

function depotOf({ document }: Context): number {
  return document.depot ?? 0;
}

function bySaving(context: Context): Showing {
  const link = ({ node, between: [before, after] }: StopOffer): Edge =>
    before === depotOf(context) && after !== before ? [node, after] : [before, node];
  return {
    caption: "Saving",
    wantsHighest: true,
    label: (offer) => link(offer).map(context.name).join("–"),
    edges: (offer) => [link(offer)],
  };
}

function savingWorking([i, j]: Edge, [home, out, between]: readonly [number, number, number], context: Context) {
  const depot = depotOf(context);
  return [
    `saving = ${distance([i, depot], context)} + ${distance([depot, j], context)} − ${distance([i, j], context)}`,
    `= ${n(home)} + ${n(out)} − ${n(between)} = ${n(home + out - between)}`,
  ];
}

/** Where the criteria come down to the detour, they are told as that. */
function isPlain({ alpha, mu, lambda }: InsertionPrice): boolean {
  return alpha === 1 && mu === 1 && lambda === 0;
}

function insertionWorking({ node, between: [i, j], score }: StopOffer, price: InsertionPrice, context: Context) {
  const { lengths, fromDepot, delay, c1, alpha, mu, lambda } = price;
  const cost = ([there, onward, replaced]: string[], delayed: string, [a, b, m]: string[]) => {
    const detour = `${there} + ${onward} − ${mu === 1 ? "" : `${m} · `}${replaced}`;
    return alpha === 1 ? detour : `${a} · (${detour}) + ${b} · ${delayed}`;
  };
  const legs: Edge[] = [
    [i, node],
    [node, j],
    [i, j],
  ];
  const symbols = legs.map((leg) => distance(leg, context));
  const figures = lengths.map((length) => n(length));
  const first = [
    `${isPlain(price) ? "detour" : "c₁"} = ${cost(symbols, `delay at ${context.name(j)}`, ["α", "(1 − α)", "μ"])}`,
    `= ${cost(figures, n(delay), [n(alpha), n(1 - alpha), n(mu)])} = ${n(c1)}`,
  ];
  const second = `so c₂ = λ · ${distance([depotOf(context), node], context)} − c₁ = ${n(lambda)} · ${n(fromDepot)} − ${c1 < 0 ? `(${n(c1)})` : n(c1)} = ${n(score)}`;
  return isPlain(price) ? first : [...first, second];
}

const SEEDS: Record<string, { caption: string; wantsHighest: boolean; why: string }> = {
  farthest: {
    caption: "Distance from the depot",
    wantsHighest: true,
    why: "Of those that are left, it is farthest from the depot, so many others lie on its way.",
  },
  nearest: {
    caption: "Distance from the depot",
    wantsHighest: false,
    why: "Of those that are left, it is nearest to the depot.",
  },
  heaviest: {
    caption: "Demand",
    wantsHighest: true,
    why: "Of those that are left, it demands most, and so would be hardest to fit in later.",
  },
  "earliest-due": {
    caption: "End of the window",
    wantsHighest: false,
    why: "Of those that are left, its window closes first.",
  },
};

export const sequentialExplainers = {
  "drove-on": ({ stop }, context) => {
    const { node, between, score } = stop.taken;
    const showing: Showing = {
      caption: `Distance from ${context.name(between[0])}`,
      wantsHighest: false,
      label: (offer) => context.name(offer.node),
      edges: (offer) => [[offer.between[0], offer.node]],
    };
    const isFirst = between[0] === depotOf(context);
    return {
      title: isFirst
        ? `Vehicle ${stop.route} leaves for ${context.name(node)}`
        : `On from ${context.name(between[0])} to ${context.name(node)}`,
      working: [`${distance([between[0], node], context)} = ${n(score)}`],
      ...addition(stop, showing, context, "No customer that fits is nearer."),
    };
  },

  "pair-seeded": ({ stop, pair, terms }, context) =>
    pair
      ? {
          title: `Route ${stop.route} starts with ${pair.map(context.name).join(" and ")}`,
          working: savingWorking(pair, terms, context),
          ...addition(stop, bySaving(context), context, "No pair that is left and fits saves more over two trips."),
        }
      : {
          title: `${context.name(stop.taken.node)} gets a route of its own`,
          checks: loadCheck(stop, context),
          text: "No two of the customers that are left both fit together and save anything.",
          marks: { nodes: [stop.taken.node] },
        },

  "end-extended": ({ stop, pair, terms }, context) => ({
    title: `${context.name(stop.taken.node)} joins route ${stop.route}, next to ${context.name(pair[0] === stop.taken.node ? pair[1] : pair[0])}`,
    working: savingWorking(pair, terms, context),
    ...addition(stop, bySaving(context), context, "Only the two ends of the open route may grow."),
  }),

  "ray-met": ({ stop, ray, detour }, context) => {
    const { node, between, score } = stop.taken;
    const [before, after] = between.map(context.name);
    const place =
      between[0] === between[1]
        ? `It is the first customer of vehicle ${stop.route}.`
        : `It goes between ${before} and ${after}, a detour of ${n(detour)}.`;
    return {
      title: `The ray meets ${context.name(node)}`,
      tone: "good",
      working: [`the ray has turned by ${n(score, 1)}°`],
      checks: loadCheck(stop, context),
      text: `Only the angle decides who is next, however far out it lies. ${place}`,
      marks: {
        nodes: [node],
        underlay: rayShapes(ray, depotOf(context), stop.route),
        added: between.map((end) => [end, node]),
      },
    };
  },

  "route-seeded": ({ stop, rule }, context) => {
    const { caption, wantsHighest, why } = SEEDS[rule] ?? { caption: rule, wantsHighest: true, why: "" };
    const { node, score } = stop.taken;
    const showing: Showing = {
      caption,
      wantsHighest,
      label: (offer) => context.name(offer.node),
      edges: (offer) => [[offer.between[0], offer.node]],
    };
    const told = addition(stop, showing, context);
    return {
      ...told,
      title: `Route ${stop.route} starts with ${context.name(node)}`,
      working: [`${caption.toLowerCase()}: ${rule === "earliest-due" ? moment(context.document, score) : n(score)}`],
      text: why,
      marks: { ...told.marks, candidates: [] },
    };
  },

  "stop-inserted": ({ stop, price }, context) => {
    const { name } = context;
    const { node, between } = stop.taken;
    const showing: Showing = {
      caption: isPlain(price) ? "Detour, each at its best place" : "c₂, each at its best place",
      wantsHighest: !isPlain(price),
      score: ({ score }) => (isPlain(price) ? -score : score),
      label: (offer) => [offer.between[0], offer.node, offer.between[1]].map(name).join("–"),
      edges: (offer) => [
        [offer.between[0], offer.node],
        [offer.node, offer.between[1]],
      ],
    };
    const why = isPlain(price)
      ? "No customer that fits makes a smaller detour."
      : "Its c₁ is lowest at this place, and no customer that fits has a higher c₂.";
    const told = addition(stop, showing, context, why);
    return {
      ...told,
      title: `Inserted ${name(node)} between ${between.map(name).join(" and ")}`,
      working: insertionWorking(stop.taken, price, context),
      marks: { ...told.marks, removed: [between] },
    };
  },

  "route-reordered": ({ route, out, into, lengths: [before, after], ray }, context) => ({
    title: `2-opt shortens route ${route}`,
    tone: "good",
    working: [`gain = ${n(before)} − ${n(after)} = ${n(before - after)}`],
    text: "Cluster first, route second: the ray has chosen who rides with this vehicle, and their order is now a small travelling salesman problem.",
    marks: {
      removed: out,
      added: into,
      ...(ray && { underlay: rayShapes({ ...ray, to: ray.from }, depotOf(context), route) }),
    },
  }),

  "route-closed": ({ route, stops, load, length, waiting, blocked, ray }, context) => {
    const home = context.document.fleet?.open ? [] : [depotOf(context)];
    const way =
      stops.length > LONGEST_ROUTE_TOLD
        ? count(stops.length, "customer")
        : [depotOf(context), ...stops, ...home].map(context.name).join(" – ");
    const reason = ray
      ? "The ray skips nobody, so this customer starts the next route."
      : blocked.length > 0
        ? "No customer that is left can join it."
        : "No customer that is left would save anything by joining it, or has an edge to it.";
    return {
      title: `Route ${route} is closed`,
      working: [way, `length ${n(length)}${context.document.capacity ? `, load ${n(load)}` : ""}`],
      checks: blocked.slice(0, BLOCKED_TOLD).map(({ node, breach }) => ({
        holds: false,
        text: `${context.name(node)} does not fit${breach ? `: ${breachText(breach, context)}` : ""}`,
      })),
      text: waiting > 0 ? `${reason} ${count(waiting, "customer")} to go.` : "Every customer is served.",
      marks: {
        culprits: blocked.slice(0, BLOCKED_TOLD).map(({ node }) => node),
        ...(ray && { underlay: rayShapes(ray, depotOf(context), route) }),
      },
    };
  },
} satisfies Explainers;
