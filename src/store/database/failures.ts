/** SQLSTATE's classes for bad data, a broken constraint and an exceeded limit, and SQLite's equals. */
const BAD_DATA_CODE = /^(22|23|54)\w{3}$|^SQLITE_(CONSTRAINT|TOOBIG|MISMATCH)/;

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

export function messageOf(error: unknown): string {
  // A refused connection to a host with several addresses has a code and no message.
  const message = error instanceof Error ? error.message || codeOf(error) : String(error);
  return message.replace(/\s+/g, " ");
}

/** Whether the fault lies in what was written, so that trying again can never help. */
export function isBadData(error: unknown): boolean {
  const cause = error instanceof Error && "driverError" in error ? error.driverError : error;
  return cause instanceof TypeError || cause instanceof RangeError || BAD_DATA_CODE.test(codeOf(error));
}
