import { table } from "./markdown.ts";

/** A figure and the bound that it must keep. */
export interface Finding {
  what: string;
  found: string;
  wanted: string;
  holds: boolean;
}

export function describeFindings(findings: Finding[]): string {
  const rows = findings.map(({ what, found, wanted, holds }) => [what, found, wanted, holds ? "yes" : "NO"]);
  return table([["Measure", "Found", "Must be", "Holds"], ...rows]);
}
