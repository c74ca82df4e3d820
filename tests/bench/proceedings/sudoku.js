/** Sudoku in WebAssembly: what each solver solves of the public puzzles. It fails if a target is missed. */

import { engine, files, open } from "../shared.js";

const collection = (name, count) =>
  Array.from({ length: count }, (_, index) => open({ file: `proceedings/sudoku/order3/${name}.txt`, pick: index + 1 }));
const singles = (order, pattern) => files(`proceedings/sudoku/order${order}`, pattern).map(open);

function solved(puzzles, options) {
  let [count, slowest] = [0, 0];
  for (const puzzle of puzzles) {
    const began = performance.now();
    count += Number(engine.start(puzzle, options).finish().cost === 0);
    slowest = Math.max(slowest, performance.now() - began);
  }
  return { count, text: `${count} of ${puzzles.length}, the slowest in ${slowest.toFixed(0)} ms` };
}

function report(target, text, isMet = true) {
  console.log(`${target}: ${text}${isMet ? "" : " MISSED"}`);
  if (!isMet) process.exitCode = 1;
}

const [easy, top, royle] = [collection("easy50", 50), collection("top95", 95), collection("royle17-sample", 99)];
for (const [name, puzzles, wanted] of [
  ["easy50", easy, 40],
  ["top95", top, 0],
]) {
  const { count, text } = solved(puzzles, { solver: "propagation" });
  report(`propagation on ${name}`, text, count === wanted);
}

const third = royle.filter((_, index) => index % 3 === 0);
const [annealing, hybrid] = ["annealing", "hybrid"].map((solver) => solved(third, { solver, evaluations: 3_000_000 }));
report("annealing on 17 clues, 3 million swaps", annealing.text);
report("hybrid on the same", hybrid.text, hybrid.count > annealing.count);

const hard = singles(3, /^(aiescargot|coly|golden|platinum|tarx)/);
for (const [order, puzzles] of [
  [3, [...easy, ...top, ...royle, ...hard]],
  [4, singles(4, /txt$/)],
  [5, singles(5, /txt$/)],
]) {
  const { count, text } = solved(puzzles, { solver: "best", seconds: 10 });
  report(`best on order ${order}, 10 s`, text, order === 5 || count === puzzles.length);
}
