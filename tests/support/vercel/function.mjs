// Serves one emitted function, from its own folder and with nothing else to load from.
import dns from "node:dns";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { Readable } from "node:stream";

const [path, kind] = process.argv.slice(2);
globalThis[Symbol.for("@vercel/request-context")] = { get: () => ({ waitUntil() {} }) };
// Next.js calls the deployment by its public name to follow an action's redirect. Every name is on loopback here.
const { lookup } = dns;
dns.lookup = (_name, ...rest) => lookup("127.0.0.1", ...rest);

const handler = createRequire(import.meta.url)(path);

async function serveWebApi(request, response) {
  const { method, headers, url } = request;
  const body = ["GET", "HEAD"].includes(method) ? undefined : Readable.toWeb(request);
  const answer = await handler(
    new Request(`https://${headers.host}${url}`, { method, headers, body, duplex: "half" }),
  );
  response.writeHead(answer.status, [...answer.headers].flat()).end(Buffer.from(await answer.arrayBuffer()));
}

const server = createServer(kind === "web" ? serveWebApi : handler).listen(0, "127.0.0.1", () =>
  console.log(`Listening on ${server.address().port}.`),
);
