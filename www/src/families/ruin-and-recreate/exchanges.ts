/** The steps of 2-opt and 2-opt* within `best`. */

import type { Context, Explainers } from "../../explain/explanation.js";
import { count, number as n, signed } from "../../text/format.js";
import type { LegExchange } from "../../wasm/branchline.js";

/** Where a route is emptied, a leg from the depot to itself is no leg. */
function legsText(legs: readonly [number, number][], { name }: Context): string {
  return legs
    .filter(([a, b]) => a !== b)
    .map((leg) => leg.map(name).join("–"))
    .join(" and ");
}

const operatorOf = ({ isWithinRoute }: LegExchange) => (isWithinRoute ? "2-opt" : "2-opt*");

export const exchangeExplainers = {
  "exchanges-priced": ({ cut, exchanges, priced, allowance }, context) => {
    const standing = ({ isTaken }: LegExchange) => (isTaken ? "taken" : "passed");
    const node = context.name(cut[0]);
    const rows = exchanges.map(
      (exchange) =>
        ({
          label: `${legsText(exchange.joined.slice(0, 1), context)}, cutting ${legsText(exchange.cut.slice(1), context)}`,
          value: exchange.delta,
          standing: standing(exchange),
          note: operatorOf(exchange),
        }) as const,
    );
    const isFound = exchanges.some(({ isTaken }) => isTaken);
    return {
      title: `Tried to replace the leg ${legsText([cut], context)}`,
      crumb: "prices",
      working: [`allowed rise = ${n(allowance)}`],
      checks: [
        {
          holds: isFound,
          text: isFound
            ? "the first exchange that adds less than that is taken"
            : priced
              ? `${count(priced, "exchange")} priced, and none adds less than that`
              : "no exchange fits the vehicles",
        },
      ],
      text: `Stop ${node}, drawn at random, would give up this leg for a new one to a stop nearby. That stop gives up a leg too, and the two loose ends are joined. The nearest stops are tried first.`,
      marks: {
        nodes: [cut[0]],
        removed: [cut],
        candidates: exchanges.map((exchange) => ({
          edge: exchange.joined[0],
          label: signed(exchange.delta),
          standing: standing(exchange),
        })),
      },
      views: priced
        ? [
            {
              type: "bars",
              caption: `New legs for ${node}, and the change in length`,
              isSigned: true,
              rows,
              more: priced - rows.length,
            },
          ]
        : [],
    };
  },

  "legs-exchanged": ({ exchange, change }, context) => {
    const { cut, joined, cutLengths, joinedLengths, turning, delta, isWithinRoute } = exchange;
    const vehicles = change - delta;
    return {
      title: `${operatorOf(exchange)}: ${legsText(joined, context)} for ${legsText(cut, context)}`,
      crumb: operatorOf(exchange),
      working: [
        `Δ = new legs − old legs${turning ? " + driving the stretch between them backwards" : ""}`,
        `= (${joinedLengths.map((length) => n(length)).join(" + ")}) − (${cutLengths.map((length) => n(length)).join(" + ")})${turning ? ` ${turning < 0 ? "−" : "+"} ${n(Math.abs(turning))}` : ""} = ${n(delta)}`,
        ...(Math.abs(vehicles) > 1e-6 ? [`with ${signed(vehicles)} for vehicles: ${n(change)}`] : []),
      ],
      text: isWithinRoute
        ? "Both legs are on one route, so the stops between them are now driven in reverse. This is what removes a crossing."
        : joined.some(([a, b]) => a === b)
          ? "Both legs went to the depot, so two routes become one, as in a merge of the savings heuristic."
          : "The legs are on two routes, which exchange their ends. Whole stretches change vehicle, though only two legs change.",
      marks: { nodes: joined[0], added: joined.filter(([a, b]) => a !== b), removed: cut },
    };
  },
} satisfies Explainers;
