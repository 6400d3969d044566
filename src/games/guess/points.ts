export const POINTS = { rightVote: 100, undetected: 200, rightCall: 50 } as const;

/** What a reveal shows. In classic mode the impostor is "". */
interface Revealed {
  owners: readonly string[];
  impostor: string;
  /** Each voter, with the name they voted for. */
  votes: readonly (readonly [string, string])[];
}

interface Verdict {
  /** Those whom the class was looking for: the owners, or the impostor. */
  sought: readonly string[];
  found: boolean;
  /** By name, of those who get any. */
  points: Map<string, number>;
}

/** The server scores with it, and the page tells the same story from it. */
export function verdictOf({ owners, impostor, votes }: Revealed): Verdict {
  const sought = impostor ? [impostor] : owners;
  const guesses = votes.filter(([voter]) => !sought.includes(voter));
  const rightVoters = guesses.filter(([, target]) => sought.includes(target)).map(([voter]) => voter);
  const found = impostor ? leadsAlone(impostor, votes) : rightVoters.length > 0;
  const undetected = impostor || guesses.length > 0 ? sought : [];
  const points = found
    ? rightVoters.map((name) => [name, POINTS.rightVote] as const)
    : undetected.map((name) => [name, POINTS.undetected] as const);
  return { sought, found, points: new Map<string, number>(points) };
}

function leadsAlone(name: string, votes: Revealed["votes"]): boolean {
  const votesFor = (candidate: string) => votes.filter(([, target]) => target === candidate).length;
  const own = votesFor(name);
  return own > 0 && votes.every(([, target]) => target === name || votesFor(target) < own);
}
