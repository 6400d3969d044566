import { z } from "zod";
import type { SessionSnapshot } from "../../session/snapshot.ts";
import { MAX_CLAIM_LAG_MS } from "./hippos.ts";

// Format 1 knew only the pond, and kept everything side by side. This checks no more than it needs to move
// each field to its place, since the result is checked like any other snapshot.

const anyFields = z.looseObject({});

const formatOne = z.object({
  logLength: z.number(),
  session: z.looseObject({
    phase: z.string(),
    timer: z.looseObject({ elapsedMs: z.number() }),
    seats: z.array(
      z.looseObject({
        userId: z.string(),
        control: z.string(),
        effectEndsAtMs: z.number(),
        player: anyFields,
      }),
    ),
    foods: z.array(z.looseObject({ instanceId: z.string() })),
    queue: z.array(z.string()),
    round: z.looseObject({ pausedClaims: z.array(z.tuple([z.string(), z.string()])) }).nullable(),
  }),
});

export function upgradeFormatOne(stored: unknown): unknown {
  if (!z.object({ format: z.literal(1) }).safeParse(stored).success) return undefined;
  const { logLength, session: old } = formatOne.parse(stored);
  const { phase, mode, options, timer, target, scores, round, queue } = old;
  const session: Partial<Record<keyof SessionSnapshot, unknown>> = {
    ...old,
    state: {
      ...{ phase, mode, options, timer, target, scores },
      players: old.seats.map(({ userId, control, player }) => [
        userId,
        { ...player, bot: control === "bot" },
      ]),
      foods: old.foods.map(({ instanceId, ...food }) => [instanceId, food]),
      round: old.roundInfo,
      hosted: old.hostControl !== null,
    },
    // Who made a pick between rounds, and when, was not stored.
    hidden: { ...old, earlyPicks: round ? [] : queue.map((foodId) => ({ foodId })) },
    seats: old.seats.map((seat) => {
      const maybeGrownUntilMs = seat.player.effect === "grow" ? seat.effectEndsAtMs + MAX_CLAIM_LAG_MS : 0;
      // Nor was it stored when anybody last steered.
      return { ...seat, hidden: { ...seat, maybeGrownUntilMs, steeredUntilMs: timer.elapsedMs } };
    }),
    round: round && {
      ...round,
      resume: phase === "playing",
      hidden: {
        wavesLaunched: round.wavesLaunched,
        pausedClaims: round.pausedClaims.map(([instanceId, userId]) => ({ instanceId, userId })),
        absentHippos: [],
      },
    },
  };
  return { format: 2, game: "hippo", logLength, session };
}
