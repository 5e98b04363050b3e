/** The first segment of each of Postern's own pages. A test holds this list to the folders. */
export const OWN_PAGES = [
  "account",
  "admin",
  "bad-request",
  "dev",
  "forbidden",
  "forgot-password",
  "invitation",
  "link",
  "outdated",
  "register",
  "sign-in",
  "step-up",
  "unavailable",
];

export const isOwnPage = (path: string): boolean => OWN_PAGES.includes(path.split("/")[1] ?? "");
