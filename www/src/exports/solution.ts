/** A solution as rows, for the table in the page and for CSV. */

import { label, vehicleName } from "../text/format.js";
import { clockTime } from "../text/time.js";
import type { Call, InstanceDocument, Solution } from "../wasm/branchline.js";

export type Row = (string | number)[];

/** The header, then a row for each stop or each edge. With a schedule, each stop has its times. */
export function solutionRows(solution: Solution, document: InstanceDocument, schedule: Call[][] = []): Row[] {
  const time = (value: number) => clockTime(document, value) ?? Number(value.toFixed(4));
  const times = (call?: Call) => (call ? [call.arrival, call.start, call.end].map(time) : []);
  const name = (node: number) => label(document, node);
  if ("hubOf" in solution) return [["node", "hub"], ...solution.hubOf.map((hub, node) => [name(node), name(hub)])];
  if ("open" in solution) {
    const parts = { edge: solution.edges, open: solution.open.map((node) => [node]), service: solution.assignments };
    const rows = Object.entries(parts).flatMap(([part, items]) =>
      items.map(([from = 0, to]) => [part, name(from), to === undefined ? "" : name(to)]),
    );
    return [["part", "from", "to"], ...rows];
  }
  if ("edges" in solution)
    return [["edge", "from", "to"], ...solution.edges.map((ends, index) => [index + 1, ...ends.map(name)])];
  if ("tour" in solution) return [["stop", "node"], ...solution.tour.map((node, index) => [index + 1, name(node)])];
  if (!("routes" in solution)) return [];
  const vehicle = (route: number) => ("vehicles" in solution ? [vehicleName(solution.vehicles[route] ?? 0)] : []);
  const rows = solution.routes.flatMap((route, index) => {
    let load = 0;
    return route.map((node, stop) => {
      const demand = ("amounts" in solution ? solution.amounts[index]?.[stop] : document.demands?.[node]) ?? 0;
      load = Number((load + demand).toPrecision(12));
      return [index + 1, ...vehicle(index), stop + 1, name(node), demand, load, ...times(schedule[index]?.[stop])];
    });
  });
  return [
    [
      "route",
      ...("vehicles" in solution ? ["vehicle"] : []),
      "stop",
      "node",
      "amounts" in solution ? "amount" : "demand",
      "load so far",
      ...(schedule.length ? ["arrival", "start", "departure"] : []),
    ],
    ...rows,
  ];
}
