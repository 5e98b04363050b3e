export const account = {
  title: "Kontoen din",
  signOut: "Logg ut",
};
