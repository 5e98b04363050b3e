// Postern's own pages are served from an internal path that has the language in it. That lets the root layout set
// `<html lang>` without reading the request, which would make every one of your pages dynamic.
import { pagePath } from "@/lib/contracts/paths";

export const INTERNAL_ROOT = "/postern";

/** A test holds this list to the folders. Your own pages may be anywhere else, under /account and /admin too. */
export const OWN_PAGES = [
  "/account",
  "/account/authenticator",
  "/account/backup-codes",
  "/account/connections",
  "/account/delete",
  "/account/email",
  "/account/passkeys",
  "/account/password",
  "/account/two-step",
  "/admin",
  "/admin/activity",
  "/admin/apps",
  "/admin/deliveries",
  "/admin/keys",
  "/admin/settings",
  "/admin/stats",
  "/admin/users",
  "/admin/users/export",
  "/admin/users/import",
  "/admin/users/invitations",
  "/admin/users/person",
  "/admin/webhooks",
  "/bad-request",
  "/consent",
  "/dev/inbox",
  "/device",
  "/forbidden",
  "/forgot-password",
  "/invitation",
  "/link",
  "/outdated",
  "/register",
  "/sign-in",
  "/sign-in/connect",
  "/sign-in/password",
  "/sign-in/profile",
  "/sign-in/two-step",
  "/sign-out",
  "/step-up",
  "/unavailable",
];

/** The usual path of the page of Postern's that is at this address, if there is one. */
export const ownPageAt = (path: string): string | undefined =>
  OWN_PAGES.find((page) => pagePath(page) === path);
