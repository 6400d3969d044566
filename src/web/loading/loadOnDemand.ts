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

/** Every `import()` of the page goes through here, which also waits for the module's styles and texts. */
export async function loadOnDemand<Module>(load: () => Promise<Module>): Promise<Module> {
  const module = await load();
  await Promise.all(needs.map((need) => need()));
  return module;
}

const RELOAD_AFTER_MS = 3000;

/** Starts a page once its own styles and texts are there. Without them it has no words, so it tries again. */
export function startPage(start: (root: Element) => void): void {
  loadOnDemand(() => Promise.resolve(document.getElementById("app") ?? document.body)).then(start, () =>
    setTimeout(() => location.reload(), RELOAD_AFTER_MS),
  );
}
