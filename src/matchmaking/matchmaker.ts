import {
  defineRoom,
  defineServer,
  LocalDriver,
  LocalPresence,
  matchMaker,
  type Transport,
} from "@colyseus/core";
import type { Logger } from "pino";
import type { GameRoomClass } from "../room/GameRoom.ts";
import type { Cluster } from "./Cluster.ts";

/** Colyseus's id for this process. Its matchmaker makes one when it is first set up, and keeps it. */
export async function processId(): Promise<string> {
  await matchMaker.setup(new LocalPresence(), new LocalDriver());
  return matchMaker.processId;
}

/**
 * Starts Colyseus, and resolves to the way to stop it. It is never told to listen: that would put its own
 * routes, which answer any origin, in front of ours.
 */
export async function startMatchmaker(
  transport: Transport,
  rooms: GameRoomClass[],
  {
    cluster,
    publicAddress,
    log,
  }: { cluster: Cluster | undefined; publicAddress: string | undefined; log: Logger },
): Promise<() => Promise<void>> {
  // The database's leases say which processes live. Colyseus's own checks would unlist a slow one's rooms.
  matchMaker.setHealthChecksEnabled(false);
  const server = defineServer({
    rooms: Object.fromEntries(rooms.map((Room) => [Room.game.name, defineRoom(Room)])),
    transport,
    presence: cluster?.presence ?? new LocalPresence(),
    driver: cluster?.driver ?? new LocalDriver(),
    publicAddress,
    selectProcessIdToCreateRoom: () => Promise.resolve(matchMaker.processId),
    gracefullyShutdown: false,
    greet: false,
    logger: quietLogger(log),
  });
  await matchMaker.accept();
  return () => server.gracefullyShutdown(false);
}

/** Colyseus logs each refused join as an error, with a stack. Real faults reach the log through our own code. */
function quietLogger(log: Logger): Record<string, (message: unknown) => void> {
  const note = (message: unknown) => log.debug({ colyseus: String(message).split("\n")[0] });
  return { trace: note, debug: note, info: note, warn: note, error: note };
}
