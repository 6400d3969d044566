import type { Snake, SnakeState } from "../../state.ts";
import { DIRECTIONS, type Direction } from "../../vocabulary.ts";
import { Glide, pathOf } from "./Glide.ts";

/** At a slower pace than this a snake glides, and then rests on its cell. */
const LONGEST_GLIDE_MS = 600;
/** How long a snake in a new place shows its name. */
const NAMED_MS = 3000;
const TURNING_MS = 40;

export function glideMs({ round }: SnakeState): number {
  return Math.min(round.stepMs, LONGEST_GLIDE_MS);
}

/** Moves one snake's elements at the screen's rate, without a render. A crashed snake glides to where it last lay. */
export class Painter {
  #glide = new Glide();
  #ends = "";
  #placedMs = 0;
  #degrees = 0;
  #path = "";

  constructor(
    private readonly body: SVGElement,
    private readonly sprite: HTMLElement,
    private readonly head: SVGElement,
  ) {}

  /** `ms` have passed since the last frame. */
  paint(state: SnakeState, snake: Snake, facing: Direction, ms: number): void {
    this.#glide.advance(ms / glideMs(state));
    if (!snake.alive) {
      this.#ends = "";
      if (this.#path) this.#draw(state);
      return;
    }
    if (this.#ends === "") this.#glide = new Glide();
    const ends = [snake.body.at(0), snake.body.at(-1)].join();
    const isNew = ends !== this.#ends && this.#glide.follow([...snake.body]);
    this.#ends = ends;
    this.#placedMs = isNew || state.moves === 0 ? 0 : this.#placedMs + ms;
    this.sprite.toggleAttribute("data-named", this.#placedMs < NAMED_MS);
    this.#turnTo(facing, isNew ? 1 : 1 - Math.exp(-ms / TURNING_MS));
    this.#draw(state);
  }

  #turnTo(facing: Direction, share: number): void {
    // The head is drawn facing down, and turns the shorter way round.
    const wanted = 90 * DIRECTIONS.indexOf(facing) + 180;
    const gap = ((((wanted - this.#degrees + 180) % 360) + 360) % 360) - 180;
    this.#degrees += gap * share;
    this.head.style.transform = `rotate(${Math.round(this.#degrees)}deg)`;
  }

  #draw({ options }: SnakeState): void {
    const line = this.#glide.line(options);
    const path = pathOf(line, options.size);
    if (path === this.#path || !line[0]) return;
    this.#path = path;
    for (const stroke of this.body.querySelectorAll("path")) stroke.setAttribute("d", path);
    const inside = (place: number) => (place + options.size) % options.size;
    const [x, y] = [inside(line[0].x), inside(line[0].y)];
    this.sprite.style.transform = `translate(${Math.round(100 * x) - 50}%, ${Math.round(100 * y) - 50}%)`;
    this.sprite.toggleAttribute("data-high", y < options.size / 5);
    this.sprite.style.visibility = "visible";
  }
}
