import { ROUND_SECONDS } from "../protocol/bounds.ts";
import * as formats from "./formats.ts";
import { ACTIVITY_SOURCES, type Settings } from "./Settings.ts";

export interface Definition<Value = unknown> {
  /** Its name in the environment and in arena.env. */
  name: string;
  format: formats.Format<Value>;
  /** No message may show its value. */
  secret?: true;
  /** A misspelling of it in arena.env only warns, since release 1.0.0 started with such a name in the file. */
  addedLater?: true;
}

const limit = formats.wholeNumber(1, 1_000_000_000);

export const DEFINITIONS: { [Key in keyof Required<Settings>]: Definition<Settings[Key]> } = {
  port: { name: "PORT", format: formats.wholeNumber(0, 65535) },
  host: { name: "HOST", format: formats.host },
  dataDir: { name: "DATA_DIR", format: formats.plainText },
  databaseUrl: { name: "DATABASE_URL", format: formats.urlOf("postgres", "postgresql"), secret: true },
  redisUrl: { name: "REDIS_URL", format: formats.urlOf("redis", "rediss"), secret: true },
  publicAddress: { name: "PUBLIC_ADDRESS", format: formats.hostAndPath },
  peerUrl: { name: "PEER_URL", format: formats.urlOf("ws", "wss") },
  allowedOrigins: { name: "ALLOWED_ORIGINS", format: formats.origins },
  trustedProxies: { name: "TRUSTED_PROXIES", format: formats.addressRanges },
  roundSeconds: { name: "ROUND_SECONDS", format: formats.wholeNumber(ROUND_SECONDS.min, ROUND_SECONDS.max) },
  legacyMode: { name: "LEGACY_MODE", format: formats.oneOf(["verified", "trusted"]) },
  adminPassword: { name: "ADMIN_PASSWORD", format: formats.password, secret: true },
  retroSnake: { name: "RETRO_SNAKE", format: formats.oneOf(["on", "off"]), addedLater: true },
  keepDays: { name: "KEEP_DAYS", format: formats.wholeNumber(1, 36_500), addedLater: true },
  activitySources: { name: "ACTIVITY_SOURCES", format: formats.someOf(ACTIVITY_SOURCES), addedLater: true },
  refuseWhenBusy: { name: "REFUSE_WHEN_BUSY", format: formats.oneOf(["on", "off"]), addedLater: true },
  maxRooms: { name: "MAX_ROOMS", format: limit },
  maxSocketsPerAddress: { name: "MAX_SOCKETS_PER_ADDRESS", format: limit },
  maxSessionsPerMinute: { name: "MAX_SESSIONS_PER_MINUTE", format: limit },
  maxWrongCodesPerMinute: { name: "MAX_WRONG_CODES_PER_MINUTE", format: limit },
  logLevel: { name: "LOG_LEVEL", format: formats.oneOf(["silent", "error", "warn", "info", "debug"]) },
};
