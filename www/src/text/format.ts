/** Numbers and names as people read them. */

import type { InstanceDocument } from "../wasm/branchline.js";

const formats = new Map<number, Intl.NumberFormat>();

export function number(value: number, digits = Math.abs(value) < 1 ? 3 : 2): string {
  // What is left of one infinite cost less another.
  if (Number.isNaN(value)) return "?";
  const format = formats.get(digits) ?? new Intl.NumberFormat("en", { maximumFractionDigits: digits });
  formats.set(digits, format);
  return format.format(value).replace(/^-0$/, "0").replace("-", "−");
}

export function percent(value: number, digits = 1): string {
  if (!Number.isFinite(value)) return number(value);
  const size = Math.abs(value).toFixed(digits);
  return `${value < 0 && Number(size) > 0 ? "−" : "+"}${size}%`;
}

export function gap(cost: number, reference: number): number {
  return reference === 0 ? 0 : 100 * (cost / reference - 1);
}

export function plural(noun: string): string {
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

export function count(amount: number, noun: string): string {
  return `${number(amount)} ${amount === 1 ? noun : plural(noun)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The file's own id or label. */
export function label(document: InstanceDocument, node: number): string {
  return document.labels?.[node] ?? String((document.firstId ?? 0) + node);
}

/** A, B, C: the letter of a vehicle type. */
export function vehicleName(index: number): string {
  return String.fromCharCode(65 + index);
}

/** With a plus sign, too. */
export function signed(value: number): string {
  const text = number(value);
  return value > 0 && text !== "0" ? `+${text}` : text;
}

/** A probability as a percentage, which is 0 or 100 only if it is just that. */
export function chance(probability: number): string {
  if (probability > 0 && probability < 0.001) return "<0.1%";
  if (probability < 1 && probability > 0.999) return ">99.9%";
  return `${number(100 * probability, probability < 0.1 || probability > 0.99 ? 1 : 0)}%`;
}
