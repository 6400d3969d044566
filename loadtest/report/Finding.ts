import { table } from "./markdown.ts";

/** A figure and the bound that it must keep. */
export interface Finding {
  what: string;
  found: string;
  wanted: string;
  holds: boolean;
}

export const FINDING_HEADS = ["Measure", "Found", "Must be", "Holds"];

export function findingCells({ what, found, wanted, holds }: Finding): string[] {
  return [what, found, wanted, holds ? "yes" : "NO"];
}

export function describeFindings(findings: Finding[]): string {
  return table([FINDING_HEADS, ...findings.map(findingCells)]);
}
