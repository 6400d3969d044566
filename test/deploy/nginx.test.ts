import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import tls from "node:tls";
import { JsonClient } from "../support/json-client.ts";
import { matchmake } from "../support/raw-room.ts";
import { ROOT, startCommand } from "../support/command.ts";
import { playRound } from "../support/play-round.ts";
import { startPostgres } from "../support/postgres.ts";
import { describeWith, findProgram, freePort } from "../support/programs.ts";
import { startRedis } from "../support/redis.ts";
import { scratchFolder, spawnServer } from "../support/server.ts";
import { until } from "../support/until.ts";

function makeCertificate(folder: string): string {
  const request =
    "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=hippo -addext subjectAltName=IP:127.0.0.1";
  const args = `${request} -keyout privkey.pem -out fullchain.pem`.split(" ");
  execFileSync(findProgram("openssl")!, args, { cwd: folder, stdio: "pipe" });
  return readFileSync(join(folder, "fullchain.pem"), "utf8");
}

/** The committed configuration, with nothing changed but its ports and paths. */
function startNginx(folder: string, changes: Record<string, string>) {
  const committed = readFileSync(join(ROOT, "deploy", "nginx.conf"), "utf8");
  const site = committed.replace(new RegExp(Object.keys(changes).join("|"), "g"), (text) => changes[text]!);
  const buffers = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (use) => `${use}_temp_path ${use};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; error_log stderr; events {}
     http { ${buffers.join(" ")} ${site} }`,
  );
  return startCommand(findProgram("nginx")!, ["-p", folder, "-c", "nginx.conf"]);
}

describeWith(
  ["nginx", "openssl", "postgres", "redis"],
  "two processes behind deploy/nginx.conf",
  function () {
    this.timeout(120_000);
    const folder = scratchFolder();
    const undoings: (() => unknown)[] = [];
    let url: string;
    let plainUrl: string;
    let nginx;
    const processes = [];
    const accessLog = () => readFileSync(join(folder, "hippo.log"), "utf8");

    before(async () => {
      const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
      undoings.push(postgres.close, redis.close);
      const shared = {
        DATABASE_URL: await postgres.newDatabase(),
        REDIS_URL: redis.url,
        TRUSTED_PROXIES: "127.0.0.1",
      };
      const [one, two, secure, plain] = await Promise.all([freePort(), freePort(), freePort(), freePort()]);
      url = `https://127.0.0.1:${secure}`;
      plainUrl = `http://127.0.0.1:${plain}`;
      await Promise.all(
        Object.entries({ one, two }).map(async ([name, port]) => {
          const own = { PUBLIC_ADDRESS: `127.0.0.1:${secure}/${name}`, PEER_URL: `ws://127.0.0.1:${port}` };
          const start = () => spawnServer({ ...shared, ...own, PORT: String(port) });
          const process = { start, running: await start() };
          processes.push(process);
          undoings.push(() => process.running.kill());
        }),
      );

      const trusted = tls.getCACertificates();
      tls.setDefaultCACertificates([makeCertificate(folder)]);
      undoings.push(() => tls.setDefaultCACertificates(trusted));
      nginx = startNginx(folder, {
        ":4001": `:${one}`,
        ":4002": `:${two}`,
        "listen 443": `listen 127.0.0.1:${secure}`,
        "listen 80": `listen 127.0.0.1:${plain}`,
        "/etc/ssl/hippo": folder,
        "/var/log/nginx": folder,
      });
      undoings.push(() => (nginx.child.kill(), nginx.ended));
      await until(async () => {
        assert.equal(nginx.child.exitCode, null, nginx.output.stderr);
        return (await fetch(`${url}/healthz`).catch(() => undefined))?.ok;
      }, "nginx to answer");
    });

    after(async () => {
      for (const undo of undoings.toReversed()) await undo();
    });

    it("play a round over wss:// by both protocols, with a JSON client at each process", async () => {
      await playRound(url);
      const processesOfJsonSockets = () => new Set(accessLog().match(/(?<=GET \/ 101 )\S+/g));
      await until(() => processesOfJsonSockets().size === 2, "nginx to log a JSON socket at each process");
      assert.match(accessLog(), /GET \/(one|two)\/\S+ 101/);
      assert.doesNotMatch(accessLog(), /\?/);
    });

    it("send plain HTTP on to HTTPS", async () => {
      const response = await fetch(`${plainUrl}/join/ABCDE`, { redirect: "manual" });
      assert.equal(response.headers.get("location"), "https://127.0.0.1/join/ABCDE");
    });

    /** A request of each kind. Gives the statuses, with 101 for a socket that opened. */
    const askEachWay = () =>
      Promise.all([
        fetch(`${url}/healthz`).then(({ status }) => status),
        matchmake({ url }, "joinById/ZZZZZ", "{}").then(({ status }) => status),
        JsonClient.connect({ url }).then((client) => client.close().then(() => 101), String),
      ]);
    const ANSWERED = [200, 400, 101];

    it("fail no request while they are restarted one after the other", async () => {
      let isRestarting = true;
      const answers = new Set();
      const asking = until(
        async () => (answers.add(String(await askEachWay())), !isRestarting),
        "restarts",
        100_000,
      );
      for (const process of processes) {
        await process.running.stop();
        process.running = await process.start();
      }
      isRestarting = false;
      await asking;
      assert.deepEqual([...answers], [String(ANSWERED)]);
    });

    it("send each request to the other while one is frozen, and never wait for its answer", async () => {
      const { pid, port } = processes[0].running;
      const logged = accessLog().length;
      process.kill(pid, "SIGSTOP");
      try {
        assert.deepEqual([await askEachWay(), await askEachWay()], [ANSWERED, ANSWERED]);
        assert.ok(!accessLog().slice(logged).includes(`:${port}`));
      } finally {
        process.kill(pid, "SIGCONT");
      }
    });

    it("pass on a picture's upload for the server to judge", async () => {
      const body = Buffer.alloc(128 * 1024);
      const response = await fetch(`${url}/api/sessions/ZZZZZ/pictures`, { method: "POST", body });
      assert.match(response.headers.get("content-type"), /json/);
    });

    it("log no secret of a request, whether it is answered or fails", async () => {
      const paths = [
        "/one/process/ABCDE?reconnectionToken=s3cret",
        "/retro/?auth=s3cret",
        ...[
          "/api/say",
          "/two/api/say",
          "/class",
          "/api/class-link",
          "/api/class/children",
          "/api/children",
        ].map((route) => `${route}/s3cret`),
      ];
      const askAll = () =>
        Promise.all(paths.map((path) => fetch(url + path, { headers: { referer: url + path } })));
      await askAll();
      for (const { running } of processes) await running.kill();
      await askAll();
      await until(() => /GET \/api\/say 502/.test(accessLog()));
      const files = readdirSync(folder).filter((name) => name.endsWith(".log"));
      const logs = files.map((name) => readFileSync(join(folder, name), "utf8"));
      const ours = processes.map(({ running }) => running.output());
      assert.doesNotMatch([...logs, ...ours, nginx.output.stderr].join(), /s3cret/);
    });
  },
);
