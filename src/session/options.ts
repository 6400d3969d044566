import { ArraySchema } from "@colyseus/schema";
import { requireNoRound } from "./rounds.ts";
import type { Session } from "./Session.ts";

/** `wishes` is a checked payload of `SET_OPTIONS`, whose fields are those of `state.options`. */
export function setOptions(session: Session, wishes: object): void {
  const { state } = session;
  requireNoRound(session, "Options");
  for (const [name, value] of Object.entries<unknown>({ ...wishes })) {
    const present: unknown = Reflect.get(state.options, name);
    if (value === undefined) continue;
    if (present instanceof ArraySchema) replaceItems(present, value as unknown[]);
    else Reflect.set(state.options, name, value);
  }
  if (state.phase === "lobby") state.timer.secondsLeft = session.timeLimit ?? 0;
}

function replaceItems(array: ArraySchema<unknown>, items: unknown[]): void {
  array.clear();
  array.push(...items);
}
