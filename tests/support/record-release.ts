// Fills a database through the product, and records it with all that its people hold.
import { MINUTE } from "@/lib/contracts/time";
import { Client } from "./client";
import { newPkcePair, otherThan, PASSWORD } from "./made-up";
import * as people from "./people";
import { startReceiver } from "./receiver";
import { givePasskey } from "./ways-in";
import { rows, sink, travel } from "./world";

const { askForCode, lastMail, pastPassword, signedIn, signedInAdmin, stepUp, succeed } = people;

async function fill() {
  const admin = await signedInAdmin();
  await succeed(admin.call("PATCH", "/api/admin/settings", { appName: "Acme", codeLength: 8 }));
  const [member, enrolled] = [
    await people.withPassword("password@example.com"),
    await people.withSecondFactor("two-step@example.com"),
  ];
  await succeed(member.call("PATCH", "/auth/account", { name: "Kari Nordmann", locale: "no" }));
  const passkey = await givePasskey(await signedIn("passkey@example.com"));

  const trusted = await pastPassword(enrolled.email);
  await succeed(trusted.post("/auth_codes", { code: lastMail(enrolled.email).code, rememberDevice: true }));
  travel(MINUTE);
  const pending = { token: (await pastPassword(enrolled.email)).token, code: lastMail(enrolled.email).code };

  await stepUp(member, "delete-project");
  await succeed(admin.post("/api/admin/invitations", { email: "invited@example.com", role: "admin" }));
  await succeed(
    new Client().post("/auth/register", { email: "registering@example.com", password: PASSWORD }),
  );
  const { code } = await askForCode("guessed@example.com");
  await new Client().post("/auth/otp/verify", { email: "guessed@example.com", code: otherThan(code) });
  const { verifier, challenge } = newPkcePair();
  const granted = await succeed(
    new Client().post("/auth/login", { email: member.email, password: PASSWORD, challenge }),
  );
  const held = {
    adminToken: admin.token,
    member: { token: member.token, user: (await succeed(member.get("/auth/session"))).user },
    backupCode: enrolled.backupCodes[0],
    trustedCookies: [...trusted.cookies],
    passkey,
    pending,
    grant: { code: granted.code, verifier },
    code: (await askForCode("code@example.com")).code,
    linkToken: (await askForCode("link@example.com")).token,
    invitationToken: lastMail("invited@example.com").token,
    registrationCode: lastMail("registering@example.com").code,
  };

  // Both a mail and a webhook are left waiting.
  const receiver = Object.assign(await startReceiver(), { status: 500 });
  const { secret } = await succeed(admin.post("/api/admin/webhooks", { url: receiver.url }));
  sink.fault = 451;
  await askForCode("queued@example.com");
  sink.fault = undefined;
  receiver.stop();
  return {
    ...held,
    webhookSecret: secret,
    account: await succeed(member.get("/auth/account/export")),
    activity: await succeed(admin.get("/api/admin/activity.csv")),
    metrics: await succeed(new Client().get("/api/metrics")),
  };
}

export async function recordRelease() {
  const held = await fill();
  const tables = {};
  // In the order they were made, which has every table after those it refers to, but for the two named.
  const names = await rows(`
    SELECT relname FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND relname !~ '^_'
    ORDER BY relname NOT IN ('users', 'addresses'), oid`);
  for (const { relname } of names)
    tables[relname] = (await rows(`SELECT to_json(t) AS row FROM ${relname} t`)).map(({ row }) => row);
  const migrations = await rows("SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1");
  return { now: Date.now(), migrations, held, tables };
}
