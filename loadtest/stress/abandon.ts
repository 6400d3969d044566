import { PRESENTER, ANSWER_MS, send, type Client, type ProtocolName } from "../clients/Client.ts";
import { ColyseusClient } from "../clients/ColyseusClient.ts";
import { enter } from "../clients/enter.ts";
import { JsonClient } from "../clients/JsonClient.ts";

export const STAGES = ["unjoined", "lobby", "playing", "paused", "over"] as const;
export type Stage = (typeof STAGES)[number];

/** Opens a session with a presenter and a hippo, brings it to a stage, and cuts its sockets with no goodbye. */
export async function abandon(server: URL, protocol: ProtocolName, stage: Stage): Promise<void> {
  if (stage === "unjoined") {
    if (protocol === "json") (await JsonClient.reserve(server)).socket.wire.destroy();
    else await ColyseusClient.reserve(server, PRESENTER);
    return;
  }
  const presenter = await enter(PRESENTER, { server, protocol, watches: true });
  const hippo = await enter(
    { userId: "hippo", role: "Hippo Player" },
    { server, protocol, code: presenter.code },
  );
  await bringTo(stage, presenter);
  for (const { socket } of [presenter, hippo]) socket.wire.destroy();
}

async function bringTo(stage: Stage, presenter: Client): Promise<void> {
  const { promise, resolve, reject } = Promise.withResolvers<unknown>();
  const patience = setTimeout(() => reject(new Error(`A session never got to "${stage}"`)), ANSWER_MS);
  const onError = (code: string) => reject(new Error(`A session on its way to "${stage}" got ${code}`));
  presenter.watch(stage === "over" ? { onError, onGameOver: resolve } : { onError, onPick: resolve });

  if (stage === "over") send(presenter, "SET_OPTIONS", { roundSeconds: 1 });
  if (stage !== "lobby") send(presenter, "START_GAME", {});
  if (stage === "paused") send(presenter, "PAUSE_GAME", {});
  // Its echo shows that the messages before it have been handled.
  send(presenter, "AAC_FOOD_SELECTED", { food: "apple" });
  await promise.finally(() => clearTimeout(patience));
}
