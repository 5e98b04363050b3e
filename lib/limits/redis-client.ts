import { createHash } from "node:crypto";
import { createClient } from "@redis/client";
import { Redis } from "@upstash/redis";
import type { Env } from "@/lib/platform/env";

export type ScriptRunner = Pick<Redis, "eval" | "evalsha">;

const REQUEST_TIMEOUT_MS = 2_000;

const sha1 = (text: string): string => createHash("sha1").update(text).digest("hex");

/** The two commands that @upstash/ratelimit needs, on plain Redis. */
function plainRedis(url: string): ScriptRunner {
  const client = createClient({ url, commandsQueueMaxLength: 1_000, socket: { reconnectStrategy: 1_000 } });
  // A failure shows as a command that fails or is late.
  client.on("error", () => {}).unref();
  client.connect().catch(() => {});

  const digests = new Map<string, string>();
  const send = <Reply>(command: string, script: string, keys: string[], args: unknown[]): Promise<Reply> =>
    client.sendCommand([command, script, String(keys.length), ...keys, ...args.map(String)], {
      abortSignal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
  return {
    evalsha: (digest, keys, args) => send("EVALSHA", digests.get(digest) ?? digest, keys, args),
    eval(script, keys, args) {
      // The first line sets a flag that only Upstash knows.
      const portable = script.replace(/^\s*#!lua.*\n/, "");
      digests.set(sha1(script), sha1(portable));
      return send("EVAL", portable, keys, args);
    },
  };
}

export function connectRedis(config: NonNullable<Env["redis"]>): ScriptRunner {
  if (config.kind === "plain") return plainRedis(config.url);
  const signal = (): AbortSignal => AbortSignal.timeout(REQUEST_TIMEOUT_MS);
  return new Redis({
    url: config.url,
    token: config.token,
    retry: false,
    enableAutoPipelining: false,
    enableTelemetry: false,
    signal,
  });
}
