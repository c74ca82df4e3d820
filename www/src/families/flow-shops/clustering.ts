/** The steps of the clustering search. */

import type { Context, Explainers } from "../../explain/explanation.js";
import { count, number as n } from "../../text/format.js";
import type { View } from "../../views/index.js";
import type { CellRole, Strip } from "../../views/strips/strips.js";
import type { ClusterArrival, ClusterCensus } from "../../wasm/branchline.js";
import { valueChange } from "./steps.js";

const ORIGINS: Record<string, string> = {
  neh: "NEH builds the first founder.",
  varied: "It is built as NEH does, but from two random jobs.",
  random: "It is a random order, for variety.",
};

function discs(census: ClusterCensus, atWork?: number | null, arrival?: number | null): View[] {
  return [{ type: "clusters", caption: count(census.total, "cluster"), ...census, atWork, arrival }];
}

function arrivalView(census: ClusterCensus, arrival?: ClusterArrival | null): View[] {
  return discs(census, arrival?.cluster, arrival?.centre ? arrival.distance : undefined);
}

function arrivalWords({ cluster, distance, centre }: ClusterArrival, { radius }: ClusterCensus): string {
  if (typeof distance !== "number") return "There is no cluster yet, so it founds one.";
  const nearest = `The nearest centre is ${count(distance, "swap")} away`;
  if (!centre)
    return `${nearest}, beyond the radius of ${radius}. ${cluster ? `So it founds cluster ${cluster}.` : "There is no room for a new cluster."}`;
  const [before, after] = centre;
  const outcome =
    after < before
      ? `The best order on the way becomes the centre: ${n(before)} → ${n(after)}.`
      : `Nothing on the way beats the centre's ${n(before)}.`;
  return `${nearest}, within the radius of ${radius}, so it is relinked to cluster ${cluster}. ${outcome}`;
}

function strip(
  label: string,
  order: readonly number[],
  { name }: Context,
  role: (job: number, place: number) => CellRole | undefined,
): Strip {
  return { label, cells: order.map((job, place) => ({ text: name(job), role: role(job, place) })) };
}

export const clustering = {
  "founder-ordered": ({ number, origin, value, isNew }, { costWord }) => ({
    title: `Founder ${number}: ${costWord} ${n(value)}`,
    crumb: `founder ${number}`,
    checks: [{ holds: isNew, text: isNew ? "it joins the population" : "the population has this order already" }],
    text: ORIGINS[origin] ?? "",
  }),
  "orders-founded": ({ size, best, worst }, { costWord }) => ({
    title: `A population of ${count(size, "order")}`,
    crumb: "founders",
    working: [`${costWord} from ${n(best)} to ${n(worst)}`],
    text: "Up to half come from NEH and its variations, and are good. The rest are random. No order is kept twice.",
  }),
  "order-clustered": ({ value, arrival, clusters }, { costWord }) => ({
    title: arrival.cluster
      ? `It ${arrival.centre ? "joins" : "founds"} cluster ${arrival.cluster}`
      : "It joins no cluster",
    working: [`${costWord} ${n(value)}`],
    text: arrivalWords(arrival, clusters),
    views: arrivalView(clusters, arrival),
  }),
  "clusters-formed": ({ clusters }) => ({
    title: `The founders form ${count(clusters.total, "cluster")}`,
    crumb: "clusters",
    text: `From the best to the worst, each joins the nearest centre within ${count(clusters.radius, "swap")}, or becomes a centre itself. A cluster stands for a region of similar orders.`,
    views: discs(clusters),
  }),
  "blocks-crossed": ({ base, guide, child, kept, value }, context) => {
    const isKept = (job: number) => kept[base.indexOf(job)];
    const rows = [
      strip("Base", base, context, (job) => (isKept(job) ? "first" : "faded")),
      strip("Guide", guide, context, (job) => (isKept(job) ? "faded" : "second")),
      strip("Child", child, context, (job) => (isKept(job) ? "first" : "second")),
    ];
    return {
      title: "Block order crossover",
      working: [`the child's ${context.costWord} is ${n(value)}`],
      text: "The base is one of the best 40% of the population, and the guide is any. Blocks that cover half of the base stay in place, and the other jobs fill the gaps in the guide's order.",
      views: [{ type: "strips", rows }],
    };
  },
  "order-relinked": ({ order, centre, places, value, centreValue }, context) => {
    const role = (_: number, place: number) => (order[place] === centre[place] ? "good" : undefined);
    const rows = [{ ...strip("Order", order, context, role), swaps: [places] }, strip("Centre", centre, context, role)];
    return {
      title: `Swapped ${places.map((place) => context.name(order[place] ?? 0)).join(" and ")}`,
      ...(value < centreValue && { tone: "good" }),
      working: [`${context.costWord} ${n(value)}, against the centre's ${n(centreValue)}`],
      text: "Path relinking: of the swaps that put a job where the centre has it, this one costs least.",
      views: [{ type: "strips", rows, legend: { good: "as in the centre" } }],
    };
  },
  "order-bred": ({ generation, number, value, rank, arrival, clusters }, { costWord }) => ({
    title: `Generation ${n(generation)}, child ${number}`,
    working: [`${costWord} ${n(value)}`],
    checks: [
      {
        holds: Boolean(rank),
        text: rank
          ? `it enters the population at rank ${n(rank)}`
          : "it is in the population already, or worse than all",
      },
    ],
    text: arrival ? arrivalWords(arrival, clusters) : "So it is dropped, and the clusters do not hear of it.",
    views: arrivalView(clusters, arrival),
  }),
  "centre-polished": ({ cluster, before, value, clusters }, context) => ({
    title: `Local search on centre ${cluster}`,
    ...(value < before && { tone: "good" }),
    working: [valueChange(before, value, context)],
    text: "This cluster has drawn a child in this generation, so its region looks promising. Its centre takes an improving insertion and an improving swap in turn, until one is lacking.",
    views: discs(clusters, cluster),
  }),
  "clusters-aged": ({ generation, entered, dropped, clusters }) => ({
    title: `Generation ${n(generation)} ends`,
    working: [`${count(entered, "new member")}, ${count(dropped, "cluster")} dropped`],
    text: "A cluster that has drawn no child is idle, and dashed. After five such generations it is dropped, so the effort goes where the population is heading.",
    views: discs(clusters),
  }),
} satisfies Explainers;
