// The routes for a backend that manages users.
import * as z from "zod";
import { email, line, name, optional } from "@/lib/contracts/parsers/fields";
import { oneOf } from "@/lib/contracts/parsers/one-of";
import { publicUserSchema, roles } from "@/lib/contracts/user";
import { activityFilter, eventCursor, USER_STATUSES, uuidCursor } from "./admin";
import { profile } from "./inputs";

export const SCOPES = [
  "users:read",
  "users:write",
  "invitations:read",
  "invitations:write",
  "webhooks:read",
  "webhooks:write",
  "settings:read",
  "settings:write",
  "activity:read",
] as const;
export type Scope = (typeof SCOPES)[number];

const time = z.iso.datetime();
const limit = optional(z.coerce.number().int().min(1).max(200)).describe("50 by default.");
const next = z.string().nullable().describe("The `cursor` of the next page.");

export const usersInput = z.object({
  q: optional(line(254)).describe("An address, or a part of an address or a name."),
  role: optional(line(40)),
  status: optional(z.enum(USER_STATUSES)),
  cursor: uuidCursor,
  limit,
});

export const createUserInput = z.object({
  email,
  name: optional(name),
  role: optional(oneOf(roles)),
  emailVerified: optional(z.boolean()),
  profile,
});

export const userChanges = z.object({
  name: name.nullable().optional(),
  role: optional(oneOf(roles)),
  disabled: optional(z.boolean()),
  profile,
});

export const updateUserInput = userChanges.extend({ id: z.guid() });

export const managedUser = publicUserSchema.extend({
  // A role may have left the config since it was given.
  role: z.string(),
  disabled: z.boolean(),
  locale: z.string(),
  createdAt: time,
  lastSignInAt: time.nullable(),
  acceptedAt: z.record(z.string(), time).describe("When each of the profile's checkboxes was ticked."),
});
export type ManagedUser = z.output<typeof managedUser>;

export const oneUser = z.object({ user: managedUser });
export const users = z.object({ users: z.array(managedUser), next });

export const invitationsInput = z.object({ cursor: optional(line(300).regex(/^\d{1,14}_./)), limit });
export const invitations = z.object({
  invitations: z.array(
    z.object({ email: z.string(), role: z.string(), status: z.string(), createdAt: time, expires: time }),
  ),
  next,
});

export const webhooksInput = z.object({ cursor: uuidCursor, limit });
export const webhooks = z.object({
  webhooks: z.array(
    z.object({
      id: z.uuid(),
      url: z.string(),
      events: z.array(z.string()),
      includeCodes: z.boolean(),
      disabled: z.boolean(),
      suspended: z.boolean().describe("It gets codes, and its owner is no longer an admin."),
      createdAt: time,
    }),
  ),
  next,
});

const text = z.string().nullable();
export const activityInput = activityFilter.extend({ cursor: eventCursor, limit });
export const activity = z.object({
  events: z.array(
    z.object({
      id: z.string(),
      at: time,
      type: z.string(),
      outcome: z.string(),
      ...{ reason: text, detail: text, purpose: text, email: text, userId: text, ip: text, userAgent: text },
      actor: text.describe("The admin, API key or program that made the change."),
      count: z.int().describe("How many refusals like it the row stands for."),
    }),
  ),
  next,
});

export const keyInput = z.object({
  name: line(60).min(1),
  scopes: z.array(z.enum(SCOPES)).min(1),
  days: optional(z.coerce.number().int().min(1).max(3650)),
});
