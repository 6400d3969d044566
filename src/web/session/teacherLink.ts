import { adoptClassKey, classKey, hasClassKey } from "./classKey.ts";
import { ownLink } from "./classLink.ts";
import { isSecret } from "./secrets.ts";

// The link for the teacher's other device. Its secrets follow a #, so that no server or proxy sees them.

export function teacherLinkPath(): string {
  return `#${new URLSearchParams({ key: classKey(), link: ownLink.find() ?? "" }).toString()}`;
}

export interface OfferedClass {
  /** True if this device has the key of another class, whose rounds it would then no longer open. */
  replacesAnother: boolean;
  accept: () => void;
}

export function classInAddress(): OfferedClass | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [key, link] = [fields.get("key"), fields.get("link")];
  if (!isSecret(key)) return undefined;
  return {
    replacesAnother: hasClassKey() && classKey() !== key,
    accept() {
      adoptClassKey(key);
      if (isSecret(link)) ownLink.replace(link);
    },
  };
}
