/** Solves each problem's first example for the gallery, so that the page shows them all without fetching any solver. */

import { instantiate } from "./contents.js";

/** The longer side of a thumbnail, in its own units. */
const SIDE = 200;
/** Enough to untangle the picture, and quick even in an unoptimised module. */
const EVALUATIONS = 3_000;

/** @returns {Promise<Record<string, import("../www/src/dialogs/gallery.js").Thumbnail>>} */
export async function thumbnails() {
  const engine = await instantiate("branchline_bg.wasm");
  const examples = engine.examples();
  const entries = engine
    .problems()
    .filter(({ page }) => !page.picture)
    .map(({ id, words, solvers }) => {
      const instance = engine.Instance.example(examples.find(({ problem }) => problem === id)?.id ?? "");
      const construction = solvers.find(({ effort }) => effort.type === "construction");
      const options = construction ? { solver: construction.id } : { solver: "best", evaluations: EVALUATIONS };
      const timeline = new engine.Timeline(new engine.Run(instance, JSON.stringify(options)));
      while (!timeline.seek(Number.MAX_SAFE_INTEGER, 1));
      const { edges, groupOf, owners, trunk, hubs, shades } = timeline.frame().drawing;
      const groupOfEdge = (/** @type {number} */ edge) =>
        owners[edge] ?? Math.max(...Array.from(edges.subarray(2 * edge, 2 * edge + 2), (node) => groupOf[node] ?? -1));
      const tintOfEdge = (/** @type {number} */ edge) =>
        edge < trunk ? -1 : shades.length > 0 ? Math.round(shades[edge] ?? 0) : groupOfEdge(edge);
      const thumbnail = {
        points: fitted(instance.positions()),
        edges: Array.from({ length: edges.length / 2 }, (_, edge) => [
          edges[2 * edge],
          edges[2 * edge + 1],
          tintOfEdge(edge),
        ]),
        squares: [...hubs, ...(words.depot ? [JSON.parse(instance.document()).depot ?? 0] : [])],
      };
      return [id, thumbnail];
    });
  return Object.fromEntries(entries);
}

/**
 * Whole numbers around the origin, with y downwards.
 * @param {Float64Array} positions
 */
function fitted(positions) {
  const along = (/** @type {number} */ axis) => {
    const values = Array.from(positions.filter((_, index) => index % 2 === axis));
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { span: high - low, offsets: values.map((value) => value - (low + high) / 2) };
  };
  const [xs, ys] = [along(0), along(1)];
  const scale = SIDE / Math.max(xs.span, ys.span);
  return xs.offsets.map((x, node) => [Math.round(scale * x), Math.round(-scale * (ys.offsets[node] ?? 0))]);
}
