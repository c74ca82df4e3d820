/** The room that text takes, for laying it out before it is drawn. */

import { FONT } from "../controls/palette.js";

let ruler: CanvasRenderingContext2D | null | undefined;

export function fontOf(size: number, bold?: boolean): string {
  return `${bold ? 650 : 400} ${size}px ${FONT}`;
}

export function textWidth(text: string, size: number, bold?: boolean): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  if (!ruler) return 0.6 * size * text.length;
  ruler.font = fontOf(size, bold);
  return ruler.measureText(text).width;
}

export function widest(texts: readonly string[], size: number, bold?: boolean): number {
  return texts.reduce((most, text) => Math.max(most, textWidth(text, size, bold)), 0);
}

/** With an ellipsis if it is too long. */
export function clipped(text: string, room: number, size: number, bold?: boolean): string {
  if (textWidth(text, size, bold) <= room + 0.5) return text;
  const signs = [...text].slice(0, Math.ceil((4 * room) / size));
  while (signs.length > 1 && textWidth(`${signs.join("")}…`, size, bold) > room) signs.pop();
  return `${signs.join("").trimEnd()}…`;
}
