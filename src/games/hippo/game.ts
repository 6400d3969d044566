import type { Game } from "../../session/Game.ts";
import { isTimeUp } from "../../session/rounds.ts";
import { emptyMap } from "../../session/stateTree.ts";
import { announcementOf } from "./announcements.ts";
import { botCommand } from "./bots.ts";
import { detectCatches } from "./catches.ts";
import { checkPond } from "./checkPond.ts";
import { awaitsLastClaim, settlePausedClaims } from "./claims.ts";
import { leavePond, enterPond, lineUpHippos } from "./edges.ts";
import { removeLostFoods } from "./foods.ts";
import { eraseChild, forgetHippo } from "./forgetting.ts";
import { upgradeFormatOne } from "./formatOne.ts";
import { awaitsLastFrames, followFrames, stopFollowingFrames } from "./frames.ts";
import { hiddenInRound, hiddenInSeat, hiddenInSession } from "./hidden.ts";
import { moveHippo, placeHippo, snapToMidEdge } from "./hippos.ts";
import { noticeIdleness } from "./idleness.ts";
import { logLinesOf } from "./logLines.ts";
import { hippoMessages } from "./messages.ts";
import { awaitsFirstPick, carryPicksIntoRound, forgetPicks } from "./picks.ts";
import { commandForSentence } from "./sentences.ts";
import { HippoState } from "./state.ts";
import type { HippoGame } from "./types.ts";
import { wearOffEffect } from "./verbs.ts";
import { HIPPO_ROLES } from "./vocabulary.ts";
import { isWaveDue, launchWave } from "./waves.ts";
import { playWithWords } from "./words.ts";

/** How the pond fits into a session. `HippoRoom` adds the table of its messages. */
export const hippoGame: Omit<Game<HippoGame>, "rules"> = {
  name: "hippo",
  State: HippoState,
  roles: HIPPO_ROLES,
  messages: hippoMessages,
  hiddenInSession,
  hiddenInSeat,
  hiddenInRound,

  step(session, round) {
    for (const seat of session.seats) {
      moveHippo(round, seat);
      followFrames(session, round, seat);
      wearOffEffect(session, round, seat);
      noticeIdleness(session, round, seat);
    }
    detectCatches(session, round);
    removeLostFoods(session, round);
    if (isWaveDue(session, round) && !isTimeUp(session)) launchWave(session, round);
  },
  botCommand,
  commandForSentence,
  holdsClock: awaitsFirstPick,
  delaysEnd: (session, round) => awaitsLastFrames(session, round) || awaitsLastClaim(session, round),

  onSit: enterPond,
  onStand: leavePond,
  onTakeOver(session, seat) {
    stopFollowingFrames(session, seat);
    if (seat.isLegacy) snapToMidEdge(session, seat);
  },
  onForget: forgetHippo,
  onErase: eraseChild,
  onStart(session) {
    carryPicksIntoRound(session);
    lineUpHippos(session);
  },
  onResume: settlePausedClaims,
  beforeEarlyEnd: settlePausedClaims,
  onEnd(session) {
    emptyMap(session.state.foods);
    forgetPicks(session);
    for (const seat of session.seatsIn("Hippo Player")) {
      seat.player.effect = "";
      placeHippo(seat);
    }
  },
  onReset: ({ state }) => state.round.assign({ picks: 0, picksCaught: 0 }),
  onWords: playWithWords,
  onRestore: checkPond,

  announcementOf,
  logLinesOf,
  setupOf: ({
    mode,
    options: { roundSeconds, pace, foods, countdown, lastingTarget, pickerLeads, coreWords },
  }) => {
    const turnedOn = Object.entries({ countdown, lastingTarget, pickerLeads, coreWords }).filter(
      ([, on]) => on,
    );
    return { mode, options: { roundSeconds, pace, foods: foods.toArray(), ...Object.fromEntries(turnedOn) } };
  },
  upgradeSnapshot: upgradeFormatOne,
};
