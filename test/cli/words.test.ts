import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { constants, deflateRawSync } from "node:zlib";
import { zipSync } from "fflate";
import { ROOT } from "../support/command.ts";
import { scratchFolder } from "../support/scratch.ts";
import { asFile, openBoard } from "../words/generators.ts";

/** An archive whose one board unpacks to 10 GB of spaces, and states `statedSize`. */
function tenGigabytes(statedSize: number): Buffer {
  const piece = deflateRawSync(Buffer.alloc(10 * 2 ** 20, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(1024).fill(piece), deflateRawSync("")]);
  const zip64 = Buffer.alloc(8);
  zip64.writeBigUInt64LE(BigInt(statedSize));
  const zip = Buffer.from(zipSync({ "a.obf": [packed, { level: 0, extra: { 2: zip64 } }] }));
  const entry = zip.lastIndexOf("PK\x01\x02");
  // fflate stored the bytes as they are. This marks them as deflated, and the extra field as the Zip64 size.
  zip.writeUInt16LE(8, entry + 10);
  zip.writeUInt16LE(1, entry + 46 + "a.obf".length);
  zip.writeUInt32LE(0xffffffff, entry + 24);
  return zip;
}

function run(bytes, ...flags) {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, bytes);
  const args = ["--max-old-space-size=256", "dist/cli.js", "words", file, ...flags];
  return spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
}

describe("hippo-server words", () => {
  it("prints the boards, and what was skipped", () => {
    const board = openBoard("Pets", [[null, "dog", "x".repeat(41)]], { strings: { de: { dog: "Hund" } } });
    assert.deepEqual(JSON.parse(run(asFile(board), "--language", "de").stdout), {
      boards: [{ name: "Pets", words: [{ label: "Hund", row: 0, column: 1 }] }],
      skipped: [`"${"x".repeat(41)}": the label is too long`],
    });
  });

  it("refuses an archive of 10 GB on a small heap, whether or not it states its size", () => {
    for (const [statedSize, cause] of [
      [10 * 2 ** 30, /unpacks to more than 1000 MB/],
      [2 ** 20, /more than the size that it states/],
    ]) {
      const { status, stderr } = run(tenGigabytes(statedSize));
      assert.match(stderr, cause);
      assert.equal(status, 1);
    }
  });
});
