const ignore = "If you did not ask for this, ignore this email. Nobody gets in without it.";
const secure = "If this was not you, reset your password and sign out everywhere from your account page.";

export const mail = {
  codeRules:
    "The code works once, for {duration}. You have {attempts, plural, one {# attempt} other {# attempts}}.",
  codePaused:
    "The code works once, for {duration}, but only after a pause: too many wrong codes have been tried.",
  linkRules: "The link works once, for {duration}.",
  orLink: "Or use this link:",
  neverShare:
    "Never share this {method, select, link {link} other {code}}. Nobody from {app} will ask you for it.",
  time: "Time",
  ip: "IP address",
  browser: "Browser",
  openAccount: "Open your account",
  openSignIn: "Go to sign-in",
  templates: {
    "sign-in": {
      subject: "Your {app} sign-in {method, select, link {link} other {code}}",
      heading: "Sign in to {app}",
      body: "{method, select, link {Use this link to sign in.} other {Enter this code to sign in.}}",
      action: "Sign in",
      notYou: ignore,
    },
    "verify-email": {
      subject: "Verify your address for {app}",
      heading: "Verify your address",
      body: "{method, select, link {Use this link} other {Enter this code}} to finish creating your {app} account.",
      action: "Verify address",
      notYou: "If you did not ask for this, ignore this email. The account will not be opened.",
    },
    "reset-password": {
      subject: "Reset your {app} password",
      heading: "Reset your password",
      body: "Enter this code to choose a new password.",
      action: "Choose a new password",
      notYou: "If you did not ask for this, ignore this email. Your password stays as it is.",
    },
    invite: {
      subject: "You are invited to {app}",
      heading: "Join {app}",
      body: "You have been invited to {app}. To accept, use the link, or enter this code at {detail}",
      action: "Accept invitation",
      notYou: "If you did not expect this, ignore this email. No account is made until you accept.",
    },
    "second-factor": {
      subject: "Your {app} security code",
      heading: "One more step",
      body: "Your password was accepted. Enter this code to finish signing in.",
      action: "Sign in",
      notYou: "If you did not ask for this, someone knows your password. Change it now.",
    },
    "step-up": {
      subject: "Confirm it is you on {app}",
      heading: "Confirm it is you",
      body: "Enter this code to confirm this action: {detail}",
      action: "Confirm",
      notYou:
        "If you did not ask for this, someone is using your account. Sign out everywhere from your account page.",
    },
    "change-email": {
      subject: "Confirm your new address for {app}",
      heading: "Confirm your new address",
      body: "Enter this code to use this address for your {app} account.",
      action: "Confirm",
      notYou: "If you did not ask for this, ignore this email. Nothing will change.",
    },
    "needs-password": {
      subject: "Sign in to {app} with your password",
      heading: "This account needs its password",
      body: "Your account has two-step verification, so an email alone cannot open it. Sign in with your password, and we will send you a code.",
      action: "Reset password",
      notYou: ignore,
    },
    "already-registered": {
      subject: "You already have an account at {app}",
      heading: "You already have an account",
      body: "Someone tried to use this address for another {app} account. Your account and its password are unchanged. Sign in as usual, or reset your password if you have forgotten it.",
      action: "Get into your account",
      notYou: "If you did not ask for this, you can ignore this email.",
    },
    "new-device": {
      subject: "New sign-in to your {app} account",
      heading: "A new device signed in",
      body: "Your account was signed in to from a browser or app that we have not seen before.",
      action: "Open your account",
      notYou: secure,
    },
    "password-changed": {
      subject: "Your {app} password was changed",
      heading: "Your password was changed",
      body: "Your account has a new password, and your other devices have been signed out.",
      action: "Open your account",
      notYou: secure,
    },
    "email-changed": {
      subject: "Your {app} address was changed",
      heading: "Your address was changed",
      body: "Your account now uses {detail}. This address can no longer sign in to it.",
      action: "Open your account",
      notYou: "If this was not you, contact the people who run {app} at once.",
    },
    "second-factor-on": {
      subject: "Two-step verification is on for {app}",
      heading: "Two-step verification is on",
      body: "Signing in now takes your password and a code. Keep your backup codes safe: a password reset needs one.",
      action: "Open your account",
      notYou: secure,
    },
    "second-factor-off": {
      subject: "Two-step verification is off for {app}",
      heading: "Two-step verification is off",
      body: "Signing in no longer takes a code after your password, and your backup codes have stopped working.",
      action: "Open your account",
      notYou: secure,
    },
    "backup-codes-renewed": {
      subject: "You have new backup codes for {app}",
      heading: "Your backup codes were replaced",
      body: "New backup codes were made for your account. The old ones have stopped working.",
      action: "Open your account",
      notYou: secure,
    },
    "backup-code-used": {
      subject: "A backup code was used for {app}",
      heading: "A backup code was used",
      body: "One of your backup codes was just used. Codes left: {detail}.",
      action: "Open your account",
      notYou: secure,
    },
  },
};
