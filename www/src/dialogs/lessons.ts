/** The list of lessons, and the card of the one under way. */

import { html, nothing } from "lit";
import type { App, Dialog } from "../app/app.js";
import { fileButton } from "../controls/fields.js";
import { iconButton } from "../controls/icons.js";
import { bundledLessons, type Lesson, parseLesson, visit } from "../lessons/lesson.js";

export async function goTo(app: App, lesson: Lesson, index: number): Promise<void> {
  const stop = lesson.stops[index];
  const tour = stop && { lesson, index, isTurning: true };
  app.enter("watch");
  app.set({ tour, dialog: undefined });
  if (!stop) return;
  await visit(app.session, stop);
  if (app.tour === tour) app.set({ tour: { lesson, index } });
}

export function startFirstLesson(app: App): Promise<boolean> {
  return app.session.attempt("The lesson could not be opened", async () => {
    const [first] = await bundledLessons();
    if (first) await goTo(app, first, 0);
  });
}

export function showLessons(app: App): Promise<boolean> {
  return app.session.attempt("The lessons could not be listed", async () =>
    app.set({ dialog: lessonsDialog(app, await bundledLessons()) }),
  );
}

export function startWriting(app: App): Promise<boolean> {
  return app.session.attempt("No lesson can be written", async () =>
    (await import("./lesson-writer/index.js")).writeLesson(app),
  );
}

function lessonsDialog(app: App, lessons: Lesson[]): Dialog {
  const open = ([file]: File[]) => {
    app.close();
    void app.session.attempt(
      "The lesson could not be opened",
      async () => file && goTo(app, parseLesson(await file.text()), 0),
    );
  };
  const write = () => {
    app.set({ dialog: undefined, tour: undefined });
    void startWriting(app);
  };
  const entry = (lesson: Lesson) =>
    html`<button class="entry" @click=${() => goTo(app, lesson, 0)}><b>${lesson.title}</b><small>${lesson.summary}</small></button>`;
  return {
    title: "Lessons",
    body: () =>
      html`<div class="chips">${fileButton("Open a lesson file", "Open a lesson file…", open)}<button @click=${write}>Write a lesson…</button></div>${lessons.map(entry)}`,
  };
}

export function lessonCard(app: App) {
  if (!app.tour) return (!app.isPresenting && app.lessonBar?.(app)) || nothing;
  const { lesson, index } = app.tour;
  return html`<section class="lesson" aria-label="Lesson">
    <div aria-live="polite"><h2>${lesson.title} · ${index + 1} of ${lesson.stops.length}</h2><p>${app.gloss()(lesson.stops[index]?.text ?? "")}</p></div>
    <div class="row">
      <button aria-disabled=${index === 0} @click=${() => index > 0 && goTo(app, lesson, index - 1)}>Back</button>
      <button class="primary" @click=${() => goTo(app, lesson, index + 1)}>${index + 1 < lesson.stops.length ? "Next" : "Done"}</button>
      ${iconButton("close", "Leave the lesson", () => app.set({ tour: undefined }))}
    </div>
  </section>`;
}
