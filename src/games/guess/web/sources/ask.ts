import { SourceProblem } from "./SourceProblem.ts";

const GIVE_UP_MS = 20_000;
/** What Lichess and AniList ask for after a 429. A browser can read `Retry-After` only where the service lets it. */
const STANDARD_REST_S = 60;

/** By origin. */
const restsUntil = new Map<string, number>();
let latest: Promise<unknown> = Promise.resolve();

export interface Reply {
  status: number;
  text: string;
}

/** Asks a public service: one request at a time, with no cookie, and not at all for a while after a 429. */
export function ask(url: string, request: RequestInit = {}): Promise<Reply> {
  const reply = latest.then(() => askNow(new URL(url), request));
  latest = reply.catch(() => undefined);
  return reply;
}

async function askNow(url: URL, request: RequestInit): Promise<Reply> {
  if (Date.now() < (restsUntil.get(url.origin) ?? 0)) throw new SourceProblem("busy");
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), GIVE_UP_MS);
  try {
    const response = await fetch(url, {
      ...request,
      credentials: "omit",
      referrerPolicy: "no-referrer",
      signal: giveUp.signal,
    });
    if (response.status !== 429) return { status: response.status, text: await response.text() };
    const restS = Number(response.headers.get("retry-after")) || STANDARD_REST_S;
    restsUntil.set(url.origin, Date.now() + restS * 1000);
  } catch {
    throw new SourceProblem("down");
  } finally {
    clearTimeout(timer);
  }
  throw new SourceProblem("busy");
}

/** The text of a reply about one user. */
export function textOf({ status, text }: Reply): string {
  if (status === 404 || status === 410) throw new SourceProblem("unknownName");
  if (status !== 200) throw new SourceProblem("down");
  return text;
}

/** A school's filter may answer with a page of its own. */
export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new SourceProblem("down");
  }
}
