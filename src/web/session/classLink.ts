import { urlOf } from "../base.ts";
import { isRecord, recall, remember } from "../storage.ts";
import { classKey } from "./classKey.ts";
import { isSecret, KeptSecret, newSecret } from "./secrets.ts";

/** On a teacher's device, the token of the class link. It is kept only once the server has it. */
export const ownLink = new KeptSecret("hippo.classLink");

const FOLLOWED_KEY = "hippo.followedLink";

/** On a child's device, the class link that it last opened. */
export function followedLink(): string | undefined {
  const saved = recall("localStorage", FOLLOWED_KEY);
  return isSecret(saved) ? saved : undefined;
}

export function rememberFollowedLink(token: string | undefined): void {
  remember("localStorage", FOLLOWED_KEY, token);
}

/** Gives the class a new link, and so ends the one before. */
export async function replaceClassLink(): Promise<void> {
  const token = newSecret();
  const response = await fetch(urlOf("api/class/link"), {
    method: "PUT",
    headers: { authorization: `Bearer ${classKey()}`, "content-type": "application/json" },
    body: JSON.stringify({ token }),
  });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  ownLink.replace(token);
}

/** Where a link leads now: to a session's code, to none yet, or nowhere since it was replaced. */
export async function askClassLink(token: string): Promise<{ known: boolean; code?: string }> {
  const response = await fetch(urlOf(`api/class-link/${token}`));
  if (response.status === 404) return { known: false };
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const body: unknown = await response.json();
  return {
    known: true,
    code: isRecord(body) && typeof body.sessionId === "string" ? body.sessionId : undefined,
  };
}
