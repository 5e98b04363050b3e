export const consent = {
  title: "Allow an app",
  heading: "Allow {app}?",
  lead: "You are signed in as {email}. The app will be able to:",
  scopes: {
    openid: "Know who you are, and your role here",
    email: "See your email address",
    profile: "See your name and language",
    offline_access: "Keep this access while you are away",
  },
  allow: "Allow",
  later: "You can disconnect it on your account page.",
  signOut: "Sign out of {app}?",
  stay: "Stay signed in",
};

export const device = {
  title: "Connect a device",
  lead: "Enter the code that your device or terminal shows.",
  check: "Check that this is the code that your device or terminal shows.",
  code: "Code",
  warning:
    "Allow it only if you started this yourself. If someone sent you the code or a link, they would be signed in as you.",
  done: {
    allow: "The device is connected. You can go back to it now.",
    deny: "The device was not connected.",
  },
};

export const apps = {
  title: "Apps",
  lead: "Software that signs people in here through OpenID Connect. Its issuer is {issuer}.",
  yours: "Your apps",
  none: "No apps yet.",
  id: "Client ID",
  create: "Add an app",
  created: "Added. Its client ID is in the list above.",
  createdWithSecret: "Added. Its client ID is in the list above. Copy its secret now: it is not shown again.",
  nameHint: "People see it when they are asked for consent.",
  redirectUris: "Redirect URLs",
  redirectUrisHint: "One on each line. A command-line tool needs none.",
  logoutUris: "URLs after sign-out (optional)",
  logoutUrisHint: "Where the app may send people, beside its redirect URLs.",
  apis: "APIs (optional)",
  apisHint: "The URL of each API that the app may get a JWT for.",
  public: "It cannot keep a secret",
  publicHint: "An app in a browser, on a phone or in a terminal. It must use PKCE.",
  firstParty: "It is our own",
  firstPartyHint: "People are not asked for consent.",
  isPublic: "Public",
  isFirstParty: "Our own",
  askRenew: "Give {name} a new secret? The old one stops working at once.",
  renewed: "Copy the new secret now: it is not shown again.",
  askRemove: "Remove {name}? Nobody can then sign in to it, and its tokens stop working.",
  removed: "The app is removed.",
};
