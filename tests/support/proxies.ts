import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { request } from "undici";
import { findProgram, freePort, isRoot } from "../../scripts/support/programs";
import { makeCertificate } from "./certificate";
import { eventually } from "./eventually";
import { startProcess } from "./server";

/** Runs a server from a folder of its own, which both drop root to read. */
async function serveFrom(port, prepare) {
  const folder = mkdtempSync(join(tmpdir(), "postern-proxy-"));
  chmodSync(folder, 0o755);
  const [program, ...args] = prepare(folder);
  const path = findProgram([program]);
  if (!path) throw new Error(`${program} is not installed`);
  const running = startProcess(path, args, { env: { HOME: folder } });
  await eventually(program, async () => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").then(() => socket.destroy());
  }).catch((error) => Promise.reject(new Error(`${error.message}\n${running.output}`)));
  return () => running.stop("SIGTERM").then(() => rmSync(folder, { recursive: true }));
}

function nginxWith(folder, site) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (name) => `${name}_temp_path ${folder}/${name};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid ${folder}/pid; events {} http { ${temporary.join(" ")}\n${site} }`,
  );
  return ["nginx", "-e", "stderr", "-c", join(folder, "nginx.conf")];
}

/** nginx with docs/nginx.conf, on other ports and with a certificate made for the occasion. */
export async function startNginx(port, [first, second = first]) {
  let ca;
  const stop = await serveFrom(port, (folder) => {
    ({ ca } = makeCertificate(folder));
    const site = readFileSync("docs/nginx.conf", "utf8")
      .replace(":3000", `:${first}`)
      .replace(":3001", `:${second}`)
      .replace("listen 443", `listen 127.0.0.1:${port}`)
      .replaceAll("/etc/ssl", folder);
    return nginxWith(folder, site);
  });
  return { ca, stop };
}

/** A recipe from the docs, on the test's ports. `query` is added to the address at which it asks Postern. */
function recipe(file, { posternPort, sitePort, query }) {
  return readFileSync(`docs/${file}`, "utf8")
    .replace(
      /127\.0\.0\.1:(3000|8080)/g,
      (_, port) => `127.0.0.1:${port === "3000" ? posternPort : sitePort}`,
    )
    .replaceAll("wiki.example.com", GUARDED_HOST)
    .replace(/^([^#\n]*\/auth\/forward)(\?\w+=\w+)?/m, (whole, _, given) =>
      query ? `${whole}${given ? "&" : "?"}${query}` : whole,
    );
}

export const GUARDED_HOST = "wiki.team.localhost";

/** Each serves GUARDED_HOST on loopback over plain HTTP, and calls nothing outside. */
const FORWARD_AUTH = {
  nginx(folder, port, options) {
    const site = recipe("nginx-forward-auth.conf", options);
    return nginxWith(folder, site.replace("listen 80", `listen 127.0.0.1:${port}`));
  },
  caddy(folder, port, options) {
    const site = recipe("forward-auth.Caddyfile", options).replace(
      `${GUARDED_HOST} {`,
      `http://${GUARDED_HOST}:${port} {\nbind 127.0.0.1`,
    );
    writeFileSync(join(folder, "Caddyfile"), `{\nadmin off\n}\n${site}`);
    return ["caddy", "run", "--config", join(folder, "Caddyfile")];
  },
  traefik(folder, port, options) {
    writeFileSync(join(folder, "site.yaml"), recipe("traefik-forward-auth.yaml", options));
    return [
      "traefik",
      `--entryPoints.web.address=127.0.0.1:${port}`,
      `--providers.file.filename=${join(folder, "site.yaml")}`,
      "--global.checkNewVersion=false",
      "--global.sendAnonymousUsage=false",
    ];
  },
};

export async function startForwardAuth(proxy, port, options) {
  const stop = await serveFrom(port, (folder) => FORWARD_AUTH[proxy](folder, port, options));
  // Traefik listens before it has read its routes.
  await eventually(`${proxy}'s routes`, async () => {
    const { statusCode, body } = await request(`http://127.0.0.1:${port}`, {
      headers: { host: GUARDED_HOST },
    });
    await body.dump();
    return statusCode !== 404;
  }).catch((error) => stop().then(() => Promise.reject(error)));
  return stop;
}

export const APACHE_MODULES = "/usr/lib/apache2/modules";

/** A page behind Apache's mod_auth_openidc, which is told only the issuer and its credentials. */
export function startApache(port, issuer, { client_id: id, client_secret: secret }) {
  return serveFrom(port, (folder) => {
    writeFileSync(join(folder, "page.html"), "<h1>Behind Apache</h1>");
    const modules = ["mpm_event", "authn_core", "authz_core", "authz_user", "auth_openidc", "headers"];
    writeFileSync(
      join(folder, "httpd.conf"),
      `${modules.map((name) => `LoadModule ${name}_module ${APACHE_MODULES}/mod_${name}.so`).join("\n")}
      ServerName localhost
      Listen 127.0.0.1:${port}
      ${isRoot ? "User nobody\nGroup nogroup" : ""}
      DefaultRuntimeDir ${folder}
      PidFile ${folder}/pid
      ErrorLog ${folder}/errors
      DocumentRoot ${folder}
      OIDCProviderMetadataURL ${issuer}/.well-known/openid-configuration
      OIDCClientID ${id}
      OIDCClientSecret ${secret}
      OIDCScope "openid email"
      OIDCRedirectURI http://127.0.0.1:${port}/callback
      OIDCCryptoPassphrase for-this-test
      <Location />
        AuthType openid-connect
        Require valid-user
        ForceType text/html
        Header set X-Email %{OIDC_CLAIM_email}e
      </Location>`,
    );
    return ["apache2", "-X", "-f", join(folder, "httpd.conf")];
  });
}

export async function startPgBouncer(postgresPort) {
  const port = await freePort();
  const stop = await serveFrom(port, (folder) => {
    const settings = {
      listen_addr: "127.0.0.1",
      listen_port: port,
      unix_socket_dir: "",
      auth_type: "any",
      pool_mode: "transaction",
      default_pool_size: 6,
      server_login_retry: 1,
    };
    const lines = Object.entries(settings).map((pair) => pair.join(" = "));
    writeFileSync(
      join(folder, "pgbouncer.ini"),
      `[databases]\npostgres = host=127.0.0.1 port=${postgresPort} user=postgres\n[pgbouncer]\n${lines.join("\n")}\n`,
    );
    return ["pgbouncer", ...(isRoot ? ["-u", "postgres"] : []), join(folder, "pgbouncer.ini")];
  });
  return { url: `postgresql://postgres@127.0.0.1:${port}/postgres`, stop };
}
