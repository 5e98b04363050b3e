import { faultRun } from "../support/fault-run";
import { printTable } from "./measure";

const { met, breaches, lostMails } = await faultRun(2_000, (fault) => console.log(`Now ${fault}…`));
printTable([...Object.entries(met), ...Object.entries(breaches)]);
for (const mail of lostMails) console.dir(mail, { depth: null });
if (Object.values(breaches).some((count) => count > 0)) process.exitCode = 1;
