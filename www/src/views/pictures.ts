/** The kinds of view of the problems without a map, by one line. This is only their type: a family's `kinds` brings them. */

export { beam } from "./beam/index.js";
export { clusters } from "./clusters/index.js";
export { front } from "./front/index.js";
export { gantt } from "./gantt/index.js";
export { grid } from "./grid/index.js";
export { threads } from "./threads/index.js";
export { timetable } from "./timetable/index.js";
