// Apart from programs.ts, which needs mocha, since the benchmark finds its browser here too.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

export const PROGRAMS = {
  postgres: { binaries: ["postgres"], debianPackage: "postgresql" },
  redis: { binaries: ["redis-server"], debianPackage: "redis-server" },
  chromium: { binaries: ["chromium", "chromium-browser", "google-chrome"], debianPackage: "chromium" },
  firefox: { binaries: ["firefox-esr", "firefox"], debianPackage: "firefox-esr" },
  nginx: { binaries: ["nginx"], debianPackage: "nginx" },
  openssl: { binaries: ["openssl"], debianPackage: "openssl" },
};
export type Program = keyof typeof PROGRAMS;

/** Debian keeps servers off a plain user's PATH. */
function searchFolders(): string[] {
  const postgresRoot = "/usr/lib/postgresql";
  const postgresVersions = existsSync(postgresRoot) ? readdirSync(postgresRoot) : [];
  return [
    ...(process.env.PATH ?? "").split(delimiter),
    "/usr/sbin",
    ...postgresVersions
      .sort((a, b) => Number(b) - Number(a))
      .map((version) => join(postgresRoot, version, "bin")),
  ];
}

export function findProgram(name: Program): string | undefined {
  const suffix = process.platform === "win32" ? ".exe" : "";
  return PROGRAMS[name].binaries
    .flatMap((binary) => searchFolders().map((folder) => join(folder, binary + suffix)))
    .find((path) => existsSync(path));
}
