import type { QueryRunner } from "typeorm";
import { StartError } from "../../StartError.ts";

// A database that is not UTF-8 refuses a whole statement for one character that its encoding lacks. So each such
// character is stored as U+001A, its code point in hexadecimal, and a semicolon. No name or JSON text holds U+001A.

const MARK = "\x1a";
const ESCAPE = new RegExp(`${MARK}([0-9a-f]{1,5}|10[0-9a-f]{4});`, "g");
const BEYOND_ASCII = new RegExp(`[${MARK}\\P{ASCII}]`, "gu");

/** Tries each character of the setting `hippo.characters`, and leaves there those that the database takes. */
const KEEP_STORABLE = `DO $$
  DECLARE bytes text; storable text := '';
  BEGIN
    FOREACH bytes IN ARRAY string_to_array(current_setting('hippo.characters'), ' ') LOOP
      BEGIN
        storable := storable || convert_from(decode(bytes, 'hex'), 'UTF8');
      EXCEPTION WHEN untranslatable_character THEN NULL;
      END;
    END LOOP;
    PERFORM set_config('hippo.characters', storable, true);
  END $$`;

export interface OtherEncoding {
  warning: string;
  /** Makes any text storable. */
  escape: (text: string) => string;
}

/** Nothing for UTF-8. It refuses another encoding unless we or the old backend already keep data there. */
export async function checkEncoding(runner: QueryRunner): Promise<OtherEncoding | undefined> {
  const [{ encoding, in_use }] = (await runner.query(
    `SELECT current_setting('server_encoding') AS encoding,
       COALESCE(to_regclass('hippo_migrations'), to_regclass('game_statistics')) IS NOT NULL AS in_use`,
  )) as [{ encoding: string; in_use: boolean }];
  if (encoding === "UTF8") return undefined;
  const problem = `The database at DATABASE_URL is ${encoding}, not UTF-8`;
  if (!in_use) {
    throw new StartError(
      `${problem}. Make one with: CREATE DATABASE hippo ENCODING 'UTF8' LOCALE 'C' TEMPLATE template0`,
    );
  }
  const warning = `${problem}. Nothing is lost, but other programs may misread some names; docs/storage.md says how to move it`;
  // SQL_ASCII keeps whatever bytes it is given.
  const storable = encoding === "SQL_ASCII" ? undefined : new Set(await storableCharacters(runner));
  const isStorable = (one: string) => storable?.has(one) ?? one !== MARK;
  const escapeOne = (one: string) =>
    isStorable(one) ? one : `${MARK}${one.codePointAt(0)?.toString(16) ?? ""};`;
  return { warning, escape: (text) => text.toWellFormed().replace(BEYOND_ASCII, escapeOne) };
}

/** For all text that is read, since a database that was moved to UTF-8 may still hold escapes. */
export function unescapeText(stored: string): string {
  return stored.replace(ESCAPE, (_, hex: string) => String.fromCodePoint(parseInt(hex, 16)));
}

/** What the database can hold stays as it is, so that it still equals what earlier releases stored. */
async function storableCharacters(runner: QueryRunner): Promise<string> {
  const basicPlane = Array.from({ length: 0x10000 - 0x80 }, (_, index) => String.fromCharCode(0x80 + index));
  const asHex = basicPlane.filter((one) => one.isWellFormed()).map((one) => Buffer.from(one).toString("hex"));
  await runner.query("SELECT set_config('hippo.characters', $1, true)", [asHex.join(" ")]);
  await runner.query(KEEP_STORABLE);
  const [{ storable }] = (await runner.query("SELECT current_setting('hippo.characters') AS storable")) as [
    { storable: string },
  ];
  return storable;
}
