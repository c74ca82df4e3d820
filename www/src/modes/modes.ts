/** Every mode. They are one script, fetched when the first is entered. */

export { Building as build } from "./building.js";
export { Editing as edit } from "./editing.js";
export { Predicting as predict } from "./predicting.js";
export { Racing as race } from "./racing.js";
