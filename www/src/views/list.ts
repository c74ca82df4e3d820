/** Every kind of view, by one line, under the name that its `type` has. */

export { map } from "./map/index.js";
