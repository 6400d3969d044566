import assert from "node:assert/strict";
import { PICTURE_LIMITS } from "../../src/protocol/pictureLimits.ts";
import { until } from "../support/until.ts";
import { onBothDatabases } from "./databases.ts";
import { FakeRoom } from "./FakeRoom.ts";

const picture = (number) => ({ type: "image/png", data: Buffer.from([0, 255, number]) });

onBothDatabases("stored pictures", (given) => {
  it("outlive a restart while in use, and go when unused or with their session", async () => {
    const before = await given.database.open();
    const room = await FakeRoom.claim(before);
    const [used, unused, fresh] = await Promise.all(
      [1, 2, 3].map(async (n) => (await before.pictures.add("ABCDE", picture(n))).id),
    );
    room.pictures = [used];
    await room.recorder.release();
    await before.close();
    await given.database.query(`UPDATE hippo_pictures SET uploaded_at = '2026-01-01' WHERE id <> '${fresh}'`);

    const { pictures, sessions } = await given.database.open();
    await until(async () => !(await pictures.find(unused)), "the unused picture to go");
    assert.deepEqual([await pictures.find(used), await pictures.find(fresh)], [picture(1), picture(3)]);
    (await sessions.adopt("ABCDE")).recorder.close();
    await until(async () => !(await pictures.find(used)), "the session's pictures to go");
  });

  it("are bounded for a session, where an unused one makes room, and for the server", async () => {
    const store = await given.database.open();
    const room = await FakeRoom.claim(store);
    const add = (number, code = "ABCDE") => store.pictures.add(code, picture(number));
    for (let number = 0; number < PICTURE_LIMITS.perSession; number++)
      room.pictures.push((await add(number)).id);
    await room.recorder.save();
    assert.deepEqual(await add(250), { full: "session" });
    assert.deepEqual(await add(0), { id: room.pictures[0] });
    const unused = room.pictures.pop();
    await room.recorder.save();
    assert.ok((await add(250)).id);
    assert.equal(await store.pictures.find(unused), undefined);

    await FakeRoom.claim(store, "BBBBB");
    await given.database.query(
      `UPDATE hippo_pictures SET bytes = ${PICTURE_LIMITS.bytesInAll} WHERE id = '${room.pictures[0]}'`,
    );
    assert.deepEqual(await add(0, "BBBBB"), { full: "server" });
  });
});
