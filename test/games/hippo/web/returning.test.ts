import assert from "node:assert/strict";
import { describeWith, freePort } from "../../../support/programs.ts";
import { scratchFolder, spawnServer } from "../../../support/server.ts";
import { until } from "../../../support/until.ts";
import { Classroom, withClassroom, type DeviceOptions } from "../../../web/Classroom.ts";
import { HippoTablet } from "./HippoTablet.ts";

const KEEP_SOCKET = `
  const send = WebSocket.prototype.send;
  WebSocket.prototype.send = function (frame) {
    window.socket = this;
    send.call(this, frame);
  };
`;

describeWith(["chromium"], "a page that loses its seat", function () {
  const classroom = withClassroom(this, HippoTablet);

  async function seatKit(device?: DeviceOptions) {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`, device);
    await child.joinAsHippo("Green", "Kit");
    await until(() => host.state.players.size === 2 && host.state.players.has("Kit"), "Kit's seat");
    return { host, child };
  }

  it("comes back by itself to the same round after the server is killed and started again", async () => {
    const env = { PORT: String(await freePort()), DATA_DIR: scratchFolder() };
    let server = await spawnServer(env);
    const room = new Classroom(classroom().browser, server, HippoTablet);
    try {
      const teacher = await room.open("/");
      const code = await teacher.host();
      const child = await room.open(`/join/${code}`);
      await child.joinAsHippo("Green", "Kit");
      await teacher.press("Start");
      await teacher.press("Pick a food");
      await teacher.press("cherry");
      await teacher.press("Done");
      const secondsLeft = async () => {
        const [minutes, seconds] = (await child.page.getByRole("timer").innerText()).split(":").map(Number);
        return minutes! * 60 + seconds!;
      };
      const atPick = await secondsLeft();
      await until(async () => (await secondsLeft()) <= atPick - 2, "the pick to be older than a save");

      await server.kill();
      await child.reads("Lost the connection");
      const atKill = await secondsLeft();
      server = await spawnServer(env);
      await until(async () => (await secondsLeft()) < atKill, "the round to go on", 60_000);
      assert.equal(await child.page.locator(".target p").innerText(), "cherry");
      assert.deepEqual(await child.page.locator(".scores .name").allInnerTexts(), ["Kit"]);
      await child.page.keyboard.down("ArrowRight");
      await child.hippoReaches("the hippo to move", (x) => x > 600);
      await teacher.press("Pause");
      await child.sees("Paused");
    } finally {
      await room.dismiss();
      await server.stop();
    }
  });

  it("says that the network is gone, and sends the pick that was made meanwhile", async () => {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`);
    await child.joinAsPicker();
    await child.page.context().setOffline(true);
    await child.reads("Lost the connection");
    await child.press("peach");
    await child.page.context().setOffline(false);
    await child.reads("You are back");
    await until(() => host.state.target.foodId === "peach", "the pick");
  });

  it("notices a link that has gone silent", async () => {
    const { host, child } = await seatKit({
      prepare: (device) => Promise.all([device.clock.install(), device.addInitScript(KEEP_SOCKET)]),
    });
    // To the server the socket stays open; the page hears nothing more from it.
    await child.page.evaluate("socket.onmessage = socket.close = () => {}");
    host.send("START_GAME", {});
    for (let ping = 0; ping < 4; ping++) await child.page.clock.fastForward(2000);
    await child.sees("Steer your hippo");
    assert.deepEqual([...host.state.players.keys()], ["Teacher", "Kit"]);
  });

  it("says that the host removed the child meanwhile, and takes no seat by itself", async () => {
    const { host, child } = await seatKit();
    await child.page.context().setOffline(true);
    await until(() => !host.state.players.get("Kit")!.connected, "the drop");
    host.send("REMOVE_PLAYER", { targetUserId: "Kit" });
    await until(() => !host.state.players.has("Kit"), "the seat to go");
    await child.page.context().setOffline(false);
    await child.sees("You are out of this game");
    assert.ok(!host.state.players.has("Kit"));
  });

  it("gives a second tab its own seat, and a closed tab's seat to the next one", async () => {
    const { host, child } = await seatKit();
    const device = child.page.context();
    const second = await classroom().openTab(device, `/join/${host.code}`);
    await second.sees("What do you want to be?");
    await child.page.close();
    const third = await classroom().openTab(device, "/");
    await third.press(`Back to game ${host.code} as Kit`);
    await third.sees("Hello, Kit!");
  });

  it("has plain words and a way on for a wrong code, a full role, a taken name and a closed session", async () => {
    const host = await classroom().host();
    await classroom().join(host.code, { userId: "Amara", role: "AAC User" });
    const child = await classroom().open("/join/00000");
    await child.sees("We cannot find that game");
    await child.press("Type the code");
    await child.press("Letter board");
    for (const letter of host.code) await child.press(letter);

    assert.ok(await child.button("Food picker Full").isDisabled());
    await child.page.getByLabel("Your name").fill("Amara");
    await child.press(/^Watcher/);
    await child.reads("Somebody here has that name");
    await child.joinAsHippo("Red", "Amara B");

    await host.leave();
    await child.sees("The teacher closed this game");
    await child.press("Go to the start");
    await child.sees("Hungry Hippos");
  });
});
