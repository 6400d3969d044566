import { foodPosition } from "../../src/games/hippo/pond.ts";
import { jsonView, roomView, untilAlike } from "./agreement.ts";
import { Group } from "./Group.ts";
import { JsonMember } from "./members.ts";

/** A group at the pond with JSON clients in it, and a second witness who speaks that dialect. */
export class MixedGroup extends Group {
  #jsonWitness;

  override async open(game) {
    await super.open(game);
    const { code, room } = this.witness.client;
    this.#jsonWitness = await JsonMember.join(this.target, code, {
      userId: "JSON witness",
      role: "Spectator",
    });
    this.members.push(this.#jsonWitness);

    const eaten = new Set();
    // Every round counts its waves from 1.
    room.onStateChange(({ timer }) => timer.elapsedMs < 1000 && eaten.clear());
    room.onMessage("FOOD_CAUGHT", ({ instanceId }) => {
      if (eaten.has(instanceId)) this.brokenRules.push(new Error(`${instanceId} was eaten twice`));
      eaten.add(instanceId);
      this.target.witnessed.add("FOOD_CAUGHT");
    });
  }

  /** Goes to a food and claims it, as a hippo that plays would. */
  async snatch({ who, which }) {
    const foods = [...this.state.foods];
    if (foods.length === 0) return;
    const [instanceId, food] = foods[which % foods.length];
    const person = this.pick(who, "Hippo Player");
    await this.send(person, "PLAYER_MOVE", foodPosition(food, this.state.timer.elapsedMs + 500));
    await this.send(person, "FRUIT_EATEN", { instanceId });
  }

  /** Only the original page does this, and only JSON allows it. */
  async rename({ who, userId, role }) {
    const person = this.pick(who);
    if (person.protocol !== "json" || !person.member) return;
    person.member.client.userId = userId;
    await this.send(person, "PLAYER_JOIN", { role });
  }

  override async assertAgreement() {
    await super.assertAgreement();
    const { client: room } = this.witness;
    const { client: json } = this.#jsonWitness;
    // Only the host's 10 s can run out, and then both protocols must say so.
    await untilAlike(() =>
      this.isClosed
        ? [room.all("SESSION_CLOSED")[0].reason, json.last("SESSION_CLOSED") && "host-left"]
        : [this.#wipedByReset(jsonView(json)), roomView(room)],
    );
  }

  /** A reset wipes the target only if it ends a round, and JSON clients are told of both alike. */
  #wipedByReset(view) {
    const { frames } = this.#jsonWitness.client;
    const latest = frames.findLast(
      ({ type }) => type === "AAC_TARGET_FOOD" || type === "RESET_GAME_BROADCAST",
    );
    const isWiped = latest?.type === "RESET_GAME_BROADCAST" && this.state.target.foodId === "";
    return isWiped ? { ...view, target: ["", ""] } : view;
  }
}
