/** Shares a box among views: maps as large as they can be, with the bands below or beside them. */

import { kindOf, type View } from "./index.js";
import type { Box } from "./kind.js";

/** At the top of a view's box, if it has a caption. */
export const CAPTION_HEIGHT = 26;
/** The most of the height that bands may take from the maps. */
const BAND_SHARE = 0.56;
const SIDE_WIDTH = 360;
/** In a narrower box, a caption would be cut short. */
const LEAST_MAP_WIDTH = 165;
/** That is worth it only in a low box, where the maps would otherwise be far smaller. */
const CRAMPED_MERIT = 0.7;
/** From this width, an export or a narrow page puts three maps in a row. */
const ROOMY_WIDTH = 720;

function captionHeight(view: View): number {
  return view.caption ? CAPTION_HEIGHT : 0;
}

function isBand(view: View): boolean {
  return kindOf(view).band !== undefined;
}

/** Equal cells, with a last row that is not full in the middle. */
function grid(cells: number, columns: number, box: Box): Box[] {
  const width = box.width / columns;
  const height = box.height / Math.ceil(cells / columns);
  return Array.from({ length: cells }, (_, cell) => {
    const row = Math.floor(cell / columns);
    const vacant = Math.max(0, (row + 1) * columns - cells);
    return { x: box.x + ((cell % columns) + vacant / 2) * width, y: box.y + row * height, width, height };
  });
}

/** The last is large, and the others stand in a column to its left or in a row above it. */
function featured(cells: number, box: Box): Box[][] {
  const others = cells - 1;
  const width = Math.min(box.height / others, 0.42 * box.width);
  const height = Math.min(box.width / others + CAPTION_HEIGHT, 0.42 * box.height);
  return [
    [...grid(others, 1, { ...box, width }), { ...box, x: box.x + width, width: box.width - width }],
    [...grid(others, others, { ...box, height }), { ...box, y: box.y + height, height: box.height - height }],
  ];
}

/** The geometric mean of the maps' sides, in which the main one counts twice. */
function legibility(maps: readonly View[], boxes: readonly Box[]): number {
  const logarithms = maps.flatMap((view, index) => {
    const { width = 1, height = 1 } = boxes[index] ?? {};
    const stretch = Math.sqrt(kindOf(view).aspect?.(view) ?? 1);
    const side = Math.log(Math.max(1, Math.min(width / stretch, (height - captionHeight(view)) * stretch)));
    return view.main ? [side, side] : [side];
  });
  return Math.exp(logarithms.reduce((sum, side) => sum + side, 0) / logarithms.length);
}

function placeMaps(maps: readonly View[], box: Box): Box[] {
  const layouts = maps.map((_, index) => grid(maps.length, index + 1, box));
  if (maps.length > 2 && maps.at(-1)?.main) layouts.push(...featured(maps.length, box));
  const merit = (boxes: Box[]) =>
    legibility(maps, boxes) * (boxes.every(({ width }) => width >= LEAST_MAP_WIDTH) ? 1 : CRAMPED_MERIT);
  return layouts.toSorted((a, b) => merit(b) - merit(a))[0] ?? [];
}

/** In rows from the origin, each as high as it asks to be. */
function stackBands(bands: readonly View[], width: number): Box[] {
  const rows: View[][] = [];
  for (const view of bands) {
    const row = rows.at(-1) ?? [];
    const fits = (member: View) => (kindOf(member).band?.(member).leastWidth ?? 0) <= width / (row.length + 1);
    if (row.length > 0 && [...row, view].every(fits)) row.push(view);
    else rows.push([view]);
  }
  let y = 0;
  return rows.flatMap((row) => {
    const wanted = (view: View) =>
      captionHeight(view) +
      (kindOf(view)
        .band?.(view)
        .height(width / row.length) ?? 0);
    const box = { x: 0, y, width, height: Math.max(...row.map(wanted)) };
    y += box.height;
    return grid(row.length, row.length, box);
  });
}

/** The height of the bands below the maps. */
export function bandsHeight(views: readonly View[], width: number): number {
  const last = stackBands(views.filter(isBand), width).at(-1);
  return last ? last.y + last.height : 0;
}

/** Squeezed if the box is too low, and otherwise in its middle. */
function placeBands(bands: readonly View[], box: Box): Box[] {
  const wanted = bandsHeight(bands, box.width);
  const squeeze = Math.min(1, box.height / wanted);
  const top = box.y + (box.height - squeeze * wanted) / 2;
  return stackBands(bands, box.width).map(({ x, y, width, height }) => ({
    x: box.x + x,
    y: top + squeeze * y,
    width,
    height: squeeze * height,
  }));
}

/** A box for each view. Room is also kept for the bands among `earlier`, so that the maps stay still while bands come and go. */
export function arrange(views: readonly View[], width: number, height: number, earlier: readonly View[] = []): Box[] {
  const maps = views.filter((view) => !isBand(view));
  const bands = views.filter(isBand);
  const whole = { x: 0, y: 0, width, height };
  const spare = maps.length ? Math.max(BAND_SHARE * height, height - mapsHeight(maps, width, true)) : height;
  const below = Math.min(spare, Math.max(bandsHeight(earlier, width), bandsHeight(bands, width)));
  let mapBoxes = placeMaps(maps, { ...whole, height: height - below });
  let bandBox = { ...whole, y: height - below, height: below };

  const fitsAside = (view: View) => (kindOf(view).band?.(view).leastWidth ?? 0) <= SIDE_WIDTH;
  if (below > 0 && [...bands, ...earlier].every(fitsAside) && bandsHeight(bands, SIDE_WIDTH) <= height) {
    const beside = placeMaps(maps, { ...whole, width: width - SIDE_WIDTH });
    if (legibility(maps, beside) > 1.1 * legibility(maps, mapBoxes)) {
      mapBoxes = beside;
      bandBox = { ...whole, x: width - SIDE_WIDTH, width: SIDE_WIDTH };
    }
  }
  const bandBoxes = placeBands(bands, bandBox);
  return views.map((view) => (isBand(view) ? bandBoxes : mapBoxes).shift() ?? whole);
}

function mapsHeight(maps: readonly View[], width: number, hasBands: boolean): number {
  // A whole square would push the bands off the screen.
  if (maps.length < 2) return maps.length * width * (hasBands ? 0.72 : 1);
  const columns = Math.min(maps.length, width < ROOMY_WIDTH ? 2 : 3);
  return Math.ceil(maps.length / columns) * (width / columns + CAPTION_HEIGHT);
}

/** The height that suits the views, where the box may be as high as they like. */
export function naturalHeight(views: readonly View[], width: number): number {
  const maps = views.filter((view) => !isBand(view));
  const bands = bandsHeight(views, width);
  return Math.ceil(mapsHeight(maps, width, bands > 0) + bands);
}
