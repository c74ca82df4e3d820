/** Opens what the element's attributes name. */

import { failure } from "../engine/failure.js";
import type { Session } from "../state/session.js";
import type { ReadOptions, Rounding } from "../wasm/branchline.js";

export const SOURCE_ATTRIBUTES = [
  "link",
  "src",
  "example",
  "problem",
  "pick",
  "capacity",
  "diameter",
  "rounding",
] as const;
export type Source = Partial<Record<(typeof SOURCE_ATTRIBUTES)[number], string | null>>;

export function numberIn(name: string, text: string | number): number {
  if (Number.isFinite(Number(text))) return Number(text);
  throw failure(`The attribute ${name} is "${text}".`, "Give a number.");
}

function flagsOf({ problem, pick, capacity, diameter, rounding }: Source): ReadOptions {
  return {
    ...(problem ? { problem } : {}),
    ...(pick ? { pick } : {}),
    ...(capacity ? { capacity: numberIn("capacity", capacity) } : {}),
    ...(diameter ? { diameter: numberIn("diameter", diameter) } : {}),
    ...(rounding ? { rounding: rounding as Rounding } : {}),
  };
}

async function download(src: string): Promise<File> {
  const response = await fetch(src).catch(() => {
    throw failure(`${src} could not be fetched.`, "Check the address, and that its server allows this page by CORS.");
  });
  if (!response.ok) throw failure(`${src} answered with status ${response.status}.`, "Check the address.");
  return new File([await response.blob()], src.split(/[?#]/)[0]?.split("/").at(-1) ?? src);
}

export async function openSource(session: Session, source: Source): Promise<boolean> {
  if (source.link) return session.openLink(source.link);
  let opened = false;
  await session.attempt("The instance could not be opened", async () => {
    const flags = flagsOf(source);
    if (source.src) {
      opened = await session.openFile(await download(source.src), flags);
    } else {
      const ofProblem = session.catalogue.examples.find(({ problem }) => problem === source.problem);
      opened = await session.openExample(source.example ?? ofProblem?.id, flags);
    }
  });
  return opened;
}
