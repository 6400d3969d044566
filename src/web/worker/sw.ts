declare const self: ServiceWorkerGlobalScope;
/**
 * Filled in by the build: each app's path with the files that it opens with, all of the build's files,
 * and a name that changes when any file does. Paths are below the worker's scope.
 */
declare const SITE: { cache: string; apps: Record<string, string[]>; assets: string[] };

const BASE = new URL(self.registration.scope);
/** Two servers may share a host, under two prefixes. */
const CACHE = `${SITE.cache} ${BASE.pathname}`;
const LINK_TO_HOME = /^(join|class)\/[^/]*$/;
const ASSET_BELOW_LINK = /^(?:join|class)\/(assets\/.+)$/;

function pathOf(url: string): string | undefined {
  const { origin, pathname } = new URL(url);
  if (origin !== BASE.origin || !pathname.startsWith(BASE.pathname)) return undefined;
  const path = pathname.slice(BASE.pathname.length);
  return LINK_TO_HOME.test(path) ? "" : path;
}

const isOurs = (path?: string): path is string =>
  path !== undefined &&
  (Object.hasOwn(SITE.apps, path) || SITE.assets.includes(path) || path.startsWith("emoji/"));

/** Keeps an app with all that it opens with, and any other of our files by itself. */
async function keep(paths: (string | undefined)[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const wanted = paths.filter(isOurs).flatMap((path) => [path, ...(SITE.apps[path] ?? [])]);
  const keepOne = async (path: string) => {
    const url = new URL(path, BASE);
    if (!(await cache.match(url, { ignoreVary: true }))) await cache.add(url);
  };
  await Promise.all([...new Set(wanted)].map(keepOne));
}

/** Keeps the apps that are open, and those that the last release kept, whose files are about to go. */
async function install(): Promise<void> {
  const open = await self.clients.matchAll({ includeUncontrolled: true });
  const wasKept = async (app: string) =>
    (await caches.match(new URL(app, BASE), { ignoreVary: true })) && app;
  const kept = await Promise.all(Object.keys(SITE.apps).map(wasKept));
  await keep([...open.map(({ url }) => pathOf(url)), ...kept]);
  await self.skipWaiting();
}

async function dropOlderCaches(): Promise<void> {
  const isOlder = (name: string) =>
    name !== CACHE && name.startsWith("hippo-") && (name.split(" ")[1] ?? "/") === BASE.pathname;
  await Promise.all((await caches.keys()).filter(isOlder).map((name) => caches.delete(name)));
}

/** Whether the last page came from the cache. Only then is a redirect ours to make, as Firefox logs an error for each. */
let serverIsAway = false;

/** The server comes first, so that a new release shows at once. The kept copy opens while it is away. */
async function fetchOrKept(request: Request, path: string): Promise<Response> {
  const response = await fetch(request).catch(() => Response.error());
  if (request.mode === "navigate") serverIsAway = !response.ok;
  return response.ok
    ? response
    : ((await caches.match(new URL(path, BASE), { ignoreVary: true })) ?? response);
}

self.addEventListener("install", (event) => {
  event.waitUntil(install());
});

self.addEventListener("activate", (event) => {
  event.waitUntil(dropOlderCaches());
});

self.addEventListener("message", (event) => {
  event.waitUntil(keep((event.data as string[]).map(pathOf)));
});

self.addEventListener("fetch", (event) => {
  if (event.request.method !== "GET") return;
  const path = pathOf(event.request.url);
  const asset = path && ASSET_BELOW_LINK.exec(path)?.[1];
  if (asset && serverIsAway) event.respondWith(Response.redirect(new URL(asset, BASE)));
  else if (isOurs(path)) event.respondWith(fetchOrKept(event.request, path));
});

export {};
