/** All that the first screen asks of the engine. The build keeps what this runs in the starter module, and nothing else. */

import { initSync } from "../wasm/branchline.js";
import { Host } from "./host.js";

/** Returns the module's exports. */
export function rehearse(module: BufferSource): object {
  const [exported, host] = [initSync({ module }), new Host()];
  const { examples } = host.catalogue();
  for (const { id } of examples.filter(({ problem }) => problem === examples[0]?.problem)) {
    const { document, info } = host.example(id, {});
    host.change(document, { capacity: 2 * (info.capacity ?? 1) });
    for (const params of [{}, { lambda: 0 }, { lambda: 1.4, mu: 0.5, nu: 0.5 }, { lambda: 5 }] as Record<
      string,
      number
    >[]) {
      const options = host.start(document, { params });
      host.foreseeable();
      host.lookAhead(1);
      for (let step = 0; !host.seek(step, 1).frame.outcome; step++) host.fragment(document, options, step);
      host.seek(0, 1);
      host.seek(1, 1, Infinity);
    }
  }
  return exported;
}
