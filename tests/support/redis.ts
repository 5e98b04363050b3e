import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { createClient } from "@redis/client";
import { findProgram, freePort } from "../../scripts/support/programs";
import { eventually } from "./eventually";
import { startProcess } from "./server";

export async function startRedis() {
  const port = await freePort();
  const args = ["--port", String(port), "--bind", "127.0.0.1", "--save", ""];
  const running = startProcess(findProgram(["redis-server"]), args);
  await eventually("Redis", () => running.output.includes("Ready to accept"));
  return Object.assign(running, { url: `redis://127.0.0.1:${port}` });
}

/** Upstash's REST protocol in front of a real Redis: a command is a JSON array, and its answer is `result` or `error`. */
export async function startRestGateway(redisUrl, token) {
  const client = await createClient({ url: redisUrl })
    .on("error", () => {})
    .connect();
  const scripts = new Map();
  async function run([command, script, ...args]) {
    if (command === "evalsha") return client.sendCommand([command, scripts.get(script) ?? script, ...args]);
    const digest = await client.scriptLoad(script.replace(/^\s*#!lua.*\n/, ""));
    scripts.set(createHash("sha1").update(script).digest("hex"), digest);
    return client.sendCommand(["evalsha", digest, ...args]);
  }
  const server = createServer(async (request, response) => {
    const answer =
      request.headers.authorization === `Bearer ${token}`
        ? await run((await json(request)).map(String)).then(
            (result) => ({ result }),
            ({ message }) => ({ error: message }),
          )
        : { error: "Unauthorized" };
    response.writeHead(answer.error ? 400 : 200).end(JSON.stringify(answer));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.close().closeAllConnections();
      client.destroy();
    },
  };
}
