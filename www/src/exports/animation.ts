/** A run, or the steps within one of its steps, as an animated GIF. */

import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { FONT, type Palette } from "../controls/palette.js";
import { Client } from "../engine/client.js";
import type { Place } from "../engine/frame.js";
import type { Loaded, Snapshot } from "../engine/host.js";
import { stepViews } from "../explain/views.js";
import { crumbsOf, explain } from "../families/index.js";
import { END } from "../state/player.js";
import { number } from "../text/format.js";
import type { DrawnFrame, ProblemSpec, RunOptions } from "../wasm/branchline.js";
import { blankCanvas, paintViews } from "./pictures.js";

export interface Film {
  loaded: Loaded;
  problem: ProblemSpec;
  options: RunOptions;
  /** The step on screen. If that is an inner one, the film is of the steps beside it. */
  place: Place;
}

const RUN = { width: 560, height: 560, frames: 120, milliseconds: 160 };
/** Inner steps have several views, and need reading. */
const INSIDE = { width: 720, height: 640, frames: 60, milliseconds: 1_100 };
const LAST_MILLISECONDS = 2_400;
const FOOTER_HEIGHT = 26;
const SLICE_SECONDS = 0.1;

/** Of a run, evenly spaced steps. Within a step they follow each other, from the one on screen if there are too many. */
function stepsToShow(last: DrawnFrame, shown: number): number[] {
  if (!last.inside) {
    const gaps = Math.min(last.step, RUN.frames);
    return Array.from({ length: gaps + 1 }, (_, index) => Math.round((index * last.step) / (gaps || 1)));
  }
  const length = Math.min(last.inside.length, INSIDE.frames);
  const first = Math.min(shown, last.inside.length - length + 1);
  return Array.from({ length }, (_, index) => first + index);
}

function pictureOf({ loaded, problem }: Film, snapshot: Snapshot, palette: Palette): ImageData {
  const { frame } = snapshot;
  const { width, height } = frame.inside ? INSIDE : RUN;
  const context = blankCanvas(palette, width, height, 1);
  const views = stepViews(loaded, problem, snapshot, explain(frame, loaded.document, problem.words));
  paintViews(views, { context, palette, width, height: height - FOOTER_HEIGHT });
  const footer = frame.inside
    ? crumbsOf(frame, loaded.document, problem.words).join(" › ")
    : `step ${number(frame.step)} · ${problem.page.picture ? problem.costWord : "cost"} ${number(frame.cost, problem.decimals ?? undefined)}`;
  Object.assign(context, { fillStyle: palette.ink, font: `14px ${FONT}` }).fillText(
    footer,
    10,
    height - 10,
    width - 20,
  );
  return context.getImageData(0, 0, width, height);
}

/** It runs in a worker of its own, and ends early if `goOn` says no. */
export async function toGif(
  film: Film,
  palette: Palette,
  goOn: (share: number) => boolean,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const client = new Client();
  const reach = async (number: number, share: number): Promise<Snapshot | undefined> => {
    const [step = 0, ...path] = film.place.with(-1, number);
    let snapshot: Snapshot | undefined;
    while (!snapshot?.arrived && goOn(share))
      snapshot = await (path.length > 0
        ? client.call("seekInside", step, path, SLICE_SECONDS)
        : client.call("seek", step, SLICE_SECONDS));
    return snapshot?.arrived ? snapshot : undefined;
  };
  try {
    await client.call("start", film.loaded.document, film.options);
    const last = await reach(END, 0);
    if (!last) return undefined;
    const steps = stepsToShow(last.frame, film.place.at(-1) ?? 1);
    const gif = GIFEncoder();
    for (const [index, step] of steps.entries()) {
      const snapshot = await reach(step, index / steps.length);
      if (!snapshot) return undefined;
      const { data, width, height } = pictureOf(film, snapshot, palette);
      const colours = quantize(data, 64, { format: "rgb444" });
      const delay =
        index === steps.length - 1 ? LAST_MILLISECONDS : (snapshot.frame.inside ? INSIDE : RUN).milliseconds;
      gif.writeFrame(applyPalette(data, colours, "rgb444"), width, height, { palette: colours, delay });
    }
    gif.finish();
    return gif.bytes();
  } finally {
    client.close();
  }
}
