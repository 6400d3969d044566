import { Inflate } from "fflate";
import { FILE_LIMITS } from "./limits.ts";
import { UnreadableFile } from "./problems.ts";

// fflate's `unzipSync` runs through all of a file that understates its size, and its `Unzip` guesses where a
// file ends. So the archive's directory is read here, and fflate inflates each file piece by piece.

export interface ZipEntry {
  /** As the directory states it. */
  size: number;
  unpack: () => Uint8Array<ArrayBuffer>;
}

const SIGNATURES = { end: 0x06054b50, zip64Locator: 0x07064b50, entry: 0x02014b50 };
const STORED = 0;
/** A field of 32 bits has this value when the true one is in the entry's Zip64 record. */
const IN_ZIP64 = 0xffffffff;
/** A piece inflates to at most about a thousand times its size. */
const PIECE_BYTES = 4096;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

function inflate(packed: Uint8Array, size: number): Uint8Array<ArrayBuffer> {
  const unpacked = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((piece) => {
    if (filled + piece.length > size) throw new UnreadableFile("wrongSize");
    unpacked.set(piece, filled);
    filled += piece.length;
  });
  for (let at = 0; at < packed.length; at += PIECE_BYTES)
    stream.push(packed.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= packed.length);
  return unpacked.subarray(0, filled);
}

function readDirectory(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const u16 = (at: number) => view.getUint16(at, true);
  const u32 = (at: number) => view.getUint32(at, true);
  const u64 = (at: number) => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== SIGNATURES.end) end--;
  const isZip64 = end >= 20 && u32(end - 20) === SIGNATURES.zip64Locator;
  let at = isZip64 ? u64(u64(end - 12) + 48) : u32(end + 16);

  const entries = new Map<string, ZipEntry>();
  let total = 0;
  for (; u32(at) === SIGNATURES.entry; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    if (u16(at + 8) & 1) throw new UnreadableFile("locked");
    const method = u16(at + 10);
    let extra = at + 46 + u16(at + 28);
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const fields = [u32(at + 24), u32(at + 20), u32(at + 42)];
    if (fields.includes(IN_ZIP64)) while (u16(extra) !== 1) extra += 4 + u16(extra + 2);
    const [size = 0, packedSize = 0, header = 0] = fields.map((field) =>
      field === IN_ZIP64 ? u64((extra += 8) - 4) : field,
    );
    total += Math.max(size, packedSize);
    if (total > FILE_LIMITS.unpackedBytes) throw new UnreadableFile("unpacksTooBig");
    const unpack = () => {
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      const packed = bytes.subarray(start, start + packedSize);
      return method === STORED ? new Uint8Array(packed) : inflate(packed, size);
    };
    entries.set(name, { size, unpack });
  }
  return entries;
}

/** The files in an archive, by path. Nothing is unpacked yet. */
export function openZip(bytes: Uint8Array): Map<string, ZipEntry> {
  try {
    return readDirectory(bytes);
  } catch (error) {
    throw error instanceof RangeError ? new UnreadableFile("brokenArchive") : error;
  }
}
