import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import express, { type RequestHandler } from "express";
import { z } from "zod";
import { refuseOtherSites, requireOwnPage } from "../otherSites.ts";
import { parseQuery } from "../query.ts";
import { securityHeaders } from "../securityHeaders.ts";
import { checkRoomCall } from "./roomCalls.ts";
import { RoomViews } from "./RoomViews.ts";

const PAGE_DIR = path.join(createRequire(import.meta.url).resolve("@colyseus/monitor"), "../static");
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
  router.use("/assets", express.static(path.join(PAGE_DIR, "assets")));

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

/** Drops the link to Google Fonts, which the page does not use, and hides the buttons that edit the state. */
async function readPage(): Promise<string> {
  const html = await readFile(path.join(PAGE_DIR, "index.html"), "utf8");
  const additions = '<link rel="icon" href="data:,"><style>.jer-edit-buttons{display:none!important}</style>';
  return html.replace(/<link [^>]*href="https?:[^>]*>/g, "").replace("</head>", `${additions}</head>`);
}
