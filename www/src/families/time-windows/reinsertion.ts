/** The steps within a move of `best`, with time windows or split deliveries. */

import { type Context, costChange, type Explainers } from "../../explain/explanation.js";
import { obstacleText } from "../../explain/obstacle.js";
import { count, number as n, signed } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";
import type { InsertionOrder, TripPlace } from "../../wasm/branchline.js";

const ORDERS: Record<InsertionOrder, string> = {
  largest: "the largest first",
  farthest: "the farthest from the depot first",
  closest: "the closest to the depot first",
  tightest: "the narrowest window first",
  earliest: "the earliest window first",
  random: "in a random order",
};

function placeName({ beside: [before, after] }: TripPlace, node: number, { name }: Context): string {
  if (before !== after) return `between ${name(before)} and ${name(after)}`;
  return before === node ? "a route that calls there" : "a new route";
}

export const reinsertionExplainers = {
  "strings-lifted": ({ seed, strings, change }, { name }) => ({
    title: `${count(strings.length, "string")} lifted near ${name(seed)}`,
    crumb: "ruin",
    working: [...strings.map((nodes) => nodes.map(name).join(" → ")), ...costChange(change)],
    text: "Each string is from a different route that passes near a random customer. That frees room in the same region, so the routes can trade customers.",
    marks: { nodes: [seed], lifted: strings.flat() },
  }),

  "delivery-placed": ({ node, amount, order, places, of, isForced, change, waiting }, context) => {
    const options = places.map((place) => ({ ...place, standing: standingOf(place.taken !== null, !!place.obstacle) }));
    const parts = places.filter(({ taken }) => taken !== null);
    const [first] = parts;
    const note = ({ obstacle, taken, room, price }: TripPlace) => {
      if (obstacle) return obstacleText(obstacle, context);
      if (taken !== null) return parts.length > 1 ? `takes ${n(taken)}` : undefined;
      if (room < amount) return `room for only ${n(room)}`;
      return price < change - 1e-9 ? "overlooked by chance" : undefined;
    };
    return {
      title: `${context.name(node)} goes ${
        first && parts.length === 1
          ? `${first.beside[0] === first.beside[1] ? "to " : ""}${placeName(first, node, context)}`
          : `to ${parts.length} routes, in parts`
      }`,
      crumb: `place for ${context.name(node)}`,
      working: [`it needs ${n(amount)}`, ...costChange(change)],
      text: isForced
        ? "Now and then the first customer opens a new route whatever it costs, since one pays only once others join it."
        : `A place costs the detour that it adds to its route, and the cheapest way that breaks no rule is taken. This time the customers go back ${ORDERS[order]}.`,
      marks: {
        nodes: [node],
        lifted: waiting,
        // The bars have them all. On the map, more than one rival of each standing would cover the one taken.
        candidates: options
          .filter(
            (place) => place.taken !== null || place === options.find(({ standing }) => standing === place.standing),
          )
          .filter(({ beside }) => beside[0] !== node)
          .map(({ beside, price, standing }) => ({
            edge: [node, beside[0]],
            also: [[node, beside[1]]],
            label: signed(price),
            standing,
          })),
      },
      views: [
        {
          type: "bars",
          caption: `Places for ${context.name(node)}`,
          isSigned: true,
          more: Math.max(0, of - places.filter(({ obstacle }) => !obstacle).length),
          rows: options.map((place) => ({
            label: placeName(place, node, context),
            value: place.price,
            standing: place.standing,
            note: note(place),
          })),
        },
      ],
    };
  },
} satisfies Explainers;
