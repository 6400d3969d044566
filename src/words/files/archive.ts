import { isAstericsGrid, readAstericsGrid } from "./astericsGrid.ts";
import { decodeText } from "./decodeText.ts";
import { fieldsOf, parseJson } from "./json.ts";
import { FILE_LIMITS } from "./limits.ts";
import { isOpenBoard, readOpenBoard, type FindImage } from "./openBoard.ts";
import { UnreadableFile } from "./problems.ts";
import type { Reading } from "./Reading.ts";
import { openZip, type ZipEntry } from "./zip.ts";

const MANIFEST = /(^|\/)manifest\.json$/;
const BOARD_FILE = /\.(obf|grd)$/;
/** What macOS adds to an archive. */
const METADATA_FILE = /(^|\/)(__macosx\/|\._)/;
/** The marks of Microsoft's and OpenDocument's files, which are archives too. */
const OFFICE_FILES = ["[content_types].xml", "meta-inf/manifest.xml"];

/** A path as it is compared, since programs differ in their slashes, case and accents. */
const plainPath = (path: string) =>
  path
    .replaceAll("\\", "/")
    .replace(/^(\.{0,2}\/)+/, "")
    .normalize()
    .toLowerCase();

/** Undefined for a file that is missing, damaged or too large. */
function jsonIn(entry: ZipEntry | undefined): unknown {
  if (!entry || entry.size > FILE_LIMITS.entryBytes) return undefined;
  try {
    return parseJson(decodeText(entry.unpack()));
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    return undefined;
  }
}

/** An `.obz`, or any archive of boards. It may lack its manifest, or have been packed with a folder round it. */
export function readArchive(bytes: Uint8Array, reading: Reading, onProgress: (share: number) => void): void {
  const entries = new Map(Array.from(openZip(bytes), ([path, entry]) => [plainPath(path), entry]));
  if (OFFICE_FILES.some((path) => entries.has(path))) throw new UnreadableFile("document");
  const paths = [...entries.keys()].filter((path) => !METADATA_FILE.test(path));
  const manifestPath = paths.find((path) => MANIFEST.test(path)) ?? "";
  const manifest = fieldsOf(jsonIn(entries.get(manifestPath)));
  const { boards, images } = fieldsOf(manifest.paths);
  const folder = manifestPath.replace(/[^/]*$/, "");
  const resolve = (path: unknown) => (typeof path === "string" ? [folder + plainPath(path)] : []);

  const findImage: FindImage = (id, path) => {
    const places = [path, fieldsOf(images)[id]].flatMap(resolve);
    return places.map((place) => entries.get(place)).find((one) => one && one.size <= FILE_LIMITS.entryBytes)
      ?.unpack;
  };

  const listed = [manifest.root, ...Object.values(fieldsOf(boards))].flatMap(resolve);
  const expected = new Set([...listed, ...paths.filter((path) => BOARD_FILE.test(path))]);
  if (expected.size > FILE_LIMITS.boards) throw new UnreadableFile("tooManyBoards");
  const candidates = [...new Set([...expected, ...paths.filter((path) => path.endsWith(".json"))])];
  for (const [index, path] of candidates.entries()) {
    const json = jsonIn(entries.get(path));
    if (isOpenBoard(json)) readOpenBoard(json, reading, findImage);
    else if (isAstericsGrid(json)) readAstericsGrid(json, reading);
    else if (expected.has(path)) reading.skip("board", path);
    onProgress((index + 1) / candidates.length);
  }
  if (reading.boards.length === 0) throw new UnreadableFile("noBoards");
}
