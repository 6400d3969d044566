export const ACTIVITY_SOURCES = ["lichess", "chesscom", "anilist"] as const;
export type ActivitySource = (typeof ACTIVITY_SOURCES)[number];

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
  /** "on" serves Retro Snake's protocol and accounts, under `/retro`. */
  retroSnake: "on" | "off";
  /** Rounds older than this many days are deleted. Unset, none is. */
  keepDays?: number;
  /** The outside sites that the guessing game's page may ask about a public name. */
  activitySources: ActivitySource[];
  /** "on" refuses new sessions while the games' thread has no time for them. */
  refuseWhenBusy: "on" | "off";
  maxRooms: number;
  maxSocketsPerAddress: number;
  maxSessionsPerMinute: number;
  maxWrongCodesPerMinute: number;
  logLevel: "silent" | "error" | "warn" | "info" | "debug";
}
