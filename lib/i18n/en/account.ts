export const account = {
  title: "Your account",
  signOut: "Sign out",
};
