import { analyse } from "chardet";

const SAMPLE_BYTES = 16_384;

/** Older encodings of scripts other than Latin. Those of Latin cannot be told apart in a short list. */
const OTHER_SCRIPTS = /^(windows-125[1356]|KOI8-R|Shift_JIS|GB18030|Big5|EUC-..)$/i;

function wideEncoding(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return "utf-16le";
  if (sample[0] === 0xfe && sample[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each line end and Latin letter. A stray zero is no sign.
  const hasZerosIn = (half: number) => {
    const zeros = sample.filter((byte, at) => byte === 0 && at % 2 === half).length;
    const lineEnds = [...sample.keys()].filter((at) => sample[at] === 0x0a);
    const areWide = lineEnds.every((at) => at % 2 !== half && sample[at ^ 1] === 0);
    return zeros > sample.length / 4 || (lineEnds.length > 0 && areWide && sample.length % 2 === 0);
  };
  if (hasZerosIn(1)) return "utf-16le";
  return hasZerosIn(0) ? "utf-16be" : undefined;
}

function legacyEncoding(sample: Uint8Array): string {
  const letters = sample.filter((byte) => byte >= 0x41);
  const isLatin = letters.filter((byte) => byte >= 0x80).length < letters.length / 2;
  const guess = isLatin ? undefined : analyse(sample).find(({ name }) => OTHER_SCRIPTS.test(name));
  return guess?.name ?? "windows-1252";
}

/** The text of a file in any common encoding, without its byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const wide = wideEncoding(sample);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    const hasMark = sample[0] === 0xef && sample[1] === 0xbb;
    return new TextDecoder("utf-8", { fatal: !hasMark }).decode(bytes);
  } catch {
    // Unless it streams, the decoder of some Node versions reads Windows-1252 as Latin-1, and loses ’ and œ.
    return new TextDecoder(legacyEncoding(sample)).decode(bytes, { stream: true });
  }
}

/** Some real boards have emoji whose UTF-8 bytes were taken for Latin-1 letters. */
export function repairText(text: unknown): unknown {
  if (typeof text !== "string" || !/[\xe0-\xf4][\x80-\xbf]{2}/.test(text) || /[\u0100-\uffff]/.test(text))
    return text;
  const repaired = new TextDecoder().decode(Uint8Array.from(text, (sign) => sign.charCodeAt(0)));
  return repaired.includes("\ufffd") ? text : repaired;
}
