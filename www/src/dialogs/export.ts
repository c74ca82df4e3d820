/** Everything that can be saved as a file, and the solution as a table. */

import { html } from "lit";
import type { App, Dialog } from "../app/app.js";
import { shownViews } from "../app/shown.js";
import { download, fileName } from "../controls/download.js";
import { pageOf, pager } from "../controls/pager.js";
import { paletteOf } from "../controls/palette.js";
import { toPng, toSvg } from "../exports/pictures.js";
import { type Row, solutionRows } from "../exports/solution.js";
import { toLatex, toMarkdown, type WorkedSolution, workedSolution } from "../exports/worked.js";
import type { Session, Study } from "../state/session.js";
import { csv } from "../text/escape.js";
import { number } from "../text/format.js";
import type { InstanceDocument, Solution } from "../wasm/branchline.js";

type Maker = (source: HTMLElement) => Promise<BlobPart | undefined> | BlobPart | undefined;
type File = [label: string, ending: string, make: Maker];

export function exportDialog(app: App, { loaded }: Study): Dialog {
  const { session } = app;
  const { client, problem, solver, player } = session;
  const { document, info } = loaded;
  let status = "";
  const say = (text: string) => {
    status = text;
    session.changed();
  };
  const svg: Maker = (source) => toSvg(shownViews(app), paletteOf(source), info.name);
  const png: Maker = (source) => toPng(shownViews(app), paletteOf(source));
  const gif: Maker = async (source) => {
    const { toGif } = await import("../exports/animation.js");
    const goOn = (share: number) => {
      say(`Making the GIF: ${Math.round(100 * share)}%. Closing this cancels it.`);
      return app.dialog === dialog;
    };
    const place = [player.runStep, ...player.runInside];
    return problem && toGif({ loaded, problem, options: session.replayOptions, place }, paletteOf(source), goOn);
  };
  const worked =
    (write: (solution: WorkedSolution) => string): Maker =>
    async () =>
      problem &&
      solver &&
      write(workedSolution(await client.call("working", document, session.replayOptions), document, problem, solver));
  const solution = () => player.settled().then(() => client.call("solution"));
  const solutionFile = (form: "sol" | "geojson" | "gpx") => async () =>
    client.call("solutionFile", document, await solution(), form);
  const mapFiles: File[] = [
    ["GeoJSON", ".geojson", solutionFile("geojson")],
    ["GPX", ".gpx", solutionFile("gpx")],
  ];
  const result = async () =>
    player.snapshot?.frame.outcome ?? {
      problem: info.problem,
      cost: player.snapshot?.frame.cost,
      solution: await solution(),
    };

  const groups: [title: string, note: string, files: File[]][] = [
    [
      "Picture",
      `The picture as it is now, or ${player.runInside.length > 0 ? "the steps at this depth" : "the whole run"}.`,
      [
        ["SVG", ".svg", svg],
        ["PNG", ".png", png],
        ["Animated GIF", ".gif", gif],
      ],
    ],
    [
      "Solution",
      "The solver's, at this step.",
      [
        [".sol", ".sol", solutionFile("sol")],
        ["JSON", "-solution.json", async () => JSON.stringify(await result())],
        ["CSV", "-solution.csv", async () => csv(await rowsOf(session, document, await solution()))],
        ...(loaded.globe ? mapFiles : []),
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
        ["TSPLIB", problem?.tsplib ?? ".vrp", () => client.call("instanceFile", document, "tsplib")],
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

/** With time windows, the engine works out when each stop is reached. */
async function rowsOf({ client }: Session, document: InstanceDocument, solution: Solution): Promise<Row[]> {
  const file = document.windows && "routes" in solution && new TextEncoder().encode(JSON.stringify(solution));
  const sketch = file ? await client.call("appraise", document, file) : undefined;
  return solutionRows(solution, document, sketch?.drawing.schedule);
}

export function showSolutionTable(app: App): Promise<boolean> {
  const { session } = app;
  session.player.pause();
  return session.attempt("There is no solution to show", async () => {
    await session.player.settled();
    if (!session.study) return;
    const [head = [], ...rows] = await rowsOf(
      session,
      session.study.loaded.document,
      await session.client.call("solution"),
    );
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
    app.set({ dialog: { title: `The solution, at cost ${number(session.player.snapshot?.frame.cost ?? 0)}`, body } });
  });
}
