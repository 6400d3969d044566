import type { EntityManager } from "typeorm";
import { forUpdate } from "../database/statements.ts";
import { AccountRows } from "./entities.ts";

/** Says whether the account is there. If so, nobody can delete it until the transaction ends. */
export async function holdAccount(manager: EntityManager, id: number): Promise<boolean> {
  const found = await manager.find(AccountRows, {
    select: { id: true },
    where: { id },
    ...forUpdate(manager),
  });
  return found.length > 0;
}
