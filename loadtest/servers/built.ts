/** A module of the built server, such as `index.js`. The caller names its type. */
export function built<Module>(file: string): Promise<Module> {
  return import(new URL(`../../dist/${file}`, import.meta.url).href) as Promise<Module>;
}
