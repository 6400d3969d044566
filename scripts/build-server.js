import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { filesIn, isBrowserFile, ROOT } from "./freshness.js";

const serverFilesIn = (folder) =>
  filesIn(folder).filter((file) => !isBrowserFile(file) && !file.endsWith(".d.ts"));

function compilerOptions() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  return { ...options, noEmit: false, rewriteRelativeImportExtensions: true };
}

/** By a rename, so that a server that is starting never reads half a file. */
function replaceIfChanged(path, text) {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, path);
}

function describeProblems(diagnostics) {
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => ROOT, getNewLine: () => "\n" };
  return ts.formatDiagnostics(diagnostics, host);
}

function transpile(fileName, source, options) {
  const { outputText, diagnostics } = ts.transpileModule(source, {
    fileName,
    compilerOptions: options,
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) throw new Error(describeProblems(diagnostics));
  return outputText;
}

/** dist mirrors the TypeScript and JSON of src, file by file. Types are not checked here: that is `npm run lint`. */
export function buildServer() {
  const options = { ...compilerOptions(), module: ts.ModuleKind.Preserve };
  const outdated = new Set(serverFilesIn("dist").filter((file) => /\.(js|json)$/.test(file)));
  for (const file of serverFilesIn("src").filter((file) => /\.(ts|json)$/.test(file))) {
    const source = readFileSync(join(ROOT, file), "utf8");
    const output = file.replace(/^src/, "dist").replace(/\.ts$/, ".js");
    replaceIfChanged(join(ROOT, output), file.endsWith(".ts") ? transpile(file, source, options) : source);
    outdated.delete(output);
  }
  for (const file of outdated) rmSync(join(ROOT, file));
}

/** Only the declarations that the package's exports lead to. */
export function buildDeclarations() {
  const drafts = new Map();
  const options = { declaration: true, emitDeclarationOnly: true, noCheck: true };
  const folders = { rootDir: join(ROOT, "src"), outDir: join(ROOT, "dist") };
  const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const entries = Object.values(exports).map(({ types }) => basename(types, ".d.ts"));
  const program = ts.createProgram(
    entries.map((entry) => join(ROOT, "src", `${entry}.ts`)),
    { ...compilerOptions(), ...options, ...folders },
  );
  const { diagnostics } = program.emit(undefined, (path, text) => drafts.set(join(path), text));
  if (diagnostics.length > 0) throw new Error(describeProblems(diagnostics));

  const needed = new Set(entries.map((entry) => join(ROOT, "dist", `${entry}.d.ts`)));
  for (const path of needed) {
    replaceIfChanged(path, drafts.get(path));
    for (const { fileName } of ts.preProcessFile(drafts.get(path)).importedFiles) {
      if (/^\..*\.[jt]s$/.test(fileName))
        needed.add(join(dirname(path), fileName.replace(/\.[jt]s$/, ".d.ts")));
    }
  }
  for (const path of filesIn("dist").map((file) => join(ROOT, file))) {
    if (path.endsWith(".d.ts") && !needed.has(path)) rmSync(path);
  }
}
