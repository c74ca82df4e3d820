/** A league as the page shows and edits it. */

import { html } from "lit";
import { numberField, selectField, textField } from "../../controls/fields.js";
import type { Picture } from "../../explain/picture.js";
import { capitalised, count, label } from "../../text/format.js";
import { clock, type Game, type TimetableMarks } from "../../views/timetable/data.js";
import type { Fact } from "../../wasm/branchline.js";
import { facilityName, gamesOf, refereeName, refereesOf } from "./league.js";

function marksOf(fact: Fact | null | undefined, games: readonly Game[]): TimetableMarks {
  const marks = (slots: readonly number[], referees: readonly number[] = [], facilities: readonly number[] = []) => {
    const touched = games.filter((game) => game.slots.some(({ index }) => slots.includes(index)));
    return { slots, referees, facilities: [...facilities, ...touched.map(({ facility }) => facility)] };
  };
  switch (fact?.kind) {
    case "referee-posted":
      return marks(fact.slots, [fact.referee], [fact.facility]);
    case "slot-filled":
      return marks([fact.slot], [fact.referee]);
    case "slot-repaired":
      return marks([fact.slot, ...fact.ejected], [fact.referee]);
    case "referee-replaced":
      return marks([fact.slot], fact.referees);
    case "referees-swapped":
      return marks(fact.slots, fact.referees);
    case "referees-moved":
      return marks(fact.changed, fact.referees, fact.facilities);
    case "programme-built":
      return marks(fact.slots);
    case "programme-solved":
      return marks(fact.changed);
    case "facility-searched":
    case "roster-judged":
      return marks([], [], fact.facilities);
    default:
      return marks([]);
  }
}

export const picture: Picture = {
  view({ document, solution, fact, trail }) {
    const games = gamesOf(document, solution);
    const marks = marksOf(fact, games);
    // A programme that changes nothing is still about its facility.
    if (marks.facilities.length === 0) marks.facilities = marksOf(trail?.at(-1), games).facilities;
    return {
      type: "timetable",
      facilities: document.league?.facilities ?? [],
      games,
      referees: refereesOf(document, games),
      marks,
    };
  },
  legend: () =>
    "A game's slots show the referee and the skill needed. Below, each block is a referee's game and the line is the target: orange above it is too many, hollow is too few.",
  summary: ({ league: { games = [], facilities = [], referees = [] } = {} }) =>
    `${count(games.length, "game")} at ${count(facilities.length, "facility")}, ${count(referees.length, "referee")}`,
  rows(solution, document) {
    const games = gamesOf(document, solution);
    const referees = refereesOf(document, games);
    const body = games.flatMap(({ title, facility, start, end, slots }) =>
      slots.map(({ skill, referee }) => {
        const holder = referees[referee ?? -1];
        const own = holder ? [holder.name, holder.skill, holder.games, holder.target] : ["", "", "", ""];
        return [title, facilityName(document, facility), clock(start), clock(end), skill, ...own];
      }),
    );
    return [["game", "facility", "start", "end", "skill needed", "referee", "skill", "games", "target"], ...body];
  },
  textHelp:
    "Two tables. A game lists the least skill for each of its slots. A referee may play at a facility, and be unavailable at times such as 09:00-11:00.",

  fields(session, document, referee) {
    const { facilities = [], referees = [] } = document.league ?? {};
    const [skill = 0, target = 0, maximum = 0, tie] = referees[referee] ?? [];
    const change = (edit: (row: number[]) => number[]) =>
      session.edit(({ league }) =>
        league
          ? {
              league: {
                ...league,
                referees: (league.referees ?? []).map((row, index) => (index === referee ? edit(row) : row)),
              },
            }
          : {},
      );
    const field = (name: string, place: number, value: number, min: number, max: number) =>
      numberField({ label: name, value, min, max, step: 1, set: (next) => change((row) => row.with(place, next)) });
    const rename = (name: string) =>
      session.edit((old) => ({ labels: referees.map((_, index) => (index === referee && name) || label(old, index)) }));
    const places = [["", "nowhere"] as const, ...facilities.map((name, index) => [String(index), name] as const)];
    const setTie = (place: string) => change((row) => [...row.slice(0, 3), ...(place ? [Number(place)] : [])]);
    return html`<h2>${capitalised(refereeName(document, referee))}</h2>
      ${textField("Name", label(document, referee), rename)}
      ${field("Skill", 0, skill, 0, 99)} ${field("Target", 1, target, 0, maximum)} ${field("Maximum", 2, maximum, target, 99)}
      ${selectField("Plays at", places, String(tie ?? ""), setTie, "A referee who plays can officiate only at that facility")}`;
  },
};
