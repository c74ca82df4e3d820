/** A project's schedule, as the page shows it. */

import type { Picture, Shown } from "../../explain/picture.js";
import { count, label, number } from "../../text/format.js";
import type { GanttBar } from "../../views/gantt/gantt.js";
import type { Fact, InstanceDocument, Solution } from "../../wasm/branchline.js";
import { fields, settings } from "./fields.js";
import { leastMakespan, projectOf, resourceName } from "./project.js";

/** Most schedules end within so many times their lower bound. */
const HEADROOM = 1.3;

function barsOf(document: InstanceDocument, solution: Solution): GanttBar[] {
  const { durations, predecessors, demands } = projectOf(document);
  return ("starts" in solution ? solution.starts : []).flatMap((start, item) => {
    if (typeof start !== "number") return [];
    const [name, end] = [label(document, item), start + (durations[item] ?? 0)];
    const needs = demands[item]?.flatMap((demand, resource) =>
      demand ? `${number(demand)} of ${resourceName(document, resource)}` : [],
    );
    const before = predecessors[item]?.map((other) => label(document, other)).join(", ");
    const tip = [
      `Activity ${name}`,
      `from ${number(start)} to ${number(end)}`,
      needs?.join(", ") ?? "",
      before ? `after ${before}` : "",
    ];
    return [{ item, row: item, start, end, label: name, tip }];
  });
}

function focusOf(fact: Fact | null | undefined): number[] {
  switch (fact?.kind) {
    case "activity-scheduled":
    case "activity-reinserted":
    case "shifts-priced":
      return [fact.activity];
    case "schedule-rebuilt":
      return fact.makespan > fact.before ? [] : fact.moved;
    case "activities-moved":
      return fact.moved;
    case "shift-priced":
    case "shift-made":
      return fact.shift ? [fact.shift.activity, fact.shift.past] : [];
    default:
      return [];
  }
}

function trayOf({ document, fact }: Shown, scheduled: readonly number[]) {
  const { durations, predecessors } = projectOf(document);
  const tray = (heading: string, activities: number[]) => ({
    heading,
    items: activities.map((item) => ({ item, label: label(document, item), length: durations[item] ?? 0 })),
  });
  if (fact?.kind === "activities-lifted" || fact?.kind === "activity-reinserted")
    return tray("Lifted out", fact.lifted);
  if (scheduled.length === durations.length && fact?.kind !== "activity-scheduled") return undefined;
  const isEligible = (activity: number) =>
    !scheduled.includes(activity) && predecessors[activity]?.every((other) => scheduled.includes(other));
  return tray("Eligible", [...durations.keys()].filter(isEligible));
}

export const picture: Picture = {
  view(shown) {
    const { document, solution, fact } = shown;
    const project = projectOf(document);
    const bars = barsOf(document, solution);
    const scheduled = bars.map(({ item }) => item);
    const tray = trayOf(shown, scheduled);
    const makespan = Math.max(0, ...bars.map(({ end }) => end));
    const outside = tray?.items.length ? ` ${tray.heading}: ${tray.items.map((item) => item.label).join(", ")}.` : "";
    const first = bars.slice(0, 20).map(({ label, start, end }) => ` ${label} runs from ${start} to ${end}.`);
    return {
      type: "gantt",
      horizon: Math.ceil(HEADROOM * leastMakespan(project)),
      rows: project.durations.map((_, activity) => label(document, activity)),
      isRowPerItem: true,
      bars,
      links: scheduled.flatMap((item, after) =>
        (project.predecessors[item] ?? [])
          .map((other) => [scheduled.indexOf(other), after] as const)
          .filter(([before]) => before >= 0),
      ),
      profiles: project.capacities.map((capacity, resource) => ({
        name: resourceName(document, resource),
        capacity,
        demands: project.demands.map((row) => row[resource] ?? 0),
      })),
      tray,
      focus: focusOf(fact),
      wait:
        fact?.kind === "activity-scheduled" && fact.start > fact.ready
          ? { item: fact.activity, from: fact.ready, to: fact.start }
          : undefined,
      description: `A Gantt chart of ${bars.length} of ${count(project.durations.length, "activity")}, which ends at ${makespan}.${outside}${first.join("")}`,
    };
  },
  legend: () =>
    "Each bar is an activity. An arrow comes from a predecessor, and is solid if there is no time between the two. Below, each resource's use stays under its dashed capacity.",
  summary(document) {
    const { durations, capacities } = projectOf(document);
    return `${count(durations.length, "activity")}, ${count(capacities.length, "resource")}`;
  },
  rows: (solution, document) => [
    ["activity", "start", "end"],
    ...barsOf(document, solution).map(({ label, start, end }) => [label, start, end]),
  ],
  textHelp:
    "A row for each activity: its name, its duration, its predecessors (in quotation marks if several) and what it needs of each resource. The last row has the capacities.",
  settings,
  fields,
};
