import { snakeGame } from "../../../src/games/snake/game.ts";
import { TestSession } from "../../support/TestSession.ts";

/** A session of Snake whose board a test can lay out. Cells are written `[x, y]`. */
export class Board extends TestSession {
  constructor(seed = 1) {
    super(snakeGame, seed);
  }

  static lobby(names, options = {}, seed = 1) {
    const board = new Board(seed);
    board.join("Teacher", "Presenter");
    for (const name of names) board.join(name, "Player");
    board.send("Teacher", "SET_OPTIONS", { size: 10, stepMs: 100, ...options });
    return board;
  }

  static started(names, options = {}, seed = 1) {
    const board = Board.lobby(names, options, seed);
    board.send("Teacher", "START_GAME");
    return board;
  }

  /** Each snake is `[direction, ...cells]`, tail first. Unless they are given, foods lie in the last row. */
  static laidOut(snakes, { foods, ...options } = {}) {
    const board = Board.started(Object.keys(snakes), options);
    for (const [name, [direction, ...cells]] of Object.entries(snakes)) {
      board.snake(name).direction = direction;
      board.fill(board.snake(name).body, cells);
    }
    board.fill(board.state.foods, foods ?? [...board.state.foods].map((_, index) => [9 - index, 9]));
    return board;
  }

  blank() {
    return new Board(this.seed);
  }

  fill(array, cells) {
    array.clear();
    for (const [x, y] of cells) array.push(y * this.state.options.size + x);
  }

  snake(name) {
    return this.state.snakes.get(name);
  }

  body(name) {
    const { size } = this.state.options;
    return [...this.snake(name).body].map((cell) => [cell % size, Math.floor(cell / size)]);
  }

  head(name) {
    return this.body(name).at(-1);
  }

  get crashes() {
    return this.all("crash").map(({ userId, cause }) => `${userId}: ${cause}`);
  }

  turn(name, ...directions) {
    for (const direction of directions) this.send(name, "TURN", { direction });
  }

  help(name, help) {
    this.send(name, "SET_HELP", { help });
  }

  move(count = 1) {
    const goal = this.state.moves + count;
    this.playUntil(() => this.state.moves === goal);
  }
}

/** A snake of three in a row, with its head at this cell. */
export const headingRight = (x, y) => ["right", [x - 2, y], [x - 1, y], [x, y]];
export const headingLeft = (x, y) => ["left", [x + 2, y], [x + 1, y], [x, y]];
export const headingDown = (x, y) => ["down", [x, y - 2], [x, y - 1], [x, y]];

/** Cells from a text such as "1,2 1,3". */
export const cells = (text) => text.split(" ").map((cell) => cell.split(",").map(Number));
