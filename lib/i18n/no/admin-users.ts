export const users = {
  title: "Brukere",
  search: "Adresse eller navn",
  find: "Søk",
  noAccount: "Ingen konto har denne adressen. Se hva som har skjedd med den:",
  lastSignIn: "Sist innlogget",
  unverified: "Ikke bekreftet",
  disabled: "Sperret",
  deleted: "Kontoen er slettet.",
  role: "Rolle",
  roles: { user: "Bruker", admin: "Administrator" },
  invitations: "Invitasjoner",
  invitationsLead: "En invitasjon varer i sju dager, og virker selv om registreringen er stengt.",
  invite: "Inviter",
  revoked: "Invitasjonen til {email} er trukket tilbake.",
  total: "{count, plural, one {# bruker} other {# brukere}}",
  any: "Alle",
  statuses: { active: "Aktiv", disabled: "Sperret", unverified: "Ikke bekreftet" },
  sort: "Rekkefølge",
  orders: { newest: "Nyeste først", signIn: "Siste innlogging", address: "Adresse" },
  select: "Velg {email}",
  selected: "Med de valgte",
  selectSome: "Velg minst én bruker.",
  apply: "Utfør",
  askMany: "Gjøre dette med alle valgte brukere? Din egen konto holdes utenfor.",
  changedMany: "Gjort for {done} av {count}.",
  invited: "En invitasjon er på vei til {email}.",
  confirmAdmin: "Ja, inviter en administrator, som kan se og endre alle kontoer",
  resend: "Send på nytt",
  until: "Gyldig til {time}",
  standing: {
    open: "Åpen",
    accepted: "Godtatt",
    revoked: "Trukket tilbake",
    expired: "Utløpt",
    suspended: "På vent",
  },
};

export const person = {
  noAccount: "Denne adressen har ingen konto.",
  blocks: "Dette stopper personen nå",
  unblocked:
    "Ingenting. Hvis e-posten ikke kommer fram, kan du se på leveringen nedenfor og be personen sjekke søppelposten.",
  needsPassword:
    "Personen har totrinnsbekreftelse og må begynne med passordet. Å be om en kode gir bare en påminnelse om det.",
  mailAgain: "Send e-post som vanlig",
  unlock: "Lås opp",
  lanes: {
    stranger: "på nye enheter",
    known: "på enheter som har logget inn før",
    holder: "etter passordet eller som innlogget",
    recovery: "ved tilbakestilling av passord",
  },
  block: {
    disabled: "Kontoen er sperret.",
    registration_closed:
      "Registreringen er stengt, og personen har ingen invitasjon. Det sendes ingen e-post.",
    domain_not_allowed: "Domenet er ikke tillatt for nye kontoer. Det sendes ingen e-post.",
    unverified:
      "Adressen er ikke bekreftet, så passord virker ikke før personen skriver inn en kode fra e-post.",
    noPassword:
      "Innlogging med kode er av, og personen har ikke passord. Start en tilbakestilling av passordet.",
    mustRegister: "Innlogging med kode er av, så personen må først opprette en konto med passord.",
    passwordsOff: "Personen har totrinnsbekreftelse, som krever passord, og passord er slått av.",
    guesses: "For mange feil koder {lane}. Koder avvises i {duration} til; en lenke virker fortsatt.",
    sends: "Timekvoten for e-post er brukt opp {lane}. Den neste kan sendes om {duration}.",
    logins: "For mange feil passord {lane}. Passord avvises i {duration} til.",
    ip_limit: "Personens nettverk har bedt om for mange koder, og må vente {duration}.",
    ip_guess_limit:
      "Nettverket deres har prøvd for mange feil koder, og må vente {duration}. En lenke virker fortsatt.",
    ip_login_limit: "Personens nettverk har prøvd for mange feil passord, og må vente {duration}.",
    global_limit: "Hele nettstedet har nådd grensen for kodeforespørsler, i {duration} til.",
    global_guess_limit:
      "Hele nettstedet har nådd grensen for feil koder, i {duration} til. En lenke virker fortsatt.",
    bounced:
      "E-post til denne adressen har kommet i retur. Den får ingen varsler eller invitasjoner, og få koder, til en kommer fram.",
    complained:
      "Personen har meldt en e-post som søppel, og får ingen varsler eller invitasjoner, og få koder.",
    mailDelayed: "Den siste e-posten er forsinket: {reply}",
    mailFailed: "Den siste e-posten ble ikke levert: {reply}",
  },
  account: "Konto",
  created: "Opprettet",
  latestMail: "Siste e-post",
  timeline: "Tidslinje",
  endSessions: "Avslutt alle økter",
  startReset: "Start tilbakestilling av passord",
  make: { admin: "Gjør til administrator", user: "Fjern administratorrollen" },
  ask: {
    admin: "Gjøre {email} til administrator? Personen kan da se og endre alle kontoer.",
    authenticator:
      "Fjerne autentiseringsappen til {email}? Vær sikker på at det er eieren som ber om det. Eieren får beskjed på e-post.",
    ownAccess: "Dette er din egen konto. Du mister tilgangen til disse sidene.",
  },
  neverSeen: "Det er aldri bedt om noe for denne adressen. Den kan være stavet annerledes.",
  nearMatches: "Kontoer med en lignende adresse:",
  invitation: "Invitasjon: {standing}, som {role}, til {time}.",
  changeRole: "Endre rolle",
  disable: "Sperr",
  enable: "Opphev sperring",
  delete: "Slett denne kontoen",
  done: {
    mailResumed: "E-post går til denne adressen som vanlig igjen.",
    unlocked: "Låst opp.",
    disabled: "Kontoen er sperret, og øktene er avsluttet.",
    enabled: "Sperringen er opphevet.",
    sessionsEnded: "Øktene er avsluttet, og enhetene er ikke lenger klarert.",
    resetStarted: "En e-post om tilbakestilling er på vei. Den krever ingen reservekode.",
    passkeyRemoved: "Passnøkkelen er fjernet.",
    authenticatorRemoved: "Autentiseringsappen er fjernet.",
    roleChanged: "Rollen er endret.",
  },
};

