import type { EntityManager } from "typeorm";
import { StartError } from "../../StartError.ts";
import type { SessionStore } from "../contract.ts";
import { Sessions, type SessionRow } from "../entities.ts";
import type { OrphanedSessions } from "../ownership/OrphanedSessions.ts";
import type { ProcessRegistry } from "../ownership/ProcessRegistry.ts";
import type { StoreParts } from "../StoreParts.ts";
import type { HeldSessions } from "./HeldSessions.ts";

export function sessionStore(
  { database, health }: StoreParts,
  registry: ProcessRegistry,
  held: HeldSessions,
  orphans: OrphanedSessions,
): SessionStore {
  function readSession<T>(
    code: string,
    read: (session: SessionRow, manager: EntityManager) => Promise<T> | T,
  ) {
    return health.failFast(async () => {
      // A session that was closed or released here a moment ago must not be found running.
      if (held.isFinishing(code)) await held.writer.flush();
      return database.run(async (manager) => {
        const select = { code: true, runId: true, game: true };
        const [session] = await manager.find(Sessions, { select, where: { code } });
        return session && read(session, manager);
      });
    });
  }

  return {
    claim: (code, game) => held.claim(code, game),

    locate: (code) =>
      readSession(
        code,
        async ({ runId }, manager) =>
          (runId !== null && (await registry.running(manager)).get(runId)) || "orphan",
      ),

    gameOf: (code) => readSession(code, ({ game }) => game),

    async adopt(code) {
      const { adopted, refusals } = await orphans.adopt([code], (task) => health.failFast(() => task));
      if (refusals[0]) throw refusals[0];
      return adopted[0];
    },

    async adoptAll() {
      try {
        await registry.removeDead();
        const found = await database.run((manager) => orphans.list(manager));
        return (await orphans.adopt(found.map(({ code }) => code))).adopted;
      } catch (error) {
        throw new StartError(`The open sessions cannot be restored. ${database.explain(error)}`);
      }
    },

    liveProcesses: () => health.read(async (manager) => [...(await registry.running(manager)).values()]),
  };
}
