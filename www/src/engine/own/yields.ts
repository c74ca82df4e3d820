/** A suspended generator does not say where it stands, so each `yield` is made to tell its line. */

/** Comments and texts come first, so that a `yield` within them is passed over. */
const TOKENS =
  /\/\/.*|\/\*[\s\S]*?\*\/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|[^`\\])*`|(?<![.\w$])yield(?=[ \t]*[{["`]|[ \t]+[\w$(])/g;

/** `yield x` becomes `yield $line(7).value = x`, which has the same value and stays on its line. */
export function withLines(code: string): string {
  return code.replace(TOKENS, (token, offset: number) =>
    token === "yield" ? `yield $line(${code.slice(0, offset).split("\n").length}).value =` : token,
  );
}
