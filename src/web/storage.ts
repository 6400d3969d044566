// A browser may refuse storage (a private window, a school's policy). The page then works, and forgets.

export function recall(where: "localStorage" | "sessionStorage", key: string): unknown {
  try {
    return JSON.parse(window[where].getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/** Remembering `undefined` forgets. */
export function remember(where: "localStorage" | "sessionStorage", key: string, value: unknown): void {
  try {
    if (value === undefined) window[where].removeItem(key);
    else window[where].setItem(key, JSON.stringify(value));
  } catch {
    return;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
