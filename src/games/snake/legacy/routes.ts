import express, { type Request, type RequestHandler, type Response } from "express";
import { z } from "zod";
import { bearerToken, type SignedIn } from "../../../accounts/Accounts.ts";
import { accountId, accountName, newPassword } from "../../../accounts/credentials.ts";
import type { DialectParts } from "../../../bridge/Dialect.ts";
import { limitBody } from "../../../http/bodyLimit.ts";
import { HttpError } from "../../../http/errors.ts";
import { parse } from "../../../protocol/parse.ts";
import type { ScoreQuery } from "../../../store/accounts/contract.ts";
import { snakeGame } from "../game.ts";
import { allowOrigin, answerInPlainText, only, readJson } from "./middleware.ts";

const game = snakeGame.name;
const LIST_LENGTH = { standard: 10, max: 100 };

const newUser = z
  .object({ userName: accountName, password: newPassword, passwordConf: z.string() })
  .refine(({ password, passwordConf }) => password === passwordConf, {
    path: ["passwordConf"],
    error: "must be the same as password",
  });
const credentials = z.object({ userName: z.string(), password: z.string() });
const postedScore = z.object({ score: z.int().min(0), userID: z.number() });

const listLength = z
  .string()
  .regex(/^0*[1-9]\d*$/, "must be a whole number from 1 on")
  .transform((digits) => Math.min(Number(digits), LIST_LENGTH.max))
  .optional();
const listQuery = z
  .object({ top: listLength, recent: listLength })
  .refine(({ top, recent }) => !top || !recent, "give top or recent, not both");

/** Retro Snake's accounts and leaderboard. */
export function retroRoutes({ accounts, accountStore, door, toRefusal }: DialectParts): express.Router {
  const tokenOf = (request: Request) => bearerToken(request.headers.authorization);

  const signUp: RequestHandler = async (request, response) => {
    const { userName, password } = parse(newUser, request.body, "body");
    welcome(response, await accounts.signUp(userName, password, door.addressOf(request)));
  };

  const signIn: RequestHandler = async (request, response) => {
    const { userName, password } = parse(credentials, request.body, "body");
    const signedIn = await accounts.signIn(userName, password, door.addressOf(request));
    if (!signedIn) throw new HttpError("UNAUTHORIZED", "The name or the password is wrong");
    welcome(response, signedIn);
  };

  const signOut: RequestHandler = async (request, response) => {
    if (!(await accounts.signOut(tokenOf(request))))
      throw new HttpError("FORBIDDEN", "You are not signed in");
    response.type("text").send("signed out");
  };

  /** The real score was stored when the game ended. The page's own may be from a move earlier. */
  const confirmScore: RequestHandler = async (request, response) => {
    const holder = await accounts.holderOf(tokenOf(request));
    if (holder === undefined) throw new HttpError("UNAUTHORIZED", "You are not signed in");
    const { score, userID } = parse(postedScore, request.body, "body");
    if (userID !== holder) throw new HttpError("UNAUTHORIZED", "userID: must be your own");
    const [last] = await accountStore.scores({ game, accountId: holder, order: "recent", limit: 1 });
    if (!last || score > last.points)
      throw new HttpError("BAD_REQUEST", "score: your last game did not reach it");
    response.type("text").send("score stored");
  };

  const listScores: RequestHandler = async (request, response) => {
    const scores = await accountStore.scores(scoreQueryOf(request));
    response.json(
      scores.map((row) => ({
        score: row.points,
        userID: row.accountId,
        userName: row.name,
        created: row.endedAt,
      })),
    );
  };

  const routes = express.Router().use(allowOrigin(door), limitBody);
  routes.route("/users").post(readJson, signUp).all(only("POST"));
  routes.route("/sessions").post(readJson, signIn).delete(signOut).all(only("POST", "DELETE"));
  routes.route("/scores").get(listScores).post(readJson, confirmScore).all(only("GET", "POST"));
  routes.route("/scores/:id").get(listScores).all(only("GET"));
  routes.use(() => {
    throw new HttpError("NOT_FOUND", "There is no such route");
  });
  return routes.use(answerInPlainText(toRefusal));
}

/** The page reads `id`, and the published API names `userID`. */
function welcome(response: Response, { account: { id, name }, token }: SignedIn): void {
  response.status(201).set("Authorization", `Bearer ${token}`).json({ id, userID: id, userName: name });
}

function scoreQueryOf({ params: { id }, query }: Request): ScoreQuery {
  const { top, recent } = parse(listQuery, query, "query");
  const limit = top ?? recent ?? LIST_LENGTH.standard;
  if (id !== undefined)
    return { game, limit, order: recent ? "recent" : "top", accountId: parse(accountId, id, "id") };
  if (recent) throw new HttpError("BAD_REQUEST", "recent: only one user's scores can be listed by time");
  return { game, limit, order: "top" };
}
