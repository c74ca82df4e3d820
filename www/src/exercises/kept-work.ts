/** Answers in the browser's storage, by exercise and student. A sandboxed frame has none. */

const PREFIX = "branchline-exercise";

function keyOf(id: string, student?: string): string {
  // As the engine tells students apart.
  return [PREFIX, id, ...(student === undefined ? [] : [student.trim().replace(/\s+/g, " ").toLowerCase()])].join(":");
}

function read(key: string): string | undefined {
  try {
    return localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export function lastStudent(id: string): string | undefined {
  return read(keyOf(id));
}

export function keptAnswer(id: string, student: string): string | undefined {
  return read(keyOf(id, student));
}

/** Returns whether it could. */
export function keepAnswer(id: string, student: string, answer: string): boolean {
  try {
    localStorage.setItem(keyOf(id, student), answer);
    localStorage.setItem(keyOf(id), student);
    return true;
  } catch {
    return false;
  }
}
