import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { filesIn, ROOT } from "./freshness.js";

const isServerFile = (file) => !/^\w+\/web\//.test(file) && !file.endsWith(".d.ts");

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

/** dist mirrors src file by file. Types are not checked here: that is `npm run lint`. */
export function buildServer() {
  const options = { ...compilerOptions(), module: ts.ModuleKind.Preserve };
  const outdated = new Set(filesIn("dist").filter((file) => isServerFile(file) && file.endsWith(".js")));
  for (const fileName of filesIn("src").filter((file) => isServerFile(file) && file.endsWith(".ts"))) {
    const { outputText, diagnostics } = ts.transpileModule(readFileSync(join(ROOT, fileName), "utf8"), {
      fileName,
      compilerOptions: options,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0) throw new Error(describeProblems(diagnostics));
    const output = fileName.replace(/^src(.*)\.ts$/, "dist$1.js");
    replaceIfChanged(join(ROOT, output), outputText);
    outdated.delete(output);
  }
  for (const file of outdated) rmSync(join(ROOT, file));
}

/** Only the declarations that the package's exports lead to. */
export function buildDeclarations() {
  const drafts = new Map();
  const options = { declaration: true, emitDeclarationOnly: true, noCheck: true };
  const folders = { rootDir: join(ROOT, "src"), outDir: join(ROOT, "dist") };
  const entries = ["index", "client"];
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
      if (fileName.startsWith(".")) needed.add(join(dirname(path), fileName.replace(/\.[jt]s$/, ".d.ts")));
    }
  }
  for (const path of filesIn("dist").map((file) => join(ROOT, file))) {
    if (path.endsWith(".d.ts") && !needed.has(path)) rmSync(path);
  }
}
