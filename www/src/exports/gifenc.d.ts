/** The part of gifenc that we use; it ships no types. */
declare module "gifenc" {
  type Colours = number[][];
  export function quantize(rgba: Uint8ClampedArray, most: number, options: { format: string }): Colours;
  export function applyPalette(rgba: Uint8ClampedArray, colours: Colours, format: string): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indexes: Uint8Array, width: number, height: number, options: { palette: Colours; delay: number }): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
