/** Shows how a table would be read, and lets the user correct the columns, the depot and the capacity. */

import { html, nothing } from "lit";
import type { App, Dialog } from "../app/app.js";
import {
  type Choice,
  choices,
  fileButton,
  inputOf,
  numberField,
  problemOptions,
  selectField,
} from "../controls/fields.js";
import { describe } from "../engine/failure.js";
import type { Loaded } from "../engine/host.js";
import { answer, bytesOf, type Prompt } from "../state/opener.js";
import { capitalised, count, label, number } from "../text/format.js";
import type { Preview, ReadOptions, Role } from "../wasm/branchline.js";
import { chips, NUMBER_FLAGS } from "./prompt.js";

const ROLES: Role[] = [
  "label",
  "x",
  "y",
  "latitude",
  "longitude",
  "demand",
  "capacity",
  "ready",
  "due",
  "service",
  "type",
  "depot",
  "from",
  "to",
  "distance",
  "ignore",
];
const DEPOT_CHOICES = 2_000;

type Send = (flags: ReadOptions) => Promise<boolean>;

function table({ header, rows, roles: guessed }: Preview, flag: string | null | undefined, send: Send) {
  // Columns that are half chosen give the reader no guess, but must stay as the user left them.
  const chosen = flag?.split(",") ?? [];
  const roles = guessed.map((role, column) => ROLES.find((known) => known === chosen[column]) ?? role);
  const choose = (column: number) => (event: Event) => {
    // From the pickers themselves, since the answer to the last choice may still be on its way.
    const [role, pickers] = [inputOf(event).value, inputOf(event).closest("tr")?.querySelectorAll("select") ?? []];
    return send({
      columns: Array.from(pickers, ({ value }) => value)
        .map((other, index) => (index === column ? role : other === role ? "ignore" : other))
        .join(","),
    });
  };
  const picker = (role: Role, column: number) =>
    html`<th><select aria-label="Column ${column + 1}" @change=${choose(column)}>${choices(
      ROLES.map((name) => [name, name]),
      role,
    )}</select></th>`;
  return html`<div class="scroller" tabindex="0" role="group" aria-label="The first rows"><table class="list sheet">
    <thead><tr>${roles.map(picker)}</tr>${header.length ? html`<tr>${header.map((cell) => html`<td><b>${cell}</b></td>`)}</tr>` : nothing}</thead>
    <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
  </table></div>`;
}

function depotField({ document, info }: Loaded, send: Send) {
  const labels = Array.from(
    { length: Math.min(info.nodes, DEPOT_CHOICES) },
    (_, node): Choice => [label(document, node), label(document, node)],
  );
  return selectField("Depot", labels, label(document, document.depot ?? 0), (depot) => send({ depot }));
}

/** A warning, with a button for each value of a flag that it names. */
function doubt(warning: string, send: Send) {
  const offers = [...warning.matchAll(/--(columns|zeros|rounding) ([a-z]+(?:,[a-z]+)*)/g)].map(
    ([, flag = "", value = ""]) =>
      html`<button @click=${() => send({ [flag]: value })}>${capitalised(flag)}: ${value.replaceAll(",", ", ")}</button>`,
  );
  return html`<p class="quiet">${warning}</p>${offers.length ? html`<div class="chips">${offers}</div>` : nothing}`;
}

export function importDialog(app: App, prompt: Prompt, preview: Preview): Dialog {
  const { session } = app;
  const { opening, loaded, failure } = prompt;
  const send: Send = (flags) => answer(session, session.prompt ?? prompt, flags);
  // A capacity that was typed just before the click is still on its way.
  const accept = async () => {
    await app.answering;
    const latest = session.prompt;
    if (!latest?.loaded || latest.failure) return;
    app.close();
    opening.use(latest.loaded);
  };
  const join = ([file]: File[]) =>
    file &&
    session.attempt(`${file.name} could not be joined`, async () =>
      send({ join: await session.client.call("text", await bytesOf(file)) }),
    );
  const asked = failure?.question?.flag;
  const numbers = NUMBER_FLAGS.filter(
    (flag) =>
      flag === asked ||
      flag in opening.flags ||
      (flag === "capacity" && loaded?.info.totalDemand != null) ||
      (flag === "speed" && loaded?.document.timing?.clock),
  );
  const numberInput = (flag: string) =>
    numberField({
      label: capitalised(flag),
      value:
        flag === "capacity"
          ? (opening.flags.capacity ?? loaded?.info.capacity)
          : opening.flags[flag as "diameter" | "hubs" | "speed"],
      set: (value) => {
        app.answering = send({ [flag]: value });
      },
    });
  const problem = session.catalogue.problems.find(({ id }) => id === loaded?.info.problem);
  const summary = loaded && [
    problem?.name,
    count(loaded.info.nodes, "node"),
    loaded.info.totalDemand !== null && `total demand ${number(loaded.info.totalDemand)}`,
  ];
  return {
    title: `Import ${opening.subject}`,
    isWide: true,
    body: () => html`${table(preview, opening.flags.columns, send)}
      ${summary ? html`<p><b>${summary.filter(Boolean).join(" · ")}</b></p>` : nothing}
      ${loaded?.info.reading ? html`<p>Read as ${loaded.info.reading}.</p>` : nothing}
      <div class="chips fields"><label class="field"><span>Read as</span><select aria-label="Read as" @change=${(event: Event) => send({ problem: inputOf(event).value || null })}>
        ${choices([["", "what it looks like"]], opening.flags.problem ?? "")}${problemOptions(session.catalogue.problems, opening.flags.problem ?? "")}
      </select></label>${loaded && problem?.words.depot ? depotField(loaded, send) : nothing}${numbers.map(numberInput)}${fileButton("Join a second table", "Join a table…", join)}</div>
      ${loaded?.info.warnings.map((warning) => doubt(warning, send))}
      ${failure ? html`<p class="check bad" role="alert">${describe(failure)}</p>${chips(app, prompt)}` : nothing}
      <div class="actions"><button class="primary" @click=${accept}>Import</button></div>`,
  };
}
