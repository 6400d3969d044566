declare const self: ServiceWorkerGlobalScope;
/** Filled in by the build: the shell's files, those that load on demand, and a name that changes when any does. */
declare const SHELL: { cache: string; files: string[]; onDemand: string[] };

const PAGE_PATH = /^\/(join\/[^/]*)?$/;

async function keepShell(): Promise<void> {
  const cache = await caches.open(SHELL.cache);
  await cache.addAll(SHELL.files);
  await self.skipWaiting();
}

async function keepLoaded(urls: string[]): Promise<void> {
  const cache = await caches.open(SHELL.cache);
  for (const { pathname } of urls.map((url) => new URL(url))) {
    if (SHELL.onDemand.includes(pathname) && !(await cache.match(pathname, { ignoreVary: true })))
      await cache.add(pathname);
  }
}

async function dropOlderShells(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith("hippo-") && name !== SHELL.cache);
  await Promise.all(older.map((name) => caches.delete(name)));
}

/** The server comes first, so that a new release shows at once. The kept copy opens while it is away. */
async function fetchOrKept(request: Request, path: string): Promise<Response> {
  const response = await fetch(request).catch(() => Response.error());
  return response.ok ? response : ((await caches.match(path, { ignoreVary: true })) ?? response);
}

self.addEventListener("install", (event) => {
  event.waitUntil(keepShell());
});

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOlderShells());
});

self.addEventListener("message", (event) => {
  event.waitUntil(keepLoaded(event.data as string[]));
});

self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  const path = PAGE_PATH.test(pathname) ? "/" : pathname;
  if (event.request.method === "GET" && [...SHELL.files, ...SHELL.onDemand].includes(path)) {
    event.respondWith(fetchOrKept(event.request, path));
  }
});

export {};
