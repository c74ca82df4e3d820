/** What the edge under the pointer costs with each other edge. */

import type { PanelHost } from "../../explain/family.js";
import { Lookup } from "../../state/lookup.js";
import { number } from "../../text/format.js";
import { endsOf, type Scene } from "../../views/map/scene.js";

class Intercosts extends Lookup<Float64Array> {}

export function withIntercosts(host: PanelHost, scene: Scene): Scene {
  const { session, pointedEdge: edge } = host;
  const { drawing, problem } = scene;
  if (edge === undefined || !drawing || !problem.page.features.includes("intercosts")) return scene;
  const costs = host
    .stateOf(Intercosts)
    .exact([drawing, edge], () => session.client.call("intercosts", drawing.edges, edge));
  if (!costs) return scene;
  const most = Math.max(...costs);
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const layer = {
    role: "intercost",
    edges: Array.from(costs, (_, other) => endsOf(drawing, other)),
    weights: Array.from(costs, (cost) => cost / most),
  };
  return {
    ...scene,
    layers: [...scene.layers, layer],
    remark: `intercosts ${number(total)} in all, shown in red; the widest is ${number(most)}`,
  };
}
