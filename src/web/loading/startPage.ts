import { loadOnDemand } from "./loadOnDemand.ts";
import { keepLiveWhenTranslated } from "./translators.ts";

const RELOAD_AFTER_MS = 3000;

/** Starts a page once its own styles and texts are there. Without them it has no words, so it tries again. */
export function startPage(start: (root: Element) => void): void {
  if ("browserIsTooOld" in window) return;
  const root = document.getElementById("app") ?? document.body;
  keepLiveWhenTranslated(root);
  const ready = CSS.supports("container-type: size")
    ? () => Promise.resolve()
    : () =>
        import("../oldBrowsers/containerUnits.ts").then(({ supplyContainerUnits }) => supplyContainerUnits());
  loadOnDemand(ready).then(
    () => start(root),
    () => setTimeout(() => location.reload(), RELOAD_AFTER_MS),
  );
}
