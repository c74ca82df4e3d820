/** The script that brings the kinds of view which the first screen does without. */

export * from "./list.js";
