import { resolve } from "node:path";
import type { Settings } from "../settings/Settings.ts";

/** What the person who started the server needs to know. */
export function greeting(addresses: string[], { adminPassword, dataDir }: Settings): string {
  const passwordPlace = adminPassword ? "ADMIN_PASSWORD" : resolve(dataDir, "admin-password");
  return [
    "",
    "The games are ready. Open them in a browser:",
    ...addresses.map(
      (address, index) => `  ${index === 0 ? "on this computer:" : "on other devices:"}  ${address}`,
    ),
    "",
    `The admin pages take the user "admin" and the password in ${passwordPlace}`,
    "Ctrl-C stops the server.",
    "",
  ].join("\n");
}
