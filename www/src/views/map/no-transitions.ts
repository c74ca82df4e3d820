/**
 * Stands in for d3-transition in the bundle. d3-zoom imports that only to interrupt transitions, and the map starts none,
 * so this spares the first screen the library and its colour spaces.
 */

import { selection } from "d3-selection";

export function interrupt(): void {}

Object.assign(selection.prototype, {
  interrupt() {
    return this;
  },
});
