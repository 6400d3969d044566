import express, { type Request } from "express";
import { z } from "zod";
import type { Door } from "../door/Door.ts";
import { MinuteTally } from "../door/tallies.ts";
import { Refusal } from "../protocol/errors.ts";
import { parse } from "../protocol/parse.ts";
import { sentence } from "../protocol/words.ts";
import type { LiveSession } from "../room/LiveSession.ts";
import type { Seat } from "../session/Seat.ts";
import type { ProcessRecord } from "../store/contract.ts";
import { seatKeyOf } from "../store/seatKey.ts";
import type { Directory } from "./Directory.ts";
import { PEER_HEADER } from "./Peers.ts";

export const SENTENCES_PER_MINUTE = { ofOneKey: 120, ofOneAddress: 6000 };
const PEER_WAIT_MS = 2000;

const said = z.object({ text: sentence });
const answer = z.object({ matched: z.boolean() });
type Answer = z.infer<typeof answer>;

/** `/api/say/KEY`, for a talker's web action. Any origin may call it, since the key is all that it trusts. */
export function sayRoute(directory: Directory, door: Door): express.Router {
  const byKey = new MinuteTally(SENTENCES_PER_MINUTE.ofOneKey);
  const byAddress = new MinuteTally(SENTENCES_PER_MINUTE.ofOneAddress);

  /** A device keeps its key for the year, so a seat of an earlier lesson may still have it. A connected one comes first. */
  async function say(request: Request, key: string): Promise<Answer | undefined> {
    const { text } = parse(said, { text: textOf(request) }, "say");
    const here = findSpeaker(directory, seatKeyOf(key));
    if (!here?.seat.player.connected && !door.isPeer(request)) {
      const elsewhere = await Promise.all((await directory.peers()).map((peer) => sayAt(peer, key, text)));
      const found = elsewhere.find(Boolean);
      if (found) return found;
    }
    return here && { matched: here.live.say(here.seat, text) };
  }

  const handle: express.RequestHandler<{ key: string }> = async (request, response) => {
    const { key } = request.params;
    const address = door.addressOf(request);
    if (!door.isPeer(request) && !(byAddress.take(address) && byKey.take(seatKeyOf(key)))) {
      throw new Refusal("RATE_LIMITED", `At most ${byKey.limit} sentences a minute`);
    }
    const result = await say(request, key);
    if (!result) throw new Refusal("SESSION_NOT_FOUND", "No seat has this talker key");
    response.json(result);
  };

  const router = express.Router();
  router
    .route("/api/say/:key")
    .all((_request, response, next) => {
      response.set({
        "Access-Control-Allow-Origin": "*",
        "Access-Control-Allow-Methods": "GET, POST",
        "Access-Control-Allow-Headers": "*",
        "Cross-Origin-Resource-Policy": "cross-origin",
        "Cache-Control": "no-store",
      });
      next();
    })
    .options((_request, response) => response.status(204).end())
    .get(handle)
    .post(express.text({ type: () => true }), handle);
  return router;
}

/** Devices are loose about a body's type, so one that is not what it claims to be counts as plain text. */
function textOf(request: Request): unknown {
  const body: unknown = request.body;
  if (typeof body !== "string" || body === "") return request.query.text;
  if (request.is("urlencoded")) {
    const form = new URLSearchParams(body);
    if (form.has("text") || form.has("action")) return form.get("text") ?? form.get("action");
  }
  try {
    return z.object({ text: z.unknown() }).parse(JSON.parse(body)).text;
  } catch {
    return body;
  }
}

function findSpeaker(directory: Directory, talkerKey: string): { live: LiveSession; seat: Seat } | undefined {
  const speakers = [...directory.sessions.values()].flatMap((live) =>
    live.session.seats.filter((seat) => seat.talkerKey === talkerKey).map((seat) => ({ live, seat })),
  );
  return speakers.findLast(({ seat }) => seat.player.connected) ?? speakers.at(-1);
}

async function sayAt(
  { peerUrl, peerKey }: ProcessRecord,
  key: string,
  text: string,
): Promise<Answer | undefined> {
  try {
    const base = (peerUrl ?? "").replace(/^ws/, "http").replace(/\/$/, "");
    const response = await fetch(`${base}/api/say/${encodeURIComponent(key)}`, {
      method: "POST",
      headers: { [PEER_HEADER]: peerKey, "content-type": "application/json" },
      body: JSON.stringify({ text }),
      signal: AbortSignal.timeout(PEER_WAIT_MS),
    });
    return answer.parse(await response.json());
  } catch {
    return undefined;
  }
}
