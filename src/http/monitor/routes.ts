import express, { type RequestHandler } from "express";
import { z } from "zod";
import { refuseOtherSites, requireOwnPage } from "../otherSites.ts";
import { parseQuery } from "../query.ts";
import { securityHeaders } from "../securityHeaders.ts";
import { ASSETS_DIR, readPage } from "./page.ts";
import { checkRoomCall } from "./roomCalls.ts";
import { RoomViews } from "./RoomViews.ts";

const roomId = z.string().regex(/^[\w-]{1,64}$/, "must be a room's id");

/** Serves `@colyseus/monitor` route by route, so that nothing of it is reached around the checks here. */
export function monitorRoutes(admin: RequestHandler, { clustered }: { clustered: boolean }): express.Router {
  const views = new RoomViews(clustered);
  const router = express.Router();
  router.use("/api", refuseOtherSites);
  router.use(admin);

  router.get("/", securityHeaders({ inlineStyles: true }), async (request, response) => {
    // The page names its files and routes relative to its own address.
    if (request.originalUrl.split("?")[0]?.endsWith("/")) response.send(await readPage());
    else response.redirect(`${request.baseUrl}/`);
  });
  router.use("/assets", express.static(ASSETS_DIR));

  router.get("/api", async (_request, response) => {
    response.json(await views.list());
  });
  router.get("/api/room", async (request, response) => {
    response.json(await views.inspect(parseQuery(request, { roomId })));
  });
  router.get("/api/room/call", requireOwnPage, async (request, response) => {
    const call = parseQuery(request, { roomId, method: z.string(), args: z.string() });
    checkRoomCall(call);
    await views.call(call);
    response.json({});
  });
  return router;
}
