import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findProgram, freePort, isRoot } from "../../scripts/support/programs";
import { makeCertificate } from "./certificate";
import { eventually } from "./eventually";
import { startProcess } from "./server";

/** Runs a server from a folder of its own, which both drop root to read. */
async function serveFrom(port, prepare) {
  const folder = mkdtempSync(join(tmpdir(), "postern-proxy-"));
  chmodSync(folder, 0o755);
  const [program, ...args] = prepare(folder);
  const running = startProcess(findProgram([program]), args);
  await eventually(program, async () => {
    const socket = connect(port, "127.0.0.1");
    return once(socket, "connect").then(() => socket.destroy());
  }).catch((error) => Promise.reject(new Error(`${error.message}\n${running.output}`)));
  return () => running.stop("SIGTERM").then(() => rmSync(folder, { recursive: true }));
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
    const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
      (name) => `${name}_temp_path ${folder}/${name};`,
    );
    writeFileSync(
      join(folder, "nginx.conf"),
      `daemon off; pid ${folder}/pid; events {} http { ${temporary.join(" ")}\n${site} }`,
    );
    return ["nginx", "-e", "stderr", "-c", join(folder, "nginx.conf")];
  });
  return { ca, stop };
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
