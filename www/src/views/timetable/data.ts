/** What a timetable shows. Times are in minutes. */

import type { Palette } from "../../controls/palette.js";

export interface Timetable {
  facilities: readonly string[];
  games: readonly Game[];
  referees: readonly Referee[];
  marks: TimetableMarks;
}

export interface Game {
  title: string;
  facility: number;
  start: number;
  end: number;
  slots: readonly { index: number; skill: number; referee: number | undefined }[];
}

export interface Referee {
  name: string;
  skill: number;
  target: number;
  maximum: number;
  games: number;
  /** Where those are. */
  facility: number | undefined;
  /** What else limits them, in words. */
  notes: readonly string[];
}

/** What a step is about. */
export interface TimetableMarks {
  facilities: readonly number[];
  slots: readonly number[];
  referees: readonly number[];
}

export function clock(minutes: number): string {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

/** Orange above the target, blue below it, and green on it. */
export function tintOf({ games, target }: Referee, { tints }: Palette): string | undefined {
  return tints[games > target ? 4 : games < target ? 0 : 2];
}

/** For each game, the first lane of its facility that is free at its start. */
export function lanesOf(games: readonly Game[]): number[] {
  const [lanes, endsAt] = [games.map(() => 0), new Map<number, number[]>()];
  for (const [index, { facility, start, end }] of [...games.entries()].sort(([, a], [, b]) => a.start - b.start)) {
    const ends = endsAt.get(facility) ?? [];
    const free = ends.findIndex((busyUntil) => busyUntil <= start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = end;
    lanes[index] = lane;
    endsAt.set(facility, ends);
  }
  return lanes;
}
