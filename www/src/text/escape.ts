/** Keeps a user's text from being read as markup or as a formula. */

export function xml(text: string): string {
  return text.replace(/\p{Cc}|[\ufffe\uffff]/gu, " ").replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export function markdown(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>|#&$~!]/g, "\\$&");
}

const LATEX: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "[": "{[}",
  "]": "{]}",
  "–": "--",
  "…": "\\ldots{}",
  ...Object.fromEntries([..."#$%&_{}"].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries(
    "−:- ×:\\times ·:\\cdot ≤:\\le ≥:\\ge <:< >:> |:| *:* ⌈:\\lceil ⌉:\\rceil λ:\\lambda μ:\\mu ν:\\nu α:\\alpha β:\\beta γ:\\gamma δ:\\delta Δ:\\Delta ₁:_1 ₂:_2 °:^\\circ"
      .split(" ")
      .map((pair) => [pair.charAt(0), `$${pair.slice(2)}$`]),
  ),
};

export function latex(text: string): string {
  return [...text.replace(/\s+/g, " ")].map((sign) => LATEX[sign] ?? sign).join("");
}

/** A spreadsheet would run a cell that starts with a sign, so text that does gets an apostrophe. */
export function csv(rows: readonly (readonly (string | number)[])[]): string {
  const cell = (value: string | number) => {
    const text = typeof value === "string" ? value.replace(/^(?=[=+\-@\t\r])/, "'") : String(value);
    return /[",;\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return rows.map((row) => `${row.map(cell).join(",")}\n`).join("");
}
