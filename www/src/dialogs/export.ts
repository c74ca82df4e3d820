/** Everything that can be saved as a file. */

import { html } from "lit";
import type { App, Dialog } from "../app/app.js";
import { shownViews } from "../app/shown.js";
import { download, fileName } from "../controls/download.js";
import { paletteOf } from "../controls/palette.js";
import { toPng, toSvg } from "../exports/pictures.js";
import { toLatex, toMarkdown, type WorkedSolution, workedSolutionOf } from "../exports/worked.js";
import type { Study } from "../state/session.js";
import { csv } from "../text/escape.js";
import { rowsOf } from "./solution-table.js";

type Maker = (source: HTMLElement) => Promise<BlobPart | undefined> | BlobPart | undefined;
type File = [label: string, ending: string, make: Maker];
type Group = [title: string, note: string, files: File[]];

export function exportDialog(app: App, { loaded }: Study): Dialog {
  const { session } = app;
  const { client, problem, player } = session;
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
    (write: (solution: WorkedSolution) => string | Promise<string>): Maker =>
    async () =>
      write(await workedSolutionOf(session));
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

  const solutionFiles: File[] = [
    ["JSON", "-solution.json", async () => JSON.stringify(await result())],
    ["CSV", "-solution.csv", async () => csv(await rowsOf(session, document, await solution()))],
  ];
  const saved: File = ["JSON", ".json", () => JSON.stringify(document)];
  const table = () => client.call("instanceFile", document, "table");
  const pictures: Group = [
    "Picture",
    `The picture as it is now, or ${player.runInside.length > 0 ? "the steps at this depth" : "the whole run"}.`,
    [
      ["SVG", ".svg", svg],
      ["PNG", ".png", png],
      ["Animated GIF", ".gif", gif],
    ],
  ];
  const withoutMap: Group[] = [
    ["Solution", "The solver's, at this step.", solutionFiles],
    [
      "Instance",
      "JSON holds everything. The text is what Edit shows, and Branchline reads it too.",
      [saved, ["Text", ".txt", table]],
    ],
  ];
  const withMap: Group[] = [
    [
      "Solution",
      "The solver's, at this step.",
      [[".sol", ".sol", solutionFile("sol")], ...solutionFiles, ...(loaded.globe ? mapFiles : [])],
    ],
    [
      "Worked solution",
      "Distances, savings and each step with its reason, for a small construction or local search.",
      [
        ["Markdown", ".md", worked(toMarkdown)],
        ["LaTeX", ".tex", worked((solution) => toLatex(solution, client))],
      ],
    ],
    [
      "Instance",
      "JSON holds everything. The other two are for other tools, and Branchline reads them too.",
      [
        saved,
        ["TSPLIB", problem?.tsplib ?? ".vrp", () => client.call("instanceFile", document, "tsplib")],
        ["CSV", ".csv", table],
      ],
    ],
  ];
  const groups = [pictures, ...(problem?.page.picture ? withoutMap : withMap)];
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
