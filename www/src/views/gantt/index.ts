/** A schedule as bars over time, with arrows for its precedences and its resources' profiles below. */

import { number } from "../../text/format.js";
import { chartKind } from "../diagram/kind.js";
import { type Pen, SMALL_SIZE, TEXT_SIZE } from "../diagram/pen.js";
import type { Box } from "../kind.js";
import { clipped, textWidth, widest } from "../measure.js";
import { type Gantt, type GanttBar, lanesOf, tickStep } from "./gantt.js";
import { drawProfile, fillOf } from "./profiles.js";
import { drawTray, TRAY_HEIGHT } from "./tray.js";

const AXIS_HEIGHT = 20;
const FLAG_HEIGHT = 16;
const LEAST_NAMED_ROW = 11.5;
const MOST_ROW = 58;
const MOST_PROFILE = 84;
/** Beyond this many arrows, only those that hold an item up are drawn. */
const MOST_LINKS = 45;

function layOut(gantt: Gantt, width: number, height: number) {
  const { rows, profiles = [], tray } = gantt;
  const head = (tray ? TRAY_HEIGHT : 0) + FLAG_HEIGHT;
  const room = Math.max(1, height - head - AXIS_HEIGHT);
  const profile = Math.min(MOST_PROFILE, (room * Math.min(0.5, 0.15 * profiles.length)) / Math.max(1, profiles.length));
  const chartRoom = room - profile * profiles.length;
  const isPacked = gantt.isRowPerItem === true && chartRoom / rows.length < LEAST_NAMED_ROW;
  const bars = gantt.bars.map((bar) => (isPacked && bar.end === bar.start ? undefined : bar));
  const lanes = isPacked ? lanesOf(gantt.bars) : gantt.bars.map(({ row }) => row);
  const count = isPacked ? Math.max(6, ...lanes.map((lane, index) => (bars[index] ? lane + 1 : 0))) : rows.length;
  const row = Math.min(gantt.isRowPerItem && !isPacked ? 36 : MOST_ROW, chartRoom / count);
  const size = row < 16 ? SMALL_SIZE - 1 : TEXT_SIZE;
  const left = isPacked ? 4 : Math.min(0.26 * width, widest(rows, size, true)) + 8;
  const makespan = gantt.bars.reduce((last, { end }) => Math.max(last, end), 0);
  const span = Math.max(1, gantt.horizon, makespan);
  const step = tickStep(span, (width - left) / (textWidth(number(span), SMALL_SIZE) + 30));
  const scale = (width - left - 6) / span;
  const spare = (chartRoom - row * count) / 2;
  const chart = { x: left, y: spare + head, width: span * scale, height: row * count };
  const x = (time: number) => left + time * scale;
  const gap = Math.min(0.16 * row, 6);
  const boxes = bars.map((bar, index): Box | undefined => {
    const y = chart.y + row * (lanes[index] ?? 0) + gap;
    return bar && { x: x(bar.start), y, width: (bar.end - bar.start) * scale, height: row - 2 * gap };
  });
  return { chart, boxes, row, size, profile, isPacked, makespan, span, step, scale, x };
}

type Layout = ReturnType<typeof layOut>;

function drawFrame(gantt: Gantt, pen: Pen, layout: Layout, bottom: number): void {
  const { ink, muted, faint } = pen.palette;
  const { chart, row, size, span, step, makespan, x } = layout;
  for (let time = 0; time <= span; time += step) {
    pen.path(`M${x(time)} ${chart.y}V${chart.y + chart.height}M${x(time)} ${bottom}v4`, { stroke: faint, width: 0.5 });
    pen.text(number(time), x(time), bottom + 12, {
      size: SMALL_SIZE,
      colour: muted,
      anchor: time > 0.97 * span ? "end" : "middle",
    });
  }
  const spacing = Math.ceil(LEAST_NAMED_ROW / row);
  for (const [index, name] of layout.isPacked ? [] : gantt.rows.entries()) {
    const band = { x: 0, y: chart.y + index * row, width: chart.x + chart.width, height: row };
    const bold = gantt.isRowPerItem === true && gantt.focus.includes(index);
    if (index % 2 === 0) pen.box(band, { fill: faint, alpha: 0.1 }, 0);
    if (gantt.isRowPerItem) pen.node(band, index);
    if (index % spacing === 0)
      pen.text(clipped(name, chart.x - 8, size, bold), chart.x - 6, band.y + row / 2, { anchor: "end", size, bold });
  }
  if (makespan === 0) return;
  const flag = `ends at ${number(makespan)}`;
  const anchor = x(makespan) > textWidth(flag, SMALL_SIZE, true) + 6 ? "end" : "start";
  pen.path(`M${x(makespan)} ${chart.y - FLAG_HEIGHT + 2}V${bottom}`, { stroke: ink, width: 1.2 });
  pen.text(flag, x(makespan) + (anchor === "end" ? -4 : 4), chart.y - 8, { anchor, size: SMALL_SIZE, bold: true });
}

