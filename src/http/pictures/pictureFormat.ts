import { crc32 } from "node:zlib";

export interface PictureFormat {
  type: "image/png" | "image/webp";
  width: number;
  height: number;
}

const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";
/** A PNG chunk's length, name and checksum. */
const PNG_CHUNK_FRAME = 12;
/** Every header that is read below lies within this many bytes. */
const HEADER_BYTES = 30;

/** The type and size of a file that is one whole PNG or WebP picture, not animated, with nothing after it. */
export function pictureFormat(file: Buffer): PictureFormat | undefined {
  return file.length < HEADER_BYTES ? undefined : (asPng(file) ?? asWebp(file));
}

function asPng(file: Buffer): PictureFormat | undefined {
  if (file.toString("latin1", 0, 8) !== PNG_SIGNATURE) return undefined;
  const names: string[] = [];
  for (let start = PNG_SIGNATURE.length; start < file.length;) {
    if (start + PNG_CHUNK_FRAME > file.length) return undefined;
    const end = start + PNG_CHUNK_FRAME + file.readUInt32BE(start);
    if (end > file.length || crc32(file.subarray(start + 4, end - 4)) !== file.readUInt32BE(end - 4))
      return undefined;
    names.push(file.toString("latin1", start + 4, start + 8));
    start = end;
  }
  const isWhole = names[0] === "IHDR" && names.includes("IDAT") && names.indexOf("IEND") === names.length - 1;
  if (!isWhole || names.includes("acTL")) return undefined;
  return { type: "image/png", width: file.readUInt32BE(16), height: file.readUInt32BE(20) };
}

function asWebp(file: Buffer): PictureFormat | undefined {
  const text = (start: number, end: number) => file.toString("latin1", start, end);
  if (text(0, 4) !== "RIFF" || text(8, 12) !== "WEBP" || file.readUInt32LE(4) !== file.length - 8)
    return undefined;
  const sized = (width: number, height: number) => ({ type: "image/webp", width, height }) as const;
  const kind = text(12, 16);

  if (kind === "VP8 " && text(23, 26) === "\x9d\x01\x2a") {
    return sized(file.readUInt16LE(26) & 0x3fff, file.readUInt16LE(28) & 0x3fff);
  }
  if (kind === "VP8L" && text(20, 21) === "/") {
    const sides = file.readUInt32LE(21);
    return sized((sides & 0x3fff) + 1, ((sides >> 14) & 0x3fff) + 1);
  }
  const isAnimated = (file.readUInt8(20) & 2) !== 0;
  if (kind === "VP8X" && !isAnimated) return sized(file.readUIntLE(24, 3) + 1, file.readUIntLE(27, 3) + 1);
  return undefined;
}
