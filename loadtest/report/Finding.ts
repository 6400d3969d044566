import { table } from "./markdown.ts";

/** A figure and the bound that it must keep. One that is only shown has neither `wanted` nor `holds`. */
export interface Finding {
  what: string;
  found: string;
  wanted?: string;
  holds?: boolean;
}

export const FINDING_HEADS = ["Measure", "Found", "Must be", "Holds"];

export function findingCells({ what, found, wanted, holds }: Finding): string[] {
  return wanted === undefined ? [what, found, "", ""] : [what, found, wanted, holds ? "yes" : "NO"];
}

export function allHold(findings: Finding[]): boolean {
  return findings.every(({ wanted, holds }) => wanted === undefined || holds);
}

export function describeFindings(findings: Finding[]): string {
  return table([FINDING_HEADS, ...findings.map(findingCells)]);
}
