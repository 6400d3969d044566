import { ROUND_SECONDS } from "../protocol/bounds.ts";
import type { Settings } from "./Settings.ts";

export const DEFAULT_SETTINGS: Readonly<Settings> = {
  port: 4000,
  dataDir: "./data",
  allowedOrigins: [],
  trustedProxies: [],
  roundSeconds: ROUND_SECONDS.standard,
  legacyMode: "verified",
  retroSnake: "off",
  activitySources: [],
  refuseWhenBusy: "on",
  maxRooms: 500,
  maxSocketsPerAddress: 600,
  maxSessionsPerMinute: 100,
  maxWrongCodesPerMinute: 100,
  logLevel: "info",
};
