import { InvalidArgumentError } from "commander";

/** A parser for a flag's value. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function someOf<Name extends string>(names: readonly Name[]): (text: string) => Name[] {
  return (text) => {
    const wanted = new Set(text.split(","));
    const known = names.filter((name) => wanted.has(name));
    if (known.length === wanted.size) return known;
    throw new InvalidArgumentError(`It must be some of ${names.join(", ")}, with commas between them.`);
  };
}

/** On stderr: stdout holds only the result. */
export function showProgress(line: string): void {
  console.error(line);
}

/** Exits with 0 if the command says that all is well. The exit also ends any server that it has started. */
export async function runAndExit(command: () => Promise<boolean>): Promise<void> {
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));
  const isWell = await command().catch((error: unknown) => {
    console.error(describeError(error));
    return false;
  });
  process.stdout.write("", () => process.exit(isWell ? 0 : 1));
}

/** With its causes. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause: unknown = error instanceof AggregateError ? error.errors[0] : error.cause;
  return [error.message, cause && describeError(cause)].filter(Boolean).join(": ");
}
