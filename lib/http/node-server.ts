// What Next.js does not let an app do with its own Node server: see the socket, refuse early, and stop on time.
import { randomBytes } from "node:crypto";
import { subscribe } from "node:diagnostics_channel";
import { Server, ServerResponse, type IncomingMessage, type RequestListener } from "node:http";
import type { Socket } from "node:net";
import { singleton } from "@/lib/base/singleton";
import { SECOND } from "@/lib/contracts/time";
import { env } from "@/lib/platform/env";
import { log } from "@/lib/platform/log";

/** After SIGTERM: how long a client has to finish sending, and how long its answer may take. */
const SEND_GRACE = 5 * SECOND;
const ANSWER_GRACE = 20 * SECOND;

// Facts about the connection travel in headers whose names no client can know.
const state = singleton("node-server", () => {
  const prefix = `x-postern-${randomBytes(12).toString("hex")}`;
  return { peerHeader: `${prefix}-peer`, methodHeader: `${prefix}-method`, looksProxied: false };
});

export const socketAddress = (headers: Headers): string | null => headers.get(state().peerHeader);

/** Null on Vercel, where the server is not Postern's to watch. */
export const requestMethod = (headers: Headers): string | null => headers.get(state().methodHeader);

/** Whether requests have looked proxied although no proxy is trusted. */
export const looksProxied = (): boolean => state().looksProxied;

function stamp({ headers, socket, method }: IncomingMessage): void {
  headers[state().methodHeader] = method;
  // Next.js calls itself to follow an action's redirect, and passes the stamp along.
  if (headers[state().peerHeader]) return;
  headers[state().peerHeader] = socket.remoteAddress;
  if (headers["x-forwarded-for"] && env().trustedProxyHops === 0 && !looksProxied()) {
    state().looksProxied = true;
    log().warn(
      "A request had X-Forwarded-For, which is ignored. Behind a proxy, set TRUSTED_PROXY_HOPS, or all visitors share one limit.",
    );
  }
}

/** Next.js would answer these with a 500. */
function refusalOf({ method, url = "" }: IncomingMessage): [number, string] | undefined {
  if (method === "TRACE") return [405, "TRACE is not supported."];
  try {
    decodeURIComponent(url.split("?", 1)[0] ?? "");
    return undefined;
  } catch {
    return [400, "The path is not valid UTF-8."];
  }
}

function refuseEarly(server: Server): void {
  const listeners = server.listeners("request") as RequestListener[];
  server.removeAllListeners("request").on("request", (request, response) => {
    const [status, text] = refusalOf(request) ?? [];
    if (!status) return listeners.forEach((listener) => listener.call(server, request, response));
    const allow = "GET, HEAD, POST, PATCH, DELETE, OPTIONS";
    response.writeHead(status, { "content-type": "text/plain", connection: "close", allow }).end(text);
  });
}

/** Next.js flushes an answer's headers just before it writes the body. Held for a tick, both leave in one packet. */
function sendHeadersWithBody(response: ServerResponse, socket: Socket): void {
  response.flushHeaders = () => {
    socket.cork();
    process.nextTick(() => socket.uncork());
    ServerResponse.prototype.flushHeaders.call(response);
  };
}

/** Call once at start-up. Node tells of each connection and request before any handler sees it. */
export function watchServer(): void {
  const servers = new WeakSet<Server>();
  const connections = new Map<Socket, ServerResponse | undefined>();
  function track(socket: Socket, response?: ServerResponse): void {
    if (!connections.has(socket)) socket.once("close", () => connections.delete(socket));
    connections.set(socket, response);
  }

  subscribe("net.server.socket", (message) => {
    const { socket } = message as { socket: Socket & { server: unknown } };
    if (socket.server instanceof Server) track(socket);
  });
  subscribe("http.server.request.start", (message) => {
    const { request, response, server } = message as {
      request: IncomingMessage;
      response: ServerResponse;
      server: Server;
    };
    if (!servers.has(server)) refuseEarly(server);
    servers.add(server);
    track(request.socket, response);
    stamp(request);
    sendHeadersWithBody(response, request.socket);
  });

  // Next.js waits for every connection to end, however long a client holds one open.
  function closeAfter(delayMs: number, spare: (response?: ServerResponse) => boolean): void {
    const close = (): void => connections.forEach((response, socket) => spare(response) || socket.destroy());
    setTimeout(close, delayMs).unref();
  }
  // Only beside a handler that ends the process: the first listener would take away the signal's default.
  for (const signal of ["SIGTERM", "SIGINT"].filter((name) => process.listenerCount(name) > 0)) {
    process.once(signal, () => {
      closeAfter(SEND_GRACE, (response) => Boolean(response?.req.complete && !response.writableFinished));
      closeAfter(ANSWER_GRACE, () => false);
    });
  }
}
