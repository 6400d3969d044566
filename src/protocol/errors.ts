export const ERROR_CODES = [
  "SESSION_NOT_FOUND",
  "INVALID_MESSAGE",
  "FORBIDDEN",
  "ROLE_FULL",
  "SESSION_FULL",
  "NAME_TAKEN",
  "CATCH_REJECTED",
  "RATE_LIMITED",
  "SERVER_FULL",
  "SERVER_UNAVAILABLE",
  "SERVER_ERROR",
] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

export interface ErrorPayload {
  code: ErrorCode;
  message: string;
  sessionId?: string;
}

/** A request that cannot be had. Whoever throws one has changed nothing. */
export class Refusal extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly sessionId?: string,
  ) {
    super(message);
  }

  static sessionNotFound(sessionId: string): Refusal {
    return new Refusal("SESSION_NOT_FOUND", `Session ${sessionId} does not exist`, sessionId);
  }

  get payload(): ErrorPayload {
    const { code, message, sessionId } = this;
    return sessionId === undefined ? { code, message } : { code, message, sessionId };
  }

  /** For a Colyseus join, whose rejection carries only a text. */
  get text(): string {
    return `${this.code}: ${this.message}`;
  }
}
