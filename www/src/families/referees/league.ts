/** The document's rows of numbers, with names. */

import { label } from "../../text/format.js";
import { clock, type Game, type Referee } from "../../views/timetable/data.js";
import type { InstanceDocument, Solution } from "../../wasm/branchline.js";

function holdersIn(solution?: Solution): readonly (number | null)[] {
  return solution && "refereeOf" in solution ? solution.refereeOf : [];
}

export function facilityName({ league }: InstanceDocument, facility: number): string {
  return league?.facilities?.[facility] ?? "";
}

/** A bare number is no name in a sentence. */
export function refereeName(document: InstanceDocument, referee: number): string {
  return document.labels?.[referee] ?? `referee ${label(document, referee)}`;
}

export function gamesOf({ league }: InstanceDocument, solution?: Solution): Game[] {
  const holders = holdersIn(solution);
  let next = 0;
  return (league?.games ?? []).map(([facility = 0, start = 0, end = 0, ...skills], game) => ({
    title: league?.titles?.[game] ?? String(game + 1),
    facility,
    start,
    end,
    slots: skills.map((skill) => ({ index: next, skill, referee: holders[next++] ?? undefined })),
  }));
}

export function refereesOf(document: InstanceDocument, games: readonly Game[] = []): Referee[] {
  const { referees: rows = [], unavailable = [] } = document.league ?? {};
  const referees = rows.map(([skill = 0, target = 0, maximum = 0, tie], index) => {
    const notes = tie === undefined ? [] : [`plays at ${facilityName(document, tie)}`];
    return {
      name: label(document, index),
      skill,
      target,
      maximum,
      games: 0,
      facility: undefined as number | undefined,
      notes,
    };
  });
  for (const [referee = 0, start = 0, end = 0] of unavailable)
    referees[referee]?.notes.push(`unavailable ${clock(start)} to ${clock(end)}`);
  for (const { facility, slots } of games) {
    for (const slot of slots) {
      const referee = referees[slot.referee ?? -1];
      if (referee) Object.assign(referee, { facility, games: referee.games + 1 });
    }
  }
  return referees;
}

/** Such as "a slot at 10:00 at Field A". */
export function slotName(document: InstanceDocument, slot: number): string {
  const game = gamesOf(document).find(({ slots }) => slots.some(({ index }) => index === slot));
  return game ? `a slot at ${clock(game.start)} at ${facilityName(document, game.facility)}` : "a slot";
}

export function targetOf({ league }: InstanceDocument, referee: number): number {
  return league?.referees?.[referee]?.[1] ?? 0;
}
