const LOCAL_HOSTS = ["localhost", "127.0.0.1", "[::1]"];

export interface OriginRules {
  allowed: readonly string[];
  /** Each `host[:port]` under which we are reached. Behind a proxy its scheme is unknown. */
  ownHosts: readonly string[];
}

/** A client that sends no `Origin` is no browser, and could have sent any. */
export function isOriginAllowed(origin: string | undefined, { allowed, ownHosts }: OriginRules): boolean {
  if (origin === undefined || allowed.includes(origin)) return true;
  const url = URL.parse(origin);
  if (url?.origin !== origin || (url.protocol !== "http:" && url.protocol !== "https:")) return false;
  if (LOCAL_HOSTS.includes(url.hostname)) return true;
  return ownHosts.some((host) => URL.parse(`${url.protocol}//${host}`)?.origin === origin);
}
