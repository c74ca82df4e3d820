/** Takes a file or pasted text through any questions to an instance. */

import { failure, toFailure } from "../engine/failure.js";
import type { Loaded } from "../engine/host.js";
import type { Failure, Preview, ReadOptions } from "../wasm/branchline.js";
import type { Session } from "./session.js";

/** The reader refuses more; this spares reading it into memory first. */
const FILE_BYTES = 64 << 20;

export interface Opening {
  subject: string;
  source: string | Uint8Array;
  flags: ReadOptions;
  /** Whether a table is shown for correction before it is used. */
  previews: boolean;
  use(loaded: Loaded): void;
}

/** An opening that waits for the user. */
export interface Prompt {
  opening: Opening;
  /** What is missing or wrong. A preview may have none. */
  failure?: Failure | undefined;
  preview?: Preview | undefined;
  /** The instance under the present flags, if they give one. */
  loaded?: Loaded | undefined;
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > FILE_BYTES) {
    throw failure(
      `The file has ${Math.ceil(file.size / 2 ** 20)} MB.`,
      "Branchline reads at most 64 MB: use a smaller instance.",
    );
  }
  const buffer = await file.arrayBuffer().catch(() => {
    throw failure("The browser could not read it.", "Drop a file, not a folder.");
  });
  return new Uint8Array(buffer);
}

/** Uses the instance, or leaves a prompt in the session. */
export async function open(session: Session, opening: Opening): Promise<void> {
  const { source, flags, previews } = opening;
  let [loaded, fault] = [undefined as Loaded | undefined, undefined as Failure | undefined];
  try {
    loaded = await session.client.call("read", source, flags);
    fault = loaded.lacks ?? undefined;
  } catch (error) {
    fault = toFailure(error);
  }
  const preview = previews ? ((await session.client.call("preview", source, flags)) ?? undefined) : undefined;
  if ((fault || preview) && !fault?.question?.choices.length && !flags.problem && session.problem?.page.picture) {
    // A bare table or text says nothing of its problem, so the one on screen is tried.
    const own = await session.client.call("read", source, { ...flags, problem: session.problem.id }).catch(() => null);
    if (own) return opening.use(own);
  }
  // A refused answer is asked for again, with the reason.
  const asked = session.prompt?.opening.source === source ? session.prompt.failure?.question : undefined;
  const question = fault?.question ?? asked ?? null;
  if (preview || (fault && question)) {
    session.prompt = { opening, failure: fault && { ...fault, question }, preview, loaded };
  } else if (loaded && !fault) {
    session.prompt = undefined;
    opening.use(loaded);
  } else {
    throw fault;
  }
}

/** Tries again with more flags. */
export function answer(session: Session, { opening }: Prompt, more: ReadOptions): Promise<boolean> {
  return session.attempt(`${opening.subject} could not be opened`, () =>
    open(session, { ...opening, flags: { ...opening.flags, ...more } }),
  );
}
