export type Problem = "offline" | "forbidden" | "missing" | "running" | "busy" | "database" | "other";

const PROBLEM_BY_STATUS: Partial<Record<number, Problem>> = {
  401: "forbidden",
  403: "forbidden",
  404: "missing",
  409: "running",
  429: "busy",
  503: "database",
};

class HistoryError extends Error {
  constructor(readonly problem: Problem) {
    super(problem);
  }
}

export function problemOf(error: unknown): Problem {
  return error instanceof HistoryError ? error.problem : "offline";
}

export function roundPath(roundId: string): string {
  return `/rounds/${encodeURIComponent(roundId)}`;
}

/** Without a seat token the browser signs in as the admin. */
export async function askHistory(
  path: string,
  { seatToken, method }: { seatToken?: string; method?: "DELETE" } = {},
) {
  // A relative address fails on a page whose own address holds the password.
  const response = await fetch(`${location.origin}/api${path}`, {
    method,
    headers: seatToken ? { Authorization: `Bearer ${seatToken}` } : {},
  });
  if (!response.ok) throw new HistoryError(PROBLEM_BY_STATUS[response.status] ?? "other");
  return response;
}

export async function readHistory<Answer>(path: string, seatToken?: string): Promise<Answer> {
  return (await (await askHistory(path, { seatToken })).json()) as Answer;
}
