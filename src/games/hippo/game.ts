import type { Game } from "../../session/Game.ts";
import { announcementOf } from "./announcements.ts";
import { botCommand } from "./bots.ts";
import { detectCatches } from "./catches.ts";
import { awaitsLastClaim, settlePausedClaims } from "./claims.ts";
import { leavePond, enterPond, lineUpHippos } from "./edges.ts";
import { removeLostFoods } from "./foods.ts";
import { upgradeFormatOne } from "./formatOne.ts";
import { hiddenInRound, hiddenInSeat, hiddenInSession } from "./hidden.ts";
import { moveHippo, placeHippo, snapToMidEdge } from "./hippos.ts";
import { logLinesOf } from "./logLines.ts";
import { hippoMessages } from "./messages.ts";
import { carryPicksIntoRound, forgetPicks } from "./picks.ts";
import { checkWords, HippoState } from "./state.ts";
import type { Hippo } from "./types.ts";
import { wearOffEffect } from "./verbs.ts";
import { HIPPO_ROLES } from "./vocabulary.ts";
import { isWaveDue, launchWave } from "./waves.ts";
import { emptyMap } from "../../session/stateTree.ts";
import { isTimeUp } from "../../session/step.ts";

/** How the pond fits into a session. `HippoRoom` adds the table of its messages. */
export const hippoGame: Omit<Game<Hippo>, "rules"> = {
  name: "hippo",
  State: HippoState,
  roles: HIPPO_ROLES,
  messages: hippoMessages,
  hiddenInSession,
  hiddenInSeat,
  hiddenInRound,

  step(session, round) {
    for (const seat of session.seats) {
      moveHippo(seat);
      wearOffEffect(session, round, seat);
    }
    detectCatches(session, round);
    removeLostFoods(session, round);
    if (isWaveDue(session, round) && !isTimeUp(session)) launchWave(session, round);
  },
  botCommand,
  delaysEnd: awaitsLastClaim,

  onSit: enterPond,
  onStand: leavePond,
  onTakeOver(session, seat) {
    if (seat.isLegacy) snapToMidEdge(session, seat);
  },
  onForget({ hidden, round }, userId) {
    hidden.verbSpentBy = hidden.verbSpentBy.filter((name) => name !== userId);
    if (round)
      round.hidden.absentHippos = round.hidden.absentHippos.filter((hippo) => hippo.userId !== userId);
  },
  onStart(session) {
    carryPicksIntoRound(session);
    lineUpHippos(session);
  },
  onResume: settlePausedClaims,
  onEnd(session) {
    emptyMap(session.state.foods);
    forgetPicks(session);
    for (const seat of session.seatsIn("Hippo Player")) {
      seat.player.effect = "";
      placeHippo(seat);
    }
  },
  onReset: ({ state }) => state.round.assign({ picks: 0, picksCaught: 0 }),
  onRestore: ({ state }) => checkWords(state),

  announcementOf,
  logLinesOf,
  setupOf: ({ mode, options: { roundSeconds, pace, foods } }) => ({
    mode,
    options: { roundSeconds, pace, foods: foods.toArray() },
  }),
  upgradeSnapshot: upgradeFormatOne,
};
