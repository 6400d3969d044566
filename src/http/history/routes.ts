import { Router, type Request, type RequestHandler } from "express";
import { z } from "zod";
import { userName } from "../../protocol/names.ts";
import { DEFAULT_GAME, type GameHistories } from "../../protocol/history.ts";
import type { History } from "../../store/contract.ts";
import { HttpError } from "../errors.ts";
import { refuseOtherSites } from "../otherSites.ts";
import { parseQuery } from "../query.ts";
import { bearerOf } from "../signIn/bearer.ts";
import { fromDatabase, noSuchRound, roundIdOf } from "./lookup.ts";
import { gameParameter, pageSize, roundsQuery } from "./parameters.ts";
import { logAsCsv, logAsJson, logWithSetup } from "./roundLog.ts";
import { ThrottledQueue } from "./ThrottledQueue.ts";

const eventsQuery = { format: z.enum(["json", "csv"], "must be json or csv").default("json") };
const scoresQuery = { top: pageSize.optional(), recent: pageSize.optional(), userId: userName.optional() };

export function historyRoutes(
  history: History,
  games: GameHistories,
  may: Record<"admin" | "hostOrAdmin", RequestHandler>,
): Router {
  const router = Router().use(["/rounds", "/scores", "/stats"], refuseOtherSites);
  const logRequests = new ThrottledQueue();
  const game = gameParameter(games, DEFAULT_GAME);

  async function findRound(request: Request) {
    const round = await fromDatabase(history.round(roundIdOf(request)));
    if (!round) throw noSuchRound();
    const isAdmin = bearerOf(request) === undefined;
    if (!isAdmin && round.endedAt === null && games[round.game]?.secretWhileRunning) {
      throw new HttpError("FORBIDDEN", "This game's report and log are secret until the round has ended");
    }
    return round;
  }

  router.get("/rounds", may.admin, async (request, response) => {
    response.json(await fromDatabase(history.rounds(parseQuery(request, { ...roundsQuery, game }))));
  });

  router.get("/rounds/:id", may.hostOrAdmin, async (request, response) => {
    parseQuery(request, {});
    response.json(await findRound(request));
  });

  router.get("/rounds/:id/events", may.hostOrAdmin, async (request, response) => {
    const { format } = parseQuery(request, eventsQuery);
    const round = await findRound(request);
    await logRequests.run(async () => {
      if (request.socket.destroyed) return;
      const log = logWithSetup(round, await fromDatabase(history.events(round.id)));
      const body = await (format === "json" ? logAsJson(log) : logAsCsv(log, games[round.game]));
      if (format === "csv") response.attachment(`round-${round.id}.csv`);
      // `send` would also hash the whole body, for an ETag that no cache may use.
      response.type(format).set("Content-Length", String(body.length)).end(body);
    });
  });

  router.delete("/rounds/:id", may.admin, async (request, response) => {
    parseQuery(request, {});
    const outcome = await fromDatabase(history.deleteRound(roundIdOf(request)));
    if (outcome === "missing") throw noSuchRound();
    if (outcome === "running") throw new HttpError("ROUND_RUNNING", "The round is still being played");
    response.status(204).end();
  });

  router.get("/scores", may.admin, async (request, response) => {
    const { top, recent, ...filter } = parseQuery(request, { ...scoresQuery, game });
    if (top && recent) throw new HttpError("BAD_REQUEST", 'Give the parameter "top" or "recent", not both');
    const order = recent ? "recent" : "top";
    response.json(await fromDatabase(history.scores({ ...filter, order, limit: recent ?? top ?? 10 })));
  });

  router.get("/stats", may.admin, async (request, response) => {
    parseQuery(request, {});
    response.json(await fromDatabase(history.totals(DEFAULT_GAME)));
  });

  return router;
}