export const importing = {
  title: "Importer brukere",
  lead: "En liste med adresser, eller en eksport fra Postern, Clerk, Supabase, Auth0, Better Auth, Firebase, Keycloak eller en adressebok. De fleste passord virker fortsatt. Ingen konto overskrives, og ingen e-post sendes.",
  file: "Filer",
  overAppLimit:
    "Filen er større enn {megabytes} MB, som er alt denne appens grense for skjemaer har plass til. Bruk kommandolinjen, eller øk serverActions.bodySizeLimit i next.config til 5mb.",
  hint: "CSV eller JSON, opptil {megabytes} MB til sammen. Flere filer kobles sammen på adresse eller id. Bruk kommandolinjen for mer.",
  dryRun: "Prøvekjør",
  submit: "Importer",
  working: "Importerer",
  imported: "Importert: {imported, number}. Hoppet over: {skipped, number}.",
  wouldImport:
    "Prøvekjøring, ingenting er lagret. Ville importert: {imported, number}. Ville hoppet over: {skipped, number}.",
  line: "Linje",
  download: "Last ned rapporten",
  rolesNotGiven: "En import kan ikke gi disse rollene, så personene blir vanlige brukere: {roles}.",
  factorsNotCarried:
    "Totrinnsbekreftelser som ikke kan overføres: {count, number}. Rapporten nevner hver bruker.",
  loginNames: "Brukere med et påloggingsnavn som adresse, som kanskje ikke er en postkasse: {count, number}.",
  otherFiles:
    "Kolonnevalgene gjaldt andre filer, så de er nullstilt, og ingenting ble importert. Kontroller kolonnene, og prøv igjen.",
  stepUpExpired:
    "Ingenting ble importert, fordi bekreftelsen din er utløpt. Bekreft at det er deg, og velg filene på nytt.",
  confirmAgain: "Bekreft at det er deg",
  note: {
    emailedFactor:
      "Totrinnsbekreftelsen kan ikke overføres, så brukeren logger inn med passordet og en kode på e-post.",
    needsReset:
      "Totrinnsbekreftelsen kan ikke overføres, og brukeren har ikke noe passord å bruke her. Brukeren kan ikke logge inn før du sender en tilbakestilling av passordet, eller slår av totrinnsbekreftelsen.",
  },
  unused: "Kolonner som ikke brukes:",
  preview: "De første brukerne, slik de ville blitt lagret",
  columns: "Oppgi hvilken kolonne som er hva",
  byHeading: "Følg overskriften",
  meanings: {
    email: "Adresse",
    name: "Navn",
    firstName: "Fornavn",
    lastName: "Etternavn",
    verified: "Bekreftet",
    hash: "Passordhash",
    disabled: "Sperret",
    enabled: "Aktiv",
    deleted: "Slettet",
    twoStep: "Har totrinnsbekreftelse",
    locale: "Språk",
    role: "Rolle",
    id: "Id",
    created: "Opprettet",
    lastSignIn: "Siste innlogging",
    ignore: "Utelat den",
  },
  reportCut: "Rapporten har de første {count, number}. Kommandolinjen gir alle.",
  export: "Eksporter brukere",
  exportLead: "Filen inneholder alle adresser og passordhasher. Pass like godt på den som på databasen.",
  problem: {
    tooLarge: "Filen er større enn {megabytes} MB. Del den opp.",
    empty: "Filen er tom.",
    notText: "Dette er ikke en tekstfil. Lagre arket som CSV, eller pakk ut arkivet.",
    mixedEncoding:
      "Filen blander UTF-8 med en annen tegnkoding, så bokstavene er usikre. Lagre den på nytt som UTF-8.",
    noAddresses: "Fant ingen adresser. Gi adressekolonnen navnet «email», innenfor de første 30 linjene.",
    noHeader:
      "Filen har flere kolonner, og ingen overskrift som peker ut adressen. Oppgi hva som er hva: {headings}.",
    twoColumns: "Kolonnene «{first}» og «{second}» betyr det samme. Fjern den ene.",
    openQuote: "Et anførselstegn på linje {line} er ikke lukket, så det er uklart hvor raden slutter.",
    lateJson: "JSON-en begynner på linje {line}. Fjern det som står foran og bak.",
    brokenJson:
      "JSON-en kan ikke leses. Bruk én bruker per linje, en liste med brukere, eller et objekt med en slik liste under users.",
    notJson: "Dette er ikke et JSON-objekt.",
    extraCells: "Raden har flere celler enn overskriften.",
    fewerCells: "Raden har færre celler enn overskriften, så de kan stå i feil kolonner.",
    unclearStatus:
      "Kolonnen «{heading}» kan fortelle hvem som er sperret, og linje {line} er uklar. Oppgi hva kolonnen betyr, eller utelat den.",
    noSuchColumn: "Ingen kolonne heter «{heading}».",
    sealedElsewhere:
      "Autentiseringsappen er kryptert med en annen AUTH_SECRET. Oppgi den som AUTH_SECRET_PREVIOUS under importen.",
    noAddress: "Raden har ingen adresse.",
    deleted: "Brukeren er merket som slettet.",
    unknownHash:
      "Passordet er ikke en hash fra bcrypt, argon2 eller Better Auth. Tøm cellen, eller utelat kolonnen, for å importere brukeren uten det.",
    costlyHash: "Passordhashen er for tung å kontrollere. Tøm cellen for å importere brukeren uten den.",
    badProfile: "Et profilfelt er for langt, er ikke et av valgene, eller er ikke et ja eller et nei.",
    badName: "Navnet er over 100 tegn, eller er ikke ren tekst.",
    unclearVerified: "Det er uklart om adressen er bekreftet. Bruk true, false eller en dato.",
    unclearDisabled: "Det er uklart om brukeren er utestengt. Bruk true, false eller en dato som 2026-01-31.",
    unclearDate: "Det er uklart hvilken dag en dato betyr. Skriv den som 2026-01-31, eller tøm cellen.",
    badFactors: "Totrinnsbekreftelsen eller passnøklene kan ikke leses.",
    exists: "Det finnes allerede en konto med denne adressen eller id-en.",
    repeated:
      "Adressen står på en tidligere linje. En sperre eller totrinnsbekreftelse på en av linjene gjelder.",
    replaces:
      "Adressen står på en tidligere linje, som hoppes over i stedet, fordi denne brukeren er bekreftet eller bedre beskyttet. En sperre eller totrinnsbekreftelse på en av linjene gjelder.",
    sharedId: "Flere brukere har samme id, så det er uklart hvem en rad uten adresse hører til.",
    noMailbox:
      "Brukeren har et påloggingsnavn, men ingen postkasse. Oppgi adressen i en kolonne som heter «email».",
    twoStepOff:
      "Brukeren på linje {line} har totrinnsbekreftelse, som er slått av her. Slå den på i innstillingene, eller utelat kolonnen.",
  },
};
