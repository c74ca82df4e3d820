/** The instance's numbers that are written on the map of a small one. */

import { type Edge, edgeKey, edgeList } from "../../state/edges.js";
import { usesDemands } from "../../state/nodes.js";
import { number } from "../../text/format.js";
import type { Scene } from "./scene.js";

const MOST_LENGTHS = 400;

/** None where all are 1, and so only count the nodes. */
export function writtenDemands({ showsNumbers, problem, loaded: { document } }: Scene): readonly number[] | undefined {
  const areTelling = usesDemands(problem) && document.demands?.some((demand) => demand !== 0 && demand !== 1);
  return showsNumbers && areTelling ? document.demands : undefined;
}

/** The step's own edges come first, since the later ones may find no room. */
export function writtenLengths({ loaded, problem, drawing, marks = {}, showsNumbers }: Scene) {
  const { document, distances, edgeLengths } = loaded;
  const isGraph = problem.page.features.includes("edge-lengths");
  if (isGraph && document.edges && edgeLengths.length <= MOST_LENGTHS)
    return document.edges.map((edge, index) => ({ edge, text: number(edgeLengths[index] ?? 0) }));
  if (!showsNumbers) return [];
  const isSparse = isGraph && distances.some((row) => row.includes(null));
  const graph = isSparse ? distances.flatMap((row, from) => row.slice(0, from).map((_, to): Edge => [from, to])) : [];
  const { added = [], removed = [], refused = [] } = marks;
  const drawn = drawing ? edgeList(drawing) : [];
  // Where directions differ, the drawing knows which way an edge is driven.
  const driven = (edge: Edge) => drawn.find((other) => edgeKey(other) === edgeKey(edge)) ?? edge;
  const edges = [...added, ...refused, ...(loaded.info.directed ? [] : removed), ...drawn, ...graph];
  return [...new Map(edges.map((edge) => [edgeKey(edge), driven(edge)])).values()].flatMap((edge) => {
    const length = distances[edge[0]]?.[edge[1]];
    return typeof length === "number" ? [{ edge, text: number(length) }] : [];
  });
}
