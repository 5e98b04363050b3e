// Uploading files on the import page, and seeing what was stored.
import { upload } from "@/app/(postern)/postern/[locale]/admin/users/import-actions";
import { ADMIN } from "./server";
import { ORIGIN, rows } from "./world";

export const lines = (...objects) => objects.map((object) => JSON.stringify(object)).join("\n");

export function uploadAs(admin, contents, values = { intent: "import" }) {
  const form = new FormData();
  for (const [index, content] of [contents].flat().entries())
    form.append("file", new File([content], `file${index + 1}`));
  for (const entry of Object.entries(values)) form.set(...entry);
  return admin.visit(() => upload({}, form), { origin: ORIGIN, "next-action": "1" });
}

/** Each user in a line: "kari Kari verified disabled password two-step app no". */
export async function stored() {
  const users = await rows("SELECT * FROM users WHERE email <> $1 ORDER BY email", [ADMIN]);
  return users.map((user) =>
    [
      user.email.replace("@example.com", ""),
      user.name,
      user.verified_at && "verified",
      user.disabled_at && "disabled",
      user.password_hash && "password",
      user.second_factor_at && "two-step",
      user.authenticator && "app",
      user.locale !== "en" && user.locale,
    ]
      .filter(Boolean)
      .join(" "),
  );
}
