/** The greedy construction, and the repair. */

import type { Explainers } from "../../explain/explanation.js";
import { capitalised, count } from "../../text/format.js";
import { facilityName, refereeName, slotName, targetOf } from "./league.js";

export const constructionExplainers = {
  "referee-posted": ({ referee, facility, slots, limit, needs }, { document }) => {
    const [name, place] = [capitalised(refereeName(document, referee)), facilityName(document, facility)];
    const skill = document.league?.referees?.[referee]?.[0] ?? 0;
    const why =
      needs.length === 0
        ? `${name} plays at ${place} and can officiate nowhere else, so goes before those who have a choice.`
        : `Skill ${skill} is the highest that is left. It goes where the most slots at one time need just that skill and, in a tie, where it can fill the most.`;
    return {
      title:
        slots.length > 0
          ? `${name} takes ${count(slots.length, "slot")} at ${place}`
          : `${name} finds no slot at ${place}`,
      crumb: refereeName(document, referee),
      working:
        needs.length > 0
          ? [
              `need for skill ${skill}: at once, then in all`,
              ...needs.map((need) => `${facilityName(document, need.facility)}: ${need.referees}, then ${need.slots}`),
            ]
          : undefined,
      checks: [
        {
          holds: slots.length === targetOf(document, referee),
          text: `${count(slots.length, "game")}, for a target of ${targetOf(document, referee)}`,
        },
      ],
      text: `${why} The hardest slots are taken first, up to ${limit}.`,
    };
  },

  "slot-filled": ({ slot, referee, games }, { document }) => ({
    title: `${capitalised(refereeName(document, referee))} takes one more`,
    crumb: "second pass",
    checks: [
      {
        holds: games <= targetOf(document, referee),
        text: `${count(games, "game")}, for a target of ${targetOf(document, referee)}`,
      },
    ],
    text: `Everyone has had a turn, and ${slotName(document, slot)} is still empty. It goes to the first referee there who is skilled enough, free, and below their maximum.`,
  }),

  "slot-repaired": ({ slot, referee, ejected, empty }, { document }) => ({
    title: `Repair: ${refereeName(document, referee)} steps in`,
    crumb: "repair",
    checks: [
      {
        holds: ejected.length === 0,
        text:
          ejected.length === 0
            ? "nothing has to be given up"
            : `${count(ejected.length, "other slot")} must be given up`,
      },
      { holds: empty === 0, text: empty === 0 ? "every slot is filled" : `${count(empty, "slot")} still empty` },
    ],
    text: `${capitalised(slotName(document, slot))} was empty. It goes to a referee who gives up little for it: slots at the same time, at another facility, or beyond their maximum.`,
  }),

  "roster-built": ({ isGiven, bound }, { cost }) => ({
    title: "A first assignment",
    crumb: "first assignment",
    working: [`deviation ${cost}, lower bound ${bound}`],
    text: `${isGiven ? "It is the one that you gave." : "The greedy construction and the repair have built it."} The bound compares the slots with the games that the referees want and could take. The search stops if it gets there.`,
  }),
} satisfies Explainers;
