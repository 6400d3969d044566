// What scripts/build-page.js lets the page import besides code.

/** A Fluent Emoji picture by its Iconify name, as a data URL. */
declare module "emoji:*" {
  const url: string;
  export default url;
}

declare module "*.svg" {
  const url: string;
  export default url;
}

declare module "*.css";
