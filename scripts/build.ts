import { runTool } from "./support/spawn";

if (!(await runTool("next", ["build"]))) process.exitCode = 1;
