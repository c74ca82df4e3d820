/** The map as SVG and PNG, and a run as an animated GIF. */

import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { Client } from "../engine/client.js";
import type { View } from "../engine/host.js";
import { explain } from "../explain/index.js";
import { number } from "../format.js";
import { compose, lookAt } from "../map/compose.js";
import { paint } from "../map/paint.js";
import type { Palette } from "../map/palette.js";
import { type Scene, sceneAt } from "../map/scene.js";
import { compassPath, FONT, Projection, type Shape, wedgePath } from "../map/shapes.js";
import { END } from "../state/player.js";
import type { RunOptions } from "../wasm/branchline.js";
import { xml } from "./text.js";

const SIZE = 800;
const GIF = { size: 560, frames: 120, milliseconds: 160 };

function layOut(scene: Scene, palette: Palette, size: number): [Shape[], Projection] {
  const at = Projection.fit(scene.loaded.positions, size, size);
  return [compose(scene, lookAt(scene, palette, at, size)), at];
}

function element(shape: Shape, at: Projection): string {
  const [x, y] = [
    (node: number, by = 0) => (at.x(node) + by).toFixed(1),
    (node: number, by = 0) => (at.y(node) + by).toFixed(1),
  ];
  switch (shape.type) {
    case "lines": {
      const path = Array.from(shape.ends, (node, index) => `${index % 2 ? "L" : "M"}${x(node)} ${y(node)}`).join("");
      const dash = shape.dash?.length ? ` stroke-dasharray="${shape.dash}"` : "";
      return (
        path &&
        `<path d="${path}" stroke="${shape.colour}" stroke-width="${shape.width.toFixed(2)}" opacity="${shape.alpha ?? 1}"${dash}/>`
      );
    }
    case "dots": {
      const dot = (node: number, r = Number(shape.radius(node).toFixed(1))) =>
        shape.square
          ? `<rect x="${x(node, -r)}" y="${y(node, -r)}" width="${2 * r}" height="${2 * r}" rx="2"/>`
          : `<circle cx="${x(node)}" cy="${y(node)}" r="${r}"/>`;
      return `<g fill="${shape.fill ?? "none"}" stroke="${shape.stroke ?? "none"}" stroke-width="${shape.strokeWidth ?? 1.5}">${shape.nodes.map((node) => dot(node)).join("")}</g>`;
    }
    case "texts": {
      const texts = shape.items.map(
        ({ node, text, offset }) =>
          `<text x="${x(node, offset[0])}" y="${y(node, offset[1] + 0.35 * shape.size)}">${xml(text)}</text>`,
      );
      return `<g fill="${shape.colour}" font-size="${shape.size.toFixed(1)}" font-weight="${shape.bold ? 600 : 400}">${texts.join("")}</g>`;
    }
    case "wedge":
      return `<path d="${wedgePath(shape, at)}" fill="${shape.fill}" stroke="${shape.stroke}"/>`;
    case "compass":
      return `<path d="${compassPath(shape, at)}" stroke="${shape.colour}"/>`;
  }
}

export function toSvg(scene: Scene, palette: Palette): string {
  const [shapes, at] = layOut(scene, palette, SIZE);
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${SIZE} ${SIZE}" fill="none" stroke-linecap="round" text-anchor="middle" font-family="${FONT}">`,
    `<title>${xml(scene.loaded.info.name)}</title>`,
    `<rect width="${SIZE}" height="${SIZE}" fill="${palette.paper}"/>`,
    ...shapes.map((shape) => element(shape, at)),
    "</svg>\n",
  ];
  return lines.filter(Boolean).join("\n");
}

function render(scene: Scene, palette: Palette, size: number, sharpness: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width: size * sharpness, height: size * sharpness });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("no canvas could be made");
  context.scale(sharpness, sharpness);
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, size, size);
  const [shapes, at] = layOut(scene, palette, size);
  paint({ context, at, width: size, height: size }, shapes);
  return context;
}

export function toPng(scene: Scene, palette: Palette): Promise<Blob> {
  return new Promise((resolve, reject) =>
    render(scene, palette, SIZE, 2).canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("no image was made")),
    ),
  );
}

/** Evenly spaced steps of the whole run, in a worker of its own. It ends early if `goOn` says no. */
export async function toGif(
  { loaded, words }: Scene,
  options: RunOptions,
  palette: Palette,
  goOn: (share: number) => boolean,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const client = new Client();
  const reach = async (step: number, share: number): Promise<View | undefined> => {
    let view: View | undefined;
    while (!view?.arrived && goOn(share)) view = await client.call("seek", step, 0.1);
    return view?.arrived ? view : undefined;
  };
  try {
    await client.call("start", loaded.document, options);
    const length = (await reach(END, 0))?.frame.step ?? 0;
    const [gif, last] = [GIFEncoder(), Math.min(length, GIF.frames)];
    for (let index = 0; index <= last; index++) {
      const frame = (await reach(Math.round((index * length) / last), index / last))?.frame;
      if (!frame) return undefined;
      const context = render(
        sceneAt(loaded, words, frame, explain(frame, loaded.document, words)?.marks),
        palette,
        GIF.size,
        1,
      );
      Object.assign(context, { fillStyle: palette.ink, font: `14px ${FONT}` }).fillText(
        `step ${number(frame.step)} · cost ${number(frame.cost)}`,
        10,
        GIF.size - 10,
      );
      const { data } = context.getImageData(0, 0, GIF.size, GIF.size);
      const colours = quantize(data, 64, { format: "rgb444" });
      gif.writeFrame(applyPalette(data, colours, "rgb444"), GIF.size, GIF.size, {
        palette: colours,
        delay: GIF.milliseconds * (index === last ? 15 : 1),
      });
    }
    gif.finish();
    return gif.bytes();
  } finally {
    client.close();
  }
}
