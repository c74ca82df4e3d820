/** Times in the user's own notation. The patterns are those of the engine's `ClockNotation`. */

import type { InstanceDocument } from "../wasm/branchline.js";
import { number } from "./format.js";

type Timed = Pick<InstanceDocument, "timing">;

const FIELDS = /YYYY|MM|DD|HH?|hh?|mm|ss|AM/g;
const DAY = 86_400;
const UNITS = {
  hours: { seconds: 3600, sign: "h" },
  minutes: { seconds: 60, sign: "min" },
  seconds: { seconds: 1, sign: "s" },
};

/** The end of a window that is open for ever. */
export const ANY_TIME = 1e12;

function secondsIn({ timing }: Timed): number {
  return UNITS[timing?.unit ?? "hours"].seconds;
}

/** A moment as a clock shows it, if the instance has one. */
export function clockTime(document: Timed, time: number): string | undefined {
  const clock = document.timing?.clock;
  if (!clock || !(time >= 0 && time < ANY_TIME)) return undefined;
  const tick = clock.pattern.includes("ss") ? 1 : 60;
  const seconds = tick * Math.round((time * secondsIn(document)) / tick);
  const date = new Date(1000 * ((clock.firstDay ?? 0) * DAY + seconds));
  const hasDate = clock.pattern.includes("DD");
  const [hour, days] = [date.getUTCHours(), Math.floor(seconds / DAY)];
  const [running, dial] = [hasDate ? hour : Math.floor(seconds / 3600), ((hour + 11) % 12) + 1];
  const values: Record<string, number> = {
    Y: date.getUTCFullYear(),
    M: date.getUTCMonth() + 1,
    D: date.getUTCDate(),
    H: running,
    h: dial,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
  };
  const half = `${hour < 12 ? "AM" : "PM"}${hasDate || days === 0 ? "" : ` +${days}`}`;
  return clock.pattern.replace(FIELDS, (field) =>
    field === "AM" ? half : String(values[field.charAt(0)]).padStart(field.length, "0"),
  );
}

export function moment(document: Timed, time: number, digits?: number): string {
  return time >= ANY_TIME ? "any time" : (clockTime(document, time) ?? number(time, digits));
}

export function duration({ timing }: Timed, time: number): string {
  return timing?.unit ? `${number(time, 1)} ${UNITS[timing.unit].sign}` : number(time);
}

/** What `clockTime` writes, read back. A date may be left out for the first day. Undefined if it is no time. */
export function parseClockTime(document: Timed, text: string): number | undefined {
  const clock = document.timing?.clock;
  const time = /(\d{1,3}):([0-5]\d)(?::([0-5]\d))?\s*(?:([ap])\.?m\.?)?(?:\s*\+(\d+))?/i.exec(text);
  if (!clock || !time) return undefined;
  const [hour = 0, minute = 0, second = 0, , later = 0] = time.slice(1).map((part) => Number(part ?? 0));
  const half = time[4]?.toLowerCase();
  if (half && (hour < 1 || hour > 12)) return undefined;
  const days = dayIn(clock.pattern, text.replace(time[0], " "), clock.firstDay ?? 0) + later;
  const hours = 24 * days + (half ? (hour % 12) + (half === "p" ? 12 : 0) : hour);
  return days >= 0 ? (3600 * hours + 60 * minute + second) / secondsIn(document) : undefined;
}

/** Days after the first. NaN unless the text has a date in the pattern's order, or no digits at all. */
function dayIn(pattern: string, text: string, firstDay: number): number {
  const numbers = text.match(/\d+/g)?.map(Number);
  if (!numbers) return 0;
  const order: string[] = pattern.match(/YYYY|MM|DD/g) ?? [];
  const [year = NaN, month = NaN, day = NaN] = ["YYYY", "MM", "DD"].map((field) => numbers[order.indexOf(field)]);
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && numbers.length === 3 ? date.getTime() / (1000 * DAY) - firstDay : NaN;
}
