/** The marking page, before it has an exercise. */
export const MARKING = "#mark";

/** Whether a link, or the start of a file, is meant as an exercise or an answer. The engine checks it. */
export function isExercise(text: string): boolean {
  return /^#mark$|^\s*\{\s*"(exercise|answer)"|(^|#)v\d+(&|&amp;|%26)(ex|an|mark)(=|%3D)/i.test(text);
}
