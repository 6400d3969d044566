import { urlOf } from "./base.ts";
import { isRecord } from "./storage.ts";

/** The texts that one of our routes lists under `field`. */
export async function fetchList(path: string, field: string): Promise<string[]> {
  const body: unknown = await (await fetch(urlOf(path))).json();
  const list: unknown = isRecord(body) && body[field];
  return Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];
}
