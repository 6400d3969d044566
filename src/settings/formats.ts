import { isIP } from "node:net";
import { z } from "zod";

/** How a setting is written. `expected` completes the sentence "It must be …". */
export interface Format<Value> {
  expected: string;
  schema: z.ZodType<Value, string>;
}

export function wholeNumber(min: number, max: number): Format<number> {
  return {
    expected: `a whole number from ${min} to ${max}, in plain digits`,
    schema: z.string().regex(/^\d+$/).transform(Number).pipe(z.number().min(min).max(max)),
  };
}

export function oneOf<const Word extends string>(words: readonly Word[]): Format<Word> {
  return {
    expected: `one of ${words.join(", ")}`,
    schema: z.string().toLowerCase().pipe(z.enum(words)),
  };
}

export function urlOf(...schemes: string[]): Format<string> {
  const starts = schemes.map((scheme) => `${scheme}://`);
  return {
    expected: `a URL that starts with ${starts.join(" or ")}, with any # / ? in its password percent-encoded`,
    schema: z
      .string()
      .transform((text) => text.replace(/^\w+:/, (scheme) => scheme.toLowerCase()))
      .transform((text) => text.replace(/(?<=:\/\/)[^/?#]*(?=@)/, withBarePercentsEncoded))
      .refine((text) => starts.some((start) => text.startsWith(start)) && !text.includes("#"))
      // PostgreSQL's socket form, postgres://user@/name, has a user but no host.
      .refine((text) => URL.canParse(text.replace("@/", "@localhost/"))),
  };
}

/** People paste passwords that hold a bare %. If decoding fails, each % is encoded, except in the codes of # / ? and @. */
function withBarePercentsEncoded(credentials: string): string {
  try {
    decodeURIComponent(credentials);
    return credentials;
  } catch {
    return credentials.replace(/%(?!23|2F|3F|40)/gi, "%25");
  }
}

function listOf<Item>(expected: string, item: z.ZodType<Item, string>): Format<Item[]> {
  return {
    expected: `a comma-separated list of ${expected}`,
    schema: z
      .string()
      .transform((text) => text.split(/[\s,;]+/).filter(Boolean))
      .pipe(z.array(item)),
  };
}

export function someOf<const Word extends string>(words: readonly Word[]): Format<Word[]> {
  return listOf(`any of ${words.join(", ")}`, oneOf(words).schema);
}

export const origins = listOf(
  "origins such as https://games.example.org, with no path and no *",
  z
    .string()
    .regex(/^https?:\/\/[^/\\?#@*"']+\/*$/i)
    .pipe(z.url())
    .transform((text) => new URL(text).origin),
);

export const addressRanges = listOf(
  "IP addresses and ranges such as 10.0.0.0/8",
  z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]).refine((range) => !range.endsWith("/0")),
);

export const host: Format<string> = {
  expected: "an IP address or a host name, with no port",
  schema: z
    .string()
    .toLowerCase()
    .transform((text) => text.replace(/^\[(.*)\]$/, "$1"))
    .refine((text) => isIP(text) !== 0 || z.hostname().safeParse(text).success),
};

export const hostAndPath: Format<string> = {
  expected: "host[:port][/path], such as hippos.example.org/one, with no http:// or ws://",
  schema: z
    .string()
    .refine((text) => !/:\/\/|^\/|[\s?#@]/.test(text) && URL.canParse(`ws://${text}`))
    .transform((text) => text.replace(/\/+$/, "")),
};

export const plainText: Format<string> = {
  expected: "one or more characters, none a control character",
  schema: z.string().regex(/^\P{Cc}+$/u),
};

/** An accent can be typed as one character or as two; browsers send one. */
export const password: Format<string> = {
  ...plainText,
  schema: plainText.schema.transform((text) => text.normalize("NFC")),
};
