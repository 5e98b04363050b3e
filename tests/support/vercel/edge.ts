// Stands in for Vercel's network: TLS, the emitted routes, and the proxy function in front of the others.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request as httpRequest } from "node:http";
import { createServer } from "node:https";
import { extname, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { makeCertificate } from "../certificate";
import { eventually } from "../eventually";
import { startProcess } from "../server";

const TYPES = { ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

async function call(port, { method, url, headers, body }) {
  const request = httpRequest({ host: "127.0.0.1", port, method, path: url.pathname + url.search, headers });
  const [response] = await once(request.end(body), "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

/** The route's captures, if it applies. */
function match(route, { url, headers }) {
  const holds = ({ type, key, value = ".*" }) => {
    const found = type === "header" ? headers[key] : (url.searchParams.get(key) ?? undefined);
    return found !== undefined && new RegExp(`^${value}$`).exec(found);
  };
  const conditions = (route.has ?? []).map(holds);
  const found = new RegExp(`^(?:${route.src})$`).exec(url.pathname);
  if (!found || !conditions.every(Boolean) || route.missing?.some(holds)) return undefined;
  return Object.assign({ ...found }, found.groups, ...conditions.map(({ groups }) => groups));
}

/** Follows the proxy function's word. Gives its answer if that is the last. */
function applyProxy(answer, request, responseHeaders) {
  const { "x-middleware-next": next, "x-middleware-rewrite": rewrite } = answer.headers;
  if (!next && !rewrite) return answer;
  if (rewrite) request.url = new URL(rewrite, request.url);
  for (const [name, value] of Object.entries(answer.headers)) {
    if (name.startsWith("x-middleware-request-"))
      request.headers[name.slice("x-middleware-request-".length)] = value;
    else if (!/^(x-middleware|content-length|transfer-encoding|connection)/.test(name))
      responseHeaders[name] = value;
  }
  return undefined;
}

async function route({ routes, targets }, ports, request) {
  const headers = {};
  let [phase, asked] = ["", request.url];
  const found = () => targets[decodeURIComponent(request.url.pathname)];
  for (const rule of routes) {
    if (rule.handle && found()) break;
    phase = rule.handle ?? phase;
    const captures = !rule.handle && ["", "filesystem", "rewrite"].includes(phase) && match(rule, request);
    if (captures && rule.middlewarePath) {
      const answer = await call(ports[targets[rule.middlewarePath].function], request);
      if (applyProxy(answer, request, headers)) return answer;
      asked = request.url;
    } else if (captures && rule.dest) {
      const dest = rule.dest.replace(/\$(\d|[a-zA-Z]+)/g, (_, name) => captures[name] ?? "");
      const url = new URL(dest, request.url);
      for (const [name, value] of request.url.searchParams) url.searchParams.append(name, value);
      request.url = url;
      if (rule.check && found()) break;
    }
  }
  const target = found() ?? targets["/_not-found"];
  const answer = target.file
    ? {
        status: 200,
        headers: { "content-type": TYPES[extname(request.url.pathname)] ?? "text/html", ...target.headers },
        body: readFileSync(target.file),
      }
    : await call(ports[target.function], {
        ...request,
        url: Object.assign(new URL(asked), { search: request.url.search }),
        headers: { ...request.headers, "x-matched-path": found() ? request.url.pathname : "/_not-found" },
      });
  const cookies = [headers["set-cookie"], answer.headers["set-cookie"]].flatMap((lines) => lines ?? []);
  return { ...answer, headers: { ...headers, ...answer.headers, "set-cookie": cookies } };
}

/** Serves a deployment under these names. `redirects` maps a name to the one that its domain settings lead to. */
export async function startEdge(folder, { port, names, redirects = {}, env, node = process.execPath }) {
  const deployment = JSON.parse(readFileSync(join(folder, "deployment.json"), "utf8"));
  const certificate = makeCertificate(folder, names);
  const functions = deployment.launchers.map(({ path, useWebApi }) =>
    startProcess(node, ["tests/support/vercel/function.mjs", path, useWebApi ? "web" : "node"], {
      env: { ...env, NODE_EXTRA_CA_CERTS: join(folder, "ca.crt") },
    }),
  );
  const ports = await Promise.all(
    functions.map((running) => eventually("a function", () => /Listening on (\d+)/.exec(running.output)[1])),
  );

  const server = createServer(certificate, async (incoming, response) => {
    const { host } = incoming.headers;
    const url = new URL(incoming.url, `https://${host}`);
    if (redirects[url.hostname])
      return response
        .writeHead(308, { location: Object.assign(url, { hostname: redirects[url.hostname] }).href })
        .end();
    const forwarded = {
      "x-forwarded-host": host,
      "x-forwarded-proto": "https",
      "x-forwarded-for": "192.0.2.1",
    };
    const { "transfer-encoding": chunked, ...sent } = incoming.headers;
    const request = {
      method: incoming.method,
      url,
      headers: { ...sent, ...forwarded },
      body: await buffer(incoming),
    };
    const answer = await route(deployment, ports, request).catch((error) => ({
      status: 502,
      body: error.stack,
    }));
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    ca: certificate.ca,
    output: () => functions.map(({ output }) => output).join(""),
    async stop() {
      server.close().closeAllConnections();
      await Promise.all(functions.map((running) => running.stop()));
    },
  };
}
