import express, { Router, type RequestHandler } from "express";
import { isCode, normalizeCode } from "../../protocol/codes.ts";
import { PICTURE_LIMITS } from "../../protocol/pictureLimits.ts";
import { UPLOADED_PICTURE } from "../../protocol/words.ts";
import type { Picture, Pictures } from "../../store/contract.ts";
import { seatKeyOf } from "../../store/seatKey.ts";
import { limitBody, limitBodyTo } from "../bodyLimit.ts";
import { HttpError } from "../errors.ts";
import { fromDatabase } from "../history/lookup.ts";
import { perMinute } from "../perMinute.ts";
import { bearerOf, missingBearer, TokenChecks, type AddressOf } from "../signIn/bearer.ts";
import { pictureFormat } from "./pictureFormat.ts";

const MAX_UPLOADS_A_MINUTE = 1200;

/** A picture may be a child's photo: no shared cache keeps it, and opened by itself it can run nothing. */
const PICTURE_HEADERS = {
  "Cache-Control": "private, max-age=86400, immutable",
  "Content-Security-Policy": "default-src 'none'; sandbox",
};

const WHEN_FULL = {
  session: `A session may have ${PICTURE_LIMITS.perSession} pictures`,
  server: "The server has no room for more pictures until other sessions close",
};

export interface PictureParts {
  pictures: Pictures;
  addressOf: AddressOf;
  /** Asks the session, in whichever process runs it. */
  isHostOfSession: (code: string, seatKey: string) => Promise<boolean>;
}

/** These routes limit their bodies themselves, so they go before the limit on all others. */
export function pictureRoutes({ pictures, addressOf, isHostOfSession }: PictureParts): Router {
  const router = Router();
  const checks = new TokenChecks(addressOf);

  const requireHost: RequestHandler = async (request, _response, next) => {
    const token = bearerOf(request);
    if (token === undefined) throw missingBearer("the host's seat token");
    const code = normalizeCode(String(request.params.code));
    const isHost = () => fromDatabase(isHostOfSession(code, seatKeyOf(token)));
    if (isCode(code) && (await checks.run(request, isHost))) next();
    else throw new HttpError("FORBIDDEN", "Only the host of an open session may upload a picture to it");
  };

  router.post(
    "/api/sessions/:code/pictures",
    limitBodyTo(PICTURE_LIMITS.bytes),
    perMinute(MAX_UPLOADS_A_MINUTE, "uploads", addressOf),
    requireHost,
    express.raw({ type: () => true, limit: PICTURE_LIMITS.bytes, inflate: false }),
    async (request, response) => {
      const code = normalizeCode(String(request.params.code));
      const added = await fromDatabase(pictures.add(code, checkedPicture(request.body)));
      if ("full" in added) throw new HttpError("TOO_MANY_PICTURES", WHEN_FULL[added.full]);
      response.status(201).json({ picture: `pictures/${added.id}` });
    },
  );

  router.get("/pictures/:id", limitBody, async (request, response) => {
    const id = UPLOADED_PICTURE.exec(request.path.slice(1))?.[1];
    const picture = id && (await fromDatabase(pictures.find(id)));
    if (!picture) throw new HttpError("NOT_FOUND", "There is no such picture");
    response.set(PICTURE_HEADERS).type(picture.type).send(picture.data);
  });

  return router;
}

function checkedPicture(body: unknown): Picture {
  const data = Buffer.isBuffer(body) ? body : Buffer.alloc(0);
  const format = pictureFormat(data);
  if (!format)
    throw new HttpError("BAD_REQUEST", "The body must be one whole PNG or WebP picture that does not move");
  const { type, width, height } = format;
  if (Math.min(width, height) < 1 || Math.max(width, height) > PICTURE_LIMITS.side) {
    throw new HttpError(
      "BAD_REQUEST",
      `A picture's sides must have 1 to ${PICTURE_LIMITS.side} pixels, not ${width} and ${height}`,
    );
  }
  return { type, data };
}
