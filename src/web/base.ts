/** Every script lies in `assets/`, so its address tells under which prefix a proxy serves the page. */
const BASE = new URL("..", import.meta.url);

/** The whole address of one of our paths, such as `api/addresses`. Use it for every request and link. */
export function urlOf(path: string): string {
  return new URL(path, BASE).href;
}

/** The path in the address bar, below the page's base: "" at home, or such as `join/BCDFG`. */
export function currentPath(): string {
  return location.pathname.slice(BASE.pathname.length);
}
