/** A construction as a lecturer would write it on the board. */

import type { Client } from "../engine/client.js";
import { failure } from "../engine/failure.js";
import type { Working } from "../engine/host.js";
import type { Family } from "../explain/family.js";
import { contextOf, explain, FAMILIES } from "../families/index.js";
import type { Session } from "../state/session.js";
import { markdown } from "../text/escape.js";
import { capitalised, label, number } from "../text/format.js";
import type { InstanceDocument, ProblemSpec, SolverSpec } from "../wasm/branchline.js";

export type Block = { heading: string } | { text: string } | { table: string[][] } | { items: string[] };

export interface WorkedSolution {
  title: string;
  blocks: Block[];
}

export async function workedSolutionOf({
  client,
  study,
  problem,
  solver,
  replayOptions,
}: Session): Promise<WorkedSolution> {
  if (!study || !problem || !solver) throw failure("No instance is open.", "Open one first.");
  const { document } = study.loaded;
  return workedSolution(await client.call("working", document, replayOptions), document, problem, solver);
}

function workedSolution(
  working: Working,
  document: InstanceDocument,
  { words }: ProblemSpec,
  solver: SolverSpec,
): WorkedSolution {
  const { distances, steps, outcome } = working;
  const name = (node: number) => label(document, node);
  const names = distances.map((_, node) => name(node));
  const demands =
    words.depot && document.demands ? [["demand", ...document.demands.map((demand) => number(demand))]] : [];
  const told = steps.flatMap((step) => {
    const {
      title,
      working = [],
      checks = [],
      text = "",
    } = explain({ fact: step, cost: step.cost, evaluations: step.evaluations }, document, words) ?? { title: "" };
    const sum = working.length ? `${working.join(working[1]?.startsWith("=") ? " " : ": ")}.` : "";
    return step.kind === "finished"
      ? []
      : [
          [
            `${title}.`,
            sum,
            ...checks.map((check) => `${capitalised(check.text)}.`),
            text,
            `Cost: ${number(step.cost)}.`,
          ]
            .filter(Boolean)
            .join(" "),
        ];
  });
  const { solution } = outcome;
  const home = document.fleet?.open ? [] : [document.depot ?? 0];
  const routes = "routes" in solution ? solution.routes.map((route) => [document.depot ?? 0, ...route, ...home]) : [];
  const parts =
    "edges" in solution
      ? solution.edges
      : "tour" in solution
        ? [[...solution.tour, ...solution.tour.slice(0, home.length)]]
        : routes;
  const isConcerned = ({ explainers }: Family) =>
    Object.keys(explainers).length === 0 || steps.some(({ kind }) => kind in explainers);
  const tables = FAMILIES.filter(isConcerned)
    .flatMap((family) => family.worked?.(working, contextOf(outcome, document, words)) ?? [])
    .flatMap(({ heading, rows }): Block[] => [{ heading }, { table: rows }]);
  return {
    title: `${solver.name} on ${document.name ?? "an instance"}`,
    blocks: [
      {
        text: `${solver.summary}${words.depot && document.capacity ? ` The capacity is ${number(document.capacity)}.` : ""}`,
      },
      { heading: "Distances" },
      {
        table: [
          ["from / to", ...names],
          ...distances.map((row, from) => [
            name(from),
            ...row.map((distance) => (distance === null ? "–" : number(distance))),
          ]),
          ...demands,
        ],
      },
      ...tables,
      { heading: "Steps" },
      { items: told },
      { heading: `Result: cost ${number(outcome.cost)}` },
      { items: parts.map((part) => part.map(name).join(document.matrix?.[0]?.length || !home.length ? " → " : " – ")) },
    ],
  };
}

export function toMarkdown({ title, blocks }: WorkedSolution): string {
  const line = (cells: string[]) => `| ${cells.join(" | ")} |`;
  const write = (block: Block) => {
    if ("heading" in block) return `## ${markdown(block.heading)}`;
    if ("text" in block) return markdown(block.text);
    if ("items" in block) return block.items.map((item, index) => `${index + 1}. ${markdown(item)}`).join("\n");
    const [head = [], ...rows] = block.table.map((row) => row.map(markdown));
    return [head, head.map(() => "--:"), ...rows].map(line).join("\n");
  };
  return `${[`# ${markdown(title)}`, ...blocks.map(write)].join("\n\n")}\n`;
}

/** About what a page holds. A table that is scaled to its width cannot go on to the next. */
const PAGE = { letters: 70, rows: 35 };

function lettersAcross(table: string[][]): number {
  const widths = (table[0] ?? []).map((_, column) => Math.max(...table.map((row) => row[column]?.length ?? 0)));
  return widths.reduce((sum, width) => sum + width + 2, 0);
}

/** A whole document, with packages that every distribution has. */
export async function toLatex({ title, blocks }: WorkedSolution, client: Client): Promise<string> {
  const texts = [title, ...blocks.flatMap((block) => Object.values<string | string[] | string[][]>(block).flat(2))];
  const { preamble, escaped } = await client.call("latex", texts);
  const forms = new Map(texts.map((text, index) => [text, escaped[index]]));
  const latex = (text: string) => forms.get(text) ?? "";
  const within = (name: string, body: string, columns = "") => `\\begin{${name}}${columns}\n${body}\n\\end{${name}}`;
  const write = (block: Block) => {
    if ("heading" in block) return `\\subsection*{${latex(block.heading)}}`;
    if ("text" in block) return latex(block.text);
    if ("items" in block)
      return block.items.length
        ? within("enumerate", block.items.map((item) => `\\item ${latex(item)}`).join("\n"))
        : "";
    const width = block.table[0]?.length ?? 1;
    const rows = block.table
      .map((row, index) => `${row.map(latex).join(" & ")} \\\\${index ? "" : " \\hline"}`)
      .join("\n");
    const columns = `{${"r".repeat(width)}}`;
    return width > 10 || (block.table.length <= PAGE.rows && lettersAcross(block.table) > PAGE.letters)
      ? `\\noindent\\resizebox{\\textwidth}{!}{${within("tabular", rows, columns)}}`
      : within("longtable", rows, columns);
  };
  const body = [`\\section*{${latex(title)}}`, ...blocks.map(write)].join("\n\n");
  return `\\documentclass{article}\n${preamble}\\usepackage{graphicx,longtable}\n${within("document", body)}\n`;
}
