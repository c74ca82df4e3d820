/** Runs inside the interpreter, before a heuristic's code, and makes what that is given. Nothing here is trusted outside. */

/**
 * The generator sfc32.
 * @param {number} seed
 */
function seeded(seed) {
  let [a, b, c, count] = [0, seed | 0, Math.floor(seed / 2 ** 32), 1];
  const random = () => {
    const drawn = (a + b + count++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + drawn) | 0;
    return (drawn >>> 0) / 2 ** 32;
  };
  for (let round = 0; round < 12; round++) random();
  return random;
}

/** @param {unknown} value */
function inWords(value) {
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value);
}

/**
 * @param {string} facts The instance, as JSON.
 * @param {ArrayBuffer} table The distances, row after row.
 * @param {number} seed
 * @param {(question: string, text: string) => string} ask
 */
export function prepare(facts, table, seed, ask) {
  const instance = JSON.parse(facts);
  const { nodes } = instance;
  const rows = Array.from({ length: nodes }, (_, from) => new Float64Array(table, 8 * nodes * from, nodes));
  instance.capacity ??= Infinity;
  /** @type {number[][] | undefined} */
  let edges = instance.edges;
  // A complete graph has millions, so they are listed only when they are asked for.
  const listEdges = () =>
    rows.flatMap((row, a) => [...row.keys()].filter((b) => a < b && row[b] !== Infinity).map((b) => [a, b]));
  Object.defineProperty(instance, "edges", { get: () => (edges ??= listEdges()), enumerable: false });

  /** @type {(question: string) => (value: unknown) => unknown} */
  const asking = (question) => (value) => {
    const { answer = Infinity, refusal } = JSON.parse(ask(question, JSON.stringify(value) ?? "null"));
    if (refusal) throw new TypeError(refusal);
    return answer;
  };
  const given = {
    instance,
    /** @type {(from: number, to: number) => number} */
    distance: (from, to) => {
      const length = rows[from]?.[to];
      if (typeof length === "number") return length;
      throw new RangeError(`distance(${inWords(from)}, ${inWords(to)}) needs two nodes, from 0 to ${nodes - 1}`);
    },
    random: seeded(seed),
    cost: asking("cost"),
    check: asking("check"),
    allows: asking("allows"),
  };

  let line = 0;
  /** @type {(...values: unknown[]) => void} */
  const log = (...values) => void ask("log", values.map(inWords).join(" "));
  Math.random = given.random;
  Object.assign(globalThis, { console: { log, info: log, warn: log, error: log } });
  Object.defineProperty(globalThis, "$line", {
    value: (/** @type {number} */ passed) => Object.defineProperty({}, "value", { set: () => (line = passed) }),
  });

  /** @type {Iterator<unknown> | undefined} */
  let steps;
  /** @param {(tools: typeof given) => Iterator<unknown>} solve */
  return (solve) => {
    line = 0;
    steps ??= solve(given);
    // A plain function has only its result to show.
    const { done, value } = typeof steps?.next === "function" ? steps.next() : { done: true, value: steps };
    return JSON.stringify({ done, value, line });
  };
}
