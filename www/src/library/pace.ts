/** Backs off from a server that says it is busy. All downloads from that server wait together. */

const RETRIES = 4;
/** A server that asks for a longer pause is left for another time. */
const LONGEST_PAUSE_SECONDS = 120;
/** How long a server is left alone if it stays busy and names no time. */
const REST_SECONDS = 60;

interface Pause {
  until: number;
  /** Set if downloads fail at once until then, and do not wait. */
  refusal?: string;
}

const pauses = new Map<string, Pause>();

/** The header gives either seconds or a date. Another origin shows it only if it is among its exposed headers. */
function askedSeconds({ headers }: Response): number {
  const header = headers.get("retry-after") ?? "";
  return /^\d+$/.test(header) ? Number(header) : Math.ceil((Date.parse(header) - Date.now()) / 1000) || 0;
}

/** Resolves to the first answer that is not "busy", or to why there is none. `pausing` is told the seconds of each pause. */
export async function paced(
  address: string,
  ask: () => Promise<Response>,
  pausing: (seconds: number) => void,
): Promise<Response | string> {
  const { origin } = new URL(address, location.href);
  for (let retries = 0; ; retries++) {
    for (let pause = pauses.get(origin); pause && pause.until > Date.now(); pause = pauses.get(origin)) {
      if (pause.refusal) return pause.refusal;
      const milliseconds = pause.until - Date.now();
      pausing(Math.ceil(milliseconds / 1000));
      await new Promise((wake) => setTimeout(wake, milliseconds));
    }
    const response = await ask();
    if (response.status !== 429 && response.status !== 503) return response;
    const seconds = Math.max(askedSeconds(response), 2 ** retries);
    const givesUp = retries >= RETRIES || seconds > LONGEST_PAUSE_SECONDS;
    const rest = givesUp ? Math.max(seconds, REST_SECONDS) : seconds;
    const until = Date.now() + 1000 * rest;
    const refusal = `${origin} takes no more requests for about ${Math.ceil(rest / 60)} min (status ${response.status})`;
    if (until > (pauses.get(origin)?.until ?? 0)) pauses.set(origin, givesUp ? { until, refusal } : { until });
  }
}
