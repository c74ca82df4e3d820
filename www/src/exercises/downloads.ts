/** The files in which an exercise is handed out. Each is a button in the dialog. */

import type { App } from "../app/app.js";
import { download, fileName } from "../controls/download.js";
import { type Embedding, singleFile } from "../exports/embedding.js";
import type { Handout } from "./handout.js";

export interface Made extends Handout {
  app: App;
  /** The address that links are made on. */
  page: string;
}

export const EMBEDDING: Embedding = { controls: "all", locked: false, autoplay: false, loop: "" };

export const DOWNLOADS: { label: string; save(made: Made): Promise<void> }[] = [
  {
    label: "Download the exercise",
    save: async ({ exercise, file }) => download(`${fileName(exercise.title)}.exercise.json`, file),
  },
  {
    label: "Download as one HTML file",
    // A still picture of the run would give the answer away.
    save: async ({ exercise: { title }, page, fragment }) =>
      download(`${fileName(title)}.html`, await singleFile({ title, page, fragment, svg: "" }, EMBEDDING)),
  },
  {
    label: "Download for a course platform (SCORM)",
    async save({ id, exercise: { title }, page, fragment }) {
      const { scormPackage } = await import("./scorm/scorm-package.js");
      const file = await singleFile({ title, page, fragment, svg: "" }, EMBEDDING);
      download(`${fileName(title)}.scorm.zip`, scormPackage(id, title, file));
    },
  },
  {
    label: "Add to the lesson",
    async save({ app, exercise: { title }, fragment }) {
      const { addStop } = await import("../dialogs/lesson-writer/index.js");
      addStop(app, { text: "Now try it yourself.", label: `Exercise · ${title}`, link: `#${fragment}` });
    },
  },
];
