/** What the stage and the exports show of a step: the frame's views as its explanation marks them, then that one's own. */

import { mainDrawing } from "../engine/frame.js";
import type { Loaded, Snapshot } from "../engine/host.js";
import { capitalised } from "../text/format.js";
import type { View } from "../views/index.js";
import type { DrawnFrame, DrawnSolution, DrawnView, ProblemSpec } from "../wasm/branchline.js";
import type { Explanation } from "./explanation.js";
import { costWordOf, pictureOf, type Shown } from "./picture.js";

export const NUMBERED_NODES = 13;

/** "Child", or "Parent 2" where several have one role. */
function captionOf(view: DrawnView, all: readonly DrawnView[]): string {
  const peers = all.filter(({ role }) => role === view.role);
  const words = capitalised(view.role.replaceAll("-", " "));
  return words && peers.length > 1 ? `${words} ${peers.indexOf(view) + 1}` : words;
}

export function shownIn({ fact, inside, panel }: DrawnFrame, view: DrawnSolution, { document }: Loaded): Shown {
  return {
    document,
    solution: view.solution,
    role: view.role,
    ...(view.main && { fact, trail: inside?.trail, panel }),
  };
}

/** The frame's solutions in the problem's own picture. */
export function pictureViews(loaded: Loaded, problem: ProblemSpec, frame: DrawnFrame, told?: Explanation): View[] {
  const [picture, costWord] = [pictureOf(problem), costWordOf(problem, loaded.document)];
  return frame.views.flatMap((view, index, all) => {
    if (!picture || view.type !== "solution") return [];
    const caption = told?.maps?.[index]?.caption ?? captionOf(view, all);
    const heading = { main: view.main, cost: view.cost, costWord, decimals: problem.decimals, caption };
    return [{ ...picture.view(shownIn(frame, view, loaded)), ...heading }];
  });
}

export function stepViews(
  loaded: Loaded,
  problem: ProblemSpec,
  snapshot?: Pick<Snapshot, "frame" | "outer">,
  told?: Explanation,
): View[] {
  if (problem.page.picture)
    return snapshot ? [...pictureViews(loaded, problem, snapshot.frame, told), ...(told?.views ?? [])] : [];
  if (!snapshot) return [{ type: "map", main: true, loaded, problem, layers: [], isWhole: false }];
  const { frame, outer } = snapshot;
  const isByHand = loaded.info.nodes <= NUMBERED_NODES && frame.views.length === 1 && !frame.inside;
  const maps = frame.views.filter((view) => view.type === "map");
  const own = maps.map((view, index, all): View => {
    const { main, cost, drawing, layers, circle } = view;
    const note = told?.maps?.[index];
    return {
      type: "map",
      main,
      cost,
      caption: note?.caption ?? captionOf(view, all),
      loaded,
      problem,
      drawing,
      layers: [...drawing.layers, ...layers],
      circle,
      showsNumbers: isByHand,
      marks: note?.marks ?? (main ? told?.marks : undefined),
      // A construction within a search starts from lone nodes, too.
      isWhole: frame.evaluations > 0 && !(outer && drawing.sizes.every((size) => size <= 1)),
      // Within a step, routes keep their colours from move to move and from parent to child.
      reference: mainDrawing(outer),
    };
  });
  return [...own, ...(told?.views ?? [])];
}
