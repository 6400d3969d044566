import { urlOf } from "../base.ts";

/** Has the service worker keep this page, and each script and style that this device loads on demand. */
export async function keepForOffline(): Promise<void> {
  await navigator.serviceWorker.register(urlOf("sw.js"));
  const registration = await navigator.serviceWorker.ready;
  const keep = (urls: string[]) => registration.active?.postMessage(urls);
  keep([location.href]);
  new PerformanceObserver((loaded) => {
    keep(loaded.getEntries().map(({ name }) => name));
  }).observe({ type: "resource", buffered: true });
}
