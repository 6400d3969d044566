import { MAX_NAME_LENGTH } from "../../protocol/bounds.ts";

/** What the server takes as a name, or "" if nothing of it can be seen. */
export function tidyName(typed: string): string {
  const plain = typed
    .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, "")
    .replace(/(\p{M}{8})\p{M}+/gu, "$1");
  const name = Array.from(plain.trim()).slice(0, MAX_NAME_LENGTH).join("");
  return /[\p{L}\p{N}\p{P}\p{S}]/u.test(name.replace(/[\p{Default_Ignorable_Code_Point}\u2800]/gu, ""))
    ? name
    : "";
}
