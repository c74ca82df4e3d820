/** Every kind of view, by one line, under the name that its `type` has. */

export { acceptance } from "./acceptance/index.js";
export { bars } from "./bars/index.js";
export { map } from "./map/index.js";
export { strips } from "./strips/index.js";
export { wheel } from "./wheel/index.js";
