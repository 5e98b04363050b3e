import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A webhook endpoint on loopback. Set `status` to what it should answer, or to "hang", and `headers` to more. */
export async function startReceiver() {
  const receiver = { posts: [], connections: 0, status: 200 };
  const server = createServer(async (request, response) => {
    receiver.posts.push({ headers: request.headers, body: await text(request) });
    await receiver.beforeAnswer?.();
    if (receiver.status !== "hang")
      response.writeHead(receiver.status, { location: "/elsewhere", ...receiver.headers }).end();
  });
  await once(server.on("connection", () => receiver.connections++).listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  return Object.assign(receiver, {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    stop: () => server.close().closeAllConnections(),
  });
}
