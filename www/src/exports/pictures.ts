/** What the stage shows as SVG and PNG. */

import type { Sheet } from "../controls/canvas-element.js";
import { FONT, type Palette } from "../controls/palette.js";
import { xml } from "../text/escape.js";
import { arrange, CAPTION_HEIGHT, naturalHeight } from "../views/arrange.js";
import { describe, headingText, kindOf, type View } from "../views/index.js";

const WIDTH = 800;
const CAPTION_SIZE = 14;

/** Each view with its heading, which stands above the box that the view is drawn in. */
function layOut(views: readonly View[], width: number, height: number) {
  const boxes = arrange(views, width, height);
  return views.map((view, index) => {
    const box = boxes[index] ?? { x: 0, y: 0, width, height };
    const heading = headingText(view);
    const top = heading ? CAPTION_HEIGHT : 0;
    return { view, heading, ...box, y: box.y + top, height: box.height - top };
  });
}

export function toSvg(views: readonly View[], palette: Palette, title: string): string {
  const height = naturalHeight(views, WIDTH);
  const groups = layOut(views, WIDTH, height).flatMap(({ view, heading, x, y, ...size }) => [
    `<g transform="translate(${x.toFixed(1)} ${y.toFixed(1)})"><desc>${xml(describe(view))}</desc>`,
    heading &&
      `<text x="${(size.width / 2).toFixed(1)}" y="-5" fill="${palette.ink}" font-size="${CAPTION_SIZE}" font-weight="600">${xml(heading)}</text>`,
    ...kindOf(view).svg(view, { palette, ...size }),
    "</g>",
  ]);
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" fill="none" stroke-linecap="round" text-anchor="middle" font-family="${FONT}">`,
    `<title>${xml(title)}</title>`,
    `<rect width="${WIDTH}" height="${height}" fill="${palette.paper}"/>`,
    ...groups,
    "</svg>\n",
  ];
  return lines.filter(Boolean).join("\n");
}

export function blankCanvas(
  palette: Palette,
  width: number,
  height: number,
  sharpness: number,
): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: width * sharpness,
    height: height * sharpness,
  });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("no canvas could be made");
  context.scale(sharpness, sharpness);
  context.fillStyle = palette.paper;
  context.fillRect(0, 0, width, height);
  return context;
}

export function paintViews(views: readonly View[], { context, palette, width, height }: Sheet): void {
  for (const { view, heading, x, y, ...size } of layOut(views, width, height)) {
    context.save();
    context.translate(x, y);
    Object.assign(context, { fillStyle: palette.ink, font: `600 ${CAPTION_SIZE}px ${FONT}`, textAlign: "center" });
    context.fillText(heading, size.width / 2, -5, size.width);
    kindOf(view).paint(view, { context, palette, ...size });
    context.restore();
  }
}

export function toPng(views: readonly View[], palette: Palette): Promise<Blob> {
  const height = naturalHeight(views, WIDTH);
  const context = blankCanvas(palette, WIDTH, height, 2);
  paintViews(views, { context, palette, width: WIDTH, height });
  return new Promise((resolve, reject) =>
    context.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error("no image was made")))),
  );
}
