/** A background of map tiles. They are cut for Mercator's projection, so each is painted in strips at its latitudes. */

import { type TileSource, tileAddress } from "../../state/globe.js";
import type { Globe } from "../../wasm/branchline.js";
import type { Surface } from "./paint.js";
import { clamp } from "./scene.js";

const TILE_PIXELS = 256;
const DEEPEST_ZOOM = 19;
/** Mercator's square ends here. */
const HIGHEST_LATITUDE = 85.0511;
/** Up to this zoom, a tile spans so many degrees that its latitudes are visibly uneven. */
const CURVED_ZOOM = 6;
const STRIPS = 16;
const MOST_KEPT = 400;
/** The solution must stand out from it. */
const OPACITY = 0.6;

/** How far down Mercator's square a latitude is, from 0 to 1. */
function shareAt(latitude: number): number {
  const radians = (clamp(latitude, -HIGHEST_LATITUDE, HIGHEST_LATITUDE) * Math.PI) / 180;
  return 0.5 - Math.asinh(Math.tan(radians)) / (2 * Math.PI);
}

function latitudeAt(share: number): number {
  return (Math.atan(Math.sinh(Math.PI * (1 - 2 * share))) * 180) / Math.PI;
}

export class Tiles {
  /** By address, the one that was used last at the end. */
  readonly #images = new Map<string, HTMLImageElement>();
  readonly #arrived: () => void;

  constructor(arrived: () => void) {
    this.#arrived = arrived;
  }

  /** Paints the tiles that have come and asks for the others. Returns whether all in view have failed. */
  paint({ context, at, width, height }: Surface, { meridian, narrowing }: Globe, source: TileSource): boolean {
    const worldPixels = 360 * narrowing * at.scale;
    const zoom = clamp(Math.round(Math.log2(worldPixels / TILE_PIXELS)), 0, DEEPEST_ZOOM);
    const count = 2 ** zoom;
    const side = worldPixels / count;
    const dateLine = at.origin[0] - ((180 + meridian) / 360) * worldPixels;
    const rowAt = (y: number) => clamp(Math.floor(count * shareAt(at.invert([0, y])[1])), 0, count - 1);
    const yAt = (row: number) => Math.round(at.origin[1] - at.scale * latitudeAt(row / count));
    const xAt = (column: number) => Math.round(dateLine + column * side);
    const strips = zoom > CURVED_ZOOM ? 1 : STRIPS;
    // The world is shown three times at most, however far the map is zoomed out.
    const first = Math.max(-count, Math.floor(-dateLine / side));
    const last = Math.min(2 * count - 1, Math.floor((width - dateLine) / side));

    const inView: HTMLImageElement[] = [];
    context.save();
    context.globalAlpha = OPACITY;
    for (let row = rowAt(0); row <= rowAt(height); row++) {
      for (let column = first; column <= last; column++) {
        const image = this.#image(tileAddress(source.address, zoom, (column + count) % count, row));
        inView.push(image);
        const band = image.naturalHeight / strips;
        for (let strip = 0; strip < strips && image.complete && band > 0; strip++) {
          const [left, top] = [xAt(column), yAt(row + strip / strips)];
          const [right, bottom] = [xAt(column + 1), yAt(row + (strip + 1) / strips)];
          context.drawImage(image, 0, strip * band, image.naturalWidth, band, left, top, right - left, bottom - top);
        }
      }
    }
    context.restore();
    return inView.length > 0 && inView.every(({ complete, naturalWidth }) => complete && naturalWidth === 0);
  }

  #image(address: string): HTMLImageElement {
    const image =
      this.#images.get(address) ??
      Object.assign(new Image(), { onload: this.#arrived, onerror: this.#arrived, src: address });
    this.#images.delete(address);
    this.#images.set(address, image);
    const [oldest = ""] = this.#images.keys();
    if (this.#images.size > MOST_KEPT) this.#images.delete(oldest);
    return image;
  }
}
