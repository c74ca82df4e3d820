/** The processor time to mark a class of 300 from a course platform's table, in WebAssembly as the page does it. */

import { exerciseCall } from "../../lib/wasm/branchline.js";
import { engine, head, row } from "./shared.js";

const STUDENTS = 300;
const LIMIT_SECONDS = 10;

const call = (name, args) => exerciseCall(JSON.stringify({ [name]: args }), new Uint8Array());
const run = (solver) => engine.start(engine.generate("cvrp", { nodes: 21 }), { solver, evaluations: 2_000 }).link();
const questions = [2, 4, 6, 8, 10].map((step) => ({ step, field: "cost", text: "What is the cost?" }));
const tasks = [
  ["Trace, 10 moves of `clarke-wright`", run("clarke-wright"), { kind: "trace", moves: 10 }],
  ["Trace, 2 moves of `local-search`", run("local-search"), { kind: "trace", moves: 2 }],
  ["Build, against `best` with 2,000 evaluations", run("best"), { kind: "build", full: 0, zero: 20 }],
  ["Ask, 5 questions", run("clarke-wright"), { kind: "ask", questions }],
];

function seconds(fields) {
  const exercise = JSON.stringify({ exercise: 1, title: "Homework", ...fields });
  // On instances of their own, all but the first student have copied, which is no quicker to mark.
  const model = call("model", { exercise, student: "s0" });
  const lines = Array.from({ length: STUDENTS }, (_, number) => {
    const student = `s${number}`;
    const answer = JSON.stringify({ ...model, student });
    return `${student},https://example.org/#${call("answer", { answer }).fragment}`;
  });
  const start = process.cpuUsage();
  const { rows } = engine.mark(exercise, [{ name: "class.csv", content: ["Name,Response", ...lines].join("\n") }]);
  const { user, system } = process.cpuUsage(start);
  const taken = (user + system) / 1e6;
  if (rows.filter(({ mark }) => mark).length !== STUDENTS || rows[0].mark.score !== 100)
    throw new Error("The marks are wrong.");
  if (taken > LIMIT_SECONDS) process.exitCode = 1;
  return taken;
}

head("Exercise", "One instance", "An instance for each student");
for (const [name, run, task] of tasks) row(name, ...[false, true].map((personal) => seconds({ run, task, personal })));
