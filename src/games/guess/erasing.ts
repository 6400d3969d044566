import { ERASED_NAME } from "../../protocol/history.ts";
import { countAnswers } from "./secrets.ts";
import type { GuessSession } from "./types.ts";

/** The card on the table is played out, with a blank where the child's name was. */
export function eraseFromTable(session: GuessSession, userId: string): void {
  const { state, round } = session;
  const blanked = (name: string) => (name === userId ? ERASED_NAME : name);
  for (const map of [state.votes, state.answers, state.calls]) map.delete(userId);
  for (const [voter, target] of state.votes) state.votes.set(voter, blanked(target));
  for (const secret of state.secrets.values()) if (secret.vote === userId) secret.vote = "";
  if (state.owners.includes(userId)) state.owners[state.owners.indexOf(userId)] = ERASED_NAME;
  state.impostor = blanked(state.impostor);
  countAnswers(session);

  if (!round) return;
  const { deal, drawnFrom } = round.hidden;
  round.hidden.drawnFrom = drawnFrom.map(blanked);
  round.hidden.deal = deal && { ...deal, owners: deal.owners.map(blanked), impostor: blanked(deal.impostor) };
}
