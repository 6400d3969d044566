import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkSettings } from "../../src/settings/checkSettings.ts";
import { DEFAULT_SETTINGS } from "../../src/settings/defaults.ts";
import { DEFINITIONS } from "../../src/settings/definitions.ts";
import { loadSettings } from "../../src/settings/loadSettings.ts";
import type { Settings } from "../../src/settings/Settings.ts";
import { StartError } from "../../src/StartError.ts";
import { scratchFolder } from "../support/server.ts";

const ACCEPTED: [keyof Settings, string, unknown][] = [
  ["port", "0", 0],
  ["port", " 65535 ", 65535],
  ["host", "[::1]", "::1"],
  ["host", "Pond.local", "pond.local"],
  ["roundSeconds", "1", 1],
  ["roundSeconds", "900", 900],
  [
    "databaseUrl",
    "postgresql://u:p%23@db/hippo?sslmode=require",
    "postgresql://u:p%23@db/hippo?sslmode=require",
  ],
  ["databaseUrl", "postgres://u@/hippo?host=/run/postgresql", "postgres://u@/hippo?host=/run/postgresql"],
  ["redisUrl", "REDISS://:Pass@cache:6380", "rediss://:Pass@cache:6380"],
  ["redisUrl", "redis://:100%@cache", "redis://:100%25@cache"],
  ["redisUrl", "redis://:100%25@cache", "redis://:100%25@cache"],
  ["databaseUrl", "postgres://u:50%be%41%23@db/hippo", "postgres://u:50%25be%2541%23@db/hippo"],
  ["publicAddress", "hippos.example.org:8443/one/", "hippos.example.org:8443/one"],
  [
    "allowedOrigins",
    "https://école.example/ http://[::1]:80",
    ["https://xn--cole-9oa.example", "http://[::1]"],
  ],
  ["trustedProxies", "10.0.0.0/8, ::1,", ["10.0.0.0/8", "::1"]],
  ["logLevel", "DEBUG", "debug"],
  ["retroSnake", "On", "on"],
  ["refuseWhenBusy", "OFF", "off"],
  ["keepDays", "30", 30],
  ["activitySources", "Lichess, anilist", ["lichess", "anilist"]],
];

const REFUSED = {
  PORT: ["65536", "-1", "4,000", "0x50", "1e3", "80\n81"],
  HOST: ["localhost:4000", "http://localhost"],
  ROUND_SECONDS: ["0", "901", "1.5"],
  DATABASE_URL: ["mysql://u:s3cret@db/hippo", "postgres://u:s3cret#1@db/hippo", "s3cret"],
  REDIS_URL: [":s3cret@cache:6379"],
  PUBLIC_ADDRESS: ["wss://hippos.example.org", "/one", "hippos.example.org:port"],
  PEER_URL: ["http://u:s3cret@one:4000", "one:4000"],
  ALLOWED_ORIGINS: [
    "*",
    "https://*.example.org",
    "example.org",
    "https://example.org/play",
    "null",
    "http://a:b",
  ],
  TRUSTED_PROXIES: ["true", "10.0.0.0/33", "0.0.0.0/0"],
  LEGACY_MODE: ["trust"],
  ADMIN_PASSWORD: ["s3cret\u0007"],
  MAX_ROOMS: ["0"],
  RETRO_SNAKE: ["maybe"],
  REFUSE_WHEN_BUSY: ["75"],
  KEEP_DAYS: ["0", "1 year"],
  ACTIVITY_SOURCES: ["lichess,spotify"],
};

describe("settings", () => {
  const load = (env: Record<string, string>) => loadSettings({ folder: scratchFolder(), env });

  it("are the defaults where nothing is set", () => assert.deepEqual(load({}), DEFAULT_SETTINGS));

  it("come from flags, then the environment, then arena.env, and an empty value is unset", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "arena.env"), "PORT=3\nROUND_SECONDS=3\nMAX_ROOMS=3\nDATA_DIR=");
    const settings = loadSettings({
      flags: { port: "1", roundSeconds: "" },
      env: { PORT: "2", ROUND_SECONDS: "2", MAX_ROOMS: " " },
      folder,
    });
    assert.deepEqual(settings, { ...DEFAULT_SETTINGS, port: 1, roundSeconds: 2, maxRooms: 3 });
  });

  it("take each value in the forms that people write", () => {
    for (const [key, text, meant] of ACCEPTED)
      assert.deepEqual(load({ [DEFINITIONS[key].name]: text })[key], meant);
  });

  for (const [name, texts] of Object.entries(REFUSED)) {
    it(`refuse a bad ${name} in one line that names it and shows no secret`, () => {
      const line = new RegExp(`^The environment: ${name} must be (?!.*s3cret).*$`);
      for (const text of texts) {
        assert.throws(
          () => load({ [name]: text }),
          (error) => error instanceof StartError && line.test(error.message),
          text,
        );
      }
    });
  }

  it("from code are held to the same rules", () => {
    const checking = (given: Partial<Settings>) => () => checkSettings({ ...DEFAULT_SETTINGS, ...given });
    assert.throws(checking({ roundSeconds: NaN }), /ROUND_SECONDS must be a whole number/);
    assert.throws(checking({ adminPassword: "" }), /ADMIN_PASSWORD must be/);
    assert.throws(checking({ allowedOrigins: ["https://a.example/"] }), /as browsers send it/);
  });

  it("from code get the type of their setting, or are refused by name", () => {
    const given = {
      roundSeconds: "60",
      logLevel: "WARN",
      trustedProxies: "10.0.0.1",
      maxRooms: null,
      adminPassword: " a ",
    };
    const read = { roundSeconds: 60, logLevel: "warn", trustedProxies: ["10.0.0.1"], adminPassword: " a " };
    assert.deepEqual(checkSettings(given), { ...DEFAULT_SETTINGS, ...read });
    for (const [key, { name }] of Object.entries(DEFINITIONS)) {
      for (const wrong of [true, {}, [{}], () => 1, Symbol()]) {
        assert.throws(() => checkSettings({ [key]: wrong }), new RegExp(`: ${name} must be`));
      }
    }
    assert.throws(() => checkSettings({ roundSeconds: [60] }), /ROUND_SECONDS must be/);
    assert.throws(() => checkSettings({ roundSeconds: "a minute" }), /ROUND_SECONDS must be/);
  });

  it("refuse Redis without PostgreSQL or without a public address", () => {
    const all = {
      ...DEFAULT_SETTINGS,
      redisUrl: "redis://a",
      databaseUrl: "postgres://b",
      publicAddress: "c",
    };
    checkSettings(all);
    assert.throws(() => checkSettings({ ...all, databaseUrl: undefined }), /REDIS_URL needs DATABASE_URL/);
    assert.throws(
      () => checkSettings({ ...all, publicAddress: undefined }),
      /REDIS_URL needs PUBLIC_ADDRESS/,
    );
  });

  it("each stand in the manual, with their defaults", () => {
    const manual = readFileSync(new URL("../../docs/running.md", import.meta.url), "utf8");
    for (const [key, { name }] of Object.entries(DEFINITIONS)) {
      const standard = String(DEFAULT_SETTINGS[key as keyof Settings] ?? "");
      assert.match(manual, new RegExp(`^\\| \`${name}\` +\\| ${standard && `\`${standard}\``}`, "m"));
    }
  });
});
