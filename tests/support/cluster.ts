// Two instances behind nginx, on PostgreSQL through PgBouncer, with Redis and SMTP: all on loopback.
import { setTimeout as sleep } from "node:timers/promises";
import { Client } from "undici";
import { startPostgres } from "../../scripts/support/postgres";
import { freePort } from "../../scripts/support/programs";
import { runSql } from "./database";
import { startPostfix } from "./postfix";
import { startNginx, startPgBouncer } from "./proxies";
import { startRedis } from "./redis";
import { startServer } from "./server";
import { startSmtpSink } from "./smtp-sink";

const FAULT_MS = 2_000;

export async function startCluster(settings, { throughPostfix = false } = {}) {
  const [postgres, redis, sink, port] = await Promise.all([
    startPostgres({ fsync: true }),
    startRedis(),
    startSmtpSink({ authOptional: throughPostfix }),
    freePort(),
  ]);
  const bouncer = await startPgBouncer(postgres.port);
  const postfix = throughPostfix ? await startPostfix(sink.port) : undefined;
  const env = {
    ...sink.env,
    ...postfix?.env,
    DATABASE_URL: bouncer.url,
    REDIS_URL: redis.url,
    AUTH_URL: `https://localhost:${port}`,
    TRUSTED_PROXY_HOPS: "1",
    METRICS_TOKEN: "token",
    POSTERN_SETTINGS: JSON.stringify(settings),
  };
  const instances = await Promise.all([startServer(env), startServer(env)]);
  const nginx = await startNginx(
    port,
    instances.map((instance) => instance.port),
  );

  async function killAndRestart(index) {
    await instances[index].stop("SIGKILL");
    instances[index] = await startServer(env, { port: instances[index].port });
  }

  async function breakSmtp(fault, meanwhile) {
    sink.fault = fault;
    await sleep(FAULT_MS);
    await meanwhile?.();
    sink.fault = undefined;
  }

  return {
    sink,
    instances,
    rows: (text) => runSql(postgres.url, text),
    /** What the outbox, and Postfix if it took them, know of the mails to an address. */
    async traceMail(address) {
      const mails = await runSql(
        postgres.url,
        "SELECT status, attempts, reply, due_at FROM outbox WHERE recipient = $1",
        [address],
      );
      const queueIds = mails.flatMap(({ reply }) => /queued as (\w+)/.exec(reply)?.[1] ?? []);
      return { address, mails, postfix: postfix && queueIds.flatMap(postfix.logOf) };
    },
    faults: {
      "an instance is killed": () => killAndRestart(0),
      "PostgreSQL crashes and restarts": () => postgres.crashAndRestart(),
      "SMTP hangs, and an instance is killed meanwhile": () => breakSmtp("hang", () => killAndRestart(1)),
      "SMTP refuses": () => breakSmtp(451),
      ...(postfix && { "Postfix stops": () => (postfix.pause(), sleep(FAULT_MS).then(postfix.resume)) }),
      "Redis hangs": () => (redis.signal("SIGSTOP"), sleep(FAULT_MS).then(() => redis.signal("SIGCONT"))),
    },
    /** A call through the proxy from a loopback address. A broken connection is status 0. */
    async call(localAddress, path, input, token) {
      const client = new Client(`https://127.0.0.1:${port}`, {
        localAddress,
        connect: { ca: nginx.ca },
        headersTimeout: 30_000,
      });
      try {
        const headers = token ? { authorization: `Bearer ${token}` } : {};
        const { statusCode, body } = await client.request({
          path,
          method: input ? "POST" : "GET",
          headers,
          body: input && JSON.stringify(input),
        });
        return { status: statusCode, body: await body.json().catch(() => ({})) };
      } catch {
        return { status: 0, body: {} };
      } finally {
        await client.destroy();
      }
    },
    async stop() {
      await Promise.all([nginx.stop(), ...instances.map((instance) => instance.stop())]);
      postfix?.stop();
      await Promise.all([bouncer.stop(), redis.stop(), sink.stop(), postgres.stop()]);
    },
  };
}
