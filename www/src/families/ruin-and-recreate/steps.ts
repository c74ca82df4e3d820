/** The steps of one ruin and recreate: the removal, the queue, and each reinsertion. */

import { type Context, costChange, type Explainers, type Explanation } from "../../explain/explanation.js";
import { obstacleText } from "../../explain/obstacle.js";
import type { Edge } from "../../state/edges.js";
import { count, number as n, plural, signed } from "../../text/format.js";
import type { Standing } from "../../views/standing.js";
import type { PlaceChoice, PlaceStanding, PricedPlace, QueueOrder } from "../../wasm/branchline.js";

const STANDINGS: Record<PlaceStanding, { standing: Standing; note?: string }> = {
  taken: { standing: "taken" },
  dearer: { standing: "passed" },
  overlooked: { standing: "passed", note: "overlooked" },
  full: { standing: "forbidden", note: "no room" },
  late: { standing: "forbidden", note: "too late" },
  "too-long": { standing: "forbidden", note: "too long" },
};

function placeText({ beside: [first = 0, second] }: PricedPlace, { name, words, document }: Context): string {
  const depot = document.depot ?? 0;
  if (first === depot && (second ?? depot) === depot) return `a new ${words.group}`;
  const end = (node: number) => (node === depot ? words.depot : name(node));
  return second === undefined ? `the ${words.group} of ${name(first)}` : `between ${end(first)} and ${end(second)}`;
}

/** The places on the map and as bars. On a route, a price stands on the leg that the node would split. */
function choicePictures(node: number, choice: PlaceChoice, waiting: number[], context: Context) {
  const { places, priced } = choice;
  const candidates = places.map(({ beside, price, standing }) => {
    const [first = 0, second = first] = beside;
    const edge: Edge = first === second || standing === "taken" ? [node, first] : [first, second];
    const also: Edge[] = standing === "taken" && first !== second ? [[node, second]] : [];
    return { edge, also, label: signed(price), standing: STANDINGS[standing].standing };
  });
  const rows = places.map((place) => ({
    label: placeText(place, context),
    value: place.price,
    ...STANDINGS[place.standing],
    ...(place.obstacle && { note: obstacleText(place.obstacle, context) }),
  }));
  const more = priced - places.filter(({ standing }) => standing !== "full").length;
  return {
    marks: { nodes: [node], lifted: waiting, candidates },
    views: [
      { type: "bars", caption: `What ${context.name(node)} would add at each place`, isSigned: true, rows, more },
    ],
  } satisfies Partial<Explanation>;
}

function priceWorking(node: number, { beside, legs, price, vehicle }: PricedPlace, { name }: Context): string[] {
  const [a = "", b = ""] = beside.map(name);
  const [symbol, figure] = vehicle ? [" + vehicle", ` + ${n(vehicle)}`] : ["", ""];
  if (!legs) return [`added length${symbol} = ${vehicle ? `${n(price - vehicle)}${figure} = ` : ""}${n(price)}`];
  return [
    `d(${a}, ${name(node)}) + d(${name(node)}, ${b}) − d(${a}, ${b})${symbol}`,
    `= ${n(legs[0])} + ${n(legs[1])} − ${n(legs[2])}${figure} = ${n(price)}`,
  ];
}

function whyTaken({ places, priced }: PlaceChoice, { words }: Context): string {
  const has = (wanted: PlaceStanding) => places.some(({ standing }) => standing === wanted);
  if (has("overlooked"))
    return "A cheaper place was overlooked on purpose. That happens once in a hundred, so that the search does not always rebuild the same thing.";
  const cheapest =
    priced === 1
      ? "It is the only place with room."
      : `It is the cheapest of the ${n(priced)} places that were priced.`;
  if (has("late")) return `${cheapest} At a cheaper one, the vehicle would miss a window.`;
  return has("full") ? `${cheapest} A cheaper one lies in a ${words.group} that has no room for it.` : cheapest;
}

const ORDERS: Record<QueueOrder, (depot: string) => string> = {
  random: () => "in random order",
  heaviest: () => "largest demand first",
  farthest: (depot) => `farthest from the ${depot} first`,
  nearest: (depot) => `nearest to the ${depot} first`,
};

export const explainers = {
  "string-removed": ({ seed, near, nodes, change, waiting }, { name, words }) => ({
    title: `Lifted out ${nodes.length > 4 ? count(nodes.length, words.node) : nodes.map(name).join(", ")}`,
    crumb: "removal",
    working: costChange(change),
    text:
      near === seed
        ? `The ruin starts at ${name(seed)}, drawn at random, and its ${words.group} loses some ${plural(words.node)} around it${nodes.includes(seed) ? "" : ", here with a stretch in the middle left standing"}. That makes room to arrange them better.`
        : `${name(near)} is the next one near ${name(seed)} to lose the ${plural(words.node)} around it. With gaps in neighbouring ${plural(words.group)}, ${plural(words.node)} can change from one to the other.`,
    marks: { nodes, lifted: waiting, notes: [{ node: seed, text: "start" }] },
  }),

  "removed-queued": ({ order, waiting, prepaid }, { name, words }) => ({
    title: `They go back ${ORDERS[order](words.depot)}`,
    crumb: "order",
    text:
      `Whoever comes first has the best choice of places. So each move draws one of four orders, and the same ruin can end in different ways.` +
      (prepaid
        ? ` This time, one route counts a vehicle for a load of ${n(prepaid)} as paid for; one customer alone would never justify it.`
        : ""),
    marks: { lifted: waiting },
    views: [{ type: "strips", rows: [{ label: "Queue", cells: waiting.map((node) => ({ text: name(node) })) }] }],
  }),

  "customer-reinserted": ({ node, choice, isForced, waiting }, context) => {
    const taken = choice.places.find(({ standing }) => standing === "taken");
    const { name, words } = context;
    return {
      title: `Put ${name(node)} back${taken ? `: ${placeText(taken, context)}` : ""}`,
      crumb: `${words.node} ${name(node)}`,
      working: taken && priceWorking(node, taken, context),
      text: isForced
        ? `Now and then a new ${words.group} is opened whatever it costs, because it pays off only once others have joined it.`
        : whyTaken(choice, context),
      ...choicePictures(node, choice, waiting, context),
    };
  },

  "customer-stranded": ({ node, choice, bound, waiting }, context) => ({
    title: `No place for ${context.name(node)} is cheap enough`,
    crumb: `${context.words.node} ${context.name(node)}`,
    tone: "bad",
    working: [`left of the allowed rise: ${n(bound)}`],
    text: "Putting it back would make the whole move too dear to be kept, so the move stops here.",
    ...choicePictures(node, choice, waiting, context),
  }),
} satisfies Explainers;