function drawLinks({ links = [], bars, focus }: Gantt, pen: Pen, { boxes }: Layout): void {
  const { ink, muted } = pen.palette;
  for (const [before, after] of links) {
    const [from, to] = [boxes[before], boxes[after]];
    if (!from || !to) continue;
    const isFocused = focus.length < 4 && [before, after].some((bar) => focus.includes(bars[bar]?.item ?? -1));
    const isTight = bars[before]?.end === bars[after]?.start;
    if (!isFocused && !isTight && links.length > MOST_LINKS) continue;
    const [colour, side] = [isFocused ? ink : muted, Math.sign(to.y - from.y)];
    const [x, y] = side
      ? [to.x + Math.min(5, to.width / 2), side > 0 ? to.y : to.y + to.height]
      : [to.x, to.y + to.height / 2];
    const dash = isTight ? [] : [2, 3];
    pen.path(`M${from.x + from.width} ${from.y + from.height / 2}H${x}V${y}`, {
      stroke: colour,
      width: isFocused ? 1.4 : 0.8,
      dash,
    });
    pen.arrowhead(x, y, (side * Math.PI) / 2, colour, 5);
  }
}

function drawBar(gantt: Gantt, pen: Pen, { item, label, tip }: GanttBar, box: Box, isNamed: boolean): void {
  const { ink, paper } = pen.palette;
  const [bold, fill] = [gantt.focus.includes(item), fillOf(gantt, pen, item)];
  const isSlim = box.width < 5 || box.height < 5;
  if (box.width === 0 && gantt.isRowPerItem) pen.dot(box.x, box.y + box.height / 2, 3, { fill: ink });
  if (gantt.links) pen.box(box, { fill: paper });
  const outline = bold ? { stroke: ink, width: isSlim ? 0.8 : 1.6 } : isSlim ? {} : { stroke: fill.fill };
  pen.box(box, { ...fill, ...(isSlim && { alpha: 1.6 * fill.alpha }), ...outline }, isSlim ? 0 : 3);
  const size = Math.min(TEXT_SIZE, box.height + 1, box.width < 20 ? 10 : TEXT_SIZE);
  if (isNamed && size >= 9 && box.width >= 9) {
    const text = clipped(label, box.width - 2, size, bold);
    if (text === label || (text.length > 2 && !/^\d/.test(label)))
      pen.text(text, box.x + box.width / 2, box.y + box.height / 2, { size, bold });
  }
  pen.tip(box, ...tip);
  pen.node(box, item);
}

function draw(gantt: Gantt, pen: Pen, width: number, height: number): void {
  const { bars, profiles = [], tray, wait } = gantt;
  const layout = layOut(gantt, width, height);
  const { chart, boxes, profile, x } = layout;
  const below = chart.y + chart.height;
  if (tray) drawTray(tray, pen, width, layout.scale);
  drawFrame(gantt, pen, layout, below + profile * profiles.length);
  drawLinks(gantt, pen, layout);
  const isNamed = layout.isPacked || !gantt.isRowPerItem;
  bars.forEach((bar, index) => {
    const box = boxes[index];
    if (!box) return;
    if (wait?.item === bar.item && !layout.isPacked)
      pen.box({ ...box, x: x(wait.from), width: x(wait.to) - x(wait.from) }, { stroke: pen.palette.bad, dash: [3, 3] });
    drawBar(gantt, pen, bar, box, isNamed);
    if (gantt.marksEnds && bar.row === gantt.rows.length - 1)
      pen.arrowhead(x(bar.end), box.y + box.height, -Math.PI / 2, pen.palette.ink, Math.min(7, layout.row / 3));
  });
  profiles.forEach((own, index) => {
    drawProfile(gantt, own, pen, { ...chart, y: below + index * profile, height: profile }, x);
  });
}

export const gantt = chartKind<Gantt>({
  aspect: ({ profiles }) => (profiles?.length ? 1.4 : 2.6),
  draw,
  describe: ({ description }) => description,
});
