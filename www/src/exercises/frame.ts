/** The layout that the student's page, a replay and the marking page share. */

import { html, nothing, unsafeCSS } from "lit";
import { ref } from "lit/directives/ref.js";
import type { App } from "../app/app.js";
import { logo } from "../controls/icons.js";
import { noticeCard } from "../controls/notice.js";
import { dialogFrame } from "../dialogs/frame.js";
import { lessonCard } from "../dialogs/lessons.js";
import { distanceTable } from "../screen/distance-table.js";
import { stage } from "../screen/stage.js";
import { count, number } from "../text/format.js";
import { AskTask } from "./ask-task.js";
import type { Attempt } from "./attempt.js";
import { BuildTask } from "./build-task.js";
import css from "./exercises.css?inline";
import type { Task } from "./task.js";
import { TraceTask } from "./trace-task.js";

const SHEET = unsafeCSS(css).styleSheet;

/** Adds this folder's styles to the playground's, as soon as the element is in it. */
export const styled = ref((element) =>
  queueMicrotask(() => {
    const root = element?.getRootNode();
    if (root instanceof ShadowRoot && SHEET && !root.adoptedStyleSheets.includes(SHEET))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, SHEET];
  }),
);

export interface Parts {
  title: string;
  /** Beside the title. */
  tag: string;
  actions?: unknown;
  body: unknown;
}

/** `outer` is the playground's own, which may be in a lesson. */
export function frame(outer: App, { title, tag, actions, body }: Parts) {
  return html`<div class="app exercise" tabindex="-1" ${styled}>
    ${lessonCard(outer)}
    <header class="heading">${logo}<h1>${title}</h1><span class="tag">${tag}</span><span class="spring"></span>${actions}</header>
    ${body}
  </div>`;
}

export function notices({ session }: App) {
  return session.notices.map((notice) => noticeCard(notice, () => session.dismiss(notice), false));
}

/** Makes the attempt's task the mode of its app. */
export function begin(attempt: Attempt): Task {
  const { task } = attempt.handout.exercise;
  const mode =
    task.kind === "build" ? new BuildTask(attempt, task) : new (task.kind === "trace" ? TraceTask : AskTask)(attempt);
  attempt.app.switchTo(() => mode);
  return mode;
}

/** What a calculation by hand needs beyond the distances. */
function limits({ session: { study, problem } }: App) {
  const { capacity, diameter, hubs, vehicles } = study?.loaded.info ?? {};
  const lines = [
    capacity && `The capacity is ${number(capacity)}.`,
    diameter && problem?.flags.includes("diameter") && `No path may have more than ${count(diameter, "edge")}.`,
    hubs && problem?.flags.includes("hubs") && `There are to be ${count(hubs, "hub")}.`,
    vehicles && `There are ${count(vehicles, "vehicle")}.`,
  ].filter(Boolean);
  const below = study?.loaded.distances.length ? html`<span class="below">Distances are below.</span>` : nothing;
  return lines.length ? html`<p>${lines.join(" ")} ${below}</p>` : below;
}

/** For practice: what the solver does, in case that has been forgotten. */
function reminder({ app: { session }, handout: { exercise }, givesFeedback }: Attempt) {
  const { solver } = session;
  if (!solver || !givesFeedback || exercise.task.kind === "build") return nothing;
  const line = ({ text }: { text: string }) =>
    html`<li .style=${`--depth:${text.length - text.trimStart().length}`}>${text.trimStart()}</li>`;
  return html`<section><details>
    <summary>How it works</summary><p>${solver.summary}</p><ol class="code">${solver.pseudocode.map(line)}</ol>
  </details></section>`;
}

/** The picture, the task and the feedback. `first` and `last` go above and below the feedback. */
export function workbench(attempt: Attempt, task: Task, first: unknown, last: unknown = nothing) {
  const [{ app }, { text }] = [attempt, attempt.handout.exercise];
  return html`<section class="brief" aria-label="Task">
      ${text ? html`<p class="words">${text}</p>` : nothing}${task.brief()}${limits(app)}
    </section>
    ${stage(app, undefined, "all")}
    <aside class="inspector" aria-label="Feedback" tabindex="0">${first}${task.inspector()}${distanceTable(app)}${reminder(attempt)}${last}</aside>
    ${dialogFrame(app)}`;
}
