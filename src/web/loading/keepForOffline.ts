/** Has the service worker keep the shell, and each script and style that this device loads on demand. */
export async function keepForOffline(): Promise<void> {
  await navigator.serviceWorker.register("/sw.js");
  const registration = await navigator.serviceWorker.ready;
  new PerformanceObserver((loaded) => {
    registration.active?.postMessage(loaded.getEntries().map(({ name }) => name));
  }).observe({ type: "resource", buffered: true });
}
