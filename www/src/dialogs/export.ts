/** Everything that can be saved as a file, and the solution as a table. */

import { html } from "lit";
import { toGif, toPng, toSvg } from "../exports/pictures.js";
import { type Row, solutionRows } from "../exports/solution.js";
import { csv, download, fileName } from "../exports/text.js";
import { type Board, board, toLatex, toMarkdown } from "../exports/worked.js";
import { number } from "../format.js";
import { paletteOf } from "../map/palette.js";
import type { Study } from "../state/session.js";
import type { App, Dialog } from "../ui/app.js";
import { pageOf, pager } from "../ui/pager.js";
import { sceneOf } from "../ui/stage.js";

type Maker = (source: HTMLElement) => Promise<BlobPart | undefined> | BlobPart | undefined;

export function exportDialog(app: App, { loaded }: Study): Dialog {
  const { session } = app;
  const { client, problem, solver, player } = session;
  const { document, info } = loaded;
  let status = "";
  const say = (text: string) => {
    status = text;
    session.changed();
  };
  const picture =
    (make: typeof toPng | typeof toSvg): Maker =>
    (source) => {
      const scene = sceneOf(app);
      return scene && make(scene, paletteOf(source));
    };
  const gif: Maker = (source) => {
    const scene = sceneOf(app);
    const goOn = (share: number) => {
      say(`Making the GIF: ${Math.round(100 * share)}%. Closing this cancels it.`);
      return app.dialog === dialog;
    };
    return scene && toGif(scene, session.replayOptions, paletteOf(source), goOn);
  };
  const worked =
    (write: (board: Board) => string): Maker =>
    async () =>
      problem &&
      solver &&
      write(board(await client.call("working", document, session.replayOptions), document, problem, solver));
  const solution = () => player.settled().then(() => client.call("solution"));
  const result = async () =>
    player.view?.frame.outcome ?? { problem: info.problem, cost: player.view?.frame.cost, solution: await solution() };

  const groups: [title: string, note: string, files: [label: string, ending: string, make: Maker][]][] = [
    [
      "Picture",
      "The map as it is now, or the whole run.",
      [
        ["SVG", ".svg", picture(toSvg)],
        ["PNG", ".png", picture(toPng)],
        ["Animated GIF", ".gif", gif],
      ],
    ],
    [
      "Solution",
      "The solver's, at this step.",
      [
        [".sol", ".sol", async () => client.call("sol", document, await solution())],
        ["JSON", "-solution.json", async () => JSON.stringify(await result())],
        ["CSV", "-solution.csv", async () => csv(solutionRows(await solution(), document))],
      ],
    ],
    [
      "Worked solution",
      "Distances, savings and each step with its reason, for a small construction.",
      [
        ["Markdown", ".md", worked(toMarkdown)],
        ["LaTeX", ".tex", worked(toLatex)],
      ],
    ],
    [
      "Instance",
      "JSON holds everything. The other two are for other tools, and Branchline reads them too.",
      [
        ["JSON", ".json", () => JSON.stringify(document)],
        ["TSPLIB", info.problem === "tsp" ? ".tsp" : ".vrp", () => client.call("instanceFile", document, "tsplib")],
        ["CSV", ".csv", () => client.call("instanceFile", document, "table")],
      ],
    ],
  ];
  const save = (ending: string, make: Maker) => async (event: Event) => {
    const name = fileName(info.name) + ending;
    const source = (event.currentTarget as HTMLElement).closest("dialog") ?? window.document.body;
    const isSaved = await session.attempt("Nothing was saved", async () => {
      const content = await make(source);
      if (content !== undefined) download(name, content);
    });
    say(isSaved ? `Saved ${name}.` : (session.notices.pop()?.text ?? ""));
  };
  const dialog: Dialog = {
    title: "Export",
    body: () =>
      html`${groups.map(
        ([title, note, files]) => html`<div class="form" role="group" aria-label=${title}>
        <p><b>${title}</b> <span class="quiet">${note}</span></p>
        <div class="chips">${files.map(([name, ending, make]) => html`<button @click=${save(ending, make)}>${name}</button>`)}</div>
      </div>`,
      )}<p role="status">${status}</p>`,
  };
  return dialog;
}

export function showSolutionTable(app: App): Promise<boolean> {
  const { session } = app;
  session.player.pause();
  return session.attempt("There is no solution to show", async () => {
    await session.player.settled();
    if (!session.study) return;
    const [head = [], ...rows] = solutionRows(await session.client.call("solution"), session.study.loaded.document);
    let first = 0;
    const turn = (row: number) => {
      first = row;
      session.changed();
    };
    const line = (row: Row = []) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`;
    const body =
      () => html`<div class="scroller" tabindex="0" role="group" aria-label="Rows"><table class="list sheet" aria-label="Solution">
        <thead><tr>${head.map((cell) => html`<th>${cell}</th>`)}</tr></thead>
        <tbody>${pageOf(rows.length, first).map((row) => line(rows[row]))}</tbody>
      </table></div>${pager(rows.length, first, turn)}`;
    app.set({ dialog: { title: `The solution, at cost ${number(session.player.view?.frame.cost ?? 0)}`, body } });
  });
}
