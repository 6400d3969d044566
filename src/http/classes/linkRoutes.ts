import express, { Router } from "express";
import { z } from "zod";
import { secret } from "../../protocol/commands.ts";
import type { Classes } from "../../store/contract.ts";
import { seatKeyOf } from "../../store/seatKey.ts";
import { HttpError } from "../errors.ts";
import { fromDatabase } from "../history/lookup.ts";
import { perMinute } from "../perMinute.ts";
import { parseInput } from "../query.ts";
import { TokenChecks, type AddressOf } from "../signIn/bearer.ts";
import { classKeyOf } from "./classKey.ts";

const MAX_LINK_CHANGES_A_MINUTE = 120;
/** All the devices that wait on one link share one query for this long. */
const REMEMBER_MS = 1000;
const MAX_REMEMBERED = 10_000;

const linkBody = z.object({ token: z.string("is missing").pipe(secret) }, "is missing: send {token} as JSON");

export function classLinkRoutes(classes: Classes, addressOf: AddressOf): Router {
  const router = Router();
  const checks = new TokenChecks(addressOf);
  const answers = new Map<string, ReturnType<Classes["followLink"]>>();
  let forgetAt = 0;

  function lookUp(linkKey: string) {
    const answer = fromDatabase(classes.followLink(linkKey));
    if (answers.size < MAX_REMEMBERED) answers.set(linkKey, answer);
    return answer;
  }

  const changes = perMinute(MAX_LINK_CHANGES_A_MINUTE, "changes of class links", addressOf);
  router.put("/class/link", changes, express.json(), async (request, response) => {
    const classKey = classKeyOf(request);
    const linkKey = seatKeyOf(parseInput(linkBody, request.body, "The token").token);
    if (linkKey === classKey)
      throw new HttpError("BAD_REQUEST", "The token goes to children, so it must not be the class key");
    if (!(await fromDatabase(classes.setLink(classKey, linkKey)))) {
      throw new HttpError("LINK_TAKEN", "This token is another class's link");
    }
    answers.clear();
    response.status(204).end();
  });

  router.get("/class-link/:token", async (request, response) => {
    const linkKey = seatKeyOf(request.params.token);
    if (performance.now() >= forgetAt) {
      answers.clear();
      forgetAt = performance.now() + REMEMBER_MS;
    }
    const sessionId = await (answers.get(linkKey) ?? checks.run(request, () => lookUp(linkKey)));
    if (sessionId === undefined)
      throw new HttpError("NOT_FOUND", "No class has this link; it may have been replaced");
    response.json({ sessionId });
  });

  return router;
}
