import { z } from "zod";

export const ROLES = ["user", "admin"] as const;
export type Role = (typeof ROLES)[number];

export const publicUserSchema = z.object({
  id: z.uuid(),
  email: z.string(),
  name: z.string().nullable(),
  role: z.enum(ROLES),
  emailVerified: z.boolean(),
});

/** A user as the API and developers' pages see one. */
export type PublicUser = z.output<typeof publicUserSchema>;
