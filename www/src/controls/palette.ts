/** The theme's colours, resolved for a canvas. */

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  faint: string;
  accent: string;
  good: string;
  bad: string;
  tints: readonly string[];
}

/** Okabe and Ito's colours, then four more that stay apart from them for colour-blind readers. */
const LIGHT = [
  "#0072b2",
  "#dd9200",
  "#009e73",
  "#cc6aa0",
  "#d55e00",
  "#3fa7e0",
  "#5d3a9b",
  "#8a8a1f",
  "#882255",
  "#7a5230",
];
const DARK = [
  "#4aa3f0",
  "#f5b53c",
  "#2fcf9f",
  "#f08fc4",
  "#ff7f45",
  "#9ddcfa",
  "#a98bf5",
  "#d5d55a",
  "#e0577f",
  "#c79a70",
];

export const PALETTE_SIZE = LIGHT.length;

/** For CSS. -1 is grey. */
export function tintOf(index: number): string {
  return index < 0 ? "var(--muted)" : `light-dark(${LIGHT[index % PALETTE_SIZE]}, ${DARK[index % PALETTE_SIZE]})`;
}

const resolved = new WeakMap<HTMLElement, { theme: string; palette: Palette }>();

/** The element must be inside the playground, and inherit its text colour. */
export function paletteOf(element: HTMLElement): Palette {
  const style = getComputedStyle(element);
  const known = resolved.get(element);
  const theme = [
    style.color,
    style.colorScheme,
    ...["--paper", "--accent"].map((name) => style.getPropertyValue(name)),
  ].join();
  if (known?.theme === theme) return known.palette;

  // A variable's `light-dark()` is only decided where it is used.
  const colour = (name: string): string => {
    element.style.outlineColor = `var(--${name})`;
    return style.outlineColor;
  };
  const isDark = Number(/[\d.]+/.exec(style.color)?.[0]) > 128;
  const palette = {
    paper: colour("paper"),
    ink: style.color,
    muted: colour("muted"),
    faint: colour("faint"),
    accent: colour("accent"),
    good: colour("good"),
    bad: colour("bad"),
    tints: isDark ? DARK : LIGHT,
  };
  element.style.outlineColor = "";
  resolved.set(element, { theme, palette });
  return palette;
}

export const FONT = "Inter, system-ui, sans-serif";
