// What scripts/build-page.js lets the page import besides code.

/** A Fluent Emoji picture by its Iconify name, as a data URL. */
declare module "emoji:*" {
  const url: string;
  export default url;
}

/** A folder of catalogues. With `?PREFIX` it has only the keys that begin with `PREFIX.`. */
declare module "texts:*" {
  const locales: import("./loading/catalogue.ts").Locales;
  export default locales;
}

declare module "*.svg" {
  const url: string;
  export default url;
}

declare module "*.css";
