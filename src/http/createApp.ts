import type { IncomingMessage } from "node:http";
import express from "express";
import type { Logger } from "pino";
import type { GameHistories } from "../protocol/history.ts";
import type { Settings } from "../settings/Settings.ts";
import type { History } from "../store/contract.ts";
import { limitBody } from "./bodyLimit.ts";
import { classRoutes, type ClassParts } from "./classes/routes.ts";
import { answerErrors, HttpError } from "./errors.ts";
import { historyRoutes } from "./history/routes.ts";
import type { Metrics } from "./Metrics.ts";
import { monitorRoutes } from "./monitor/routes.ts";
import { refuseOtherSites } from "./otherSites.ts";
import { pageRoutes } from "./pageRoutes.ts";
import { pictureRoutes, type PictureParts } from "./pictures/routes.ts";
import { securityHeaders } from "./securityHeaders.ts";
import { requireAdmin } from "./signIn/requireAdmin.ts";
import { requireHostOr } from "./signIn/requireHost.ts";
import { statusRoutes, type Health } from "./statusRoutes.ts";

export interface AppParts extends ClassParts, PictureParts {
  log: Logger;
  history: History;
  games: GameHistories;
  adminPassword: string;
  metrics: Metrics;
  /** Matchmaking and the check of a code, with their own CORS and body parsing. */
  sessionRoutes: express.Router;
  /** What old pages ask, with their own CORS, limit on bodies and wording of errors. */
  dialectRoutes: express.Router;
  accountRoutes: (admin: express.RequestHandler) => express.Router;
  /** The client's address, proxies considered. */
  addressOf: (request: IncomingMessage) => string;
  health: () => Health;
  addresses: () => string[];
  /** Whether a room may be on another process, and so at another address. */
  clustered: boolean;
  activitySources: Settings["activitySources"];
}

export function createApp(parts: AppParts): express.Express {
  const { log, history, metrics, addressOf, clustered, activitySources } = parts;
  const admin = requireAdmin(parts.adminPassword, addressOf, log);
  const hostOrAdmin = requireHostOr(admin, history, addressOf);

  const app = express();
  app.use(
    securityHeaders({ clustered, activitySources }),
    parts.dialectRoutes,
    pictureRoutes(parts),
    limitBody,
  );
  app.use(parts.sessionRoutes);
  app.use(statusRoutes(parts));
  app.use("/api", historyRoutes(history, parts.games, { admin, hostOrAdmin }));
  app.use("/api", parts.accountRoutes(admin), classRoutes(parts, admin));
  app.use("/colyseus", monitorRoutes(admin, { clustered }));
  app.get("/metrics", refuseOtherSites, admin, async (_request, response) => {
    response.type(metrics.contentType).send(await metrics.scrape());
  });
  app.use(pageRoutes(admin, activitySources));
  app.use(() => {
    throw new HttpError("NOT_FOUND", "There is no such route or file");
  });
  app.use(answerErrors(log, metrics));
  return app;
}
