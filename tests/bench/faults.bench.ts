import { faultRun } from "../support/fault-run";
import { printTable } from "./measure";

const { met, breaches } = await faultRun(2_000, (fault) => console.log(`Now ${fault}…`));
printTable([...Object.entries(met), ...Object.entries(breaches)]);
if (Object.values(breaches).some((count) => count > 0)) process.exitCode = 1;
