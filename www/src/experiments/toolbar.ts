/** The top bar: where an experiment comes from, and the ways out. */

import { html } from "lit";
import { download, fileName } from "../controls/download.js";
import { type Choice, choices, fileButton, inputOf } from "../controls/fields.js";
import { action, icon, logo } from "../controls/icons.js";
import type { Form } from "../engine/lab.js";
import type { Experiment } from "../wasm/branchline.js";
import { takeFiles } from "./instances.js";
import { comparison, textbook, tuning } from "./templates.js";
import type { Workbench } from "./workbench.js";

const SAFE_LINK = 8_000;

function startFrom(bench: Workbench) {
  const { problem, papers } = bench;
  const sized = (size: "quick" | "full") =>
    papers.map((paper): [Choice, Experiment] => [
      [`${paper.id} ${size}`, `${paper.full.title?.split(":")[0]}: ${paper.full.problem}`],
      paper[size],
    ]);
  const methods = problem && textbook(problem);
  const course: [Choice, Experiment][] = methods ? [[["textbook", "The textbook methods"], methods]] : [];
  const groups: [string, [Choice, Experiment][]][] = [
    [
      "Your own",
      problem
        ? [
            [["compare", "A comparison of solvers"], comparison(problem)],
            ...course,
            [["tune", "A tuning by F-Race"], tuning(problem)],
          ]
        : [],
    ],
    ["A paper's table, in under a minute", sized("quick")],
    ["A paper's table, in full", sized("full")],
  ];
  const choose = (event: Event) => {
    const chosen = groups.flatMap(([, entries]) => entries).find(([[id]]) => id === inputOf(event).value);
    if (chosen) bench.replace(chosen[1]);
  };
  return html`<select aria-label="Start from" @change=${choose}>
    ${choices([["", "Start from…"]], "")}
    ${groups.map(
      ([label, entries]) =>
        html`<optgroup label=${label}>${choices(
          entries.map(([choice]) => choice),
          "",
        )}</optgroup>`,
    )}
  </select>`;
}

function fileButtonOf(experiment: Experiment) {
  return html`<button @click=${() => download(`${fileName(experiment.title || "experiment")}.json`, `${JSON.stringify(experiment)}\n`)}>Experiment file</button>`;
}

async function showShare(bench: Workbench, experiment: Experiment): Promise<void> {
  const link = await bench.planner.call("experimentFragment", experiment).then(
    (fragment) => `${bench.host().page}#${fragment}`,
    () => "",
  );
  const copy = (event: Event) => {
    (event.currentTarget as Element).parentElement?.querySelector("input")?.select();
    navigator.clipboard?.writeText(link).catch(() => {});
  };
  const field = html`<div class="row"><input class="grow" readonly aria-label="Link" .value=${link} /><button class="primary" @click=${copy}>Copy</button></div>`;
  bench.show({
    title: "Share the experiment",
    body: () => html`${link ? field : ""}
      <p>${link && link.length <= SAFE_LINK ? "The link holds the definition, without the results." : "This experiment is too large for a link that survives mail. Send the file."}
        <code>branchline experiment</code> runs either on the command line.</p>
      <div class="chips">${fileButtonOf(experiment)}</div>`,
  });
}

function showExport(bench: Workbench, experiment: Experiment): void {
  const name = fileName(experiment.title || "experiment");
  const report = (label: string, form: Form, ending: string) => {
    const save = () =>
      bench.attempt("Nothing was saved", async () =>
        download(name + ending, await bench.planner.call("exportStudy", form)),
      );
    return html`<button ?disabled=${!bench.report} @click=${save}>${label}</button>`;
  };
  const group = (title: string, note: string, buttons: unknown[]) =>
    html`<div class="form" role="group" aria-label=${title}><p><b>${title}</b> <span class="quiet">${note}</span></p><div class="chips">${buttons}</div></div>`;
  const forget = () => {
    bench.show(undefined);
    return bench.forget();
  };
  bench.show({
    title: "Export",
    body: () => html`${group("Report", "CSV has a line for each run. The other two have the tables.", [report("CSV", "csv", ".csv"), report("Markdown", "markdown", ".md"), report("LaTeX", "latex", ".tex")])}
      ${group("To go on elsewhere", "This page and the command line open both.", [fileButtonOf(experiment), html`<button @click=${() => download(`${name}.results.jsonl`, bench.results)}>Results file</button>`])}
      ${group("This browser", "It keeps the runs and downloads of every experiment. Forget them to make room, or to time the runs anew.", [html`<button @click=${forget}>Forget all results</button>`])}`,
  });
}

export function toolbar(bench: Workbench) {
  const { experiment } = bench;
  return html`<header class="toolbar">
    <h1>${logo}<span>Experiments</span></h1>
    ${startFrom(bench)}
    ${fileButton("Open an experiment or its results", html`${icon("open")}<span class="wordy">Open…</span>`, (files) => takeFiles(bench, files), true)}
    <span class="spring"></span>
    ${action("back", "Playground", () => bench.host().leave())}
    ${action("share", "Share", () => experiment && showShare(bench, experiment))}
    ${action("save", "Export", () => experiment && showExport(bench, experiment))}
  </header>`;
}
