import { toJson } from "../api/convert.js";
import type { ExerciseCalls } from "../wasm/branchline.js";
import type { Client } from "./client.js";

export type ReplyTo<Name extends keyof ExerciseCalls> = ExerciseCalls[Name][1];

/** Asks the whole engine about an exercise or a guess. */
export async function exerciseCall<Name extends keyof ExerciseCalls>(
  client: Client,
  name: Name,
  args: ExerciseCalls[Name][0],
  bytes: Uint8Array = new Uint8Array(),
): Promise<ReplyTo<Name>> {
  return (await client.call("exercise", toJson({ [name]: args }), bytes)) as ReplyTo<Name>;
}
