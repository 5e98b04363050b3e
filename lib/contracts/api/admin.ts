import * as z from "zod";
import { FATES } from "@/lib/contracts/delivery";
import { EVENT_TYPES } from "@/lib/contracts/events";
import { email, line, optional } from "@/lib/contracts/parsers/fields";
import { oneOf } from "@/lib/contracts/parsers/one-of";
import { PURPOSE_NAMES } from "@/lib/contracts/purposes";
import { DEFAULT_SETTINGS, type Settings } from "@/lib/contracts/settings";
import { roles } from "@/lib/contracts/user";
import { locales } from "@/lib/i18n/locales";

/** The last row of the page before: its time in milliseconds, and its id. */
const cursor = <Id extends z.ZodString>(id: Id): z.ZodType<string | undefined> =>
  optional(
    z.string().refine((text) => /^\d{1,14}_[^_]+$/.test(text) && id.safeParse(text.split("_")[1]).success),
  );

export const eventCursor = cursor(z.string().regex(/^\d{1,18}$/)).optional();
export const uuidCursor = cursor(z.string().regex(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/)).optional();
const date = optional(z.iso.date("notDate").refine((text) => text >= "1970" && text < "9999", "notDate"));

export const activityFilter = z.object({
  email: optional(line(254)).describe("An address, or a part of one."),
  ip: optional(line(60)),
  event: optional(z.enum(EVENT_TYPES)),
  outcome: optional(z.enum(["success", "failure"])),
  purpose: optional(z.enum(PURPOSE_NAMES)),
  from: date.describe("The first day, in UTC."),
  to: date.describe("The last day, in UTC."),
});
export type ActivityFilter = z.output<typeof activityFilter>;

export const activityInput = activityFilter.extend({
  before: eventCursor,
});

export const activityExportInput = activityFilter.extend({
  delimiter: optional(z.enum(["comma", "semicolon"])).describe(
    "Excel expects a semicolon where the decimal mark is a comma.",
  ),
});

export const USER_STATUSES = ["active", "disabled", "unverified"] as const;

export const USER_ORDERS = ["signIn", "address"] as const;

export const changeManyInput = z.object({ change: z.enum(["endSessions", "disable", "enable"]) });

export const usersInput = z.object({
  q: optional(line(254)),
  role: optional(line(40)),
  status: optional(z.enum(USER_STATUSES)),
  sort: optional(z.enum(USER_ORDERS)),
  before: uuidCursor,
});

export const DELIVERY_STATUSES = ["queued", "sent", "failed", "dropped", "withheld", ...FATES] as const;

export const deliveriesInput = z.object({
  email: optional(email),
  status: optional(z.enum(DELIVERY_STATUSES)),
  before: uuidCursor,
});

export const roleInput = z.object({ email, role: oneOf(roles) });

export const previewInput = z.object({
  template: optional(z.enum(PURPOSE_NAMES)),
  locale: optional(oneOf(locales)),
});

export const RANGES = ["24h", "7d", "30d"] as const;
export type Range = (typeof RANGES)[number];

export const statsInput = z.object({ range: optional(z.enum(RANGES)) });

const count = z.int();
const seconds = z.number().nullable();

export const stats = z.object({
  range: z.enum(RANGES),
  codesRequested: count,
  codesSent: count,
  codesDelivered: count,
  codesArrived: count.describe("Reported as delivered by the mail provider."),
  codesBounced: count,
  codesVerified: count,
  codesExpired: count,
  successRate: z.number().describe("Verified over sent, from 0 to 1."),
  averageSecondsToVerify: seconds,
  medianSecondsToVerify: seconds,
  series: z.array(z.object({ start: z.iso.datetime(), sent: count, verified: count, failed: count })),
  signInsByMethod: z.array(z.object({ method: z.string(), count })),
  failuresByIp: z.array(z.object({ ip: z.string(), count })),
  topAddresses: z.array(z.object({ email: z.string(), count })),
  domains: z.array(
    z.object({ domain: z.string(), delivered: count, failed: count, averageSeconds: seconds }),
  ),
});
export type Stats = z.output<typeof stats>;

function typeOf(value: Settings[keyof Settings]): z.ZodType {
  if (Array.isArray(value)) return z.array(z.string());
  if (value === null) return z.string().nullable();
  return typeof value === "number" ? z.int() : typeof value === "boolean" ? z.boolean() : z.string();
}

export const settings = z.object(
  Object.fromEntries(Object.entries(DEFAULT_SETTINGS).map(([name, value]) => [name, typeOf(value)])),
);

export const webhookAdded = z.object({ id: z.uuid(), secret: z.string() });

export const importProgress = z.object({ percent: count });
