import { logger, matchMaker } from "@colyseus/core";
import { claimFreeCode } from "../door/codes.ts";
import { explainer, type Explain } from "../door/refusals.ts";
import { STEP_MS } from "../game/pond.ts";
import { ROUND_SECONDS } from "../protocol/bounds.ts";
import type { SessionRecorder } from "../store/contract.ts";
import type { LiveSession } from "./LiveSession.ts";
import { Metronome } from "./Metronome.ts";

/** Long enough for the matchmaker to list the room, which holds the code from then on. */
const CLAIM_SECONDS = 10;

/** What all rooms of a process share. */
export interface RoomServices {
  metronome: Metronome;
  roundSeconds: number;
  explain: Explain;
}

export interface RoomParts extends RoomServices {
  code: string;
  recorder?: SessionRecorder;
  /** Given for a session that is restored. */
  snapshot?: unknown;
  onOpen?: (live: LiveSession) => void;
}

/** Colyseus mixes a client's options into those of `onCreate`, but no client can send an instance of a class. */
export class Opening {
  constructor(readonly parts: RoomParts) {}
}

/** For a room in somebody else's Colyseus app, where nothing is stored. */
export async function standaloneParts(): Promise<RoomParts> {
  return {
    code: await claimFreeCode(async (code) => ((await claimInMatchmaker(code)) ? code : undefined)),
    metronome: new Metronome(STEP_MS),
    roundSeconds: ROUND_SECONDS.standard,
    explain: explainer(logger),
  };
}

/** Of all who ask for an unlisted code at about the same time, in any process, only the first is told yes. */
export async function claimInMatchmaker(code: string): Promise<boolean> {
  const claims = await matchMaker.presence.hincrbyex(`hippo:code:${code}`, "claims", 1, CLAIM_SECONDS);
  return claims === 1 && !(await matchMaker.driver.has(code));
}
