/** Lets a mode work on the map, by mouse, touch or keyboard. */

import type { Target } from "./scene.js";
import type { Point, Projection } from "./shapes.js";

/** Points are in the instance's coordinates. */
export interface Tool {
  /** What the keys do, for a screen reader. */
  help: string;
  /** A picture other than the map frames this node. */
  selected?: number | undefined;
  tap(target: Target | undefined, at: Point): void;
  /** `gesture` is the same for all moves of one drag. */
  drag?: ((node: number, to: Point, gesture: object) => void) | undefined;
  /** Returns whether it has used the key. */
  press?(event: KeyboardEvent, node: number): boolean;
}

export interface Stage {
  tool?: Tool | undefined;
  projection: Projection | undefined;
  /** The node that the keys work on. */
  cursor: number | undefined;
  targetAt(pointer: Point): Target | undefined;
  pointOf(event: MouseEvent): [number, number];
}

const TAP_SLOP = 5;
const NUDGE = 8;
const ARROWS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Gestures {
  readonly #stage: Stage;
  #press?: { from: Point; target: Target | undefined; hasMoved: boolean } | undefined;

  constructor(stage: Stage, canvas: HTMLCanvasElement) {
    this.#stage = stage;
    canvas.addEventListener("pointerdown", (event) => {
      const from = stage.pointOf(event);
      this.#press =
        stage.tool && event.isPrimary && event.button === 0
          ? { from, target: stage.targetAt(from), hasMoved: false }
          : undefined;
      if (this.isHoldingNode) canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", (event) => this.#move(stage.pointOf(event)));
    canvas.addEventListener("pointerup", () => this.#release());
    canvas.addEventListener("keydown", (event) => this.#key(event) && event.preventDefault());
  }

  /** While it is, the map must not pan. */
  get isHoldingNode(): boolean {
    return Boolean(this.#stage.tool?.drag && this.#press?.target && "node" in this.#press.target);
  }

  #move(to: Point): void {
    const [press, { tool, projection }] = [this.#press, this.#stage];
    if (!press) return;
    press.hasMoved ||= Math.hypot(to[0] - press.from[0], to[1] - press.from[1]) > TAP_SLOP;
    if (press.hasMoved && projection && press.target && "node" in press.target)
      tool?.drag?.(press.target.node, projection.invert(to), press);
  }

  #release(): void {
    const [press, { tool, projection }] = [this.#press, this.#stage];
    this.#press = undefined;
    if (press && !press.hasMoved && projection) tool?.tap(press.target, projection.invert(press.from));
  }

  #key(event: KeyboardEvent): boolean {
    const stage = this.#stage;
    const { tool, projection: at } = stage;
    if (!tool || !at || event.ctrlKey || event.metaKey || event.altKey) return false;
    const nodes = at.positions.length / 2;
    const node = Math.min(stage.cursor ?? 0, nodes - 1);
    const [arrow, turn] = [ARROWS[event.key], { PageDown: 1, PageUp: nodes - 1 }[event.key]];
    if (arrow && event.shiftKey)
      tool.drag?.(node, at.invert([at.x(node) + NUDGE * arrow[0], at.y(node) + NUDGE * arrow[1]]), this);
    else if (arrow) stage.cursor = neighbourTowards(at, node, arrow);
    else if (turn) stage.cursor = (node + turn) % nodes;
    else if (event.key === "Enter" || event.key === " ") tool.tap({ node }, at.invert([at.x(node), at.y(node)]));
    else return tool.press?.(event, node) ?? false;
    return true;
  }
}

/** The nearest node in about that direction, or the node itself. */
function neighbourTowards(at: Projection, node: number, [dx, dy]: Point): number {
  let [best, lowest] = [node, Infinity];
  for (let other = 0; other < at.positions.length / 2; other++) {
    const [x, y] = [at.x(other) - at.x(node), at.y(other) - at.y(node)];
    const [ahead, aside] = [x * dx + y * dy, Math.abs(x * dy - y * dx)];
    if (ahead > 0 && ahead + 2 * aside < lowest) [best, lowest] = [other, ahead + 2 * aside];
  }
  return best;
}
