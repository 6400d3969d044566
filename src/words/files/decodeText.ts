import { analyse } from "chardet";

const SAMPLE_BYTES = 16_384;

/** Older encodings of scripts other than Latin. Those of Latin cannot be told apart in a short list. */
const OTHER_SCRIPTS = /^(windows-125[1356]|KOI8-R|Shift_JIS|GB18030|Big5|EUC-..)$/i;

function wideEncoding(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return "utf-16le";
  if (sample[0] === 0xfe && sample[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each space, line end and Latin letter.
  const zeros = (half: number) => sample.filter((byte, at) => byte === 0 && at % 2 === half).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= sample.length / 100) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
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
