import { useEffect, useState } from "preact/hooks";
import { Picture, Sign } from "../../../../web/art/Picture.tsx";
import { PICTURES } from "../../../../web/art/pictures.ts";
import { useMessage } from "../../../../web/session/useMessage.ts";
import type { ServerMessages } from "../../messages.ts";
import { TOWARD_EDGE } from "../../pond.ts";
import { EDGES, type Edge } from "../../vocabulary.ts";
import { Hippo } from "../art/Hippo.tsx";
import { VERB_PICTURES } from "../art/pictures.ts";
import { t } from "../texts.ts";
import type { HippoSession, HippoView } from "../view.ts";
import { turnedTo } from "./turning.ts";

const CHEER_MS = 1400;

/** The side of the screen on which an edge is drawn. */
function sideOf(edge: Edge, ownEdge: Edge): Edge | undefined {
  const [from, to] = [turnedTo(ownEdge, { x: 0, y: 0 }), turnedTo(ownEdge, TOWARD_EDGE[edge])];
  return EDGES.find((side) => TOWARD_EDGE[side].x === to.x - from.x && TOWARD_EDGE[side].y === to.y - from.y);
}

/** A hippo in the pond, with what has just happened to it. */
export function HippoSprite(props: {
  session: HippoSession;
  hippo: HippoView["hippos"][number];
  ownEdge: Edge;
  own: boolean;
  /** Without a penalty a wrong catch costs nothing, and so shows no blame. */
  penalty: boolean;
}) {
  const { session, hippo, ownEdge, own, penalty } = props;
  const [caught, setCaught] = useState<ServerMessages["FOOD_CAUGHT"]>();
  useMessage(session, "FOOD_CAUGHT", (message) => {
    if (message.userId === hippo.name && (message.correct || penalty)) setCaught(message);
  });
  useEffect(() => {
    if (!caught) return undefined;
    const timer = setTimeout(setCaught, CHEER_MS, undefined);
    return () => {
      clearTimeout(timer);
    };
  }, [caught]);

  const good = caught?.correct && caught.points >= 0;
  return (
    <div
      class={`swimmer ${hippo.effect} ${own ? "own" : ""} ${hippo.connected ? "" : "away"}`}
      data-hippo={hippo.name}
      data-side={hippo.edge && sideOf(hippo.edge, ownEdge)}
    >
      <div class="body">
        <Hippo color={hippo.color} mood={caught ? (good ? "happy" : "sad") : "smiling"} />
        {hippo.effect && <Picture src={VERB_PICTURES[hippo.effect]} kind="badge" />}
        {!hippo.connected && <Picture src={PICTURES.asleep} kind="badge" />}
        {caught && (
          <span key={caught.instanceId} class={`cheer ${good ? "good" : "bad"}`}>
            {good ? <Picture src={PICTURES.star} /> : <Sign name="cross" />}
            {caught.points !== 0 &&
              t(caught.points < 0 ? "round.pointsLost" : "round.pointsWon", {
                points: Math.abs(caught.points),
              })}
          </span>
        )}
      </div>
    </div>
  );
}
