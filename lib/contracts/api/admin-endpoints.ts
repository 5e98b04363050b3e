// The routes under /api: for admins, backends and whoever runs the deployment.
import type { ErrorCode } from "@/lib/contracts/result";
import { settingsPatchSchema } from "@/lib/contracts/settings";
import { webhookInput } from "@/lib/contracts/webhooks";
import * as forAdmin from "./admin";
import { confirmed, endpoint, type Extras } from "./endpoint";
import * as input from "./inputs";
import * as manage from "./management";
import type { Scope } from "./management";
import * as output from "./outputs";

const { noInput } = input;
const { success } = output;
const admin = { auth: "admin" } as const;
const scoped = (scope: Scope, ...fails: ErrorCode[]): Extras => ({ ...admin, scope, fails });
const reports: Extras = { fails: ["unauthenticated", "forbidden", "not_found"] };

// prettier-ignore
export const adminEndpoints = {
  listUsers: endpoint("GET /api/admin/users", "Users, newest first", [manage.usersInput, manage.users], scoped("users:read")),
  createUser: endpoint("POST /api/admin/users", "Make a user, and send them no mail",
    [manage.createUserInput, manage.oneUser], { ...scoped("users:write", "conflict", "step_up_required"), status: 201 }),
  findUser: endpoint("GET /api/admin/users/{id}", "One user", [input.idInput, manage.oneUser], scoped("users:read", "not_found")),
  updateUser: endpoint("PATCH /api/admin/users/{id}", "Change, disable or enable a user",
    [manage.updateUserInput, manage.oneUser], scoped("users:write", "not_found", "step_up_required")),
  deleteUser: endpoint("DELETE /api/admin/users/{id}", "Delete a user",
    [input.idInput, success], scoped("users:write", "not_found", "step_up_required")),
  endSessions: endpoint("DELETE /api/admin/users/{id}/sessions", "Sign a user out everywhere",
    [input.idInput, success], scoped("users:write", "not_found")),
  listInvitations: endpoint("GET /api/admin/invitations", "Invitations, newest first",
    [manage.invitationsInput, manage.invitations], scoped("invitations:read")),
  listWebhooks: endpoint("GET /api/admin/webhooks", "Webhook endpoints", [manage.webhooksInput, manage.webhooks], scoped("webhooks:read")),
  activity: endpoint("GET /api/admin/activity", "The activity log, newest first",
    [manage.activityInput, manage.activity], scoped("activity:read")),

  invite: endpoint("POST /api/admin/invitations", "Invite an address, or resend its invitation",
    [input.invitationInput, output.invited], confirmed({ ...scoped("invitations:write"), status: 201 }, "rate_limited")),
  revokeInvitation: endpoint("DELETE /api/admin/invitations", "Revoke an invitation",
    [input.emailInput, success], scoped("invitations:write", "not_found")),

  settings: endpoint("GET /api/admin/settings", "The settings in force", [noInput, forAdmin.settings], scoped("settings:read")),
  updateSettings: endpoint("PATCH /api/admin/settings", "Change settings", [settingsPatchSchema, forAdmin.settings],
    confirmed(scoped("settings:write"))),
  addWebhook: endpoint("POST /api/admin/webhooks", "Add a webhook endpoint",
    [webhookInput, forAdmin.webhookAdded], confirmed({ ...scoped("webhooks:write"), status: 201 })),
  removeWebhook: endpoint("DELETE /api/admin/webhooks", "Remove a webhook endpoint", [input.idInput, success],
    scoped("webhooks:write", "not_found")),
  stats: endpoint("GET /api/admin/stats", "Figures for a period", [forAdmin.statsInput, forAdmin.stats], scoped("activity:read")),
  activityCsv: endpoint("GET /api/admin/activity.csv", "The activity log",
    [forAdmin.activityExportInput, output.text], { ...scoped("activity:read"), page: "/admin/activity", contentType: "text/csv" }),
  usersCsv: endpoint("GET /api/admin/users.csv", "Every user, with password hashes (step-up: export-users)",
    [noInput, output.text], confirmed({ ...admin, page: "/admin/users/export", contentType: "text/csv" })),
  importProgress: endpoint("GET /api/admin/import-progress", "How far your upload of users has come, for Postern's own page",
    [noInput, forAdmin.importProgress], admin),
  mailPreview: endpoint("GET /api/admin/mail-preview", "A mail with a made-up code",
    [forAdmin.previewInput, output.text], { ...admin, contentType: "text/html" }),

  health: endpoint("GET /api/health", "Whether the database answers", [noInput, output.health]),
  metrics: endpoint("GET /api/metrics", "Prometheus metrics",
    [noInput, output.text], { auth: "operator", contentType: "text/plain" }),
  cron: endpoint("GET /api/cron", "Drain the outbox and prune", [noInput, output.cron], { auth: "operator" }),
  resendEvents: endpoint("POST /api/mail/resend", "Take Resend's signed events", [noInput, success], reports),
  postmarkEvents: endpoint("POST /api/mail/postmark", "Take Postmark's events", [noInput, success], reports),
  openApi: endpoint("GET /api/openapi.json", "This document", [noInput, output.anyObject]),
};
