import { In, LessThan, type EntityManager } from "typeorm";
import { ClassLinks, Rounds } from "./entities.ts";
import { deleteUnusedPictures } from "./pictures/StoredPictures.ts";
import type { StoreParts } from "./StoreParts.ts";

const DAY_MS = 24 * 60 * 60_000;
const EVERY_MS = 5 * 60_000;
/** A host uploads a set's pictures first, and only then puts them to use. */
const UNUSED_PICTURE_MS = 10 * 60_000;
/** A link is for a school year, and the holidays after it. */
const UNUSED_LINK_MS = 400 * DAY_MS;
/** Deleting this many rounds with their logs takes a few milliseconds, and then a batch may be saved. */
const ROUNDS_AT_ONCE = 10;

const CLASS_HAS_ROUNDS =
  "EXISTS (SELECT 1 FROM hippo_rounds WHERE hippo_rounds.class_key = hippo_class_links.class_key)";

const ago = (ms: number) => new Date(Date.now() - ms).toISOString();

/** Deletes the rounds that are older than `keepDays`, and the pictures and class links that nothing uses. */
export class Expiry {
  #timer?: NodeJS.Timeout;
  #pass?: Promise<void>;
  #stopped = false;

  constructor(
    private readonly parts: StoreParts,
    private readonly keepDays: number | undefined,
  ) {}

  /** Runs a pass now, and the next when that is over. */
  start(): void {
    const { database, log } = this.parts;
    this.#pass = this.#deleteExpired()
      .catch((error: unknown) => log.warn(`Old data could not be deleted yet. ${database.explain(error)}`))
      .finally(() => {
        if (!this.#stopped) this.#timer = setTimeout(() => this.start(), EVERY_MS).unref();
      });
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    await this.#pass;
  }

  async #deleteExpired(): Promise<void> {
    const { database, health, log } = this.parts;
    await health.read(async (manager) => {
      await deleteUnusedPictures(manager, ago(UNUSED_PICTURE_MS));
      await manager
        .createQueryBuilder()
        .delete()
        .from(ClassLinks)
        .where({ setAt: LessThan(ago(UNUSED_LINK_MS)) })
        .andWhere(`NOT ${CLASS_HAS_ROUNDS}`)
        .execute();
    });
    if (this.keepDays === undefined) return;

    const before = ago(this.keepDays * DAY_MS);
    let rounds = 0;
    while (!this.#stopped) {
      const deleted = await health.read((manager) => deleteSomeRounds(manager, before));
      if (deleted === 0) break;
      rounds += deleted;
    }
    if (rounds === 0) return;
    log.info({ rounds }, "Deleted the rounds that are older than KEEP_DAYS");
    await database.eraseDeleted();
  }
}

/** A running round has no end, so it stays. */
async function deleteSomeRounds(manager: EntityManager, before: string): Promise<number> {
  // Naming both values of `finished` lets the index of the newest rounds find the oldest.
  const where = { finished: In([true, false]), endedAt: LessThan(before) };
  const rounds = await manager.find(Rounds, { select: { id: true }, where, take: ROUNDS_AT_ONCE });
  if (rounds.length > 0) await manager.delete(Rounds, { id: In(rounds.map(({ id }) => id)) });
  return rounds.length;
}
