/** Rows, columns and boxes, numbered in that order from 0. Cells count row after row. */

export function cellsOf(unit: number, side: number): number[] {
  const [order, index] = [Math.sqrt(side), unit % side];
  return Array.from({ length: side }, (_, place) => {
    if (unit < 2 * side) return unit < side ? index * side + place : place * side + index;
    const row = index - (index % order) + Math.floor(place / order);
    return row * side + (index % order) * order + (place % order);
  });
}

export function unitsOf(cell: number, side: number): number[] {
  const [order, row, column] = [Math.sqrt(side), Math.floor(cell / side), cell % side];
  return [row, side + column, 2 * side + row - (row % order) + Math.floor(column / order)];
}

export function peersOf(cell: number, side: number): number[] {
  return unitsOf(cell, side).flatMap((unit) => cellsOf(unit, side).filter((other) => other !== cell));
}

export function unitName(unit: number, side: number): string {
  return `${["row", "column", "box"][Math.floor(unit / side)]} ${(unit % side) + 1}`;
}

export function cellName(cell: number, side: number): string {
  return `row ${Math.floor(cell / side) + 1}, column ${(cell % side) + 1}`;
}

function absentFrom(values: readonly number[], cells: readonly number[]): number[] {
  const seen = new Set(cells.map((cell) => values[cell]));
  return Array.from({ length: Math.sqrt(values.length) }, (_, index) => index + 1).filter((value) => !seen.has(value));
}

export function missingFrom(values: readonly number[], unit: number): number[] {
  return absentFrom(values, cellsOf(unit, Math.sqrt(values.length)));
}

export function candidatesOf(values: readonly number[], cell: number): number[] {
  return absentFrom(values, peersOf(cell, Math.sqrt(values.length)));
}

/** The cells whose value is in one of their units twice. */
export function conflictsIn(values: readonly number[]): Set<number> {
  const [side, conflicts] = [Math.sqrt(values.length), new Set<number>()];
  for (let unit = 0; unit < 3 * side; unit++) {
    const holders = new Map<number, number>();
    for (const cell of cellsOf(unit, side)) {
      const value = values[cell] ?? 0;
      const holder = holders.get(value);
      if (value > 0 && holder !== undefined) conflicts.add(holder).add(cell);
      holders.set(value, cell);
    }
  }
  return conflicts;
}
