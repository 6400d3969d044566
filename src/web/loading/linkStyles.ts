import { urlOf } from "../base.ts";
import { loadBeforeUse } from "./loadOnDemand.ts";

/** The build turns a module's `import "./name.css"` into a call of this. */
export function linkStyles(file: string): void {
  const href = urlOf(`assets/${file}`);
  loadBeforeUse(
    () =>
      new Promise((resolve, reject) => {
        const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href });
        link.onload = resolve;
        link.onerror = () => {
          link.remove();
          reject(new Error(`${href} did not load`));
        };
        document.head.append(link);
      }),
  );
}
