/** Opens what the element's attributes name. */

import type { PlaygroundApi } from "../api/element.js";
import type { App } from "../app/app.js";
import { goTo } from "../dialogs/lessons.js";
import { failure } from "../engine/failure.js";
import type { Place } from "../engine/frame.js";
import { bundledLessons, parseLesson } from "../lessons/lesson.js";
import { isExercise } from "../state/exercise-links.js";
import { bytesOf } from "../state/opener.js";
import { END } from "../state/player.js";
import type { ReadOptions } from "../wasm/branchline.js";

const TEXT_FLAGS = [
  "problem",
  "pick",
  "rounding",
  "columns",
  "decimal",
  "depot",
  "variant",
  "vehicles",
  "routes",
  "zeros",
] as const;
const NUMBER_FLAGS = ["capacity", "diameter", "hubs", "discount", "speed"] as const;
export const SOURCE_ATTRIBUTES = [
  "link",
  "src",
  "example",
  "lesson",
  "solver",
  "seed",
  "at",
  "facilities",
  "times",
  "join",
  "student",
  "progress",
  ...TEXT_FLAGS,
  ...NUMBER_FLAGS,
] as const;
export type Source = Pick<PlaygroundApi, (typeof SOURCE_ATTRIBUTES)[number]>;

function numberIn(name: string, text: string): number {
  if (Number.isFinite(Number(text))) return Number(text);
  throw failure(`The attribute ${name} is "${text}".`, "Give a number.");
}

function placeIn(text: string): Place {
  if (/^\d+(\.[1-9]\d*)*$/.test(text)) return text.split(".").map((number) => Math.min(Number(number), END));
  throw failure(`The attribute at is "${text}".`, 'Give a step, or one within a step, such as "12" or "12.3.5".');
}

function flagsOf(source: Source): ReadOptions {
  const texts = TEXT_FLAGS.flatMap((name) => (source[name] ? [[name, source[name]]] : []));
  return Object.fromEntries([
    ...texts,
    ...NUMBER_FLAGS.flatMap((name) => (source[name] ? [[name, numberIn(name, source[name])]] : [])),
  ]);
}

async function download(src: string): Promise<File> {
  const response = await fetch(src).catch(() => {
    throw failure(`${src} could not be fetched.`, "Check the address, and that its server allows this page by CORS.");
  });
  if (!response.ok) throw failure(`${src} answered with status ${response.status}.`, "Check the address.");
  return new File([await response.blob()], src.split(/[?#]/)[0]?.split("/").at(-1) ?? src);
}

/** Resolves to whether it could. */
export async function openSource(app: App, source: Source): Promise<boolean> {
  const { session } = app;
  const { link, src, example, lesson, problem, solver, seed, at } = source;
  session.client.expect(solver);
  let opened = true;
  const isSound = await session.attempt("The instance could not be opened", async () => {
    if (lesson) {
      const bundled = Number(lesson) > 0 ? (await bundledLessons())[Number(lesson) - 1] : undefined;
      return goTo(app, bundled ?? parseLesson(await (await download(lesson)).text()), 0);
    }
    if (link) {
      opened = await session.openLink(link);
    } else if (src) {
      const file = await download(src);
      if (isExercise(await file.slice(0, 4_000).text())) return app.openExercise([file]);
      const textAt = async (address?: string) =>
        address ? session.client.call("text", await bytesOf(await download(address))) : undefined;
      const [facilities, times, join] = await Promise.all([source.facilities, source.times, source.join].map(textAt));
      const flags = { ...flagsOf(source), facilities, times, join };
      await session.read(file.name, await bytesOf(file), { flags });
      // A savings solver takes a file with time windows as plain vehicle routing.
      const isForeign = solver && !problem && !session.problem?.solvers.some(({ id }) => id === solver);
      const fallback = session.problem?.fallback;
      if (isForeign && fallback)
        await session.read(file.name, await bytesOf(file), { flags: { ...flags, problem: fallback } });
      if (session.prompt?.failure) session.announce(session.prompt.failure);
    } else {
      opened = await session.openExample(
        example ?? session.catalogue.examples.find((entry) => entry.problem === problem)?.id,
        flagsOf(source),
      );
    }
    if (!session.study) return;
    if (opened && solver) await session.chooseSolver(solver);
    if (opened && (seed || at)) {
      const place = at ? placeIn(at) : [...session.player.opened, session.player.heading];
      session.configure(seed ? { seed: numberIn("seed", seed) } : {}, place);
    }
  });
  return isSound && opened;
}
