import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** Writes postern.key and postern.crt, signed by a private authority in ca.crt, for loopback and any more names. */
export function makeCertificate(folder, names = []) {
  const all = ["DNS:localhost", "IP:127.0.0.1", ...names.map((name) => `DNS:${name}`)];
  const make = (name, more) =>
    execFileSync(
      "openssl",
      `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=${name} -keyout ${name}.key -out ${name}.crt ${more}`
        .split(/ +/)
        .filter(Boolean),
      { cwd: folder, stdio: "pipe" },
    );
  make("ca", "");
  make("postern", `-CA ca.crt -CAkey ca.key -addext basicConstraints=CA:FALSE -addext subjectAltName=${all}`);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  return { ca: read("ca.crt"), cert: read("postern.crt"), key: read("postern.key") };
}
