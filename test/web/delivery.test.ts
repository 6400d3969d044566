import assert from "node:assert/strict";
import { describeWith } from "../support/programs.ts";
import { until } from "../support/until.ts";
import { withClassroom } from "./Classroom.ts";
import { Tablet } from "./Tablet.ts";

describeWith(["chromium"], "the page's delivery", function () {
  const classroom = withClassroom(this, Tablet);
  const onLocalhost = () => ({ baseURL: `http://localhost:${classroom().server.port}` });

  it("takes under 300 kB before a child can join", async () => {
    const host = await classroom().host();
    const child = await classroom().open(`/join/${host.code}`);
    await child.sees("What do you want to be?");
    const bytes = await child.page.evaluate<number>(
      "document.fonts.ready.then(() => performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0))",
    );
    assert.ok(bytes > 50_000 && bytes < 300_000, `${bytes} bytes`);
  });

  it("loads a game only once it is played, and keeps the seat if that fails", async () => {
    const teacher = await classroom().open("/");
    await teacher.sees("Hungry Hippos");
    await teacher.page.route("/assets/*.css", (route) => route.abort());
    await teacher.press(/^Start a session/);
    await teacher.sees("The game did not load");

    await teacher.page.unrouteAll();
    await teacher.press("Try again");
    await teacher.sees("Who is here");
    await teacher.button("Start").waitFor();
  });

  it("never invites to localhost, and says so when there is no other address", async () => {
    let addresses: string[] = [];
    const teacher = await classroom().open("/", {
      ...onLocalhost(),
      serviceWorkers: "block",
      async prepare(device) {
        await device.clock.install();
        await device.route("/api/addresses", (route) => route.fulfill({ json: { addresses } }));
      },
    });
    const code = await teacher.host();
    await teacher.reads("Other devices cannot reach this computer");
    addresses = ["http://192.0.2.1:4000", "http://192.0.2.2:4000"];
    await teacher.page.clock.fastForward(5000);
    await teacher.page.getByRole("img", { name: `QR code for ${addresses[0]}/join/${code}` }).waitFor();
    await teacher.press("Try another address");
    await teacher.reads(`${addresses[1]}/join/${code}`);
  });

  it("can be installed in a secure context, and then opens without a network", async () => {
    const child = await classroom().open("/", onLocalhost());
    await child.page.evaluate("navigator.serviceWorker.ready.then(() => true)");
    const devTools = await child.page.context().newCDPSession(child.page);
    const { errors, data } = await devTools.send("Page.getAppManifest");
    assert.deepEqual(errors, []);
    const { display, icons } = JSON.parse(data!) as { display: string; icons: { src: string }[] };
    assert.equal(display, "standalone");
    for (const { src } of icons)
      assert.equal((await child.page.request.get(src)).headers()["content-type"], "image/png");

    await child.page.context().setOffline(true);
    await child.page.goto("/join/ABCDE");
    await child.reads("The game is not answering yet");
  });

  it("keeps what it has loaded on demand for a time without a network", async () => {
    const teacher = await classroom().open("/", onLocalhost());
    await teacher.host();
    const allKept = () =>
      teacher.page.evaluate(async () => {
        const loaded = performance
          .getEntriesByType("resource")
          .filter(({ name }) => name.includes("/assets/"));
        const kept = await Promise.all(loaded.map(({ name }) => caches.match(name, { ignoreVary: true })));
        return kept.length > 0 && kept.every(Boolean);
      });
    await until(allKept, "every loaded file to be kept");
  });
});
