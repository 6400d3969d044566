import type { HippoSession } from "./types.ts";

/** The session no longer keeps a score under this name. */
export function forgetHippo({ hidden, round }: HippoSession, userId: string): void {
  for (const target of [hidden, ...(round?.hidden.formerTargets ?? [])]) {
    target.verbSpentBy = target.verbSpentBy.filter((name) => name !== userId);
  }
  if (round) round.hidden.absentHippos = round.hidden.absentHippos.filter((hippo) => hippo.userId !== userId);
}

/** A food's id has the name of the hippo that it was aimed at, so such foods go too. */
export function eraseChild({ state, hidden, round }: HippoSession, userId: string): void {
  const wasTheirs = (instanceId: string) => instanceId.replace(/^food-\d+-/, "") === userId;
  for (const pick of hidden.earlyPicks) if (pick.userId === userId) delete pick.userId;
  for (const instanceId of [...state.foods.keys()].filter(wasTheirs)) state.foods.delete(instanceId);
  if (!round) return;
  round.hidden.pausedClaims = round.hidden.pausedClaims.filter(
    (claim) => claim.userId !== userId && !wasTheirs(claim.instanceId),
  );
}
