/** A picture as a list of shapes on the nodes. Sizes are in pixels, so lines stay sharp at any zoom. */

export type Point = readonly [x: number, y: number];

export interface Lines {
  type: "lines";
  /** The two nodes of each line in turn. */
  ends: ArrayLike<number>;
  colour: string;
  width: number;
  alpha?: number;
  dash?: readonly number[];
  /** How much of each line is drawn, from its first node. */
  reach?: number;
}

export interface Dots {
  type: "dots";
  nodes: readonly number[];
  radius(node: number): number;
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  square?: boolean;
  alpha?: number;
}

export interface Texts {
  type: "texts";
  /** Each is centred on its node, moved by the offset. */
  items: readonly { node: number; text: string; offset: Point }[];
  colour: string;
  halo: string;
  size: number;
  bold?: boolean;
  /** Makes each a tag: a box in the colour of the halo, with this outline. */
  border?: string;
}

export const TAG_PADDING = { x: 5, y: 2.5 };

/** A cross and a circle, both in the instance's own coordinates. */
export interface Compass {
  type: "compass";
  centre: Point;
  radius: number;
  colour: string;
}

/** A part of a disc on a node, between two shares of the way round. */
export interface Wedge {
  type: "wedge";
  node: number;
  radius: number;
  turns: Point;
  fill: string;
  stroke: string;
  alpha?: number;
}

/** An arrowhead half way along each line that has room for one. */
export interface Arrows {
  type: "arrows";
  /** The node that each line leaves and the one that it reaches, in turn. */
  ends: readonly number[];
  colour: string;
  size: number;
}

export function arrowsPath({ ends, size }: Arrows, at: Projection): string {
  let path = "";
  for (let index = 0; index < ends.length; index += 2) {
    const [from, to] = [ends[index] ?? 0, ends[index + 1] ?? 0];
    const [dx, dy] = [at.x(to) - at.x(from), at.y(to) - at.y(from)];
    const share = size / Math.hypot(dx, dy);
    if (share > 0.25) continue;
    const corner = (along: number, across: number) =>
      `${(at.x(from) + dx / 2 + share * (along * dx - across * dy)).toFixed(1)} ${(at.y(from) + dy / 2 + share * (along * dy + across * dx)).toFixed(1)}`;
    path += `M${corner(1, 0)}L${corner(-1, 0.8)}L${corner(-0.55, 0)}L${corner(-1, -0.8)}Z`;
  }
  return path;
}

export type Shape = Arrows | Lines | Dots | Texts | Compass | Wedge;

export function wedgePath({ node, radius, turns }: Wedge, at: Projection): string {
  const [x, y] = [at.x(node), at.y(node)];
  const rim = (turn: number) =>
    `${(x + radius * Math.sin(2 * Math.PI * turn)).toFixed(2)} ${(y - radius * Math.cos(2 * Math.PI * turn)).toFixed(2)}`;
  return `M${x.toFixed(2)} ${y.toFixed(2)}L${rim(turns[0])}A${radius} ${radius} 0 ${Number(turns[1] - turns[0] > 0.5)} 1 ${rim(turns[1])}Z`;
}

export function compassPath({ centre, radius }: Compass, { origin, scale }: Projection): string {
  const [x, y, r] = [origin[0] + scale * centre[0], origin[1] - scale * centre[1], scale * radius];
  return `M${x - 9} ${y}h18M${x} ${y - 9}v18M${x - r} ${y}a${r} ${r} 0 0 0 ${2 * r} 0a${r} ${r} 0 0 0 ${-2 * r} 0`;
}

/** Turns the instance's coordinates into pixels, with y up. */
export class Projection {
  readonly positions: Float64Array;
  readonly scale: number;
  readonly origin: Point;

  constructor(positions: Float64Array, scale: number, origin: Point) {
    this.positions = positions;
    this.scale = scale;
    this.origin = origin;
  }

  /** All nodes, as large as the box allows. */
  static fit(positions: Float64Array, width: number, height: number): Projection {
    const [xs, ys] = extentsOf(positions);
    const side = Math.min(width, height);
    const margin = Math.min(52, 0.16 * side, Math.max(22, 0.085 * side));
    const fitted = Math.min((width - 2 * margin) / xs.span, (height - 2 * margin) / ys.span);
    const scale = Number.isFinite(fitted) && fitted > 0 ? fitted : 4;
    return new Projection(positions, scale, [width / 2 - scale * xs.middle, height / 2 + scale * ys.middle]);
  }

  zoomed({ k, x, y }: { k: number; x: number; y: number }): Projection {
    return new Projection(this.positions, this.scale * k, [this.origin[0] * k + x, this.origin[1] * k + y]);
  }

  x(node: number): number {
    return this.origin[0] + this.scale * (this.positions[2 * node] ?? 0);
  }

  y(node: number): number {
    return this.origin[1] - this.scale * (this.positions[2 * node + 1] ?? 0);
  }

  invert([x, y]: Point): Point {
    return [(x - this.origin[0]) / this.scale, (this.origin[1] - y) / this.scale];
  }
}

interface Extent {
  middle: number;
  span: number;
}

export function extentsOf(positions: Float64Array): [x: Extent, y: Extent] {
  const along = (axis: number): Extent => {
    let [low, high] = [Infinity, -Infinity];
    for (let index = axis; index < positions.length; index += 2) {
      low = Math.min(low, positions[index] ?? 0);
      high = Math.max(high, positions[index] ?? 0);
    }
    return { middle: (low + high) / 2, span: high - low };
  };
  return [along(0), along(1)];
}
