import { logger, matchMaker } from "@colyseus/core";
import { claimFreeCode } from "../door/codes.ts";
import { refusalMaker, type ToRefusal } from "../door/refusals.ts";
import type { Game } from "../session/Game.ts";
import type { SessionRecorder } from "../store/contract.ts";
import type { LiveSession } from "./LiveSession.ts";
import type { StepSource } from "./StepTimer.ts";
import type { StoredSession } from "./storedSession.ts";

/** Long enough for the matchmaker to list the room, which holds the code from then on. */
const CLAIM_SECONDS = 10;

/** What all rooms of a process share. */
export interface RoomServices {
  steps: StepSource;
  toRefusal: ToRefusal;
}

export interface RoomParts extends RoomServices {
  code: string;
  recorder?: SessionRecorder;
  /** Given for a session that is restored. */
  stored?: StoredSession;
  /** The games that the session can switch to. Whoever gives them opens the next room when this one has stopped. */
  games?: Game[];
  onOpen?: (live: LiveSession) => void;
}

/** Colyseus mixes a client's options into those of `onCreate`, but no client can send an instance of a class. */
export class FromServer {
  constructor(readonly parts: RoomParts) {}
}

/** For a room in somebody else's Colyseus app. Nothing is stored, and its own timestep runs it, without sleep. */
export async function standaloneParts(setTimestep: (step: () => void) => void): Promise<RoomParts> {
  const ignore = () => undefined;
  return {
    code: await claimFreeCode(async (code) => ((await claimInMatchmaker(code)) ? code : undefined)),
    toRefusal: refusalMaker(logger),
    steps: {
      subscribe(onStep) {
        setTimestep(() => onStep(1));
        return { start: ignore, stop: ignore, cancel: ignore };
      },
    },
  };
}

/** Of all who ask for an unlisted code at about the same time, in any process, only the first is told yes. */
export async function claimInMatchmaker(code: string): Promise<boolean> {
  const claims = await matchMaker.presence.hincrbyex(`hippo:code:${code}`, "claims", 1, CLAIM_SECONDS);
  return claims === 1 && !(await matchMaker.driver.has(code));
}
