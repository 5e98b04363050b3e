// Another app, as docs/other-apps.md describes one. It shares no code or cookie with Postern.
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";

export async function startClientApp(postern) {
  const verifiers = new Map();

  async function answer(url, response) {
    if (url.pathname === "/login") {
      const [state, verifier] = [randomBytes(16).toString("hex"), randomBytes(32).toString("base64url")];
      verifiers.set(state, verifier);
      const challenge = createHash("sha256").update(verifier).digest("base64url");
      const location = `${postern}/sign-in?${new URLSearchParams({ challenge, callback_url: app.callback, state })}`;
      return response.writeHead(302, { location, "set-cookie": `state=${state}; HttpOnly` }).end();
    }
    if (url.pathname !== "/callback") return response.end("<h1>The other app</h1><a href=/login>Log in</a>");

    const state = url.searchParams.get("state");
    if (!response.req.headers.cookie?.includes(`state=${state}`)) return response.end("<h1>Wrong state</h1>");
    const body = JSON.stringify({ code: url.searchParams.get("code"), verifier: verifiers.get(state) });
    const { user, error } = await (await fetch(`${postern}/auth/token`, { method: "POST", body })).json();
    response.end(`<h1>${user ? `Hello ${user.email}` : error}</h1>`);
  }

  const server = createServer((request, response) =>
    answer(new URL(request.url, app.origin), response.setHeader("content-type", "text/html")),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const app = { origin, callback: `${origin}/callback`, stop: () => server.close().closeAllConnections() };
  return app;
}
