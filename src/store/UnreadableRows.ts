import type { Logger } from "pino";
import { ZodError } from "zod";
import { messageOf } from "./database/failures.ts";

const MAX_REASON_LENGTH = 200;

/** Reads the JSON in stored rows, and logs each session or round that has some that cannot be read, once. */
export class UnreadableRows {
  private readonly reported = new Set<string>();

  constructor(private readonly log: Logger) {}

  /** `read` is given the parsed JSON, and throws if it does not understand it. */
  parse<Value>(
    json: string,
    read: (stored: unknown) => Value,
    row: { sessionId: string } | { roundId: string; part: string },
  ): { value: Value; reason?: undefined } | { value?: undefined; reason: string } {
    try {
      return { value: read(JSON.parse(json)) };
    } catch (error) {
      const reason = reasonOf(error).slice(0, MAX_REASON_LENGTH);
      const key = JSON.stringify(row);
      if (!this.reported.has(key))
        this.log.error({ ...row, reason }, "Stored data cannot be read, and is kept as it is");
      this.reported.add(key);
      return { reason };
    }
  }
}

function reasonOf(error: unknown): string {
  // The message of a SyntaxError quotes the text, which holds names.
  if (error instanceof SyntaxError) return "it is not JSON";
  const [issue] = error instanceof ZodError ? error.issues : [];
  return issue ? [issue.path.join("."), issue.message].filter(Boolean).join(": ") : messageOf(error);
}
