export interface Settings {
  /** 0 takes any free port. */
  port: number;
  /** Unset, the server listens on all interfaces. */
  host?: string;
  dataDir: string;
  databaseUrl?: string;
  redisUrl?: string;
  /** `host[:port][/path]`, where Colyseus clients reach this very process. */
  publicAddress?: string;
  /** A `ws://` or `wss://` URL, where the other processes reach this one. Unset, `ws://` and `publicAddress`. */
  peerUrl?: string;
  /** Exact origins, as browsers send them. */
  allowedOrigins: string[];
  /** Addresses and CIDR ranges whose `X-Forwarded-For` is believed. */
  trustedProxies: string[];
  roundSeconds: number;
  legacyMode: "verified" | "trusted";
  /** Unset, one is made at first start and kept in `dataDir`. */
  adminPassword?: string;
  maxRooms: number;
  maxSocketsPerAddress: number;
  maxSessionsPerMinute: number;
  maxWrongCodesPerMinute: number;
  logLevel: "silent" | "error" | "warn" | "info" | "debug";
}
