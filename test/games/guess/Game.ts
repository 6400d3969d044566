import { GuessRoom } from "../../../src/games/guess/GuessRoom.ts";
import { logLinesOf } from "../../../src/session/logLines.ts";
import { TestSession } from "../../support/TestSession.ts";

export const things = (labels) => ({ activities: labels.map((label) => ({ type: "thing", label })) });

/** Three players, each with things of their own. */
export const THREE = Object.fromEntries(
  ["Ada", "Ben", "Cy"].map((name) => [name, [1, 2, 3, 4, 5].map((number) => `${name}'s ${number}`)]),
);

/** A session with a teacher, and with players who have shared these labels. */
export class Game extends TestSession {
  readonly log = [];

  constructor(shared = THREE, options = {}, seed = 1) {
    super(GuessRoom.game, seed);
    const { world } = this.session;
    const { emit } = world;
    world.emit = (event) => {
      emit(event);
      this.log.push(...logLinesOf(event, this.session));
    };
    this.join("Teacher", "Presenter");
    this.send("Teacher", "SET_OPTIONS", options);
    for (const [name, labels] of Object.entries(shared)) {
      this.join(name, "Player");
      this.send(name, "SHARE", things(labels));
    }
  }

  blank() {
    return new TestSession(this.game, this.seed);
  }

  start() {
    this.send("Teacher", "START_GAME");
    return this;
  }

  get deal() {
    return this.session.round.hidden.deal;
  }

  get players() {
    return [...this.state.secrets.keys()];
  }

  /** The players who neither own the card nor are its impostor. */
  get others() {
    return this.players.filter((name) => ![...this.deal.owners, this.deal.impostor].includes(name));
  }

  secret(name) {
    return this.state.secrets.get(name);
  }

  /** The host moves the round on to this stage. */
  to(stage) {
    while (this.state.stage !== stage) this.send("Teacher", "NEXT");
    return this;
  }

  vote(name, targetUserId) {
    this.send(name, "VOTE", { targetUserId });
  }

  /** Plays on until the stage changes, and gives the milliseconds that took. */
  timeStage() {
    const [{ stage }, { round }] = [this.state, this.session];
    const startMs = round.elapsedMs;
    this.playUntil(() => this.state.stage !== stage);
    return round.elapsedMs - startMs;
  }
}
