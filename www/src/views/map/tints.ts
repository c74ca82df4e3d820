/** Which colour each group of a solution gets. */

import type { Drawing } from "../../wasm/branchline.js";
import type { Scene } from "./scene.js";

/** Each group's node that is farthest from the depot. */
export function anchors({ loaded }: Scene, drawing: Drawing): number[] {
  const { positions } = loaded;
  const depot = loaded.document.depot ?? 0;
  const offset = (node: number, axis: number) => (positions[2 * node + axis] ?? 0) - (positions[2 * depot + axis] ?? 0);
  const farthest = Array.from(drawing.sizes, () => ({ node: depot, distance: -1 }));
  drawing.groupOf.forEach((group, node) => {
    const held = farthest[group];
    const distance = offset(node, 0) ** 2 + offset(node, 1) ** 2;
    if (held && distance > held.distance) Object.assign(held, { node, distance });
  });
  return farthest.map(({ node }) => node);
}

/**
 * Each group's place in the palette, or -1 for a lone node that waits to be merged. Where the solver
 * asks for none, it follows from the group's far end, which changes less than the rest.
 */
export function tints(scene: Scene, drawing: Drawing, size: number): number[] {
  const isWhole = scene.isWhole || drawing.trunk > 0 || drawing.owners.length > 0;
  if (!isWhole || drawing.tints.some((tint) => tint >= 0)) return Array.from(drawing.tints);
  // Routes that share customers may have one far end, or none of their own.
  if (drawing.owners.length > 0) return Array.from(drawing.sizes, (_, group) => group % size);
  const { reference } = scene;
  if (reference && reference.sizes.length > 1 && drawing.sizes.length <= size)
    return borrowedTints(drawing, reference, tints({ ...scene, reference: undefined }, reference, size), size);
  const ends = drawing.hubs.length === drawing.sizes.length ? drawing.hubs : anchors(scene, drawing);
  const isLoner = (group: number) => Boolean(scene.mutesLoners) && drawing.sizes[group] === 1;
  const chosen = ends.map((node, group) => (isLoner(group) ? -1 : node % size));
  const tinted = ends.filter((_, group) => !isLoner(group));
  if (tinted.length > 2 * size) return chosen;
  const uses = new Array<number>(size).fill(0);
  for (const node of tinted.toSorted((a, b) => a - b)) {
    let tint = chosen.length === 1 ? 0 : node % size;
    while ((uses[tint] ?? 0) > Math.min(...uses)) tint = (tint + 1) % size;
    uses[tint] = (uses[tint] ?? 0) + 1;
    chosen[ends.indexOf(node)] = tint;
  }
  return chosen;
}

/** The groups that share most nodes are paired first. A group without a partner gets a colour that is not in use. */
function borrowedTints(drawing: Drawing, reference: Drawing, lent: readonly number[], size: number): number[] {
  const shared = new Map<number, number>();
  drawing.groupOf.forEach((group, node) => {
    const tint = lent[reference.groupOf[node] ?? -1] ?? -1;
    const pair = group * size + (tint % size);
    if (group >= 0 && tint >= 0) shared.set(pair, (shared.get(pair) ?? 0) + 1);
  });
  const chosen = Array.from(drawing.sizes, () => -1);
  for (const [pair] of [...shared].sort((a, b) => b[1] - a[1])) {
    const group = Math.floor(pair / size);
    if (chosen[group] === -1 && !chosen.includes(pair % size)) chosen[group] = pair % size;
  }
  const unused = [...Array(size).keys()].filter((tint) => !chosen.includes(tint));
  return chosen.map((tint) => (tint >= 0 ? tint : (unused.shift() ?? 0)));
}
