/** Writing a lesson: a bar above the picture, from which whatever is on screen becomes the next stop. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { App } from "../../app/app.js";
import { adopting } from "../../controls/adopt.js";
import { inputOf } from "../../controls/fields.js";
import { iconButton } from "../../controls/icons.js";
import type { Stop } from "../../lessons/lesson.js";
import { Manuscript } from "../../lessons/manuscript.js";
import css from "../../styles/lesson-writer.css?inline";
import { count } from "../../text/format.js";
import { stopsDialog } from "./stops.js";
import { viewAsStop } from "./view.js";

const styles = adopting(css);

function bar(app: App) {
  const { session } = app;
  const manuscript = app.stateOf(Manuscript);
  const heading = html`<h2 aria-live="polite">Writing “${manuscript.finished.title}” · ${count(manuscript.lesson.stops.length, "stop")}</h2>`;
  // A preview has ended on an exercise, which has no toolbar to leave it by.
  if (app.exercise) {
    const before = session.undo.past.at(-1);
    const back = () => (before ? session.adopt(before.loaded, before.options) : session.openExample());
    return html`<section class="lesson writer" aria-label="Writing a lesson" ${styles}>
      <div>${heading}</div><button class="primary" @click=${back}>Back to writing</button>
    </section>`;
  }
  const add = () =>
    session.attempt("No stop was added", async () => manuscript.add({ text: "", ...(await viewAsStop(app)) }));
  const type = (event: Event) => {
    manuscript.typeText(inputOf(event).value);
    session.changed();
  };
  return html`<section class="lesson writer" aria-label="Writing a lesson" ${styles}>
    <div>
      ${heading}
      <textarea rows="2" aria-label="Text of the next stop" placeholder="Bring up what students should see, and say here what to notice."
        .value=${live(manuscript.text)} @input=${type}></textarea>
      ${manuscript.isKept ? nothing : html`<p class="check bad">This browser keeps nothing here. Save the lesson as a file before you leave.</p>`}
    </div>
    <div class="row">
      <button class="primary" @click=${add}>Add this view as a stop</button>
      <button @click=${() => app.set({ dialog: stopsDialog(app, manuscript) })}>Edit and save…</button>
      ${iconButton("close", "Stop writing", () => app.set({ lessonBar: undefined }))}
    </div>
  </section>`;
}

export function writeLesson(app: App): void {
  app.set({ lessonBar: bar });
}

export function addStop(app: App, stop: Stop): void {
  app.stateOf(Manuscript).add(stop);
  app.set({ lessonBar: bar, tour: undefined, dialog: undefined });
}
