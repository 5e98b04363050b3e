export const password = {
  label: "Passord",
  new: "Nytt passord",
  rules: "Minst {min} tegn. Noen få ord uten sammenheng fungerer godt.",
  againHint: "Det du valgte da du registrerte deg.",
  show: "Vis",
  hide: "Skjul",
};

export const register = {
  title: "Opprett en konto",
  lead: "{method, select, link {Vi sender deg en lenke for å bekrefte adressen.} other {Vi sender deg en kode for å bekrefte adressen.}}",
  name: "Navn (valgfritt)",
  submit: "Opprett konto",
  dropped:
    "Du logget inn med e-post, så passord og navn fra en ufullført registrering ble ikke tatt vare på. Du kan legge dem inn på kontosiden.",
  haveAccount: "Har du allerede en konto?",
  closed: "Nye kontoer krever invitasjon. Uten den kommer det ingen e-post.",
  delayed:
    "Kontoen er opprettet, men e-post går ikke ut akkurat nå. Vi fortsetter å prøve, og du kan sende på nytt nedenfor.",
};

export const reset = {
  forgot: "Har du glemt passordet?",
  title: "Tilbakestill passordet",
  lead: "Vi sender deg en kode og en lenke, så du kan velge et nytt.",
  submit: "Lagre passordet",
  back: "Tilbake til innlogging",
  passkeysAndProviders: "Passnøkler og tilkoblede kontoer",
  waysInHint: "De logger inn uten passord, og noen som har vært inne på kontoen din, kan ha lagt til en.",
  removeRecent: "Fjern dem som er lagt til de siste {days} dagene",
  removeAll: "Fjern alle",
  keepAll: "Behold alle",
  waysIn:
    "Disse passnøklene og tilkoblede kontoene kan fortsatt logge inn: «{names}». Fjern dem du ikke kjenner, på kontosiden din.",
  endsSessions: "Alle enheter blir logget ut.",
  done: "Passordet er lagret. Logg inn med det.",
};

export const secondFactor = {
  remember: "Husk denne enheten i {days} dager",
  noMail: "Vi kan ikke sende deg flere e-poster akkurat nå. En ny kode kan sendes om {duration}.",
  useBackup: "Bruk en reservekode",
  useEmail: "Bruk koden fra e-posten",
  backupCode: "Reservekode",
  backupHint: "En av dem du lagret da du slo på totrinnsbekreftelse.",
  lost: "Mistet reservekodene?",
  lostHelp:
    "Logg inn med en passnøkkel hvis du har en, eller bruk en enhet som fortsatt er logget inn. Ellers kan de som driver nettstedet sende en tilbakestilling av passordet som ikke trenger reservekode, eller fjerne en autentiseringsapp du har mistet.",
  startAgain: "Den innloggingen har tatt for lang tid. Start på nytt.",
  lapsed: "Innloggingen er utløpt. Skriv inn passordet på nytt.",
};

export const backupCodes = {
  title: "Lagre reservekodene dine",
  lead: "Totrinnsbekreftelse er på. Hver kode virker én gang, i stedet for det andre trinnet, og du trenger en for å tilbakestille passordet. De vises bare nå.",
  download: "Last ned",
  saved: "Jeg har lagret dem",
  file: "Reservekoder for {email} hos {app}. Hver virker én gang.",
  gone: "Reservekoder vises bare én gang. Hvis du ikke lagret dine, kan du lage nye fra kontosiden.",
};

export const stepUp = {
  title: "Bekreft at det er deg",
  lead: "Før du gjør dette, sender vi en kode til {email}.",
  appLead: "Skriv inn koden fra autentiseringsappen, eller få en sendt til {email}.",
  noMailLead:
    "Bruk autentiseringsappen, en passnøkkel eller en reservekode. En kode på e-post er ikke nok til dette.",
  unnamed: "En handling som må bekreftes",
  actions: {
    "change-password": "Endre passordet ditt",
    "change-email": "Endre e-postadressen din",
    "change-factors": "Endre hvordan du logger inn",
    "change-authenticator": "Endre totrinnsbekreftelsen eller passnøklene dine",
    "delete-account": "Slette kontoen din",
    admin: "Gjøre en sensitiv endring som administrator",
    "export-users": "Eksportere alle brukere",
  },
};

export const authenticator = {
  title: "Autentiseringsapp",
  lead: "En app på telefonen viser en ny kode hvert 30. sekund. Innloggingen spør da om den, etter e-posten eller passordet. Du får også ti reservekoder.",
  none: "Et trinn til, som ikke trenger e-post.",
  on: "Innloggingen spør om en kode fra appen din.",
  start: "Sett opp en app",
  manage: "Endre appen",
  replace: "Flytt til en annen app eller telefon",
  remove: "Fjern appen",
  askRemove: "Fjerne autentiseringsappen? Innloggingen spør da ikke lenger om koden fra den.",
  removed: "Autentiseringsappen er fjernet.",
  scan: "Skann denne med autentiseringsappen, og skriv inn koden den viser.",
  qrCode: "QR-kode for autentiseringsappen",
  orType: "Eller skriv denne nøkkelen inn i appen:",
  open: "Åpne i en app på denne enheten",
  label: "6-sifret kode fra appen",
  use: "Bruk autentiseringsappen",
  stepTitle: "Ett trinn til",
  stepLead: "Skriv inn koden som autentiseringsappen viser for {email}.",
};
