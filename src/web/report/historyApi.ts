import { urlOf } from "../base.ts";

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

/** A browser takes the names "." and ".." for folders, however they are encoded. */
export function childPath(userId: string): string {
  return `/children/${/^\.\.?$/.test(userId) ? "-?name=" : ""}${encodeURIComponent(userId)}`;
}

/** The class key serves as a seat token too. Without either, the browser signs in as the admin. */
export async function askHistory(
  path: string,
  { seatToken, method }: { seatToken?: string; method?: "DELETE" } = {},
) {
  // `fetch` refuses an address with a password, which ours has if the page's own has.
  const url = Object.assign(new URL(urlOf(`api${path}`)), { username: "", password: "" });
  const response = await fetch(url, {
    method,
    headers: seatToken ? { Authorization: `Bearer ${seatToken}` } : {},
  });
  if (!response.ok) throw new HistoryError(PROBLEM_BY_STATUS[response.status] ?? "other");
  return response;
}

export async function readHistory<Answer>(path: string, seatToken?: string): Promise<Answer> {
  return (await (await askHistory(path, { seatToken })).json()) as Answer;
}
