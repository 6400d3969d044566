import { StartError } from "../../StartError.ts";
import type { SessionStore } from "../contract.ts";
import { Sessions } from "../entities.ts";
import type { Orphans } from "../ownership/Orphans.ts";
import type { Roster } from "../ownership/Roster.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { Recording } from "./Recording.ts";

export function sessionStore(
  { database, trouble }: StoreParts,
  roster: Roster,
  recording: Recording,
  orphans: Orphans,
): SessionStore {
  return {
    claim: (code) => recording.claim(code),

    locate: (code) =>
      trouble.promptly(async () => {
        // A session that was closed or released here a moment ago must not be found running.
        if (recording.isFinishing(code)) await recording.writer.flush();
        return database.run(async (manager) => {
          const [session] = await manager.find(Sessions, {
            select: { code: true, runId: true },
            where: { code },
          });
          if (!session) return undefined;
          return (session.runId !== null && (await roster.running(manager)).get(session.runId)) || "orphan";
        });
      }),

    async adopt(code) {
      const [adopted] = await orphans.adopt([code], (task) => trouble.promptly(() => task));
      return adopted;
    },

    async adoptAll() {
      try {
        await roster.strikeOffDead();
        const found = await database.run((manager) => orphans.list(manager));
        return await orphans.adopt(found.map(({ code }) => code));
      } catch (error) {
        throw new StartError(`The open sessions cannot be restored. ${database.explain(error)}`);
      }
    },

    liveProcesses: () => trouble.read(async (manager) => [...(await roster.running(manager)).values()]),
  };
}
