/** A chart's axis: where a value lies along it, and its ticks. */

import { ticks as roundValues, tickStep } from "d3-array";
import { number } from "../text/format.js";

type Range = readonly [low: number, high: number];

export interface Axis {
  name: string;
  range: Range;
  /** By default, round numbers. */
  ticks?: readonly number[];
  /** It counts things, so it has no ticks between whole numbers. */
  isWhole?: boolean;
  /** The range and the ticks are powers of ten. */
  isLogarithmic?: boolean;
  /** The scale is about linear up to this far above the range's low end, and logarithmic from there. */
  knee?: number;
  /** The knee counts down from the high end instead. */
  isMirrored?: boolean;
}

/** A series that reaches so many times further than the next would flatten the rest. */
const OUTLYING = 5;
/** Nor are differences magnified that are smaller than this share of the range. */
const FINEST = 1e-4;

export function extent(values: Iterable<number>): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : [0, 1];
}

/** An axis for several series, each of which reaches up to one of `highs`. It is compressed where some lie far out. */
export function axisOver(name: string, range: Range, highs: readonly number[]): Axis {
  const [low, high] = range;
  const reaches = highs
    .map((value) => value - low)
    .filter((reach) => reach > FINEST * (high - low))
    .sort((a, b) => a - b);
  const usual = reaches.findLast((reach, index) => (reaches[index + 1] ?? 0) > OUTLYING * reach);
  return usual ? { name: `${name} (compressed)`, range, knee: usual / 8 } : { name, range };
}

/** Likewise where the series of interest lie at the high end, and each reaches down to one of `lows`. */
export function axisUnder(name: string, range: Range, lows: readonly number[]): Axis {
  const depths = lows.map((low) => -low);
  return { ...axisOver(name, [-range[1], -range[0]], depths), range, isMirrored: true };
}

function mirrored(axis: Axis): Axis {
  return { ...axis, range: [-axis.range[1], -axis.range[0]], isMirrored: false };
}

function isFlat([low, high]: Range): boolean {
  return !(high - low > 1e-9 * Math.max(Math.abs(low), Math.abs(high)));
}

/** From 0 at the low end to 1 at the high one. */
export function shareOf(axis: Axis, value: number): number {
  if (axis.isMirrored) return 1 - shareOf(mirrored(axis), -value);
  const { range, knee } = axis;
  const [low, high] = range;
  if (isFlat(range)) return 0.5;
  return knee ? Math.asinh((value - low) / knee) / Math.asinh((high - low) / knee) : (value - low) / (high - low);
}

/** At most about `most` of them. */
export function ticksOf(axis: Axis, most: number): readonly number[] {
  const { ticks, range, knee, isWhole, isLogarithmic } = axis;
  const [low, high] = range;
  if (ticks) return ticks;
  if (axis.isMirrored)
    return ticksOf(mirrored(axis), most)
      .map((tick) => -tick)
      .reverse();
  if (isFlat(range)) return [low];
  if (knee) return compressedTicks(axis, knee, most);
  const round = (count: number) =>
    roundValues(low, high, count).filter((tick) => !(isWhole || isLogarithmic) || Number.isInteger(tick));
  const wanted = round(Math.max(1, most - 1));
  const fewer = wanted.length > most + 1 ? round(most / 2) : wanted;
  return fewer.length > 1 ? fewer : round(most + 2);
}

/** Evenly spread places, each moved to a number as round as its distance from the last allows. */
function compressedTicks(axis: Axis, knee: number, most: number): number[] {
  const [low, high] = axis.range;
  const valueAt = (share: number) => low + knee * Math.sinh(share * Math.asinh((high - low) / knee));
  const ticks: number[] = [];
  for (let place = 0; place <= most; place++) {
    const [value, before] = [valueAt(place / most), valueAt((place - 1) / most)];
    const step = tickStep(before, value, 1.5);
    const tick = Number((step * (place === 0 ? Math.ceil(value / step) : Math.floor(value / step))).toPrecision(14));
    const last = ticks.at(-1);
    if (last === undefined || shareOf(axis, tick) - shareOf(axis, last) > 0.6 / most) ticks.push(tick);
  }
  return ticks;
}

export function tickTexts({ isLogarithmic, range }: Axis, ticks: readonly number[]): string[] {
  if (isFlat(range)) return ticks.map((tick) => number(tick));
  const values = ticks.map((tick) => (isLogarithmic ? 10 ** tick : tick));
  // Ticks are round, so all their digits are few.
  const notation = values.some((value) => Math.abs(value) >= 1e5) ? "compact" : "standard";
  const format = new Intl.NumberFormat("en", { notation, maximumSignificantDigits: 14 });
  return values.map((value) => format.format(value || 0).replace("-", "−"));
}
