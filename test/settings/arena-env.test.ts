import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_SETTINGS } from "../../src/settings/defaults.ts";
import { DEFINITIONS } from "../../src/settings/definitions.ts";
import { loadSettings } from "../../src/settings/loadSettings.ts";
import { StartError } from "../../src/StartError.ts";
import { scratchFolder } from "../support/server.ts";

const CLEAN = `PORT=4100
LEGACY_MODE=trusted
ALLOWED_ORIGINS=https://a.example.org,http://b.example.org:8080
ADMIN_PASSWORD=Zoë#1 = fun
`;
const MEANT = {
  ...DEFAULT_SETTINGS,
  port: 4100,
  legacyMode: "trusted",
  allowedOrigins: ["https://a.example.org", "http://b.example.org:8080"],
  adminPassword: "Zoë#1 = fun",
};

const eachLine = (form: string) => CLEAN.replace(/^(\w+)=(.*)$/gm, form);
const utf16 = (text: string) => Buffer.from(text, "utf16le");

const AS_SAVED = {
  "as it should be": CLEAN,
  "with a byte-order mark": `\uFEFF${CLEAN}`,
  "in UTF-16": utf16(`\uFEFF${CLEAN}`),
  "in big-endian UTF-16": utf16(`\uFEFF${CLEAN}`).swap16(),
  "in UTF-16 with no byte-order mark": utf16(CLEAN),
  "with a comment in a Windows code page": Buffer.concat([
    Buffer.from("# café\n", "latin1"),
    Buffer.from(CLEAN),
  ]),
  "with CRLF": CLEAN.replaceAll("\n", "\r\n"),
  "with CR": CLEAN.replaceAll("\n", "\r"),
  "with no last line end": CLEAN.trim(),
  "with double quotes": eachLine('$1="$2"'),
  "with single quotes": eachLine("$1='$2'"),
  "with curly quotes": eachLine("$1=“$2”"),
  "with export": eachLine("export $1=$2"),
  "with spaces and tabs": eachLine("  $1 =\t$2 \u00A0"),
  "with comments": eachLine("# $1=other\n\n$1=$2 # it's so"),
  "with comments after quotes": eachLine('$1="$2" # not "other"'),
  "with a capital in a word": CLEAN.replace("trusted", "Trusted"),
  "with origins copied from the address bar": CLEAN.replace("a.example.org,", "A.example.org:443/, "),
  "with an accent typed as two characters": CLEAN.normalize("NFD"),
  "with every line twice": CLEAN + CLEAN,
  "with empty values": `${CLEAN}HOST=\nDATA_DIR=""\nPORT= # any\n`,
};

const REFUSED: [string, string | Buffer, RegExp][] = [
  ["a misspelt name", "PROT=1", /"PROT" is no setting\. Did you mean PORT\?/],
  ["a name in small letters", "legacy_mode=trusted", /Did you mean LEGACY_MODE\?/],
  ["a shortened name", "ROUND_SECS=60", /Did you mean ROUND_SECONDS\?/],
  ["a misspelt secret", "ADMIN PASWORD=s3cret", /Did you mean ADMIN_PASSWORD\?/],
  ["a line with no =", "ADMIN_PASSWORD: s3cret", /write NAME=value/],
  ["a line in PowerShell's form", "$env:PORT=4100", /write NAME=value/],
  ["an open quote", 'ADMIN_PASSWORD="s3cret', /ADMIN_PASSWORD must end with the quote/],
  ["a # that may belong to a password", "ADMIN_PASSWORD=s3cret #1", /Put the value in quotes/],
  [
    "a value in a Windows code page",
    Buffer.from("ADMIN_PASSWORD=s3creté", "latin1"),
    /Save the file as UTF-8/,
  ],
  ["UTF-16 that was appended to UTF-8", utf16("PORT=1"), /Save the file as UTF-8/],
  ["a second value", "LOG_LEVEL=debug", /LOG_LEVEL has another value in arena\.env line 1/],
  ["a value with a unit", "ROUND_SECONDS=3 min", /ROUND_SECONDS must be a whole number .* not "3 min"/],
  ["two lines run together", "PORT=1 ADMIN_PASSWORD=s3cret", /PORT must be a whole number/],
];

describe("arena.env", () => {
  function load(contents: string | Buffer, warn: (message: string) => void = assert.fail) {
    const folder = scratchFolder();
    writeFileSync(join(folder, "arena.env"), contents);
    return loadSettings({ folder, env: {}, warn });
  }

  for (const [how, contents] of Object.entries(AS_SAVED)) {
    it(`gives the same settings when it is saved ${how}`, () => assert.deepEqual(load(contents), MEANT));
  }

  for (const [what, line, cause] of REFUSED) {
    it(`is refused for ${what}, by the line and without a secret`, () => {
      assert.throws(
        () => load(Buffer.concat([Buffer.from("LOG_LEVEL=warn\r\n\r\n"), Buffer.from(line)])),
        (error: Error) => {
          assert.ok(error instanceof StartError);
          assert.match(error.message, /^arena\.env line 3: .*$/);
          assert.match(error.message, cause);
          assert.doesNotMatch(error.message, /s3cret/);
          return true;
        },
      );
    });
  }

  it("keeps a password as it is typed", () => {
    for (const password of ["#first", "last#", "a\\nb", "$HOME", "it's", 'say "hi"']) {
      assert.equal(load(`ADMIN_PASSWORD=${password}`).adminPassword, password);
    }
    assert.equal(load('ADMIN_PASSWORD="we are # 1"').adminPassword, "we are # 1");
  });

  it("warns of a name that is nothing like a setting's, and goes on", () => {
    const warnings: string[] = [];
    assert.deepEqual(
      load(`${CLEAN}NODE_ENV=production`, (message) => warnings.push(message)),
      MEANT,
    );
    assert.deepEqual(warnings, ["arena.env line 5 names no setting of this server, and is ignored."]);
  });

  it("as release 1.0.0 took it, is not refused for a name like a later setting's", () => {
    const warnings: string[] = [];
    const settings = load(`${CLEAN}KEEP_DATA=yes\nretro_snake=on`, (message) => warnings.push(message));
    assert.deepEqual(settings, MEANT);
    assert.match(warnings.join(), /line 5 .* ignored\. Did you mean KEEP_DAYS\?.*line 6 .* RETRO_SNAKE\?/);
  });

  it("is refused when it cannot be read", () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, "arena.env"));
    assert.throws(() => loadSettings({ folder, env: {} }), /arena\.env cannot be read \(EISDIR\)/);
  });

  it("as committed, shows every setting in a form that works", () => {
    const committed = readFileSync(new URL("../../arena.env", import.meta.url), "utf8");
    for (const { name } of Object.values(DEFINITIONS))
      assert.match(committed, new RegExp(`^(# )?${name}=`, "m"));
    assert.equal(load(committed.replace(/^# (?=[A-Z_]+=)/gm, "")).publicAddress, "hippos.example.org/one");
  });
});
