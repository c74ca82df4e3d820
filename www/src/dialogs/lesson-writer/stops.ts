/** The lesson that is being written, as a list of its stops. */

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { App, Dialog } from "../../app/app.js";
import { download, fileName } from "../../controls/download.js";
import { fileButton, inputOf, switchField } from "../../controls/fields.js";
import { iconButton } from "../../controls/icons.js";
import { parseLesson, type Stop } from "../../lessons/lesson.js";
import type { Manuscript } from "../../lessons/manuscript.js";
import { isExercise } from "../../state/exercise-links.js";
import { goTo } from "../lessons.js";
import { viewAsStop } from "./view.js";

class Stops {
  readonly #app: App;
  readonly #manuscript: Manuscript;
  #fault = "";

  constructor(app: App, manuscript: Manuscript) {
    [this.#app, this.#manuscript] = [app, manuscript];
  }

  /** A notice would lie behind the dialog, so a failure is told within it. */
  async #act(work: () => unknown): Promise<void> {
    const { session } = this.#app;
    const isDone = await session.attempt("The lesson is unchanged", async () => work());
    this.#fault = isDone ? "" : (session.notices.pop()?.text ?? "");
    session.changed();
  }

  /** The keyboard's focus goes with the stop, so that it can be moved again. */
  async #move(event: Event, index: number, by: number): Promise<void> {
    const list = (event.currentTarget as Element).closest("ol");
    if (!this.#manuscript.lesson.stops[index + by]) return;
    await this.#act(() => this.#manuscript.swap(Math.min(index, index + by)));
    list?.children[index + by]?.querySelector<HTMLElement>(`[data-by="${by}"]`)?.focus();
  }

  #entry(stop: Stop, index: number, stops: Stop[]) {
    const [app, manuscript, name] = [this.#app, this.#manuscript, `stop ${index + 1}`];
    const isRun = !isExercise(stop.link ?? "");
    const change = (fields: Partial<Stop>) =>
      manuscript.type({
        stops: manuscript.lesson.stops.map((own, place) => (place === index ? { ...own, ...fields } : own)),
      });
    const retake = async () =>
      manuscript.splice(index, 1, { text: stop.text, play: stop.play, ...(await viewAsStop(app)) });
    const mover = (by: number, word: string, sign: string) =>
      html`<button class="round" data-by=${by} aria-label="Move ${name} ${word}" title="Move ${word}" aria-disabled=${!stops[index + by]} @click=${(event: Event) => this.#move(event, index, by)}>${sign}</button>`;
    return html`<li>
      <div class="row">
        <b>${index + 1}</b><span class="quiet grow">${stop.label ?? stop.example ?? "A link"}</span>
        ${mover(-1, "up", "↑")}${mover(1, "down", "↓")}
        ${iconButton("close", `Delete ${name}`, () => this.#act(() => manuscript.splice(index, 1)))}
      </div>
      <textarea rows="2" aria-label="Text of ${name}" placeholder="What students read here" .value=${live(stop.text)} @input=${(event: Event) => this.#act(() => change({ text: inputOf(event).value }))}></textarea>
      <div class="chips fields">
        <button class="link" @click=${() => goTo(app, manuscript.finished, index)}>Preview from here</button>
        ${isRun ? html`<button class="link" @click=${() => this.#act(retake)}>Replace by the view on screen</button>` : nothing}
        ${isRun ? switchField("Plays by itself", Boolean(stop.play), (play) => this.#act(() => change({ play: play || undefined }))) : nothing}
      </div>
    </li>`;
  }

  body() {
    const manuscript = this.#manuscript;
    const { lesson, finished } = manuscript;
    const isEmpty = lesson.stops.length === 0;
    const field = (label: string, key: "title" | "summary") =>
      html`<label class="field"><span>${label}</span><input class="grow" type="text" .value=${live(lesson[key] ?? "")} @input=${(event: Event) => this.#act(() => manuscript.type({ [key]: inputOf(event).value }))} /></label>`;
    const open = ([file]: File[]) => this.#act(async () => file && manuscript.replace(parseLesson(await file.text())));
    const save = () => download(`${fileName(finished.title)}.lesson.json`, `${JSON.stringify(finished, null, 2)}\n`);
    return html`<div class="form stops">
        ${field("Title", "title")}${field("Summary", "summary")}
        <ol class="scroller" aria-label="Stops">${lesson.stops.map((stop, index, all) => this.#entry(stop, index, all))}</ol>
        <p class="quiet">${isEmpty ? "It has no stops yet. Close this, and add the view on screen. " : ""}For an exercise as a stop, make one under Share, and press “Add to the lesson”.</p>
      </div>
      ${this.#fault ? html`<p class="check bad" role="alert">${this.#fault}</p>` : nothing}
      <div class="chips">
        <button aria-disabled=${!manuscript.canUndo} @click=${() => this.#act(() => manuscript.undo())}>Undo</button>
        <button @click=${() => this.#act(() => manuscript.replace({ title: "", stops: [] }))}>Start a new one</button>
        ${fileButton("Open a lesson to edit", "Open a file…", open)}
        <span class="spring"></span>
        <button ?disabled=${isEmpty} @click=${() => goTo(this.#app, finished, 0)}>Preview</button>
        <button class="primary" ?disabled=${isEmpty} @click=${save}>Save as a file</button>
      </div>`;
  }
}

export function stopsDialog(app: App, manuscript: Manuscript): Dialog {
  const stops = new Stops(app, manuscript);
  return { title: "Your lesson", isWide: true, body: () => stops.body() };
}
