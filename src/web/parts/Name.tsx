import { withoutDirections } from "../loading/catalogue.ts";

/** A name may be long, and may run from right to left. */
export function Name({ children }: { children: string }) {
  return (
    <bdi class="name" translate={false}>
      {withoutDirections(children)}
    </bdi>
  );
}
