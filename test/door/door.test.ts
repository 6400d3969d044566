import assert from "node:assert/strict";
import { Client } from "@colyseus/sdk";
import { localOrigins, networkOrigins } from "../../src/door/addresses.ts";
import { isOriginAllowed } from "../../src/door/origins.ts";
import { RoomClient } from "../support/colyseus-client.ts";
import { JsonClient } from "../support/json-client.ts";
import { matchmake, rawRoomClient } from "../support/raw-room.ts";
import { startTestServer } from "../support/server.ts";

describe("an origin", () => {
  const isAllowed = (origin) =>
    isOriginAllowed(origin, {
      allowed: ["https://class.example"],
      ownHosts: ["hippos.test:4000", "tls.test:443"],
    });

  it("is allowed if it is absent, listed, our own or localhost", () => {
    const origins = [
      undefined,
      "https://class.example",
      "http://hippos.test:4000",
      "https://tls.test",
      "http://localhost:3000",
      "http://[::1]",
    ];
    assert.deepEqual(origins.filter(isAllowed), origins);
  });

  it("is refused if it only resembles one of those", () => {
    const origins = [
      ...[
        "https://class.example.evil.test",
        "https://evilclass.example",
        "http://class.example",
        "https://class.example:8443",
      ],
      ...[
        "http://hippos.test",
        "http://hippos.test:4001",
        "http://localhost.evil.test",
        "http://localhost@evil.test",
      ],
      ...["http://evil.test/localhost", "null", "", "file://", "ws://localhost"],
    ];
    assert.deepEqual(origins.filter(isAllowed), []);
  });
});

describe("the addresses to open", () => {
  const ipv4 = (address, internal = false) => [{ address, internal, family: "IPv4" }];
  const interfaces = {
    lo: ipv4("127.0.0.1", true),
    docker0: ipv4("198.51.100.1"),
    eth0: ipv4("169.254.3.4"),
    wlan0: ipv4("203.0.113.9"),
  };
  const origins = (address) => [
    ...localOrigins({ address, port: 4000 }),
    ...networkOrigins({ address, port: 4000 }, interfaces),
  ];

  it("have the classroom's network before a virtual one", () => {
    assert.deepEqual(origins("::"), [
      "http://localhost:4000",
      "http://203.0.113.9:4000",
      "http://198.51.100.1:4000",
    ]);
  });

  it("have the classroom's network before each kind of VPN and container adapter", () => {
    const adapter = (address, mac = "a4:83:e7:01:02:03", netmask = "255.255.255.0") => [
      { address, mac, netmask, internal: false, family: "IPv4" },
    ];
    const others = {
      podman0: adapter("10.88.0.1"),
      bridge100: adapter("192.168.64.1"),
      ppp0: adapter("192.168.200.7"),
      NordLynx: adapter("10.5.0.2"),
      "Ethernet 2": adapter("192.168.56.1", "0a:00:27:00:00:0b"),
      "Ethernet 3": adapter("192.168.30.4", "00:05:9a:3c:7a:00"),
      "Local Area Connection* 10": adapter("192.168.137.1"),
      office: adapter("192.168.9.2", "00:00:00:00:00:00", "255.255.255.255"),
      eth1: adapter("100.101.5.6"),
    };
    const classrooms = {
      en0: "192.168.1.23",
      "Wi-Fi": "10.20.3.4",
      WLAN: "172.17.4.5",
      イーサネット: "192.168.0.9",
    };
    for (const [name, address] of Object.entries(classrooms)) {
      const [first] = networkOrigins({ address: "::", port: 80 }, { ...others, [name]: adapter(address) });
      assert.equal(first, `http://${address}:80`);
    }
  });

  it("are only the one that the server listens on, if it was given one", () => {
    assert.deepEqual(
      [origins("127.0.0.1"), origins("2001:db8::1")],
      [["http://localhost:4000"], ["http://[2001:db8::1]:4000"]],
    );
  });
});

describe("the door", () => {
  let server;
  afterEach(() => server.stop());

  it("checks the origin for both protocols and for matchmaking", async () => {
    server = await startTestServer({ allowedOrigins: ["https://class.example"] });
    const [good, bad] = [{ origin: "https://class.example" }, { origin: "https://class.example.test" }];
    const { code } = await rawRoomClient(server, undefined, { userId: "Ada" }, good);
    await JsonClient.connect(server, good);
    await assert.rejects(JsonClient.connect(server, bad), /403/);
    await assert.rejects(rawRoomClient(server, code, { userId: "Ben" }, bad), /403/);

    const answerTo = async (headers) => {
      const response = await matchmake(server, `joinById/${code}`, { userId: "Cy" }, headers);
      return [response.status, response.headers.get("access-control-allow-origin")];
    };
    assert.deepEqual(
      [await answerTo(good), await answerTo(bad)],
      [
        [200, good.origin],
        [403, null],
      ],
    );
    assert.equal(
      (await fetch(`${server.url}/matchmake/create/hippo`, { method: "OPTIONS", headers: good })).status,
      204,
    );
  });

  const from = (address) =>
    JsonClient.connect(server, { headers: { "x-forwarded-for": address, "x-real-ip": address } });

  it("keeps an idle connection for longer than a router does", async () => {
    server = await startTestServer();
    const { headers } = await fetch(`${server.url}/healthz`);
    assert.ok(Number(/timeout=(\d+)/.exec(headers.get("keep-alive"))[1]) > 600);
  });

  it("does not believe a forwarded address", async () => {
    server = await startTestServer({ maxSocketsPerAddress: 1 });
    await from("203.0.113.1");
    await assert.rejects(from("203.0.113.2"), /429/);
  });

  it("believes what a trusted proxy has added, and nothing before that", async () => {
    server = await startTestServer({ maxSocketsPerAddress: 1, trustedProxies: ["127.0.0.0/8"] });
    await from("203.0.113.1");
    await from("203.0.113.2");
    await assert.rejects(from("203.0.113.3, 203.0.113.1"), /429/);
  });

  it("lets nobody enter or list a room without its code", async () => {
    server = await startTestServer();
    const teacher = await RoomClient.create(server);
    for (const method of ["join", "joinOrCreate"]) {
      await assert.rejects(new Client(server.url)[method]("hippo", { userId: "Stranger" }), /FORBIDDEN/);
    }
    for (const path of ["matchmake/hippo", "matchmake", "api/sessions", "colyseus/api"]) {
      const response = await fetch(`${server.url}/${path}`);
      assert.ok(!response.ok && !(await response.text()).includes(teacher.code), path);
    }
    assert.equal(teacher.state.players.size, 1);
  });

  it("lets a client's options set nothing but its own name, role and colour", async () => {
    server = await startTestServer();
    const wishes = { roomId: "AAAAA", roundSeconds: 5, control: "trusted", bot: true };
    const opening = { parts: { code: "AAAAA", roundSeconds: 5 } };
    const { code, state, me } = await RoomClient.create(server, {
      userId: "Ada",
      role: "Hippo Player",
      opening,
      ...wishes,
    });
    assert.deepEqual([code === "AAAAA", state.options.roundSeconds, me.bot], [false, 180, false]);
  });

  it("answers the SDK's latency probe, and refuses a WebSocket at any other path", async () => {
    server = await startTestServer();
    assert.equal(typeof (await new Client(server.url).getLatency({ timeout: 15_000 })), "number");
    await assert.rejects(JsonClient.connect({ url: `${server.url}/p/constructor` }), /400/);
  });
});
