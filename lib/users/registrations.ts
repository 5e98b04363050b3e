import sql from "sql-template-tag";
import type { Write } from "@/lib/platform/writes";

export function deleteRegistrations(email: string): Write {
  return sql`DELETE FROM registrations WHERE email = ${email}`;
}
