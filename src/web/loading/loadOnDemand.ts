import { urlOf } from "../base.ts";
import { recall, remember } from "../storage.ts";

const needs: (() => Promise<unknown>)[] = [];

/** Lets a module name something that must be there before it is used. A load that failed is tried again. */
export function loadBeforeUse(load: () => Promise<unknown>): void {
  let loading: Promise<unknown> | undefined;
  const forget = (error: unknown) => {
    loading = undefined;
    throw error;
  };
  needs.push(() => (loading ??= load().catch(forget)));
}

/**
 * Every `import()` of the page goes through here, which also waits for the module's styles and texts.
 * If the server has been upgraded and the file is gone, the page reloads, and so returns to its seat.
 */
export async function loadOnDemand<Module>(load: () => Promise<Module>): Promise<Module> {
  try {
    const module = await load();
    await Promise.all(needs.map((need) => need()));
    return module;
  } catch (error) {
    // An import fails with a TypeError. A browser remembers that, and only a new page asks for the script again.
    const worthReloading = (status: number) =>
      status === 404 || (status === 200 && error instanceof TypeError);
    if (worthReloading(await statusOfThisPage()) && mayReload()) {
      location.reload();
      await new Promise(() => undefined);
    }
    throw error;
  }
}

/** The page's first script is named after all the others, so it is gone once any of them is. 0 is no answer. */
function statusOfThisPage(): Promise<number> {
  const script = document.querySelector("script[type=module]")?.getAttribute("src") ?? "";
  return fetch(urlOf(script), { method: "HEAD", cache: "no-store" }).then(
    ({ status }) => status,
    () => 0,
  );
}

const RELOADED_KEY = "hippo.reloadedAt";
const BETWEEN_RELOADS_MS = 20_000;

/** A file that is missing from the new page too must not make it reload for ever. */
function mayReload(): boolean {
  const now = Date.now();
  if (now - Number(recall("sessionStorage", RELOADED_KEY)) < BETWEEN_RELOADS_MS) return false;
  remember("sessionStorage", RELOADED_KEY, now);
  return recall("sessionStorage", RELOADED_KEY) === now;
}
