import { createHash } from "node:crypto";
import { LessThan, Not, type EntityManager } from "typeorm";
import { PICTURE_LIMITS } from "../../protocol/pictureLimits.ts";
import type { Picture, Pictures } from "../contract.ts";
import { forUpdate, insertRows } from "../database/statements.ts";
import { PictureRows, Sessions } from "../entities.ts";
import type { StoreParts } from "../StoreParts.ts";

const UPLOADED_AGAIN = "ON CONFLICT (id) DO UPDATE SET uploaded_at = excluded.uploaded_at";
const IN_USE = `EXISTS (SELECT 1 FROM hippo_sessions
  WHERE code = session_code AND pictures LIKE '%' || hippo_pictures.id || '%')`;

export class StoredPictures implements Pictures {
  constructor(private readonly parts: StoreParts) {}

  add(code: string, picture: Picture): ReturnType<Pictures["add"]> {
    const { database, health } = this.parts;
    return health.failFast(() => database.transaction((manager) => addPicture(manager, code, picture)));
  }

  async find(id: string): Promise<Picture | undefined> {
    const row = await this.parts.health.read((manager) => manager.findOneBy(PictureRows, { id }));
    return row ? { type: row.type, data: Buffer.from(row.data, "base64") } : undefined;
  }
}

/** Deletes the pictures that were uploaded before a time, and that their session does not use. */
export async function deleteUnusedPictures(manager: EntityManager, before: string): Promise<void> {
  await manager
    .createQueryBuilder()
    .delete()
    .from(PictureRows)
    .where({ uploadedAt: LessThan(before) })
    .andWhere(`NOT ${IN_USE}`)
    .execute();
}

async function addPicture(
  manager: EntityManager,
  sessionCode: string,
  { type, data }: Picture,
): ReturnType<Pictures["add"]> {
  const id = createHash("sha256").update(sessionCode).update(data).digest("hex").slice(0, 32);
  // The session's lock makes its uploads take turns, so that they cannot pass its limit together.
  await manager.find(Sessions, {
    select: { code: true },
    where: { code: sessionCode },
    ...forUpdate(manager),
  });
  const others = await manager.countBy(PictureRows, { sessionCode, id: Not(id) });
  if (others >= PICTURE_LIMITS.perSession && !(await makeRoom(manager, sessionCode)))
    return { full: "session" };
  if (((await manager.sum(PictureRows, "bytes")) ?? 0) + data.length > PICTURE_LIMITS.bytesInAll)
    return { full: "server" };
  const row = {
    id,
    sessionCode,
    type,
    bytes: data.length,
    uploadedAt: new Date().toISOString(),
    data: data.toString("base64"),
  };
  await insertRows(manager, PictureRows, [row], UPLOADED_AGAIN);
  return { id };
}

/** Deletes the session's oldest unused picture, if it has one, so that a host can try one set after another. */
async function makeRoom(manager: EntityManager, sessionCode: string): Promise<boolean> {
  const oldest = await manager
    .createQueryBuilder(PictureRows, "hippo_pictures")
    .select("hippo_pictures.id", "id")
    .where({ sessionCode })
    .andWhere(`NOT ${IN_USE}`)
    .orderBy("uploaded_at")
    .limit(1)
    .getRawOne<{ id: string }>();
  if (oldest) await manager.delete(PictureRows, oldest);
  return oldest !== undefined;
}
