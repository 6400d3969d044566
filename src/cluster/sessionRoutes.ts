import express, { type NextFunction, type Request, type Response } from "express";
import { z } from "zod";
import type { Door } from "../door/Door.ts";
import { MAX_MESSAGE_BYTES } from "../door/limits.ts";
import { HTTP_STATUS, type Explain } from "../door/refusals.ts";
import { joinOptions, typedCode } from "../protocol/commands.ts";
import { Refusal } from "../protocol/errors.ts";
import { parse } from "../protocol/parse.ts";
import { ROOM_NAME } from "../protocol/vocabulary.ts";
import type { Directory, Place } from "./Directory.ts";
import { reclaimSeat, reserveSeat, type Reservation } from "./reservations.ts";

const reconnectOptions = z.object({ reconnectionToken: z.string().max(64) });

/**
 * The check of a code, and the three of Colyseus's matchmaking methods that need one or make one.
 * Its own route would also let a stranger `join` any room, from any origin.
 */
export function sessionRoutes(directory: Directory, door: Door, explain: Explain): express.Router {
  async function reach(
    request: Request,
    code: string,
    knock: (place: Place) => Promise<Reservation | undefined>,
  ) {
    const address = door.addressOf(request);
    const reservation = await directory.reach(code, (place) => {
      door.quotas.countJoin(address, code);
      return knock(place);
    });
    if (reservation) return reservation;
    await door.quotas.countWrongCode(address);
    throw Refusal.sessionNotFound(code);
  }

  const routes = express.Router();
  routes.use(["/matchmake", "/api/sessions"], allowOrigin(door), express.json({ limit: MAX_MESSAGE_BYTES }));

  routes.get("/api/sessions/:code", async (request, response) => {
    const sessionId = parse(typedCode, request.params.code, "code");
    const isValid = await directory.exists(sessionId);
    if (!isValid) await door.quotas.countWrongCode(door.addressOf(request));
    response.json({ sessionId, isValid });
  });

  routes.post(`/matchmake/create/${ROOM_NAME}`, async (request, response) => {
    const options = parse(joinOptions, request.body, "create");
    door.quotas.countNewSession(door.addressOf(request));
    const { code } = await directory.open();
    response.json(await reach(request, code, (place) => reserveSeat(code, place, options)));
  });

  routes.post("/matchmake/joinById/:code", async (request, response) => {
    const code = parse(typedCode, request.params.code, "code");
    const options = parse(joinOptions, request.body, "join");
    response.json(await reach(request, code, (place) => reserveSeat(code, place, options)));
  });

  routes.post("/matchmake/reconnect/:code", async (request, response) => {
    const code = parse(typedCode, request.params.code, "code");
    const { reconnectionToken } = parse(reconnectOptions, request.body, "reconnect");
    response.json(await reach(request, code, (place) => reclaimSeat(code, place, reconnectionToken)));
  });

  routes.use("/matchmake", () => {
    throw new Refusal("FORBIDDEN", `Use create("${ROOM_NAME}"), joinById(code) or reconnect(token)`);
  });

  routes.use((error: unknown, _request: Request, response: Response, next: NextFunction) => {
    if (!(error instanceof Refusal)) {
      next(error);
      return;
    }
    // The SDK passes on only `message`, so there it starts with the code.
    response.status(HTTP_STATUS[explain(error).code]).json({ ...error.payload, message: error.text });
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
