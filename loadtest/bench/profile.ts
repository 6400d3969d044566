import type { ProtocolName } from "../clients/Client.ts";
import { startOwnServer } from "../servers/ownServers.ts";
import { topOfProfile } from "./topOfProfile.ts";
import { SUBJECT_NAMES, Trial, type Size } from "./Trial.ts";

export async function benchProfile(protocol: ProtocolName, { rooms, seconds }: Size): Promise<string> {
  const trial = new Trial(await startOwnServer({ withProbe: true }), protocol);
  await trial.growTo(rooms);
  const profile = await trial.server.probe("profile", seconds * 1000);
  await trial.end();
  return `${SUBJECT_NAMES[protocol]}, ${rooms} rooms:\n\n${topOfProfile(profile)}\n`;
}
