import express, { type NextFunction, type Request, type Response } from "express";
import { z } from "zod";
import type { Door } from "../door/Door.ts";
import { MAX_MESSAGE_BYTES } from "../door/limits.ts";
import { roomForOldSdks } from "../door/oldSdks.ts";
import { HTTP_STATUS, type ToRefusal } from "../door/refusals.ts";
import { joinOptions, typedCode } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { newName } from "../protocol/names.ts";
import { parse } from "../protocol/parse.ts";
import type { Game } from "../session/Game.ts";
import type { Directory } from "./Directory.ts";
import { reclaimSeat, reserveSeat, type FoundRoom, type Reservation } from "./reservations.ts";
import { sayRoute } from "./sayRoute.ts";

const reconnectOptions = z.object({ reconnectionToken: z.string().max(64) });

/**
 * The check of a code, and the three of Colyseus's matchmaking methods that need one or make one.
 * Its own route would also let a stranger `join` any room, from any origin.
 */
export function sessionRoutes(
  games: Game[],
  directory: Directory,
  door: Door,
  toRefusal: ToRefusal,
): express.Router {
  const optionsFor = (...some: Game[]) => joinOptions(some.flatMap(({ roles }) => Object.keys(roles)));
  // The room itself refuses a role of another game.
  const anyJoinOptions = optionsFor(...games);

  async function reach(
    request: Request,
    code: string,
    knock: (room: FoundRoom) => Promise<Reservation | undefined>,
  ) {
    const address = door.addressOf(request);
    const reservation = await directory.reach(code, async (place) => {
      door.quotas.countJoin(address, code);
      return knock({ code, place, game: (await directory.gameOf(code)) ?? "" });
    });
    if (reservation) return { ...reservation, room: roomForOldSdks(reservation) };
    await door.quotas.countWrongCode(address);
    throw Refusal.sessionNotFound(code);
  }

  const routes = express.Router().use(sayRoute(directory, door));
  routes.use(["/matchmake", "/api/sessions"], allowOrigin(door), express.json({ limit: MAX_MESSAGE_BYTES }));

  routes.get("/api/sessions/:code", async (request, response) => {
    const sessionId = parse(typedCode, request.params.code, "code");
    const isValid = await directory.exists(sessionId);
    if (!isValid) await door.quotas.countWrongCode(door.addressOf(request));
    response.json({ sessionId, isValid, game: isValid ? await directory.gameOf(sessionId) : undefined });
  });

  for (const game of games) {
    const createOptions = optionsFor(game).extend({ userId: newName });
    routes.post(`/matchmake/create/${game.name}`, async (request, response) => {
      const options = parse(createOptions, request.body, "create");
      const { code } = await directory.open(game.name, door.quotas.countNewSession(door.addressOf(request)));
      response.json(await reach(request, code, (room) => reserveSeat(room, options)));
    });
  }

  routes.post("/matchmake/joinById/:code", async (request, response) => {
    const code = parse(typedCode, request.params.code, "code");
    const options = parse(anyJoinOptions, request.body, "join");
    response.json(await reach(request, code, (room) => reserveSeat(room, options)));
  });

  routes.post("/matchmake/reconnect/:code", async (request, response) => {
    const code = parse(typedCode, request.params.code, "code");
    const { reconnectionToken } = parse(reconnectOptions, request.body, "reconnect");
    response.json(await reach(request, code, (room) => reclaimSeat(room, reconnectionToken)));
  });

  routes.use("/matchmake", () => {
    const names = games.map(({ name }) => `"${name}"`).join(" or ");
    throw new Refusal("FORBIDDEN", `Use create(${names}), joinById(code) or reconnect(token)`);
  });

  routes.use((error: unknown, request: Request, response: Response, next: NextFunction) => {
    if (!(error instanceof Refusal)) {
      next(error);
      return;
    }
    // Of a refused join the SDK passes on only `message`, so there it starts with the code.
    const message = request.path.startsWith("/matchmake") ? error.text : error.message;
    response.status(HTTP_STATUS[toRefusal(error).code]).json({ ...error.payload, message });
  });
  return routes;
}

function allowOrigin(door: Door): express.RequestHandler {
  return (request, response, next) => {
    response.vary("Origin");
    door.checkOrigin(request);
    const { origin } = request.headers;
    // The SDK always sends its requests with credentials. These routes read none.
    if (origin)
      response.set({ "Access-Control-Allow-Origin": origin, "Access-Control-Allow-Credentials": "true" });
    if (request.method !== "OPTIONS") {
      next();
      return;
    }
    response.set({
      "Access-Control-Allow-Methods": "GET, POST",
      "Access-Control-Allow-Headers": "Authorization, Content-Type",
      "Access-Control-Max-Age": "600",
    });
    response.status(204).end();
  };
}
