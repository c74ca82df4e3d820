/** Between the map and longitude and latitude. */

import type { Globe, InstanceDocument } from "../wasm/branchline.js";

type Point = readonly [x: number, y: number];

/** Along a meridian, on a sphere with the Earth's mean radius. */
export const KILOMETRES_A_DEGREE = (6371 * Math.PI) / 180;

/** From −180 up to 180. */
function wrapped(degrees: number): number {
  return degrees - 360 * Math.floor((degrees + 180) / 360);
}

export function toDegrees({ meridian, narrowing }: Globe, [x, y]: Point): Point {
  return [wrapped(meridian + x / narrowing), Math.max(-90, Math.min(90, y))];
}

/** The positions of a document in degrees, on a map that was made for other places. */
export function positionsOn({ meridian, narrowing }: Globe, { x = [], y = [] }: InstanceDocument): Float64Array {
  return Float64Array.from(x.flatMap((longitude, node) => [narrowing * wrapped(longitude - meridian), y[node] ?? 0]));
}

/** Where the tiles of a background map come from. */
export interface TileSource {
  /** With {z}, {x} and {y}. */
  address: string;
  credit: string;
}

export const OPENSTREETMAP: TileSource = {
  address: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  credit: "© OpenStreetMap contributors",
};

export function tileAddress(template: string, zoom: number, x: number, y: number): string {
  const values: Record<string, string | number> = { z: zoom, x, y, "-y": 2 ** zoom - 1 - y, s: "a", r: "" };
  return template.replace(/\{(-?\w)\}/g, (whole, name: string) => String(values[name.toLowerCase()] ?? whole));
}

/** Undefined unless it is a web address with a place for each of a tile's three numbers. */
export function hostOfTiles(template: string): string | undefined {
  const hasNumbers = [/\{z\}/i, /\{x\}/i, /\{-?y\}/i].every((number) => number.test(template));
  const address = tileAddress(template, 0, 0, 0);
  return hasNumbers && /^https?:/i.test(address) && URL.canParse(address) ? new URL(address).host : undefined;
}
