/** What a Gantt chart holds. Its items are activities or jobs, which count as the instance's nodes. */

export interface Gantt {
  /** The time that the axis covers at least, so that it stays still while a schedule grows. */
  horizon: number;
  /** Their names. */
  rows: readonly string[];
  /** Whether a row is just one item's. Where such rows would be too low, the bars share lanes instead. */
  isRowPerItem?: boolean;
  bars: readonly GanttBar[];
  /** Arrows from one bar's end to another's start, by their positions in `bars`. */
  links?: readonly (readonly [number, number])[];
  profiles?: readonly Profile[];
  /** Items that are not in the schedule, shown above it. */
  tray?: Tray | undefined;
  /** The items that the step is about. The others are paler. */
  focus: readonly number[];
  /** A stretch for which an item was ready, and could not start. */
  wait?: { item: number; from: number; to: number } | undefined;
  /** Whether each end in the last row is marked, as what the cost adds up. */
  marksEnds?: boolean;
  description: string;
}

export interface GanttBar {
  item: number;
  row: number;
  start: number;
  end: number;
  label: string;
  tip: readonly string[];
}

export interface Profile {
  name: string;
  capacity: number;
  /** For each item. */
  demands: readonly number[];
}

export interface Tray {
  heading: string;
  items: readonly { item: number; label: string; length: number }[];
}

/** A distance between ticks of 1, 2 or 5 times a power of ten, of which at most so many cover the span. */
export function tickStep(span: number, most: number): number {
  const least = Math.max(1, span / Math.max(1, most));
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** For each bar, the first lane that is free at its start. */
export function lanesOf(bars: readonly GanttBar[]): number[] {
  const freeFrom: number[] = [];
  const lanes = bars.map(() => 0);
  for (const [index, { start, end }] of [...bars.entries()].sort(([, a], [, b]) => a.start - b.start)) {
    const free = freeFrom.findIndex((time) => time <= start);
    const lane = free < 0 ? freeFrom.length : free;
    freeFrom[lane] = end;
    lanes[index] = lane;
  }
  return lanes;
}
