/** The steps within an iteration of the ant colony. */

import type { Explainers } from "../../explain/explanation.js";
import { chance, number as n } from "../../text/format.js";
import { standingOf } from "../../views/standing.js";

/** More edges than this would hide the map. The wheel has the rest. */
const DRAWN = 6;

export const antExplainers = {
  "ant-placed": ({ city }, { name }) => ({
    title: `The ant starts at ${name(city)}`,
    crumb: "start",
    text: "The city is drawn at random. The ant remembers where it has been, and will visit every other city once.",
    marks: { nodes: [city], notes: [{ node: city, text: "ant" }] },
  }),

  "wheel-spun": ({ from, to, choices, of, rest }, { name }) => {
    const total = choices.reduce((sum, { weight }) => sum + weight, rest);
    const place = choices.findIndex(({ city }) => city === to);
    const [likeliest, taken] = [choices[0], choices[place]];
    const title = `From ${name(from)} the ant goes to ${name(to)}`;
    const crumb = `at ${name(from)}`;
    if (of === 1 || !likeliest || !taken) {
      return { title, crumb, text: "It is the only city left.", marks: { nodes: [from], added: [[from, to]] } };
    }
    const pull = ({ city, pheromone, bonus, distance, weight }: typeof taken) =>
      `to ${name(city)}: ${n(pheromone)} × ${n(bonus)} / ${n(distance)} → ${chance(weight / total)}`;
    const drawn = choices.filter((_, rank) => rank < DRAWN || rank === place);
    const others = of - choices.length;
    return {
      title,
      crumb,
      working: [
        "pheromone × bonus / distance → chance",
        ...choices.filter((_, rank) => rank === place || rank === (place ? 0 : 1)).map(pull),
      ],
      text: `Each of the ${n(of)} cities that are left has a sector of a roulette wheel, larger if it is near and its edge has much pheromone. ${likeliest.bonus > 1 || taken.bonus > 1 ? "The bonus is for an edge of the minimum spanning tree. " : ""}${
        place === 0
          ? "This time the likeliest has won."
          : `City ${name(likeliest.city)} was likelier. Such luck is how the ants find new tours.`
      }`,
      marks: {
        nodes: [from],
        notes: drawn.map(({ city, weight }) => ({ node: city, text: chance(weight / total) })),
        candidates: drawn.map(({ city, weight }) => ({
          edge: [from, city],
          weight: weight / total,
          standing: standingOf(city === to),
        })),
      },
      views: [
        {
          type: "wheel",
          caption: `The wheel at ${name(from)}`,
          sectors: [
            ...choices.map(({ city, weight }) => ({ label: name(city), weight })),
            ...(others ? [{ label: `${n(others)} more`, weight: rest, lumps: others }] : []),
          ],
          spins: [{ sector: place }],
        },
      ],
    };
  },

  "ant-toured": ({ number, of, built, length, best }) => {
    const isRecord = best === null || length < best - 1e-9 * best;
    return {
      title: `Ant ${number} of ${of}: a tour of ${n(length)}`,
      crumb: `ant ${number}`,
      working: [`as the ant built it ${n(built)}`, `after 2-opt ${n(length)}`],
      checks: [
        {
          holds: isRecord,
          text:
            best === null
              ? "the first tour"
              : `${isRecord ? "shorter" : "no shorter"} than the best so far, ${n(best)}`,
        },
      ],
      text: "The ant spins a roulette wheel at every city. 2-opt then mends its worst choices.",
    };
  },

  evaporated: ({ rho, least, most }) => ({
    title: `${n(100 * (1 - rho))}% of the pheromone evaporates`,
    crumb: "evaporation",
    working: [
      `strongest edge: ${n(most)} × ${n(rho)} = ${n(most * rho)}`,
      `weakest edge: ${n(least)} × ${n(rho)} = ${n(least * rho)}`,
    ],
    text: "Every edge loses the same share. An edge that no good tour uses any more is slowly forgotten.",
  }),

  deposited: ({ amount, least, most, base }) => ({
    title: `Each edge of the best tour gets ${n(amount)} of pheromone`,
    crumb: "deposit",
    text: "The next ants are likelier to take these edges, so they search close to the best tour so far.",
    views: [
      {
        type: "bars",
        caption: "Pheromone",
        rows: [
          { label: "best tour, strongest edge", value: most },
          { label: "best tour, weakest edge", value: least },
          { label: "an edge that never got any", value: base },
        ],
      },
    ],
  }),
} satisfies Explainers;
