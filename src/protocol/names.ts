import { MAX_NAME_LENGTH } from "./bounds.ts";
import { plainText } from "./words.ts";

/** Any name that a seat or a stored round may have. */
export const userName = plainText(MAX_NAME_LENGTH);

/** What takes no room or shows as a gap. The braille blank is neither to Unicode. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const GAPS = /[\s\u2800]+/gu;
const VISIBLE = /[\p{L}\p{N}\p{P}\p{S}]/u;
/** Marks that turn the following text round, line breaks, and towers of accents that reach into other lines. */
const DISTURBING = /[\u202a-\u202e\u2066-\u2069\p{Zl}\p{Zp}]|\p{M}{9}/u;

/** Cyrillic and Greek letters, and the Latin ones that they cannot be told from. */
const LOOK_ALIKES = "АВЕКМНОРСТХЅІЈаеорсухѕіјΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
const LATIN_TWINS = "ABEKMHOPCTXSIJaeopcyxsijABEZHIKMNOPTYXo";

/** What a name looks like. Two names that nobody can tell apart give the same text. */
export function appearanceOf(name: string): string {
  const plain = name.replace(INVISIBLE, "").replace(GAPS, " ").normalize("NFKD").trim();
  return plain.replace(/[\u0370-\u045f]/g, (letter) => LATIN_TWINS[LOOK_ALIKES.indexOf(letter)] ?? letter);
}

/** A name that a seat may be given now. */
export const newName = userName
  .refine((name) => VISIBLE.test(appearanceOf(name)), "must have something to see")
  .refine((name) => !DISTURBING.test(name), "must not turn, break or cover the text around it");
