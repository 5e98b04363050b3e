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
  removePasskeys: "Fjern også passnøklene mine",
  removePasskeysHint: "Velg dette hvis noen andre kan ha vært inne på kontoen din.",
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
    "Logg inn med en tilgangsnøkkel hvis du har en, eller bruk en enhet som fortsatt er innlogget. Ellers kan de som driver nettstedet, sende en tilbakestilling av passordet som ikke krever reservekode.",
  lapsed: "Innloggingen er utløpt. Skriv inn passordet på nytt.",
};

export const backupCodes = {
  title: "Lagre reservekodene dine",
  lead: "Totrinnsbekreftelse er på. Hver kode virker én gang, i stedet for en kode på e-post, og du trenger en for å tilbakestille passordet. De vises bare nå.",
  download: "Last ned",
  saved: "Jeg har lagret dem",
  file: "Reservekoder for {email} hos {app}. Hver virker én gang.",
  gone: "Reservekoder vises bare én gang. Hvis du ikke lagret dine, kan du lage nye fra kontosiden.",
};

export const stepUp = {
  title: "Bekreft at det er deg",
  lead: "Før du gjør dette, sender vi en kode til {email}.",
  unnamed: "En handling som må bekreftes",
  actions: {
    "change-password": "Endre passordet ditt",
    "change-email": "Endre e-postadressen din",
    "change-factors": "Endre totrinnsbekreftelse eller passnøkler",
    "delete-account": "Slette kontoen din",
    admin: "Lage en administrator eller nøkkel, legge til en webhook eller endre innstillinger",
    "export-users": "Eksportere alle brukere",
  },
};
