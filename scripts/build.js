// Builds the parts of dist that are out of date; with --declarations, the package's types too.
import { join } from "node:path";
import { ROOT, staleParts } from "./freshness.js";

const BUILDERS = {
  server: async () => (await import("./build-server.js")).buildServer(),
  page: async () => (await import("./build-page.js")).buildPage({ outDir: join(ROOT, "dist", "web") }),
};

for (const { name, markBuilt } of staleParts()) {
  console.error(`Building the ${name}...`);
  await BUILDERS[name]();
  markBuilt();
}
if (process.argv.includes("--declarations")) (await import("./build-server.js")).buildDeclarations();
