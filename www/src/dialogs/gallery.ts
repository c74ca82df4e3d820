/** Every problem as a picture of a solved example. */

import { html, svg } from "lit";
import type { App, Dialog } from "../app/app.js";
import { tintOf } from "../controls/palette.js";
import type { ProblemSpec } from "../wasm/branchline.js";
import { emblem } from "./emblems.js";

export interface Thumbnail {
  /** From −100 to 100. */
  points: [x: number, y: number][];
  edges: [from: number, to: number, tint: number][];
  squares: number[];
}

/** By problem. `scripts/thumbnails.js` writes them. */
declare const BRANCHLINE_THUMBNAILS: Record<string, Thumbnail>;

function picture({ points, edges, squares }: Thumbnail) {
  const paths = new Map<number, string>();
  for (const [from, to, tint] of edges) paths.set(tint, `${paths.get(tint) ?? ""}M${points[from]}L${points[to]}`);
  return html`<svg viewBox="-108 -108 216 216" aria-hidden="true">
    ${Array.from(paths, ([tint, path]) => svg`<path d=${path} stroke=${tintOf(tint)} />`)}
    <path class="dots" d=${points.map((point) => `M${point}h0`).join("")} />
    <path class="squares" d=${squares.map((node) => `M${points[node]}h0`).join("")} />
  </svg>`;
}

export function galleryDialog(app: App, choose: (problem: ProblemSpec) => unknown): Dialog {
  const thumbnails = BRANCHLINE_THUMBNAILS;
  const { problems } = app.session.catalogue;
  const card = (problem: ProblemSpec) => {
    const [thumbnail, isCurrent] = [thumbnails[problem.id], problem.id === app.session.problem?.id];
    const open = () => {
      app.close();
      if (!isCurrent) choose(problem);
    };
    return html`<button class="entry" aria-label=${problem.name} title=${problem.summary} aria-current=${isCurrent} @click=${open}>
      ${thumbnail ? picture(thumbnail) : emblem(problem.page.picture ?? "")}<span><b>${problem.name}</b><small>${problem.summary.split(/(?<=\.) /)[0]}</small></span>
    </button>`;
  };
  const section = (family: string) =>
    html`<section><h3>${family}</h3>${problems.filter((problem) => problem.family === family).map(card)}</section>`;
  const families = [...new Set(problems.map(({ family }) => family))];
  return {
    title: "Choose a problem",
    isWide: true,
    body: () => html`<div class="gallery">${families.map(section)}</div>`,
  };
}
