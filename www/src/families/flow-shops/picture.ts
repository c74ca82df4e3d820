/** A flow shop's schedule, as the page shows it. */

import { html } from "lit";
import { type Choice, numberField, selectField } from "../../controls/fields.js";
import type { Picture } from "../../explain/picture.js";
import { count, label, number } from "../../text/format.js";
import type { GanttBar } from "../../views/gantt/gantt.js";
import type { Fact, InstanceDocument, Shop, Solution } from "../../wasm/branchline.js";

const OBJECTIVES: Choice[] = [
  ["flowtime", "total flowtime"],
  ["makespan", "makespan"],
];
/** Most schedules end within so many times their lower bound. */
const HEADROOM = 1.22;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

function shopOf({ shop }: InstanceDocument): Shop {
  return shop ?? { times: [] };
}

function machinesOf(document: InstanceDocument): string[] {
  const { times, machines } = shopOf(document);
  return (times[0] ?? []).map((_, machine) => machines?.[machine] ?? `M${machine + 1}`);
}

function orderOf(solution: Solution): number[] {
  return "order" in solution ? solution.order : [];
}

/** For each job of the order, a bar on each machine. */
function timetable(document: InstanceDocument, solution: Solution): GanttBar[][] {
  const machines = machinesOf(document);
  const free = machines.map(() => 0);
  return orderOf(solution).map((item) => {
    const name = label(document, item);
    let end = 0;
    return (shopOf(document).times[item] ?? []).map((time, row) => {
      const start = Math.max(end, free[row] ?? 0);
      end = start + time;
      free[row] = end;
      return { item, row, start, end, label: name, tip: [`Job ${name}`, `${machines[row]}, from ${start} to ${end}`] };
    });
  });
}

/** No schedule is shorter than a machine's work with the least time before and after it. */
function leastMakespan({ times }: Shop): number {
  const least = (from: number, to?: number) => Math.min(...times.map((row) => sum(row.slice(from, to))));
  const through = (machine: number) =>
    least(0, machine) + sum(times.map((row) => row[machine] ?? 0)) + least(machine + 1);
  return Math.max(...(times[0] ?? []).map((_, machine) => through(machine)));
}

function focusOf(fact: Fact | null | undefined, order: readonly number[]): number[] {
  switch (fact?.kind) {
    case "job-inserted":
      return [fact.job];
    case "job-moved":
      return [fact.job, fact.partner ?? fact.job];
    case "order-relinked":
      return fact.places.flatMap((place) => order[place] ?? []);
    case "prefixes-extended":
      return order.slice(-1);
    default:
      return [];
  }
}

export const picture: Picture = {
  view({ document, solution, fact }) {
    const [shop, order, rows] = [shopOf(document), orderOf(solution), machinesOf(document)];
    const bars = timetable(document, solution).flat();
    const isQueued = fact?.kind === "job-inserted" || fact?.kind === "jobs-lifted";
    const waiting = isQueued ? fact.waiting : [...shop.times.keys()].filter((job) => !order.includes(job));
    const items = waiting.map((item) => ({ item, label: label(document, item), length: 0 }));
    const first = order.slice(0, 30).map((job) => label(document, job));
    return {
      type: "gantt",
      horizon: Math.ceil(HEADROOM * leastMakespan(shop)),
      rows,
      bars,
      tray: isQueued || items.length > 0 ? { heading: "To place", items } : undefined,
      focus: focusOf(fact, order),
      marksEnds: !shop.makespan,
      description: `A Gantt chart of ${order.length} of ${count(shop.times.length, "job")} on ${count(rows.length, "machine")}, which ends at ${number(bars.at(-1)?.end ?? 0)}.${first.length ? ` The order begins ${first.join(", ")}.` : ""}`,
    };
  },
  legend: ({ document, fact }) =>
    [
      "Each row is a machine, and a job steps down through them. A gap is idle time.",
      shopOf(document).makespan ? "" : "The flowtime adds up the ends marked ▲.",
      fact && "clusters" in fact
        ? "In a cluster, a dot is a member: the more swaps from the centre ◆, the further out."
        : "",
    ].join(" "),
  summary: (document) =>
    `${count(shopOf(document).times.length, "job")}, ${count(machinesOf(document).length, "machine")}`,
  rows: (solution, document) => [
    ["job", ...machinesOf(document).map((machine) => `start on ${machine}`), "end"],
    ...timetable(document, solution).map((bars) => [
      bars[0]?.label ?? "",
      ...bars.map(({ start }) => start),
      bars.at(-1)?.end ?? 0,
    ]),
  ],
  textHelp:
    "The objective (flowtime or makespan), a header that names the machines, and a row for each job with its time on each.",
  costWord: (document) => (shopOf(document).makespan ? "makespan" : "total flowtime"),
  settings: (session, document) =>
    selectField("Objective", OBJECTIVES, shopOf(document).makespan ? "makespan" : "flowtime", (variant) =>
      session.change({ variant }),
    ),
  fields(session, document, job) {
    const field = (name: string, machine: number) => {
      const set = (time: number) =>
        session.edit((now) => {
          const { times } = shopOf(now);
          return { shop: { ...shopOf(now), times: times.with(job, (times[job] ?? []).with(machine, time)) } };
        });
      return numberField({
        label: `Time on ${name}`,
        value: shopOf(document).times[job]?.[machine],
        min: 0,
        max: 1e6,
        step: 1,
        set,
      });
    };
    return html`<h2>Job ${label(document, job)}</h2>${machinesOf(document).map(field)}`;
  },
};
