import { urlOf } from "./base.ts";
import { isRecord } from "./storage.ts";

/** The public sources that the admin lets this page ask, by their names in ACTIVITY_SOURCES. */
export async function activitySources(): Promise<string[]> {
  const body: unknown = await (await fetch(urlOf("api/page"))).json();
  const sources: unknown[] =
    isRecord(body) && Array.isArray(body.activitySources) ? body.activitySources : [];
  return sources.filter((source) => typeof source === "string");
}
