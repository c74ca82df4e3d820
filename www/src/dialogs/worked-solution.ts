/** The worked solution, to read in the page and to print. */

import { html, render } from "lit";
import type { App, Dialog } from "../app/app.js";
import { type Block, type WorkedSolution, workedSolutionOf } from "../exports/worked.js";

const PRINT_RULES = `
  body { font: 11pt/1.4 Georgia, serif; }
  h1 { font-size: 16pt; }
  h3 { margin: 1.2em 0 0.4em; font-size: 12pt; break-after: avoid; }
  table { border-collapse: collapse; font-size: 9.5pt; }
  tr, li { break-inside: avoid; }
  th, td { padding: 1pt 6pt; border-bottom: 0.5pt solid #999; text-align: right; }
  li { margin-bottom: 0.3em; }`;

export async function workedDialog(app: App): Promise<Dialog> {
  const solution = await workedSolutionOf(app.session);
  let status = "";
  const print = (event: Event) => {
    const isPrinted = printAlone(solution, (event.currentTarget as Element).closest("dialog"));
    status = isPrinted ? "" : "This frame may not print. Open the figure in a tab of its own, or export it as LaTeX.";
    app.session.changed();
  };
  return {
    title: solution.title,
    isWide: true,
    body: () => html`<div class="chips"><button @click=${print}>Print</button><p role="status">${status}</p></div>
      <article class="worked" aria-label="Worked solution">${solution.blocks.map(write)}</article>`,
  };
}

function write(block: Block) {
  if ("heading" in block) return html`<h3>${block.heading}</h3>`;
  if ("text" in block) return html`<p>${block.text}</p>`;
  if ("items" in block) return html`<ol>${block.items.map((item) => html`<li>${item}</li>`)}</ol>`;
  const [head = [], ...rows] = block.table;
  const row = ([first, ...rest]: string[]) =>
    html`<tr><th scope="row">${first}</th>${rest.map((cell) => html`<td>${cell}</td>`)}</tr>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label="Table"><table class="matrix">
    <thead><tr>${head.map((cell) => html`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(row)}</tbody>
  </table></div>`;
}

/** From a frame of its own, so that the host's page stays off the paper. The frame goes with the dialog. */
function printAlone({ title, blocks }: WorkedSolution, dialog: Element | null): boolean {
  dialog?.querySelector("iframe")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    className: "unseen",
    title: "Printout",
    tabIndex: -1,
  });
  dialog?.append(frame);
  const paper = frame.contentDocument;
  if (!paper?.defaultView) return false;
  const sheet = new paper.defaultView.CSSStyleSheet();
  sheet.replaceSync(PRINT_RULES);
  paper.adoptedStyleSheets = [sheet];
  paper.title = title;
  render(html`<h1>${title}</h1>${blocks.map(write)}`, paper.body);
  paper.defaultView.print();
  return true;
}
