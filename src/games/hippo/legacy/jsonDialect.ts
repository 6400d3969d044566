import type { DialectFactory } from "../../../bridge/Dialect.ts";
import { Refusal } from "../../../protocol/errors.ts";
import type { LiveSession, LiveSessionOf } from "../../../room/LiveSession.ts";
import { hippoGame } from "../game.ts";
import type { HippoGame } from "../types.ts";
import { Connection } from "./Connection.ts";
import { LocalMembership } from "./LocalMembership.ts";
import type { Member } from "./Membership.ts";
import { SessionBroadcast } from "./SessionBroadcast.ts";

/** The `{type, payload}` JSON of the original Hungry Hippos page and of its published API. */
export const jsonDialect: DialectFactory = ({ settings, toRefusal }) => {
  const control = settings.legacyMode === "trusted" ? "trusted" : "reported";
  // A session gets its broadcast with its first JSON client, and until then costs the bridge nothing.
  const broadcasts = new WeakMap<object, SessionBroadcast>();

  function enter(member: Member, anyLive: LiveSession): LocalMembership {
    const { name } = anyLive.session.game;
    if (name !== hippoGame.name) {
      throw new Refusal(
        "FORBIDDEN",
        `This session plays ${name}, and a JSON client can play only ${hippoGame.name}`,
      );
    }
    const live = anyLive as unknown as LiveSessionOf<HippoGame>;
    const broadcast = broadcasts.get(live) ?? new SessionBroadcast(live);
    broadcasts.set(live, broadcast);
    return new LocalMembership(member, live, broadcast, control);
  }

  return {
    path: "/",
    accept: (visitor) => new Connection(visitor.socket, { ...visitor, toRefusal, enter }),
  };
};
