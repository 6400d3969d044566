import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import zlib from "node:zlib";

const TEXT_FILE = /\.(html|js|css|json|svg|webmanifest|txt)$/;

/** A server that is running meanwhile never sees half a file, nor a page whose assets are missing. */
export async function writeSite(files, outDir, { quickly }) {
  const written = new Set();
  const put = async (name, contents) => {
    const file = path.join(outDir, name);
    written.add(file);
    if ((await readFile(file).catch(() => undefined))?.equals(Buffer.from(contents))) return;
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(`${file}.part`, contents);
    await rename(`${file}.part`, file);
  };
  const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: quickly ? 4 : 11 };
  for (const [name, contents] of files) {
    await put(name, contents);
    // Compressing 1,600 small pictures would take most of the build's time.
    if (!TEXT_FILE.test(name) || name.startsWith("emoji/")) continue;
    await put(`${name}.gz`, await promisify(zlib.gzip)(contents, { level: 9 }));
    await put(`${name}.br`, await promisify(zlib.brotliCompress)(contents, { params }));
  }
  for (const entry of await readdir(outDir, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile() && !written.has(file)) await rm(file, { force: true });
  }
}
