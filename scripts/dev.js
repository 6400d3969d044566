// Rebuilds the page and restarts the server whenever their source changes.
import { join } from "node:path";
import { relay } from "../bin/relay.js";
import { buildPage } from "./build-page.js";
import { ROOT } from "./freshness.js";

await buildPage({ outDir: join(ROOT, "dist", "web"), watch: true });
const watch = ["--watch", "--watch-preserve-output", "--import", "tsx", join(ROOT, "src", "cli.ts")];
const { code } = await relay(process.execPath, [...watch, ...process.argv.slice(2)]);
process.exit(code ?? 0);
