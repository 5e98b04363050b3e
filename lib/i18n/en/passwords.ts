export const password = {
  label: "Password",
  new: "New password",
  rules: "At least {min} characters. A few unrelated words work well.",
  againHint: "The one you chose when you registered.",
  show: "Show",
  hide: "Hide",
};

export const register = {
  title: "Create an account",
  lead: "{method, select, link {We will email you a link to verify your address.} other {We will email you a code to verify your address.}}",
  name: "Name (optional)",
  submit: "Create account",
  dropped:
    "You signed in by email, so a password and name from an unfinished registration were not kept. You can set them on your account page.",
  haveAccount: "Already have an account?",
  closed: "New accounts are by invitation only. Without one, no email will come.",
  delayed:
    "Your account is made, but email is not going out right now. We keep trying, and you can resend below.",
};

export const reset = {
  forgot: "Forgot your password?",
  title: "Reset your password",
  lead: "We will email you a code and a link with which to choose a new one.",
  submit: "Set password",
  back: "Back to sign-in",
  passkeysAndProviders: "Passkeys and connected accounts",
  waysInHint: "They sign in without a password, and someone who has been in your account may have added one.",
  removeRecent: "Remove any added in the last {days} days",
  removeAll: "Remove them all",
  keepAll: "Keep them all",
  waysIn:
    "These passkeys and connected accounts can still sign in: “{names}”. Remove any that you do not know on your account page.",
  endsSessions: "Every device will be signed out.",
  done: "Your password is set. Sign in with it.",
};

export const secondFactor = {
  remember: "Remember this device for {days} days",
  noMail: "We have sent you as many emails as we can for now. Another code can go in {duration}.",
  useBackup: "Use a backup code",
  useEmail: "Use the emailed code",
  backupCode: "Backup code",
  backupHint: "One of those you saved when you turned on two-step verification.",
  lost: "Lost your backup codes?",
  lostHelp:
    "Sign in with a passkey if you have one, or use a device that is still signed in. Otherwise ask the people who run this site: they can send a password reset that needs no backup code, or remove a lost authenticator app.",
  startAgain: "That sign-in has timed out. Start it again.",
  lapsed: "That sign-in has timed out. Enter your password again.",
};

export const backupCodes = {
  title: "Save your backup codes",
  lead: "Two-step verification is on. Each code works once, in place of the second step, and you need one to reset your password. They are shown only now.",
  download: "Download",
  saved: "I have saved them",
  file: "Backup codes for {email} at {app}. Each works once.",
  gone: "Backup codes are shown only once. If you did not save yours, make new ones from your account page.",
};

export const stepUp = {
  title: "Confirm it is you",
  lead: "Before you do this, we will send a code to {email}.",
  appLead: "Enter the code from your authenticator app, or have one sent to {email}.",
  noMailLead:
    "Use your authenticator app, a passkey or a backup code. An emailed code is not enough for this.",
  unnamed: "An action that needs confirming",
  actions: {
    "change-password": "Change your password",
    "change-email": "Change your email address",
    "change-factors": "Change how you sign in",
    "change-authenticator": "Change your two-step verification or your passkeys",
    "delete-account": "Delete your account",
    admin: "Make a sensitive change as an admin",
    "export-users": "Export every user",
  },
};

export const authenticator = {
  title: "Authenticator app",
  lead: "An app on your phone shows a new code every 30 seconds. Signing in will then ask for it, after your email or password. You also get ten backup codes.",
  none: "A second step that needs no email.",
  on: "Signing in asks for a code from your app.",
  start: "Set up an app",
  manage: "Manage the app",
  replace: "Move to another app or phone",
  remove: "Remove the app",
  askRemove: "Remove the authenticator app? Signing in will no longer ask for its code.",
  removed: "The authenticator app is removed.",
  scan: "Scan this with your authenticator app, and enter the code that it shows.",
  qrCode: "QR code for your authenticator app",
  orType: "Or type this key into the app:",
  open: "Open in an app on this device",
  label: "6-digit code from your app",
  use: "Use your authenticator app",
  stepTitle: "One more step",
  stepLead: "Enter the code that your authenticator app shows for {email}.",
};
