/** The solution as a table in the page. */

import { html } from "lit";
import type { App } from "../app/app.js";
import { pageOf, pager } from "../controls/pager.js";
import { pictureOf } from "../explain/picture.js";
import { type Row, solutionRows } from "../exports/solution.js";
import type { Session } from "../state/session.js";
import { number } from "../text/format.js";
import type { InstanceDocument, Solution } from "../wasm/branchline.js";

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
    app.set({
      dialog: {
        title: `The solution, at ${session.problem?.page.picture ? session.problem.costWord : "cost"} ${number(session.player.snapshot?.frame.cost ?? 0, session.problem?.decimals ?? undefined)}`,
        body,
      },
    });
  });
}

/** With time windows, the engine works out when each stop is reached. */
export async function rowsOf(
  { client, problem }: Session,
  document: InstanceDocument,
  solution: Solution,
): Promise<Row[]> {
  const picture = pictureOf(problem);
  if (picture) return picture.rows(solution, document);
  const file = document.windows && "routes" in solution && new TextEncoder().encode(JSON.stringify(solution));
  const sketch = file ? await client.call("appraise", document, file) : undefined;
  return solutionRows(solution, document, sketch?.drawing.schedule);
}
