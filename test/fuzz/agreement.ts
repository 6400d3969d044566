import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { until } from "../support/until.ts";

/** Fields that only some clients have in their view. */
const PRIVATE_FIELDS = ["help", "secrets"];

const byName = ([a], [b]) => (a < b ? -1 : 1);
/** A JSON presenter under this name is shown to JSON clients as a spectator, as the original page expects. */
const roleOf = (userId, role) =>
  userId === "PresenterSpectator" && role === "Presenter" ? "Spectator" : role;

/** What every client sees of a state, as plain data. Maps become sorted entries, since `toJSON` loses `__proto__`. */
export function publicState(value) {
  if (typeof value !== "object" || value === null) return value;
  if ("get" in value) return [...value].map(([key, entry]) => [key, publicState(entry)]).sort(byName);
  if (Symbol.iterator in value) return [...value].map(publicState);
  const fields = Object.keys(value.toJSON()).filter((field) => !PRIVATE_FIELDS.includes(field));
  return Object.fromEntries(fields.map((field) => [field, publicState(value[field])]));
}

/** Users, roles, colours, scores and target, as a Colyseus client has them. */
export function roomView({ state: { players, scores, target } }) {
  return {
    users: [...players].map(([id, { role, color }]) => [id, roleOf(id, role), color || null]).sort(byName),
    colors: [...players.values()].flatMap(({ color }) => color || []).sort(),
    scores: [...scores].sort(byName),
    target: [target.foodId, target.effect],
  };
}

/** The same, as a JSON client that has been there from the start has been told them. */
export function jsonView(client) {
  return {
    users: client.users.map(({ userId, role, color }) => [userId, roleOf(userId, role), color]).sort(byName),
    colors: client.last("COLOR_UPDATE")?.takenColors.toSorted() ?? [],
    scores: Object.entries(client.scores ?? {}).sort(byName),
    target: targetOf(client),
  };
}

/** The end of a round wipes the target. */
function targetOf({ frames }) {
  const latest = frames.findLast(({ type }) => type === "AAC_TARGET_FOOD" || type === "GAME_OVER");
  const { targetFoodId = "", effect } = latest?.payload ?? {};
  return [targetFoodId, effect?.id ?? effect ?? ""];
}

/** Waits until the two views that `look` gives are equal, and shows how they differ if they never are. */
export async function untilAlike(look) {
  try {
    await until(() => isDeepStrictEqual(...look()));
  } catch {
    assert.deepEqual(...look());
  }
}
