import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import tls from "node:tls";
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
          undoings.push((await spawnServer({ ...shared, ...own, PORT: String(port) })).stop);
        }),
      );

      const trusted = tls.getCACertificates();
      tls.setDefaultCACertificates([makeCertificate(folder)]);
      undoings.push(() => tls.setDefaultCACertificates(trusted));
      const nginx = startNginx(folder, {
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
  },
);
