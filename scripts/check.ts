import { checkTypes } from "./support/build";
import { runTool } from "./support/spawn";

const passed = await Promise.all([
  runTool("eslint", ["--max-warnings=0", "."]),
  runTool("prettier", ["--check", "."]),
  checkTypes(),
]);
if (passed.includes(false)) process.exitCode = 1;
