import { Router, type RequestHandler } from "express";
import { HttpError } from "../http/errors.ts";
import { fromDatabase } from "../http/history/lookup.ts";
import { refuseOtherSites } from "../http/otherSites.ts";
import { parseQuery } from "../http/query.ts";
import type { AccountStore } from "../store/accounts/contract.ts";
import { accountId } from "./credentials.ts";

/** These routes answer even with RETRO_SNAKE off, so that stored accounts can always be deleted. */
export function adminAccountRoutes(store: AccountStore, admin: RequestHandler): Router {
  const router = Router().use("/accounts", refuseOtherSites);

  router.get("/accounts", admin, async (request, response) => {
    parseQuery(request, {});
    const accounts = await fromDatabase(store.list());
    response.json(accounts.map(({ id, name, createdAt }) => ({ id, userName: name, created: createdAt })));
  });

  router.delete("/accounts/:id", admin, async (request, response) => {
    parseQuery(request, {});
    const id = accountId.safeParse(request.params.id).data;
    const wasThere = id !== undefined && (await fromDatabase(store.delete(id)));
    if (!wasThere) throw new HttpError("NOT_FOUND", "There is no such account");
    response.status(204).end();
  });

  return router;
}
