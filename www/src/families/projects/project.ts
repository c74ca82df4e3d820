import type { InstanceDocument, Project } from "../../wasm/branchline.js";

export function projectOf({ project }: InstanceDocument): Project {
  return project ?? { durations: [], predecessors: [], demands: [], capacities: [] };
}

export function resourceName(document: InstanceDocument, resource: number): string {
  return projectOf(document).resources?.[resource] ?? `R${resource + 1}`;
}

/** No schedule is shorter than the longest chain, or than the busiest resource's work. */
export function leastMakespan({ durations, predecessors, demands, capacities }: Project): number {
  const ends: number[] = [];
  const end = (activity: number): number =>
    (ends[activity] ??= (durations[activity] ?? 0) + Math.max(0, ...(predecessors[activity] ?? []).map(end)));
  const busy = (capacity: number, resource: number) =>
    durations.reduce((work, duration, activity) => work + duration * (demands[activity]?.[resource] ?? 0), 0) /
    (capacity || 1);
  return Math.max(...durations.map((_, activity) => end(activity)), ...capacities.map(busy));
}
