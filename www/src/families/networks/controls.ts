/** The Steiner heuristic's eight controls, by name. */

import { number } from "../../text/format.js";
import type { View } from "../../views/index.js";

interface Control {
  label: string;
  /** None for a way of sorting. */
  range?: readonly [number, number];
  text(value: number): string;
}

const SORTS = ["chance", "prize", "nearness", "efficiency"];

const share = { range: [0, 1], text: (value: number) => `${number(100 * value, 0)}%` } as const;
const sort = { text: (value: number) => SORTS[value] ?? "" };
const pull = { range: [0, 1], text: (value: number) => number(value, 2) } as const;
const order = { ...pull, range: [-1, 1] } as const;

const CONTROLS: readonly Control[] = [
  { label: "Ordinary ones to reach", ...share },
  { label: "Vital ones to reach", ...share },
  { label: "Choose ordinary by", ...sort },
  { label: "Choose vital by", ...sort },
  { label: "Tree seeks prizes", ...pull },
  { label: "Rings seek prizes", ...pull },
  { label: "Ring the farthest first", ...order },
  { label: "Cut the dearest first", ...order },
];

export function controlText(index: number, value = 0): string {
  return CONTROLS[index]?.text(value) ?? "";
}

/** As knobs, each perhaps with a few words. */
export function controlsView(
  caption: string,
  values: readonly number[],
  note?: (index: number) => string | undefined,
): View {
  const rows = CONTROLS.map(({ label, range }, index) => ({
    label,
    range,
    value: range ? (values[index] ?? 0) : null,
    text: controlText(index, values[index]),
    note: note?.(index),
  }));
  return { type: "bars", caption, rows };
}

/** Which customers the controls choose, in a sentence. */
export function choiceText(values: readonly number[]): string {
  const [ordinary, vital, ordinaryBy, vitalBy] = values.map((value, index) => controlText(index, value));
  return `${ordinary} of the ordinary customers, chosen by ${ordinaryBy}, and ${vital} of the vital ones, by ${vitalBy}`;
}
