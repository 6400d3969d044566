import { Router, type Request, type RequestHandler } from "express";
import type { GameHistories } from "../../protocol/history.ts";
import { userName } from "../../protocol/names.ts";
import type { Classes, History } from "../../store/contract.ts";
import { HttpError } from "../errors.ts";
import { fromDatabase } from "../history/lookup.ts";
import { gameParameter, roundsQuery } from "../history/parameters.ts";
import { ThrottledQueue } from "../history/ThrottledQueue.ts";
import { refuseOtherSites } from "../otherSites.ts";
import { parseInput, parseQuery } from "../query.ts";
import { TokenChecks, type AddressOf } from "../signIn/bearer.ts";
import { classKeyOf } from "./classKey.ts";
import { classLinkRoutes } from "./linkRoutes.ts";

export interface ClassParts {
  history: History;
  classes: Classes;
  games: GameHistories;
  addressOf: AddressOf;
  /** Takes a child out of an open session, in whichever process runs it, and resolves once that is saved. */
  eraseFromSession: (code: string, userId: string) => Promise<void>;
}

export function classRoutes(parts: ClassParts, admin: RequestHandler): Router {
  const { history, classes, addressOf, eraseFromSession } = parts;
  const router = Router()
    .use(["/class", "/children"], refuseOtherSites)
    .use(classLinkRoutes(classes, addressOf));
  const game = gameParameter(parts.games, "all");
  const checks = new TokenChecks(addressOf);
  const reads = new ThrottledQueue();
  const erasures = new ThrottledQueue();

  /** A route that answers with what it reads under the request's class key. */
  function reading(read: (request: Request, classKey: string) => Promise<unknown>): RequestHandler {
    return async (request, response) => {
      const classKey = classKeyOf(request);
      const answer = async () => void response.json(await read(request, classKey));
      await checks.run(request, () => reads.run(answer));
    };
  }

  function erasing(classOf: (request: Request) => string | undefined): RequestHandler {
    return async (request, response) => {
      const child = { classKey: classOf(request), userId: childOf(request) };
      const erase = async () => {
        const failed = await fromDatabase(classes.eraseChild(child, eraseFromSession));
        if (failed.length === 0) return;
        const message = `The name is gone from the rounds, but may still be in the open session ${failed.join(", ")}, which cannot be reached or read`;
        throw new HttpError("SERVER_UNAVAILABLE", message, { headers: { "Retry-After": "5" } });
      };
      await checks.run(request, () => erasures.run(erase));
      response.status(204).end();
    };
  }

  const listRounds = (request: Request, classKey: string) =>
    fromDatabase(history.rounds({ ...parseQuery(request, { ...roundsQuery, game }), classKey }));

  function listChildren(request: Request, classKey: string) {
    parseQuery(request, {});
    return fromDatabase(classes.children(classKey));
  }

  async function readProgress(request: Request, classKey: string) {
    const progress = await fromDatabase(classes.progress(classKey, childOf(request)));
    if (!progress) throw new HttpError("NOT_FOUND", "Nobody of this name has finished a round in this class");
    return progress;
  }

  const allClasses = () => undefined;

  return router
    .get("/class/rounds", reading(listRounds))
    .get("/class/children", reading(listChildren))
    .get("/class/children/:name", reading(readProgress))
    .delete("/class/children/:name", erasing(classKeyOf))
    .delete("/children/:name", admin, erasing(allClasses));
}

/** The parameter `name` is for the names "." and "..", which a browser cannot put in a path. */
function childOf(request: Request): string {
  const { name } = parseQuery(request, { name: userName.optional() });
  return name ?? parseInput(userName, request.params.name, "The name");
}
