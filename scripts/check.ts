import { runTool } from "./support/spawn";

const passed = await Promise.all([
  runTool("eslint", ["--max-warnings=0", "."]),
  runTool("prettier", ["--check", "."]),
  runTool("next", ["typegen"]).then((generated) => generated && runTool("tsc", [])),
]);
if (passed.includes(false)) process.exitCode = 1;
