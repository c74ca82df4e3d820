/** What a view of strips holds, and which of its places fit. Places count from 0, and are shown from 1. */

export interface Strips {
  /** One below the other, with their places in line. */
  rows: readonly Strip[];
  /** Each from a cell to one in a later row. */
  arrows?: readonly { from: CellAt; to: CellAt }[];
  /** Places to keep in view, beside those of cuts, swaps, cursors, brackets and arrows. */
  focus?: readonly number[];
  /** What the roles mean here. */
  legend?: Partial<Record<CellRole, string>>;
}

export type CellAt = readonly [row: number, place: number];

export interface Strip {
  label: string;
  /** A second line under the label, such as a cost. */
  note?: string | undefined;
  cells: readonly Cell[];
  /** Of the whole list, if `cells` is only a part of it. */
  length?: number | undefined;
  /** Each lies before the cell at that place. */
  cuts?: readonly number[];
  swaps?: readonly (readonly [number, number])[];
  /** The place that is being read. */
  cursor?: number | undefined;
  /** Each holds the places from its first to its last. They must not overlap. */
  brackets?: readonly { first: number; last: number; label: string }[];
}

/** The roles differ in their outlines as well as in colour. */
export type CellRole = "first" | "second" | "changed" | "good" | "bad" | "faded";

export interface Cell {
  text: string;
  /** A smaller, second line, such as a key or an amount. */
  detail?: string | undefined;
  role?: CellRole | undefined;
  /** The colour of a route, as on the map. */
  tint?: number | undefined;
  /** By default, the one after the cell before it. */
  place?: number | undefined;
  tip?: string | undefined;
}

export function cellsByPlace({ cells }: Strip): Map<number, Cell> {
  let place = -1;
  return new Map(
    cells.map((cell) => {
      place = cell.place ?? place + 1;
      return [place, cell];
    }),
  );
}

/** The most telling first. */
function placesOfInterest({ rows, arrows = [], focus = [] }: Strips): number[] {
  return [
    ...focus,
    ...rows.flatMap(({ cursor }) => cursor ?? []),
    ...rows.flatMap(({ swaps = [] }) => swaps.flat()),
    ...rows.flatMap(({ cuts = [] }) => cuts.flatMap((cut) => [cut - 1, cut])),
    ...arrows.flatMap(({ from, to }) => [from[1], to[1]]),
    ...rows.flatMap(({ brackets = [] }) => brackets.flatMap(({ first, last }) => [first, last])),
  ];
}

/** A place, or null for a stretch that is left out. */
export type Column = number | null;

/** In widths of a cell. */
export const GAP_SHARE = 0.5;

export function spanOf(columns: readonly Column[]): number {
  return columns.reduce<number>((sum, column) => sum + (column === null ? GAP_SHARE : 1), 0);
}

/** As many columns as fit into so many cells' widths: the places of interest, and then their surroundings. */
export function windowOf(strips: Strips, room: number): Column[] {
  const known = new Set(strips.rows.flatMap((row) => [...cellsByPlace(row).keys()]));
  const lastKnown = [...known].reduce((most, place) => Math.max(most, place), -1);
  const length = Math.max(lastKnown + 1, ...strips.rows.map((row) => row.length ?? 0));
  const anchors = [...new Set(placesOfInterest(strips))].filter((place) => known.has(place)).slice(0, Math.ceil(room));
  const distance = (place: number) =>
    Math.min(place + 0.5 + Number(anchors.length > 0) * 2, ...anchors.map((anchor) => Math.abs(anchor - place)));
  const nearest = Array.from(known, (place) => ({ place, distance: distance(place) })).sort(
    (a, b) => a.distance - b.distance,
  );
  const wanted = [...new Set([...anchors, ...nearest.map(({ place }) => place)])];

  const columnsOf = (places: number[]): Column[] => {
    const sorted = places.sort((a, b) => a - b);
    const columns = sorted.flatMap((place, index) => (place > (sorted[index - 1] ?? -1) + 1 ? [null, place] : [place]));
    return (sorted.at(-1) ?? -1) < length - 1 ? [...columns, null] : columns;
  };
  for (let shown = Math.floor(room); shown > 1; shown--) {
    const columns = columnsOf(wanted.slice(0, shown));
    if (spanOf(columns) <= room) return columns;
  }
  return columnsOf(wanted.slice(0, 1));
}
